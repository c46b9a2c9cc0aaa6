// Each file is past a limit, just below one, or one long line. Each should take about as long as its size suggests.
import { writeFiles, type Case, type Run } from '../case.js';

const TASK = '- [ ] T001 Write it ';
const times = (count: number, line: (at: number) => string): string =>
  Array.from({ length: count }, (_, at) => line(at)).join('\n');
const tableOf = (rows: number): string =>
  `${TASK}\n\n| a | b |\n|---|---|\n${times(rows, (at) => `| ${at} | text |`)}`;
const nestedTo = (depth: number): string =>
  times(depth, (at) => `${'  '.repeat(at)}- [ ] T${at + 1} Write it`);
const sized = (bytes: number): string =>
  times(bytes / 100, (at) => (at % 20 ? `- [ ] T${at} Write it `.padEnd(99, 'and on ') : '## Phase'));

const WITHIN_A_SECOND = {
  'past 2 MB': sized(3e6),
  'past 64 levels': nestedTo(500),
  'past 2,000 rows': tableOf(10_000),
  '64 levels': nestedTo(63),
  '2,000 rows': tableOf(1990),
  '200 KB of brackets': TASK + '['.repeat(2e5),
  '200 KB of backticks': TASK + '`'.repeat(2e5),
  '200 KB of digits': TASK + '1'.repeat(2e5),
  'T1-T999999999': `${TASK}(depends on T1-T999999999)`,
};

const limits: Case = (folder) =>
  Object.entries({ ...WITHIN_A_SECOND, '0.5 MB of tasks': sized(5e5), '2 MB of tasks': sized(2e6) }).map(
    ([name, text], at): Run => {
      const file = `package-${at}/specs/001-export/tasks.md`;
      writeFiles(folder, [[file, text]]);
      return {
        name: `a task list: ${name}`,
        args: ['validate', '--no-cache', file],
        repeats: 3,
        mark: name in WITHIN_A_SECOND ? { seconds: 1, megabytes: 512 } : undefined,
      };
    },
  );

export default limits;
