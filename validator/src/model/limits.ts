import type { Defect } from './outline.js';

/** Past one of these a file is refused, since parsing it could take minutes. */
export const LIMITS = {
  fileBytes: 2 * 1024 * 1024,
  lines: 50_000,
  nesting: 64,
  tableRows: 2000,
  listItems: 5000,
  yamlAliases: 100,
} as const;

export function unreadable(line: number, description: string, suggestion: string): Defect {
  return { kind: 'unreadable', line, description, suggestion };
}

export function nestedTooDeep(line: number): Defect {
  return unreadable(line, `Nesting here is deeper than the limit of ${LIMITS.nesting} levels`, 'Flatten it');
}

/** In characters. Nothing that is made for a model to read is longer, unless it asks for the whole. */
export const MOST_FOR_A_MODEL = 20_000;
