// The language server: from a keystroke to its diagnostics, and its memory over many of them.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startEditor } from '../scripts/lsp-client.js';
import { letFilesSettle, row } from './measure.js';
import { openSpecProject } from './openspec.js';

const EDITS = 1000;
/** Memory is compared from here on, when the code has been compiled and the heap has found its size. */
const WARM = 250;

export async function timeKeystrokes(scratch: string, source?: string): Promise<void> {
  const folder = join(scratch, 'project');
  const file = openSpecProject(folder, source);
  const text = readFileSync(join(folder, file), 'utf8');
  await letFilesSettle();
  const editor = await startEditor(folder, {
    PATH: process.env.PATH,
    XDG_CACHE_HOME: join(scratch, 'cache'),
  });
  const megabytes = (): number => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(editor.pid)])) / 1024;
  const [times, sizes] = [new Array<number>(), new Array<number>()];
  for (let edit = 0; edit <= EDITS; edit++) {
    // Each edit has a finding of its own, so that no answer can be an earlier one.
    const [name, start] = [`Typed ${edit} times`, performance.now()];
    editor.type(file, `${text}\n### Requirement: ${name}\nThe system SHALL keep up.\n`);
    await editor.diagnostics(file, (shown) => shown.some(({ message }) => message.includes(name)));
    times.push((performance.now() - start) / 1000);
    if (edit % 25 === 0) sizes[edit] = megabytes();
  }
  await editor.quit();
  const seconds = times.sort((a, b) => a - b)[EDITS / 2] ?? Infinity;
  const peak = (from: number, to: number): number => Math.max(...sizes.slice(from, to + 1).filter(Boolean));
  const [early, late] = [peak(WARM, 2 * WARM), peak(EDITS - WARM, EDITS)];
  const mark = `0.05 s, and at most a tenth above the ${Math.round(early)} MB of edits ${WARM} to ${2 * WARM}`;
  row(
    `diagnostics after each of ${EDITS} keystrokes`,
    { seconds, megabytes: late },
    mark,
    seconds <= 0.05 && late <= 1.1 * early,
  );
}
