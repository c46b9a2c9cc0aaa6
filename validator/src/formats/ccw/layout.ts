// The files of a SPEC-* folder, and the IDs in them.
import { nameOf } from '../../model/paths.js';
import type { ItemKind, Role } from '../../model/spec.js';

/** `REQ-001`, `NFR-P-001`, `NFR-usability-001`. */
export const REQUIREMENT_ID = /(?:REQ|NFR|FR)-(?:[A-Za-z]{1,20}-)?\d{1,4}/;
export const DECISION_ID = /ADR-\d{1,4}/;
export const EPIC_ID = /EPIC-\d{1,4}/;
/** `STORY-001-002`, `STORY-EPIC-001-002`. */
export const STORY_ID = /STORY-(?:EPIC-)?\d{1,4}(?:[-.]\d{1,4})?/;
export const GOAL_ID = /G-\d{1,4}/;

/** A third of a spec: a folder with a file for each item and a list of them, or else one file. */
export interface Part {
  folder: string;
  role: Role;
  kind: ItemKind;
  id: RegExp;
}

export const PARTS: readonly Part[] = [
  { folder: 'requirements', role: 'requirements', kind: 'requirement', id: REQUIREMENT_ID },
  { folder: 'architecture', role: 'design', kind: 'decision', id: DECISION_ID },
  { folder: 'epics', role: 'tasks', kind: 'task', id: EPIC_ID },
];

export const LIST_FILE = '_index.md';
export const BRIEF_FILE = 'product-brief.md';

/** The front matter keys that hold a file's own ID. */
export const OWN_ID_KEY = /^(?:(?:req|nfr|adr|epic)_)?id$/;

export function leadingId(text: string, id: RegExp): string | undefined {
  return new RegExp(`^(?:${id.source})(?!\\d)`).exec(text)?.[0];
}

export const idInName = (file: string, { id }: Part): string | undefined => leadingId(nameOf(file), id);
