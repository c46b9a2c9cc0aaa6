import ignore, { type Ignore } from 'ignore';
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import { foldersAbove, pathIn } from '../../model/paths.js';

const MADE_LOCALLY =
  /(?:^|\/)(?:dist|build|out|target|coverage|node_modules|vendor|\.?venv|\.next|\.git|te?mp|logs?|generated)(?:\/|$)|(?:^|\/)\.env(?!\.example)/;

/** Tells whether a path would be absent from a fresh clone even if it had been made: output, secrets, what git ignores. */
export const untrackedTest = query(({ workspace }: Project): ((path: string) => boolean) => {
  const known = new Map<string, Ignore>();
  function rulesIn(folder: string): Ignore {
    const rules =
      known.get(folder) ??
      ignore({ allowRelativePaths: true }).add(workspace.read(pathIn(folder, '.gitignore')).text ?? '');
    known.set(folder, rules);
    return rules;
  }
  return (path) =>
    MADE_LOCALLY.test(path) ||
    foldersAbove(path).some((folder) => {
      const inner = path.slice(folder ? folder.length + 1 : 0);
      return rulesIn(folder).ignores(inner) || rulesIn(folder).ignores(`${inner}/`);
    });
});
