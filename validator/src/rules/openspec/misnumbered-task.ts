import { sectionsAt } from '../../markdown/outline.js';
import { label } from '../../model/spec.js';
import { defineRule, type Example } from '../rule.js';

const example = (id: string): Example => ({
  'openspec/changes/add-export/tasks.md': `## 2. Storage\n- [ ] ${id} Keep exports for a day`,
});

export const misnumberedTask = defineRule({
  name: 'misnumbered-task',
  severity: 'WARNING',
  formats: ['openspec'],
  why: 'An agent told to do group 2 will miss a task whose number puts it in another group.',
  examples: { pass: example('2.1'), fail: example('3.1') },
  reports: ['tasks.md:2 Task 3.1 is under group 2'],
  *check({ spec, index }) {
    const outline = spec.documents.find(({ role }) => role === 'tasks')?.outline;
    for (const task of index.ofKind('task')) {
      const heading = outline && sectionsAt(outline, task.at.line).find(({ level }) => level === 2);
      const group = /^(\d+)\.(?: |$)/.exec(heading?.text ?? '')?.[1];
      const own = /^(\d+)\.\d/.exec(task.id)?.[1];
      if (!group || !own || Number(group) === Number(own)) continue;
      yield {
        at: task.at,
        description: `${label(task)} is under group ${group}`,
        suggestion: `Renumber it, or move it to group ${own}`,
        cause: {
          description: `Tasks {names} are under group ${group}`,
          suggestion: 'Renumber them or their heading',
          name: task.id,
        },
      };
    }
  },
});
