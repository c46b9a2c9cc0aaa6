// `npm run bench` runs every case; `npm run bench -- <name>` some; `npm run bench -- <folder>` compares on a real project.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Case } from './case.js';
import { compare } from './compare.js';
import { measure, row } from './measure.js';

const asked = process.argv.slice(2);
const fromCaller = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);
const cases = readdirSync(new URL('cases', import.meta.url)).map((file) => file.replace(/\.ts$/, ''));
const names = [...cases, 'openspec'];
const unknown = asked.find((name) => !names.includes(name) && !existsSync(fromCaller(name)));
if (unknown) throw new Error(`${unknown} is neither a folder nor one of ${names.join(', ')}`);

console.log('| case | median | peak memory | mark |\n| --- | --- | --- | --- |');
for (const name of asked.length ? asked : names) {
  const scratch = mkdtempSync(join(tmpdir(), 'specgraph-bench-'));
  try {
    if (!cases.includes(name)) {
      await compare(scratch, names.includes(name) ? undefined : fromCaller(name));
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
