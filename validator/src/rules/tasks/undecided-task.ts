import { pathsInItem } from '../../formats/paths.js';
import { statementsOf } from '../../markdown/statements.js';
import { blanked } from '../../markdown/text.js';
import { label, quote, type Item } from '../../model/spec.js';
import { speckitExample } from '../examples.js';
import { defineRule } from '../rule.js';
import { openTasks } from './open-tasks.js';
import { IF_AT_ALL, OR_ELSEWHERE, TIDYING } from './words.js';

const FIRST_WORDS = /^(?:\[[^\]]*\] ?)*(?:\S+ ?){1,2}/;
/** After one of these, a condition is about a detail of the work and not about the whole. */
const NEXT_CLAUSE = /[:;—]| - |\. |, (?:and|then|\w+ing) | \(\w+ /;

/** Also one outside the project, which `pathsInItem` leaves out. */
const NAMES_A_FILE = /\w\.[a-z]{2,5}\b/;

/** What a task leaves open, and the words that show it. */
function hedgeOf(task: Item): { what: string; words: string } | undefined {
  const [statement] = task.blocks.flatMap(statementsOf);
  if (!statement || TIDYING.test(FIRST_WORDS.exec(task.title.toLowerCase())?.[0] ?? '')) return undefined;
  for (const { path, kind } of pathsInItem(task)) {
    const at = kind === 'file' && path.includes('/') ? statement.text.indexOf(path) : -1;
    const words = at < 0 ? undefined : OR_ELSEWHERE.exec(statement.text.slice(at + path.length))?.[0];
    if (words) return { what: 'its file', words: words.replace(/^\W+/, '') };
  }
  // A step with no file of its own is a reminder, and may well be conditional.
  if (!NAMES_A_FILE.test(statement.text)) return undefined;
  const text = blanked(statement, 'code').slice(Math.max(0, statement.text.indexOf(task.title)));
  const condition = IF_AT_ALL.exec(text.toLowerCase());
  if (!condition || NEXT_CLAUSE.test(text.slice(0, condition.index))) return undefined;
  return { what: 'whether it is done', words: condition[0] };
}

export const undecidedTask = defineRule({
  name: 'undecided-task',
  severity: 'INFO',
  advises: true,
  why: 'A task that leaves its file or its doing open is decided by whoever picks it up.',
  question: 'Does an open task leave a choice that the spec or the design should have made?',
  examples: {
    pass: speckitExample('- [ ] T001 [US1] Write the CSV in src/csv.ts'),
    fail: speckitExample('- [ ] T001 [US1] Write the CSV in src/csv.ts (or similar)'),
  },
  reports: ['tasks.md:1 T001 leaves open its file: "or similar"'],
  *check({ spec }) {
    for (const task of openTasks(spec)) {
      const hedge = hedgeOf(task);
      if (!hedge) continue;
      yield {
        at: task.at,
        description: `${label(task)} leaves open ${hedge.what}: ${quote(hedge.words)}`,
        suggestion: 'Decide it now, or drop the task',
        cause: {
          description: '{names} leave open their file, or whether they are done',
          suggestion: 'Decide each now, or drop it',
          name: label(task),
        },
      };
    }
  },
});
