import { foldersWith, type Roles } from '../folders.js';
import type { Format } from '../format.js';

export const ROLES: Roles = { 'spec.md': 'requirements', 'plan.md': 'tasks' };
export const REGISTRY = /(?:^|\/)conductor\/tracks\.md$/;
const IN_TRACK = /(?:^|\/)conductor\/tracks\/[^/]+\/[^/]+$/;

/** The `conductor` folder that holds a track or the list of them. */
export const homeOf = (path: string): string | undefined =>
  /^(?:.*?\/)??conductor(?=\/tracks\b)/.exec(path)?.[0];

export const conductor: Format = {
  name: 'conductor',
  places: {
    folders: ['conductor'],
    marks: ['conductor/tracks.md'],
    skipped: /(?:^|\/)conductor\/(?:archive|code_styleguides)\//,
  },
  home: homeOf,
  find(files) {
    const tracks = foldersWith(
      files.filter((file) => IN_TRACK.test(file)),
      ROLES,
    );
    const registries = files.filter((file) => REGISTRY.test(file));
    return [...registries.map((file) => ({ path: file, files: [file] })), ...tracks];
  },
  read: async (candidate, project) => (await import('./read.js')).readConductor(candidate, project),
  background: ({ path }) => ['product', 'tech-stack', 'workflow'].map((name) => `${homeOf(path)}/${name}.md`),
  expects: {
    items: [{ role: 'tasks', kinds: ['task'], file: 'plan.md', example: '- [ ] Task: What to do' }],
  },
};
