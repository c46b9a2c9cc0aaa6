import type { Format } from '../format.js';

const TASKS_FILE = /(?:^|\/)\.taskmaster\/tasks\/tasks\.json$/;

export const taskmaster: Format = {
  name: 'taskmaster',
  places: { folders: ['.taskmaster'], files: TASKS_FILE },
  find: (files) =>
    files.filter((file) => TASKS_FILE.test(file)).map((file) => ({ path: file, files: [file] })),
  read: async (candidate, project) => (await import('./read.js')).readTaskmaster(candidate, project),
  expects: {
    values: [
      {
        kind: 'task',
        field: 'status',
        allowed: [
          'pending',
          'in-progress',
          'review',
          'done',
          'completed',
          'deferred',
          'cancelled',
          'blocked',
        ],
      },
    ],
  },
};
