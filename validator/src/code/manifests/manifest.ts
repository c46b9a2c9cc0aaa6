export type Ecosystem = 'npm' | 'python' | 'cargo' | 'go' | 'swift' | 'maven';

export interface Dependency {
  name: string;
  /** The version or range, as written. */
  version?: string;
  /** Needed only to build or test. */
  isDev: boolean;
}

/** What a manifest's text says. */
export interface Declared {
  /** The package's name; for Go, the module path. */
  name?: string;
  description?: string;
  dependencies: Dependency[];
  /** The commands of a package.json, by name. */
  scripts?: Record<string, string>;
}

export interface Manifest extends Declared {
  path: string;
  folder: string;
  ecosystem: Ecosystem;
  /** As `SourceFile.language` names them. */
  languages: string[];
}

/** Makes equal the spellings that an ecosystem takes for one package, such as `Flask_Login` and `flask-login`. */
export function packageKey(name: string): string {
  return name.toLowerCase().replace(/[-_.]+/g, '-');
}
