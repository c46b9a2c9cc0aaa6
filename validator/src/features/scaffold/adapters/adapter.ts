import type { Capability } from '../manifests.js';
import type { Service } from '../service.js';

/** Something of the project's that generated code uses: a file, or a name that a folder's files declare. */
export interface Need {
  path: string;
  /** Matches the declaration. */
  declared?: { name: string; as: RegExp };
}

/** Code, and the lines that must be among the imports of the file that it goes into. */
export interface Snippet {
  text: string;
  imports: string[];
}

/** What a language's data cannot say: how its manifest is edited, and how its files refer to each other. */
export interface Adapter {
  manifest: string;
  /** The version to make a new service for; nothing if the language is not installed. */
  installedVersion(): Promise<string | undefined>;
  /** What an existing service's manifest settles. */
  read(manifest: string): { module?: string; version?: string };
  /** The manifest with a capability's packages. Those that the user has already are kept. */
  withPackages(manifest: string, capability: Capability, service: Service): string;
  /** Whether the manifest asks for a package that is not in the file which a finished install leaves behind. */
  awaitsInstall(name: string, manifest: string, receipt: string): boolean;
  /** Only for a language whose imports name packages and not files. */
  packages?: {
    /** The module path of a new service, from what the user typed if anything. */
    moduleFor(name: string, typed?: string): string;
    /** Resolves what a template for the file `target` says of other places. */
    link(text: string, target: string, service: Service): Snippet & { needs: Need[] };
    withImports(source: string, imports: string[]): string;
  };
}
