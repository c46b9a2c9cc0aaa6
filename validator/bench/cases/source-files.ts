import { execFileSync } from 'node:child_process';
import { appendFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles, type Case } from '../case.js';

const FILES = 5000;
const pathOf = (at: number): string => `src/area${at % 100}/service${at}.ts`;

const source = (at: number): string =>
  [
    `import { Service${(at + 1) % FILES} } from '../../${pathOf((at + 1) % FILES).replace('.ts', '.js')}';`,
    `export interface Record${at} { id: string; total: number }`,
    `export class Service${at} {`,
    ...Array.from(
      { length: 8 },
      (_, step) =>
        `  step${step}(record: Record${at}): number {\n    return record.total > ${step} ? record.total * 2 : 0;\n  }`,
    ),
    '}\n',
  ].join('\n');

/** A spec of 3,000 lines that names 1,000 files and types. */
function spec(): [string, string][] {
  const each = (line: (number: string, at: number) => string): string =>
    Array.from({ length: 1000 }, (_, at) => line(String(at + 1).padStart(3, '0'), at)).join('\n');
  return [
    [
      'specs/001-totals/spec.md',
      `# Totals\n## Requirements\n${each((number) => `- **FR-${number}**: The system MUST total batch ${number}`)}\n`,
    ],
    [
      'specs/001-totals/plan.md',
      `# Plan\n${each((_, at) => `- Reuse the existing \`Record${at}\` in \`${pathOf(at)}\``)}\n`,
    ],
    [
      'specs/001-totals/tasks.md',
      `# Tasks\n${each((number, at) => `- [x] T${number} Total the batch in ${pathOf(at)} (FR-${number})`)}\n`,
    ],
  ];
}

const sourceFiles: Case = (folder) => {
  const git = (...args: string[]): Buffer =>
    execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com', ...args], {
      cwd: folder,
    });
  writeFiles(folder, [
    ['package.json', '{"name":"bench"}'],
    ...spec(),
    ...Array.from({ length: FILES }, (_, at): [string, string] => [pathOf(at), source(at)]),
  ]);
  git('init', '--quiet');
  git('add', '.');
  git('commit', '--quiet', '--message', 'Start');
  let edits = 0;
  const stageThree = (): void => {
    const paths = [1, 2, 3].map(pathOf);
    for (const path of paths) appendFileSync(join(folder, path), `export const added${edits++} = 1;\n`);
    git('add', ...paths);
  };
  const remove = (name: string): void => rmSync(join(folder, name), { recursive: true, force: true });
  return [
    {
      name: '`validate`, 3,000 lines of spec and 5,000 source files, cold',
      args: ['validate'],
      cold: true,
      repeats: 5,
      mark: { seconds: 2 },
    },
    {
      name: '`index scan`, 5,000 source files, cold',
      args: ['index', 'scan'],
      cold: true,
      repeats: 1,
      before: () => remove('.workflow'),
      mark: { seconds: 20, megabytes: 500 },
    },
    {
      name: '`index update --staged`, three of those files, with that spec',
      args: ['index', 'update', '--staged'],
      before: stageThree,
      repeats: 5,
      mark: { seconds: 1 },
    },
    {
      name: 'the same with no spec',
      args: ['index', 'update', '--staged'],
      before() {
        remove('specs');
        stageThree();
      },
      repeats: 5,
      mark: { seconds: 1 },
    },
  ];
};

export default sourceFiles;
