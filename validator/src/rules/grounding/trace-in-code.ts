// Whether work that a ticked task placed in one file has left a trace in others.
import { sourceFileAt } from '../../code/source-files.js';
import { historyOf, type History } from '../../project/history.js';
import { keptQuery } from '../../project/query.js';

/** The source files made or changed since a list was written. What the first commit holds may be of any age. */
function writtenSince(list: string, { commits, ageOf }: History): string[] {
  const since = commits.slice(0, Math.max(0, Math.min(ageOf(list), commits.length - 1)));
  return [...new Set(since.flatMap(({ changes }) => changes.map(({ last }) => last)))];
}

/** Whether one line of the code, or of the tests, written since a list holds all of these words, in lower case. */
export const leavesTrace = keptQuery(
  'trace of work',
  async (project, [list, words, isTest]: [string, string[], boolean]): Promise<boolean> => {
    const holdsAll = (text: string): boolean => words.every((word) => text.includes(word));
    return writtenSince(list, await historyOf(project)).some((path) => {
      const text = sourceFileAt(path)?.isTest === isTest ? project.workspace.read(path).text : undefined;
      const plain = text === undefined ? undefined : `${path}\n${text}`.toLowerCase();
      return plain !== undefined && holdsAll(plain) && plain.split('\n').some(holdsAll);
    });
  },
);
