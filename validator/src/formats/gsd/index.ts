import { groupBy } from '../../model/collections.js';
import type { Format } from '../format.js';
import { classify, PLANNING } from './layout.js';

const planningOf = (path: string): string | undefined => PLANNING.exec(path)?.[0];

export const gsd: Format = {
  name: 'gsd',
  places: {
    folders: ['.planning'],
    skipped: /(?:^|\/)(?:get-shit-done|gsd-core)\/(?:templates|workflows|references)\//,
  },
  home: planningOf,
  find(files, { workspace }) {
    const own = files.filter((file) => file.includes('.planning/') && classify(file));
    // Silver Bullet also writes a REQUIREMENTS.md here.
    return [...groupBy(own, planningOf)].flatMap(([path = '', members]) =>
      members.some((file) => classify(file)?.kind !== 'requirements') ||
      workspace.kindOf(`${path}/PROJECT.md`)
        ? { path, files: members }
        : [],
    );
  },
  read: async (candidate, project) => (await import('./read.js')).readGsd(candidate, project),
  citesNone: 'it lists requirements on each phase and plan, which `validate` checks',
  expects: {
    items: [
      {
        role: 'requirements',
        kinds: ['requirement'],
        file: 'REQUIREMENTS.md',
        example: '- [ ] **AUTH-01**: A user can sign in',
      },
      // An agent can follow a plan in any form.
      {
        role: 'tasks',
        kinds: ['task'],
        file: 'PLAN.md',
        example: '<task><name>What to do</name></task>',
        severity: 'INFO',
      },
    ],
    records: /^(?:PROJECT|RETROSPECTIVE|BACKLOG|(?:v[\d.]+-)?MILESTONES?(?:-\w+)?)\.md$/i,
    assignment: { to: 'phase' },
    // A phase is planned only when it is due, and says TBD until then.
    filledLater:
      /^(?:(?:Plans|Requirements|Goal|Success Criteria|Depends on)\b[^:]{0,30}: |[\d.]+-\d+\S* (?:[-–—]+ )?)?\[?TBD\b|\| ?(?:\d+\/)?TBD\b/i,
    placeholders: [
      /\[(?:Project Name|Requirement description|Category \d|What this phase delivers|Observable behavior[^\]]{0,40}|Brief description[^\]]{0,40})\](?!\()/,
    ],
  },
};
