import type { SourceFile } from '../../code/source-files.js';
import { groupBy } from '../../model/collections.js';
import type { Place, Spec } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import type { Node } from '../nodes.js';
import type { FileLink } from '../results.js';

/** A link from an item, or from a spec as a whole, to a file that exists. */
export interface CodeLink extends Pick<FileLink, 'source' | 'inferred' | 'through' | 'evidence'> {
  spec: Spec;
  /** Absent where only the spec is known. */
  node?: Node;
  path: string;
  /** The qualified name of the declaration, where the link is to that alone. */
  symbol?: string;
  /** The name of the test that cites the item. */
  test?: string;
  line?: number;
  isTest: boolean;
  /** The item says that it creates the file. */
  isMade?: boolean;
}

/** An ID in the code that fits several specs. */
export interface Ambiguity {
  id: string;
  at: Place;
  candidates: Node[];
}

export interface Search {
  project: Project;
  /** Every spec of the project, archived changes included. */
  specs: readonly Spec[];
  /** The source files worth looking through: none that is generated or that the config ignores. */
  files: readonly SourceFile[];
  /** What the sources before this one found. */
  known: readonly CodeLink[];
}

export interface Found {
  links: CodeLink[];
  ambiguous?: Ambiguity[];
}

/** One kind of evidence that a file belongs to a spec. */
export type LinkSource = (search: Search) => Promise<Found> | Found;

/** For each file, the specs that these links give it to. */
export function specsByPath(links: readonly Pick<CodeLink, 'path' | 'spec'>[]): Map<string, Set<Spec>> {
  const byPath = groupBy(links, ({ path }) => path);
  return new Map([...byPath].map(([path, same]) => [path, new Set(same.map(({ spec }) => spec))]));
}
