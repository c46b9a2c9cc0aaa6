import { fieldsIn } from '../../markdown/fields.js';
import { label } from '../../model/spec.js';
import { plural } from '../../model/phrases.js';
import { ido4Example } from '../ido4/examples.js';
import { defineRule, formatsAsking, type Example } from '../rule.js';

const ido4Task = (conditions: string): Example =>
  ido4Example({ metadata: `effort: M\n\n**Success conditions:**\n${conditions}` });

export const fewCriteria = defineRule({
  name: 'few-criteria',
  severity: 'INFO',
  advises: true,
  formats: formatsAsking('few-criteria'),
  why: 'A task with one criterion is called done when its easy case works.',
  examples: { pass: ido4Task('- It has a header\n- It is UTF-8'), fail: ido4Task('- It has a header') },
  reports: ['export-tech-spec.md:4 EXP-01 has only 1 criterion'],
  *check({ expects, index }) {
    const fewest = expects.fewestCriteria ?? 0;
    for (const task of index.ofKind('task')) {
      const conditions = fieldsIn(task.blocks[0]?.children ?? []).find(
        ({ key }) => key === 'success conditions',
      );
      const count =
        conditions?.items.length ?? index.children(task).filter(({ kind }) => kind === 'criterion').length;
      if (!count || count >= fewest) continue;
      yield {
        at: task.at,
        description: `${label(task)} has only ${plural(count, 'criterion', 'criteria')}`,
        suggestion: `Give it at least ${fewest}, with one for a failure or a limit`,
      };
    }
  },
});
