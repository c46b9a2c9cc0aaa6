import { unreadable } from '../model/limits.js';
import type { Defect } from '../model/outline.js';

/** The first merge conflict that git left in these lines, outside the lines that are examples. */
export function mergeConflict(
  lines: readonly string[],
  isExample: (line: number) => boolean = () => false,
): Defect | undefined {
  const at = lines.findIndex((text, index) => /^(?:<{7}(?: |$)|>{7} \S)/.test(text) && !isExample(index + 1));
  if (at < 0) return undefined;
  return unreadable(
    at + 1,
    'The file holds merge-conflict markers',
    'Finish the merge: keep one side and delete the markers',
  );
}
