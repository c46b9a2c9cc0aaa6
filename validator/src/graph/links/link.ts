import type { SourceFile } from '../../code/source-files.js';
import { groupBy } from '../../model/collections.js';
import type { Place, Spec } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import type { Node } from '../nodes.js';
import type { FileLink } from '../results.js';
import type { Sketch, SketchedNode } from '../sketch.js';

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

/** The same as it is first found. */
export interface SketchedLink extends Omit<CodeLink, 'spec' | 'node'> {
  spec: Sketch;
  node?: SketchedNode;
}

/** An ID in the code that fits several specs. */
export interface Ambiguity {
  id: string;
  at: Place;
  candidates: SketchedNode[];
}

export interface Search {
  project: Project;
  /** Every spec of the project, archived changes included. */
  specs: readonly Sketch[];
  /** The source files worth looking through: none that is generated or that the config ignores. */
  files: readonly SourceFile[];
  /** The text of one of them; empty if it cannot be read. */
  textOf(path: string): string;
  /** What the sources before this one found. */
  known: readonly SketchedLink[];
}

export interface Found {
  links: SketchedLink[];
  ambiguous?: Ambiguity[];
}

/** One kind of evidence that a file belongs to a spec. */
export type LinkSource = (search: Search) => Promise<Found> | Found;

/** For each file, the specs that these links give it to. */
export function specsByPath(links: readonly Pick<SketchedLink, 'path' | 'spec'>[]): Map<string, Set<Sketch>> {
  const byPath = groupBy(links, ({ path }) => path);
  return new Map([...byPath].map(([path, same]) => [path, new Set(same.map(({ spec }) => spec))]));
}
