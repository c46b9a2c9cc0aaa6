import { groupBy } from '../../model/collections.js';
import type { Format } from '../format.js';

const HOME = /^(?:.*?\/)??\.?backlog(?=\/(?:tasks|completed)(?:\/|$))/;
/** `task-12 - Title.md`, `BACK-18.8 - Title.md`. */
export const TASK_FILE = /(?:^|\/)([a-z][a-z_-]*-\d+(?:\.\d+)*)(?: - [^/]*)?\.md$/i;

const homeOf = (path: string): string | undefined => HOME.exec(path)?.[0];

export const backlog: Format = {
  name: 'backlog',
  places: { folders: ['backlog', '.backlog'], marks: ['backlog/tasks', '.backlog/tasks'] },
  home: homeOf,
  find: (files) =>
    [
      ...groupBy(
        files.filter((file) => TASK_FILE.test(file)),
        homeOf,
      ),
    ].flatMap(([path, own]) => (path === undefined ? [] : { path, files: own })),
  read: async (candidate, project) => (await import('./read.js')).readBacklog(candidate, project),
  expects: {},
};
