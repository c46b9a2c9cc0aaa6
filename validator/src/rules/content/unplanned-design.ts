import { keywordsOf } from '../../formats/keywords.js';
import { designItems } from '../../formats/design/items.js';
import { label, type Item } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { specExample } from './examples.js';
import { documentsOf, everythingIn } from './prose.js';

const squeezed = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]+/gu, '');

/** What a task would call it: an endpoint's last fixed segment, or a name without its remarks. */
function nameInTasks({ kind, title }: Item): string {
  if (kind !== 'endpoint') return title.replace(/\s*(?:[(:（]|\s[-–—]\s).*/, '');
  return title.split(/[/ ]/).findLast((segment) => /^[\w-]+$/.test(segment)) ?? title;
}

export const unplannedDesign = defineRule({
  name: 'unplanned-design',
  severity: 'INFO',
  needsWholeSpec: true,
  why: 'A part of the design that no task names is left to chance.',
  question: 'Does some task build each component, entity and endpoint of the design?',
  examples: {
    pass: specExample({ design: '## API\nPOST /exports', tasks: '- [ ] T001 Serve POST /exports' }),
    fail: specExample({ design: '## API\nPOST /exports', tasks: '- [ ] T001 Write the CSV' }),
  },
  reports: ['design.md:2 Endpoint "POST /exports" is in the design, but no task names it'],
  *check({ spec, index }) {
    if (!index.ofKind('task').length) return;
    const planned = documentsOf(spec, ['tasks']).map(everythingIn).join('\n');
    const [letters, words] = [squeezed(planned), keywordsOf(planned)];
    const parts = documentsOf(spec, ['design']).flatMap(designItems);
    for (const item of parts.filter(({ kind }) => kind !== 'decision')) {
      const name = nameInTasks(item);
      const keywords = [...keywordsOf(name)];
      if (
        letters.includes(squeezed(name)) ||
        keywords.filter((word) => words.has(word)).length * 2 > keywords.length
      )
        continue;
      yield {
        at: item.at,
        description: `${label(item)} is in the design, but no task names it`,
        suggestion: 'Add a task for it, or name it in the task that builds it',
      };
    }
  },
});
