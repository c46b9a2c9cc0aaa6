import { defineRule } from '../rule.js';
import { specExample } from './examples.js';
import { documentsOf, isAffirmed, mentionsIn, says } from './prose.js';
import { DOCUMENTING, WORTH_DOCUMENTING } from './words/implied.js';

const README = { 'README.md': '# Shop' };
const design = 'There is a new environment variable for the limit';

export const docsToUpdate = defineRule({
  name: 'docs-to-update',
  severity: 'INFO',
  offByDefault: true,
  needsWholeSpec: true,
  why: 'What users must know of, and no task documents, ships undocumented.',
  question: 'Which existing documents does this change outdate, and does a task update them?',
  examples: {
    pass: {
      ...README,
      ...specExample({ design, tasks: '- [ ] T001 Read the limit\n- [ ] T002 Update the README' }),
    },
    fail: { ...README, ...specExample({ design, tasks: '- [ ] T001 Read the limit' }) },
  },
  reports: ['design.md:1 This adds a setting, but no task updates the documentation'],
  *check({ spec, index, project }) {
    const target = ['README.md', 'docs'].find((path) => project.workspace.kindOf(path));
    if (!target || !index.ofKind('task').length || says(documentsOf(spec, ['tasks']), DOCUMENTING)) return;
    for (const { change, words } of WORTH_DOCUMENTING) {
      const mention = documentsOf(spec)
        .flatMap((document) => mentionsIn(document, words))
        .find(isAffirmed);
      if (!mention) continue;
      yield {
        at: mention.at,
        description: `This adds ${change}, but no task updates the documentation`,
        suggestion: `Add a task that updates ${target}`,
      };
    }
  },
});
