import { foldersWith, type Roles } from '../folders.js';
import type { Format } from '../format.js';

/** Version 3 writes a shape and a plan in place of a spec and tasks. */
export const ROLES: Roles = {
  'spec.md': 'requirements',
  'shape.md': 'notes',
  'plan.md': 'tasks',
  'tasks.md': 'tasks',
};
const SPEC_FOLDER = /^(?:.*?\/)??\.?agent-os\/specs\/[^/]+(?=\/|$)/;
/** Some keep its folders in a plain `specs/`, where only its headings tell them from Spec Kit's. */
const DATED_FOLDER = /(?:^|\/)specs\/\d{4}-?\d\d-?\d\d-[^/]+\/[^/]+$/;
const SIGN = /^#+ (?:Task Group \d|Existing Code to Leverage|Spec Scope)/m;

export const agentos: Format = {
  name: 'agentos',
  places: {
    folders: ['agent-os', '.agent-os'],
    marks: ['agent-os/specs', '.agent-os/specs'],
    skipped: /(?:^|\/)\.?agent-os\/(?:commands|instructions|profiles|roles|standards|workflows)\//,
  },
  home: (path) => SPEC_FOLDER.exec(path)?.[0],
  find: (files, project) =>
    foldersWith(
      files.filter((file) => SPEC_FOLDER.test(file) || DATED_FOLDER.test(file)),
      ROLES,
    ).filter(
      ({ path, files: own }) => SPEC_FOLDER.test(path) || own.some((file) => project.mayHold(file, SIGN)),
    ),
  read: async (candidate, project) => (await import('./read.js')).readAgentOs(candidate, project),
  expects: {
    items: [
      { role: 'tasks', variant: 'list', kinds: ['task'], file: 'tasks.md', example: '- [ ] 1.1 What to do' },
      // A plan of version 3 has no set form.
      { role: 'tasks', kinds: ['task'], file: 'plan.md', example: '## Task 1: What to do', severity: 'INFO' },
    ],
    placeholders: [
      /\[(?:Feature Name|SPEC_NAME|MAJOR_TASK_DESCRIPTION|IMPLEMENTATION_STEP|user type)\](?!\()/,
    ],
  },
};
