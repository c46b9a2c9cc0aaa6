import type { Outline } from '../model/outline.js';

/** For front matter that only an agent or a forgiving script reads: YAML that is not valid there is no fault. */
export function withAnyFrontMatter(outline: Outline): Outline {
  const defects = outline.defects.filter(({ kind, harmless }) => kind !== 'unreadable' || !harmless);
  return { ...outline, defects };
}

/** For instructions that have been carried out: they were understood, though a fence was left open. */
export function withAnyFences(outline: Outline): Outline {
  return { ...outline, defects: outline.defects.filter(({ kind }) => kind !== 'unclosed') };
}
