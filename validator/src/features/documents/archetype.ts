import type { Part } from '../../model/resolve.js';

export const PRIORITIES = ['P0', 'P1', 'P2'] as const;
export type Priority = (typeof PRIORITIES)[number];

export interface RequiredDocument {
  id: string;
  title: string;
  priority: Priority;
  category: string;
  /** What goes wrong without it. */
  rationale: string;
  /** What an agent should check or write. */
  promptSnippet: string;
  /** The headings of its outline. */
  sections: string[];
  /** Other names that people give it. */
  aliases: string[];
  /** Globs for files that are this document whatever their title, such as `openapi.yaml`. */
  files: string[];
  /** What its outline is called, where custom fixes the name. */
  fileName?: string;
}

/** What in a repository suggests an archetype or a feature. Both are globs. */
export interface Signs {
  packages: string[];
  files: string[];
}

export interface Feature extends Part {
  name: string;
  description: string;
  implies: string[];
  conflicts: string[];
  signs: Signs;
  documents: RequiredDocument[];
}

export interface Archetype {
  id: string;
  name: string;
  description: string;
  signs: Signs;
  /** Globs for files that hint at it, which count only when no archetype shows a real sign. */
  hints: string[];
  /** Archetypes whose signs this one explains: a desktop app uses React too. */
  outranks: string[];
  documents: RequiredDocument[];
  features: Feature[];
  /** The project's file that defines it. Absent for one that ships with specgraph. */
  file?: string;
}
