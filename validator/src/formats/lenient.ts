import type { Outline } from '../model/outline.js';

/** For front matter that only an agent or a forgiving script reads: YAML that is not valid there is no fault. */
export function withAnyFrontMatter(outline: Outline): Outline {
  const defects = outline.defects.filter(({ kind, harmless }) => kind !== 'unreadable' || !harmless);
  return { ...outline, defects };
}
