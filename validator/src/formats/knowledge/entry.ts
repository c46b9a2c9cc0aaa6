export const ENTRY_TYPES = ['rule', 'bug', 'pattern', 'decision'] as const;
export type EntryType = (typeof ENTRY_TYPES)[number];

/** Older names for a type. A `learning` may be a bug or a rule, so `add` goes by its wording. */
export const LEGACY_TYPES = ['convention', 'constraint', 'learning'];

/** The tag of an entry that has none. */
export const GENERAL = 'general';

/** `schemaVersion` in the front matter. A file without one is read as version 1. */
export const FILE_VERSION = 1;

export const FOLDERS = { specs: '.ccw/specs', personal: '.ccw/personal' } as const;

export const TAG = /^[\p{L}\p{M}\p{N}_-]+$/u;
export const FIELD_KEY = /^\p{L}[\p{L}\p{M}\p{N} _-]{0,39}$/u;

/** `(2026-03-06)` or `(learned: 2026-03-06)`, at the end of a line. */
export const TRAILING_DATE = /[(（](?:learned: ?)?(\d{4}-\d{1,2}-\d{1,2})[)）]$/;

export interface EntryField {
  /** Empty for a detail that is not written `key: value`. */
  key: string;
  value: string;
  /** Set, if only to '', when the value is a code block. */
  language?: string;
}

/** `- [type:tag] summary (date)`, and the fields indented below it. */
export interface Entry {
  type: EntryType;
  tag: string;
  summary: string;
  date?: string;
  fields: EntryField[];
}

export function typeNamed(name: string): EntryType | undefined {
  return ENTRY_TYPES.find((type) => type === name.toLowerCase());
}

/** Two summaries say the same if only case, spacing or a final stop sets them apart. */
export function gistOf(summary: string): string {
  return summary
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/ ?[.。]$/, '');
}
