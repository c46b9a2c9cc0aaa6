import type { Fate, Place, Problem } from './finding.js';
import type { Block, Outline, RichText } from './outline.js';

export type { Place };

/** What a document is for. A `general` one gets only the checks that suit any text; `notes` are held to nothing. */
export type Role =
  'requirements' | 'design' | 'tasks' | 'proposal' | 'manifest' | 'data' | 'general' | 'notes';

export interface Document {
  file: string;
  role: Role;
  /** A format's own name for this sort of file, where one role has several: `delta`, `strategic`. */
  variant?: string;
  outline: Outline;
  /** Its tool has put it away as finished. It is in the graph, and gets no findings. */
  archived?: boolean;
}

export type ItemKind =
  | 'requirement'
  | 'criterion'
  | 'scenario'
  | 'story'
  | 'constraint'
  | 'component'
  | 'entity'
  | 'endpoint'
  | 'decision'
  | 'task'
  | 'plan'
  | 'phase'
  | 'epic'
  | 'track'
  | 'capability'
  | 'group';

/** A `Key: value` pair. */
export interface Field {
  /** In lower case. */
  key: string;
  value: string;
  line: number;
}

/** What one place says of how far an item is. */
export interface Status {
  done: boolean;
  /** A step of the format's workflow, such as `review`, where the place tells more than done or not. */
  step?: string;
  /** As it follows the item's name: `is unticked in ROADMAP.md`. */
  says: string;
  /** The sort of place, which is the same for many items: `the roadmap's checklist`. */
  source: string;
  /** The tool or an agent chooses its next step by this place, so that if it lags, work is done again or passed by. */
  steers?: boolean;
  at: Place;
}

/** A number that a document states, beside what the reader counted. */
export interface Total {
  file: string;
  /** The text that states it, and where the number starts in that. */
  text: RichText;
  offset: number;
  stated: number;
  /** What states it and what it counts: `Phase 2`, `plans`. */
  by: string;
  noun: string;
  /** Each count that the author may have meant, the likeliest first. */
  counts: number[];
  /** What it counts has been carried out. */
  isPast?: boolean;
}

export interface Item {
  kind: ItemKind;
  /** As the spec writes it. Empty for an item that has none, such as an unnumbered task. */
  id: string;
  /** IDs need only be unique within a scope, such as one capability of an OpenSpec change. */
  scope?: string;
  title: string;
  at: Place;
  /** The blocks that define it, its own heading or list item first. Empty for an item read from YAML. */
  blocks: Block[];
  /** Its text, for an item that has no blocks. */
  text?: string;
  fields: Field[];
  /** What it is part of. */
  parent?: Item;
  /** For a task, and for anything else that has a box or a status. */
  done?: boolean;
  /** Where a format keeps its status in several places, each of them. */
  statuses?: Status[];
  /** Items of one parent and one wave are carried out at the same time, after those of lower waves. */
  wave?: number;
  /** Work has gone on to a later phase or epic, so nobody follows what this one says. */
  isPast?: boolean;
  /** Marked optional, withdrawn or out of scope: nothing need cover it. */
  optional?: boolean;
}

/** `mentions` must resolve like any link, but counts for neither coverage nor order. */
export type LinkKind = 'depends-on' | 'covers' | 'part-of' | 'mentions' | 'implemented-in';

export interface Link {
  kind: LinkKind;
  /** Absent when the document cites an ID outside any item. */
  from?: Item;
  /** An ID; for `implemented-in`, a path. */
  to: string;
  /** The kinds of item that `to` may name. Task 1.1 and criterion 1.1 differ only by this. */
  expects: readonly ItemKind[];
  at: Place;
  /** Written from the other end: "T001 blocks T002" is a link from T001 that makes T002 the dependent. */
  reversed?: boolean;
  /** Guessed from wording, not stated by ID. */
  inferred?: boolean;
  /** Found in running text, where an unknown ID may mean something else: at most a WARNING. */
  loose?: boolean;
  /** A file that was not read and seems to define `to`: at most a note. */
  seenIn?: string;
}

/** A file in a format's folders that is full of items, and that its reader did not take. */
export interface Unread {
  file: string;
  kind: ItemKind;
  /** It is history, or a paper beside the spec's own list. */
  isAside: boolean;
}

/** What became of an item in a document that was written from the item's own. */
export interface Carried {
  /** `CTX-001`, or a requirement's own ID. */
  id: string;
  item: Item;
  /** The file that should carry it on. */
  into: string;
  status: Fate;
  /** The place in that file that shows it, and the heading above that place. */
  at?: Place;
  section?: string;
  /** Cited by ID, not matched by wording. */
  cited: boolean;
  /** For MISSING: hardly a word of the item is there. Otherwise the loss is only suspected. */
  sure: boolean;
}

/** `context` lists every upstream item; `coverage` each functional requirement against the design. */
export type CarriedTables = Partial<Record<'context' | 'coverage', Carried[]>>;

/** One feature folder, change or capability map. A format may extend it with data for its own rules. */
export interface Spec {
  format: string;
  /** Its folder, or its only file. */
  path: string;
  documents: Document[];
  items: Item[];
  links: Link[];
  /** What the reader's schema refused, for formats that have one. Reported as `invalid-value`. */
  invalidValues?: Problem[];
  /** Headings that the reader understood but the format's own tool would not. Reported as `malformed-heading`. */
  malformed?: Problem[];
  /** Entries of a tracker that have no file, and files that it lacks. Reported as `tracker-mismatch`. */
  mismatches?: Problem[];
  /** Reported as `unread-content`. */
  unread?: Unread[];
  /** The totals that the format states in places of its own. Without this, its text is searched for some. */
  totals?: Total[];
  /** What became of upstream items in the documents written from them. The report shows these tables. */
  carried?: CarriedTables;
}

/** How a finding names an item: `T012`, `Task 2.1`, `Requirement "Export"`. */
export function label(item: Item): string {
  if (/^[A-Z][A-Za-z]*-?[A-Z]*-?\d[\w.-]*$/.test(item.id)) return item.id;
  const kind = item.kind.charAt(0).toUpperCase() + item.kind.slice(1);
  return /^\d\S*$/.test(item.id) ? `${kind} ${item.id}` : `${kind} ${quote(item.id || item.title)}`;
}

/** The label with the title beside it, where that adds something: `FR-007 "Exports expire"`. */
export function titled(item: Item): string {
  return item.id && item.title && item.title !== item.id
    ? `${label(item)} ${quote(item.title)}`
    : label(item);
}

/** Text from a spec, in quotation marks and short enough for one line. */
export function quote(text: string, most = 70): string {
  const characters = [...text.slice(0, most * 2 + 1)];
  return `"${
    characters.length > most
      ? `${characters
          .slice(0, most - 1)
          .join('')
          .trimEnd()}…`
      : text
  }"`;
}

export function fieldOf(item: Item, key: string): Field | undefined {
  return item.fields.find((field) => field.key === key);
}

/** Whether some of the document went unread, so that a thing's absence from it proves nothing. */
export function isPartial(document: Document): boolean {
  return document.outline.defects.some((defect) => !defect.harmless);
}
