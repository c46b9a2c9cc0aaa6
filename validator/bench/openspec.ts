// specgraph beside OpenSpec's validator, the first release and a bare Node, on a copy of one OpenSpec project.
import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { pinnedProgram } from '../scripts/pinned.js';
import { writeFiles } from './case.js';
import { letFilesSettle, measure, ratioRow, type Command } from './measure.js';
import { RELEASE, releaseIn } from './release.js';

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

/** Lays out a copy of `source`, or a project made here, and gives the path in it of one main spec. */
export function openSpecProject(folder: string, source?: string): string {
  if (source && !existsSync(join(source, 'openspec/specs')))
    throw new Error(`${source} has no openspec/specs to compare on`);
  if (source) cpSync(join(source, 'openspec'), join(folder, 'openspec'), { recursive: true });
  else makeSpecs(folder);
  return `openspec/specs/${readdirSync(join(folder, 'openspec/specs')).sort()[0]}/spec.md`;
}

export async function compareOnOpenSpec(scratch: string, source?: string): Promise<void> {
  const [folder, large] = [join(scratch, 'project'), join(scratch, 'large')];
  const spec = join(folder, openSpecProject(folder, source));
  tenfold(folder, large);
  writeFiles(folder, [['notes.md', '# Notes\n']]);
  const command = (name: string, args: string[], more: Partial<Command> = {}): Command => ({
    name,
    args,
    folder,
    ...more,
  });
  // What the client sends. With the text from before the edit, the hook looks for warnings too.
  const hook = (file_path: string): Partial<Command> => ({
    input: JSON.stringify({
      cwd: folder,
      session_id: 'bench',
      tool_input: { file_path },
      tool_response: { originalFile: readFileSync(file_path, 'utf8') },
    }),
    repeats: 21,
  });

  const edit = { before: () => appendFileSync(spec, '\nOne more line.\n') };
  const release = { script: [releaseIn(scratch)] };
  const peer = command('openspec', ['validate', '--all'], {
    script: [realpathSync(await pinnedProgram('openspec'))],
  });
  await letFilesSettle();

  /** Each row is measured in turn with what it is compared to, and with the release. */
  function compare(name: string, ours: Command, base: Command, most: number, of: string): void {
    const [now, theirs, before] = measure([ours, base, { ...ours, ...release }], scratch);
    if (!now || !theirs || !before) return;
    const times = `${(now.seconds / before.seconds).toFixed(2)} × ${RELEASE} at ${before.seconds.toFixed(3)} s`;
    ratioRow(`${name} (${times})`, now, theirs, most, `${of} at ${theirs.seconds.toFixed(3)} s`);
  }
  const [warm, uncached] = [command('warm', ['validate']), command('uncached', ['validate', '--no-cache'])];
  const node = command('node', [], { script: ['-e', '0'] });
  const postEdit = (file: string): Command => command('hook', ['hook', 'post-edit'], hook(file));
  compare('`validate`, nothing changed', warm, peer, 0.2, 'OpenSpec');
  compare('`validate`, one spec edited', { ...warm, ...edit }, peer, 0.4, 'OpenSpec');
  compare('`validate --no-cache`', uncached, peer, 0.9, 'OpenSpec');
  compare('`validate`, the cache emptied', { ...warm, cold: true }, peer, Infinity, 'OpenSpec');
  compare('the hook, after an edit to a spec', { ...postEdit(spec), ...edit }, node, 2.5, 'Node');
  compare('the hook, on a file that is no spec', postEdit(join(folder, 'notes.md')), node, 1.3, 'Node');
  for (const one of [warm, uncached]) {
    const [ten, once] = measure([{ ...one, folder: large, repeats: 3 }, one], scratch);
    ratioRow(`ten times the specs, ${one.name}`, ten, once, 11, 'one time');
  }
}
