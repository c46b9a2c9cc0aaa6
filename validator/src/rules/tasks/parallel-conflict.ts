import type { PathMention } from '../../formats/paths.js';
import { sideBySide } from '../../formats/side-by-side.js';
import { isCarriedOut } from '../../graph/stage.js';
import { textOf } from '../../markdown/outline.js';
import { groupBy, uniqueBy } from '../../model/collections.js';
import { listOf } from '../../model/phrases.js';
import { indexOf } from '../../model/spec-index.js';
import { label, type Item, type Spec } from '../../model/spec.js';
import { speckitExample } from '../examples.js';
import { instructionTest, isStalled, wasMade } from '../grounding/instructions.js';
import { defineRule, type Example } from '../rule.js';
import { filesWritten, isOpen } from './open-tasks.js';
import { SHARING } from './words.js';

interface Writing {
  task: Item;
  path: string;
  creates: boolean;
}

const example = (second: string): Example =>
  speckitExample(
    `- [ ] T001 [P] [US1] Write the rows in src/csv.ts\n- [ ] T002 [P] [US1] Write the header in ${second}`,
  );

function writingsOf(spec: Spec, task: Item): Writing[] {
  if (!isOpen(spec, task) || SHARING.test(textOf(task).toLowerCase())) return [];
  const declared = indexOf(spec)
    .linksFrom(task)
    .filter(({ kind }) => kind === 'implemented-in');
  const files: Pick<PathMention, 'path' | 'intent'>[] =
    task.kind === 'task'
      ? // A bare name, such as `index.ts`, may be another file in each task.
        filesWritten(spec, task).filter(({ path }) => path.includes('/'))
      : declared.map(({ to }) => ({ path: to }));
  return uniqueBy(files, ({ path }) => path).map(({ path, intent }) => ({
    task,
    path,
    creates: intent === 'create',
  }));
}

export const parallelConflict = defineRule({
  name: 'parallel-conflict',
  severity: 'WARNING',
  advises: true,
  why: 'Agents that work on one file at the same time overwrite one another.',
  examples: { pass: example('src/header.ts'), fail: example('src/csv.ts') },
  reports: ['tasks.md:2 T001 and T002 may run at once, but both write src/csv.ts'],
  async *check({ spec, index, project }) {
    for (const set of sideBySide(spec)) {
      for (const [path, writings] of groupBy(
        set.flatMap((task) => writingsOf(spec, task)),
        ({ path }) => path,
      )) {
        const all = new Set(writings.map(({ task }) => task));
        const tasks = [...all].filter((task) => !index.prerequisites(task).some((other) => all.has(other)));
        const [, second] = tasks;
        if (!second) continue;
        // Nobody is about to run them: the work is done and only the boxes lag, or it has been left.
        const isStale =
          (writings.some(({ creates }) => creates) && (await wasMade(path, second.at.file, project))) ||
          isCarriedOut(spec) ||
          !(await instructionTest(project, spec))(second.at) ||
          (await isStalled(spec, project));
        yield {
          at: second.at,
          ...(isStale && { severity: 'INFO' }),
          description: `${listOf(tasks.map(label), 'and', 6)} may run at once, but ${tasks.length > 2 ? 'all' : 'both'} write ${path}`,
          suggestion: 'Let them run one after another, or give each a file of its own',
          cause: {
            description: 'Tasks that may run at once write the same file: {names}',
            name: `${path} (${listOf(tasks.map(label), 'and', 2)})`,
          },
        };
      }
    }
  },
});
