// `npm run bench` runs every case and `npm run bench -- <name>` some. Three also take a real project in place of
// the one they make: `openspec=<folder>`, `editor=<folder>` and `repository=<folder>`.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Case } from './case.js';
import { timeKeystrokes } from './editor.js';
import { measure, row } from './measure.js';
import { compareOnOpenSpec } from './openspec.js';
import { compareOnRepository } from './repository.js';

const COMPARISONS = new Map([
  ['openspec', compareOnOpenSpec],
  ['repository', compareOnRepository],
  ['editor', timeKeystrokes],
]);
const cases = readdirSync(new URL('cases', import.meta.url)).map((file) => file.replace(/\.ts$/, ''));
const names = [...COMPARISONS.keys(), ...cases];
const asked = (process.argv.length > 2 ? process.argv.slice(2) : names).map((word) => {
  const [name = '', typed] = word.split(/=(.*)/);
  const source = typed && resolve(process.env.INIT_CWD ?? '.', typed);
  if (!names.includes(name)) throw new Error(`${name} is not one of ${names.join(', ')}`);
  if (source && !existsSync(source)) throw new Error(`${typed} does not exist`);
  return { name, source };
});

console.log('| case | median | peak memory | mark |\n| --- | --- | --- | --- |');
for (const { name, source } of asked) {
  const scratch = mkdtempSync(join(tmpdir(), 'specgraph-bench-'));
  try {
    const compare = COMPARISONS.get(name);
    if (compare) {
      await compare(scratch, source);
      continue;
    }
    const folder = join(scratch, 'project');
    mkdirSync(folder);
    // Each file in cases/ has a Case as its default.
    const { default: prepare } = (await import(`./cases/${name}.js`)) as { default: Case };
    for (const run of await prepare(folder)) {
      const [timing] = measure([{ ...run, folder }], scratch);
      const { seconds = Infinity, megabytes = Infinity } = run.mark ?? {};
      const mark = [run.mark?.seconds && `${seconds} s`, run.mark?.megabytes && `${megabytes} MB`]
        .filter(Boolean)
        .join(', ');
      if (timing) row(run.name, timing, mark, timing.seconds <= seconds && timing.megabytes <= megabytes);
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
