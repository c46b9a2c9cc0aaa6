import type { Severity } from '../model/finding.js';
import type { Document, Item, ItemKind, Role, Spec } from '../model/spec.js';
import type { Project } from '../project/project.js';

/** A spec that has been found but not yet read. */
export interface Candidate {
  /** Its folder, or its only file. */
  path: string;
  /** The files it claims; later formats are not offered them. */
  files: string[];
  /** Folders elsewhere that it is about. A candidate is kept between runs, so it holds plain data only. */
  folders?: string[];
}

/** Which of a spec's documents an expectation is about. */
export interface DocumentKind {
  role: Role;
  variant?: string;
}

export interface ExpectedSection extends DocumentKind {
  /** As a finding names it. */
  name: string;
  /** Matches its title, without number or emoji, in each language that the format's tool writes. */
  title: RegExp;
  /** Where the format's own tool rejects the file for it, or does not mind. */
  severity?: Severity;
  code?: string;
}

export interface ExpectedItems extends DocumentKind {
  /** The document must define at least one item of these kinds. */
  kinds: ItemKind[];
  /** The usual file name, for when the spec has no such document. */
  file: string;
  /** How one is written. */
  example: string;
  severity?: Severity;
}

export interface AllowedValues {
  kind: ItemKind;
  /** Limits it to specs with a document of this variant. */
  variant?: string;
  field: string;
  allowed: string[];
  /** The format's own tool insists on the letter case. */
  exactCase?: boolean;
  code?: string;
}

export interface ExpectedCoverage {
  /** Each item of this kind, or a part of it, needs a `covers` link… */
  kind: ItemKind;
  /** …from the documents with this role, if there are any and they trace by ID at all. */
  by: 'tasks' | 'design';
  /** Limits it to some IDs. */
  ids?: RegExp;
  /** The format does not ask for these citations, so a few of them do not show that the spec traces by ID. */
  sparse?: boolean;
  severity?: Severity;
}

export interface ExpectedAssignment extends Pick<ExpectedCoverage, 'ids' | 'sparse'> {
  /** Once the spec has items of this kind, each requirement needs a `covers` link, though it may have no task yet. */
  to: ItemKind;
}

export interface ExpectedParts {
  /** Each item of this kind needs at least one part of the other kind. */
  kind: ItemKind;
  part: ItemKind;
  /** How one is written. */
  example: string;
  severity?: Severity;
}

/** What a format expects of its files, as data. Generic rules read this and never ask for a format's name. */
export interface Expectations {
  sections?: ExpectedSection[];
  items?: ExpectedItems[];
  values?: AllowedValues[];
  coverage?: ExpectedCoverage[];
  assignment?: ExpectedAssignment;
  parts?: ExpectedParts[];
  /** The rules and review questions that its method asks for, of those that hold only where asked for. */
  checks?: string[];
  /** How many criteria its method asks of a task. */
  fewestCriteria?: number;
  /** Text from the format's templates that a finished spec no longer holds. */
  placeholders?: RegExp[];
  /** Statements that look like placeholders, but that the format's tool fills in at a later step. */
  filledLater?: RegExp;
  /** The names of files in which its tool repeats or records the spec's items, and which are not read. */
  records?: RegExp;
  /** The format's own tool holds these to its rules even where they say that they are deferred or struck out. */
  neverWithdrawn?: ItemKind[];
}

/**
 * Where a format's files are, beyond `specs/` and names such as `tasks.md`. The workspace and the edit hook
 * must know this without loading a reader, so `npm run bundle` gathers it into `model/places.ts`.
 */
export interface Places {
  /** Folders that its tool writes to. They are searched even if git ignores them. */
  folders?: string[];
  /** Outside git, what shows that a folder is a project's root. By default `folders`. */
  marks?: string[];
  /** The paths of its files outside `folders` and of its JSON files, in any letter case. */
  files?: RegExp;
  /** Text that marks one of its markdown files, whatever the path. */
  sign?: RegExp;
  /** The paths of its tool's own templates and settings, which no format is offered. */
  skipped?: RegExp;
}

/** What an archived change did to an item of a living spec. */
export interface Merge {
  item: Item;
  /** That spec's path. */
  into: string;
  renamedTo?: string;
  isRemoved: boolean;
}

/** Changes that are merged into living specs and then put away. The graph reads them; they get no findings. */
export interface Archive {
  /** Those that belong with these specs of the format. Their paths sort in the order in which they were merged. */
  find(specs: readonly Candidate[], project: Project): Candidate[];
  /** In the order in which they take effect. */
  merges(change: Spec): Merge[];
}

/** How a task cites what it serves: `before`, the IDs with commas between, then `after`. */
export interface CitationStyle {
  /** The kinds of item that are cited in this way. */
  kinds: ItemKind[];
  /** Limits it to the IDs that the format's reader knows when they are cited. */
  ids?: RegExp;
  /** After the task's ID and its tags, at the end of its text, or on a line of its own below that. */
  place: 'after-id' | 'end' | 'own-line';
  before: string;
  after: string;
  /** Each ID has its own `before` and `after`: `[REQ-001][REQ-002]`. */
  each?: true;
}

export interface Format {
  name: string;
  places?: Places;
  /**
   * The folder to search so that the spec holding `path` is found whole, with the specs that it refers to.
   * Without an answer, the file's own folder is searched.
   */
  home?(path: string): string | undefined;
  /** `files` are the files in the searched folder that no earlier format claimed: markdown, YAML and its own JSON. */
  find(files: string[], project: Project): Candidate[] | Promise<Candidate[]>;
  read(candidate: Candidate, project: Project): Promise<Spec>;
  /** Whether the spec is also about a path outside its folder, so that naming that path checks it. */
  concerns?(candidate: Candidate, path: string): boolean;
  /** Its specs, or those with one of these documents, describe the product as it is and are never finished. */
  living?: true | DocumentKind[];
  /** It holds a map or rules to look things up in, and plans no work: the rules for written specs pass it by. */
  isReference?: true;
  /** Its findings are about all of the source code, so any change concerns it and checking it is slow. */
  readsCode?: true;
  /** A spec is one session of its tool, whose documentation index knows the items by their bare IDs. */
  isSession?: true;
  /** Where its tool expects a saved report: `beside` the spec's files, or as a `techspec` validation. */
  report?: 'beside' | 'techspec';
  /** The spec that this one was written from. */
  upstream?(spec: Spec, project: Project): Promise<Spec | undefined>;
  /** Files outside the spec that a reviewer of it should read. They need not exist. */
  background?(spec: Spec): string[];
  /** Absent where its tasks have no way to cite a requirement. */
  cites?: CitationStyle[];
  /** Why they have none, and what the format has in its place. */
  citesNone?: string;
  archive?: Archive;
  expects: Expectations;
}

export function isOfKind(document: Document, { role, variant }: DocumentKind): boolean {
  return document.role === role && (variant === undefined || document.variant === variant);
}
