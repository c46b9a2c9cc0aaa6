// What `trace` and `impact` answer: plain data, printed as it is by `--format json`.
// Paths are relative to the working folder; a `ref` is the same from any folder.
import type { ItemKind } from '../model/spec.js';

export type Layer = 'requirement' | 'design' | 'task' | 'capability' | 'group';

export interface ItemSummary {
  /** `specs/004-export#FR-007`: unique in the project, and accepted wherever an ID is. */
  ref: string;
  spec: string;
  kind: ItemKind | 'section';
  layer: Layer;
  /** Empty for an item that has none. */
  id: string;
  label: string;
  title: string;
  file: string;
  line: number;
  done?: boolean;
  optional?: boolean;
}

/** How a link is known, the surest first. docs/tracing.md describes each. */
export const SOURCES = [
  'reference',
  'mention',
  'citation',
  'archive',
  'document',
  'history',
  'name',
  'test',
  'wording',
] as const;
export type Source = (typeof SOURCES)[number];

export interface ItemLink {
  ref: string;
  /** The ID, or the title where there is none. */
  name: string;
  source: Source;
  inferred: boolean;
}

export interface FileLink {
  path: string;
  /** The declaration or the test, where the link is to less than the whole file. */
  symbol?: string;
  line?: number;
  source: Source;
  /** What shows it, where the source alone does not say: a commit, a name, an archived change. */
  evidence?: string;
  /** How the item that has this link was itself guessed to serve the row's. */
  through?: Source;
  inferred: boolean;
}

export interface TracedItem extends ItemSummary {
  parent?: string;
  covers: ItemLink[];
  dependsOn: string[];
  /** Its own links; those of a requirement's tasks are in the requirement's row. */
  code: FileLink[];
  tests: FileLink[];
}

/** A requirement, story or capability with all that serves it or one of its parts. */
export interface TraceRow extends ItemSummary {
  design: ItemLink[];
  tasks: ItemLink[];
  tasksDone: number;
  code: FileLink[];
  tests: FileLink[];
}

export const COLUMNS = ['design', 'tasks', 'code', 'tests'] as const;
export type Column = (typeof COLUMNS)[number];

/** Of `requirements` rows, how many have a stated link in each column, and how many only an inferred one. */
export type Coverage = { requirements: number } & Record<Column, { stated: number; inferred: number }>;

/** Rounded down, so that 100% means all. */
export function percentOf(count: number, { requirements }: Coverage): number {
  return requirements ? Math.floor((100 * count) / requirements) : 0;
}

export interface TracedSpec {
  format: string;
  path: string;
  coverage: Coverage;
  requirements: TraceRow[];
  items: TracedItem[];
  /** The files that belong to the spec, but to no item of it that is known. */
  code: FileLink[];
  tests: FileLink[];
  /** Refs, first step first. */
  criticalPath: string[];
  /** Refs; each depends on the next, and the last on the first. */
  cycles: string[][];
}

/** An ID in the code that several specs define, with nothing to tell which is meant. It is linked to none. */
export interface AmbiguousCitation {
  id: string;
  file: string;
  line: number;
  candidates: string[];
}

export interface Trace {
  coverage: Coverage;
  specs: TracedSpec[];
  ambiguous: AmbiguousCitation[];
}

export interface ChangedFile {
  path: string;
  status: 'added' | 'changed' | 'removed' | 'renamed';
  from?: string;
  /** Only its layout or comments changed or, in a spec, no item's text did. */
  cosmetic: boolean;
}

export interface ImpactedItem extends ItemSummary {
  /**
   * `changed`: it was named, or its text changed. `code`: a file that it links to changed. `upstream`: such an
   * item serves it. `downstream`: it serves a changed item. `dependent`: it only waits for one of the others.
   */
  relation: 'changed' | 'code' | 'upstream' | 'downstream' | 'dependent';
  /** The ref or the file that it was reached from. */
  via?: string;
  reason: string;
  /** How the link that leads here is known or, where the way takes a guess, how that was made. */
  source?: Source;
  inferred: boolean;
}

/** A changed file that belongs to a spec, but to no item of it that is known. */
export interface ImpactedSpec extends Pick<ImpactedItem, 'spec' | 'via' | 'reason' | 'source' | 'inferred'> {
  via: string;
}

export interface Check {
  /** The ref of the capability that asks for it. */
  ref: string;
  description: string;
  /** Absent for a manual check. specgraph never runs it. */
  command?: string;
}

export interface Impact {
  changes: ChangedFile[];
  items: ImpactedItem[];
  specs: ImpactedSpec[];
  /** The code of changed items, to be read again. */
  code: FileLink[];
  tests: FileLink[];
  checks: Check[];
  /** Changed source files that no item links to. */
  unclaimed: string[];
  ambiguous: AmbiguousCitation[];
}
