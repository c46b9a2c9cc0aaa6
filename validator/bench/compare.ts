// specgraph beside OpenSpec's validator and a bare Node, on a copy of one OpenSpec project.
import { appendFileSync, cpSync, existsSync, readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { pinnedProgram } from '../scripts/pinned.js';
import { writeFiles } from './case.js';
import { measure, row, type Command, type Timing } from './measure.js';

function makeSpecs(folder: string): void {
  const requirement = (at: number): string =>
    `### Requirement: Report ${at}\nThe system SHALL send report ${at} to its owner.\n\n#### Scenario: Sent\n- **WHEN** report ${at} is due\n- **THEN** its owner has it\n`;
  const text = `# Reports\n\n## Purpose\nOwners need their reports on time, without having to ask anyone for them.\n\n## Requirements\n${Array.from({ length: 25 }, (_, at) => requirement(at)).join('\n')}`;
  writeFiles(
    folder,
    Array.from({ length: 60 }, (_, at) => [`openspec/specs/report-${at}/spec.md`, text]),
  );
}

/** Ten projects side by side, each file with a line of its own so that none is served from another's cache entry. */
function tenfold(folder: string, into: string): void {
  for (let copy = 0; copy < 10; copy++) {
    const target = join(into, `package-${copy}`, 'openspec');
    cpSync(join(folder, 'openspec'), target, { recursive: true });
    for (const file of readdirSync(target, { recursive: true, encoding: 'utf8' }).filter((name) =>
      name.endsWith('.md'),
    ))
      appendFileSync(join(target, file), `\n<!-- copy ${copy} -->\n`);
  }
}

function ratioRow(
  name: string,
  timing: Timing | undefined,
  base: Timing | undefined,
  most: number,
  of: string,
): void {
  if (!timing || !base) return;
  const ratio = timing.seconds / base.seconds;
  row(name, timing, `${ratio.toFixed(2)} × ${of}, at most ${most}`, ratio <= most && timing.megabytes < 300);
}

export async function compare(scratch: string, source?: string): Promise<void> {
  const [folder, large] = [join(scratch, 'project'), join(scratch, 'large')];
  if (source && !existsSync(join(source, 'openspec/specs')))
    throw new Error(`${source} has no openspec/specs to compare on`);
  if (source) cpSync(join(source, 'openspec'), join(folder, 'openspec'), { recursive: true });
  else makeSpecs(folder);
  tenfold(folder, large);
  writeFiles(folder, [['notes.md', '# Notes\n']]);
  const spec = join(
    folder,
    'openspec/specs',
    readdirSync(join(folder, 'openspec/specs')).sort()[0] ?? '',
    'spec.md',
  );
  const command = (name: string, args: string[], more: Partial<Command> = {}): Command => ({
    name,
    args,
    folder,
    ...more,
  });
  const hook = (file_path: string): Partial<Command> => ({
    input: JSON.stringify({ cwd: folder, tool_input: { file_path } }),
    repeats: 21,
  });

  const [openspec, warm, uncached, tenWarm, tenUncached] = measure(
    [
      command('openspec', ['validate', '--all'], { script: [realpathSync(await pinnedProgram('openspec'))] }),
      command('warm', ['validate']),
      command('uncached', ['validate', '--no-cache']),
      command('ten times, warm', ['validate'], { folder: large }),
      command('ten times', ['validate', '--no-cache'], { folder: large }),
    ],
    scratch,
  );
  const [edited, other, node] = measure(
    [
      command('hook', ['hook', 'post-edit'], {
        ...hook(spec),
        before: () => appendFileSync(spec, '\nOne more line.\n'),
      }),
      command('hook, no spec', ['hook', 'post-edit'], hook(join(folder, 'notes.md'))),
      command('node', [], { script: ['-e', '0'] }),
    ],
    scratch,
  );
  if (openspec) row('`openspec validate --all`', openspec);
  ratioRow('`validate`, cache warm', warm, openspec, 0.35, 'OpenSpec');
  ratioRow('`validate --no-cache`', uncached, openspec, 1, 'OpenSpec');
  ratioRow('ten times the specs, cache warm', tenWarm, warm, 11, 'one time');
  ratioRow('ten times the specs, no cache', tenUncached, uncached, 11, 'one time');
  if (node) row('`node -e 0`', node);
  ratioRow('the hook, after an edit to a spec', edited, node, 3, 'Node');
  ratioRow('the hook, on a file that is no spec', other, node, 1.3, 'Node');
}
