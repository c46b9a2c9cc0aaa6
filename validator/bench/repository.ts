// specgraph beside the first release, on a whole repository with its history. It changes nothing there.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { makeRepository } from './made-repository.js';
import { letFilesSettle, measure, ratioRow, type Command } from './measure.js';
import { RELEASE, releaseIn } from './release.js';

export async function compareOnRepository(scratch: string, source?: string): Promise<void> {
  const [folder, longer] = [source ?? join(scratch, 'project'), join(scratch, 'longer')];
  if (!source) {
    makeRepository(folder);
    makeRepository(longer, 9);
  }
  const script = [releaseIn(scratch)];
  const files = execFileSync('git', ['ls-files'], { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 });
  const sources = files.split('\n').filter((path) => /\.(?:[jt]sx?|py|go|rs|dart)$/.test(path));
  const changed = sources.at(-1) ?? '.';
  const command = (name: string, args: string[], cold = false): Command => ({ name, args, cold, folder });
  await letFilesSettle();

  const cases: [Command, most: number][] = [
    [command('`validate`, cold', ['validate'], true), 0.7],
    [command('`validate`, warm', ['validate']), 0.33],
    [command('`trace`, warm', ['trace']), 1],
    [command('`impact` of one file, warm', ['impact', '--files', changed]), 1],
  ];
  for (const [ours, most] of cases) {
    const [now, before] = measure([ours, { ...ours, script }], scratch);
    ratioRow(ours.name, now, before, most, `${RELEASE} at ${before?.seconds.toFixed(3)} s`);
  }
  const anotherFileEachTime = (): Command => {
    const args = ['impact', '--files', '.'];
    const left = sources.filter((_, at) => at % Math.ceil(sources.length / 12) === 0);
    return { ...command('impact', args), before: () => void (args[2] = left.shift() ?? '.') };
  };
  const [fresh, old] = measure([anotherFileEachTime(), { ...anotherFileEachTime(), script }], scratch);
  ratioRow(
    '`impact` of a file not asked before',
    fresh,
    old,
    1,
    `${RELEASE} at ${old?.seconds.toFixed(3)} s`,
  );
  if (source) return;
  for (const name of ['validate', 'trace']) {
    const one = { ...command(name, [name], true), repeats: 3 };
    const [ten, once] = measure([{ ...one, folder: longer }, one], scratch);
    ratioRow(`\`${name}\`, ten times the commits, cold`, ten, once, 11, 'one time');
  }
}
