// In a format whose agents write many papers, an ID that no register has may be defined in any of them.
import { groupBy } from '../model/collections.js';
import type { Link } from '../model/spec.js';
import type { Project } from '../project/project.js';
import { literally } from '../text/pattern.js';

/**
 * An unknown ID is wrong beyond doubt only if it leads no line that might define it. `read` are the files that were
 * read and may have it in another form, `papers` those that were not.
 */
export function softenUnknown(
  unknown: readonly Link[],
  read: (link: Link) => readonly string[],
  papers: readonly string[],
  project: Project,
): void {
  for (const [to, same] of groupBy(unknown, (link) => link.to)) {
    const name = /^\d/.test(to)
      ? `(?:Epic|Phase) ${literally(to)}`
      : literally(to).replace(/(?<=FR)(?:\\?-)?/, '-?');
    const definition = new RegExp(`^[^\\p{L}\\n]{0,12}(?:\\[x\\]\\W{1,4})?${name}\\b`, 'mu');
    const holds = (file: string): boolean => project.mayHold(file, definition);
    const seenIn = papers.find(holds);
    for (const link of same) {
      // What finished work cites may have been dropped since.
      const isHistory = link.from?.done ?? link.from?.statuses?.[0]?.done;
      link.loose ||= !!seenIn || !!isHistory || read(link).some(holds);
      link.seenIn = seenIn;
    }
  }
}
