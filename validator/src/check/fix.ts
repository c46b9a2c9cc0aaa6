import { CannotRun } from '../model/cannot-run.js';
import { groupBy, uniqueBy } from '../model/collections.js';
import type { Fix } from '../model/finding.js';
import type { Unnumbered } from '../report/build.js';
import { folderLock, withLocks } from '../workspace/lock.js';
import { editFiles, writablePath } from '../workspace/write.js';
import { check, type Checked, type ValidateOptions } from './validate.js';

export interface Mend {
  rule: string;
  location: string;
  before: string;
  after: string;
}

/** One mend can bring another to light, as a delta heading does for the scenarios below it. */
const MOST_PASSES = 5;

export function mended(line: string, { after = '', find, replace }: Fix): string {
  const start = line.indexOf(after);
  const at = start < 0 ? -1 : line.indexOf(find, start + after.length);
  return at < 0 ? line : line.slice(0, at) + replace + line.slice(at + find.length);
}

function mendText(text: string, findings: readonly Unnumbered[], mends: Mend[]): string {
  const lines = text.split('\n');
  for (const { fix, line, rule, location } of findings) {
    const before = lines[line - 1] ?? '';
    const after = fix ? mended(before, fix) : before;
    if (after === before) continue;
    lines[line - 1] = after;
    mends.push({ rule, location, before, after });
  }
  return lines.join('\n');
}

interface Fixed {
  checked: Checked[];
  mends: Mend[];
}

function mendableFiles(checked: readonly Checked[]) {
  return checked.flatMap(({ project: { workspace }, findings }) => {
    const mendable = findings.filter(({ fix }) => fix);
    return [...groupBy(mendable, ({ file }) => file)].map(([file, own]) => ({
      workspace,
      file: workspace.locate(file) ?? file,
      own,
    }));
  });
}

/** Writes all of one pass's mends, or none. */
async function mendOnce(checked: readonly Checked[]): Promise<Mend[]> {
  const mends: Mend[] = [];
  const edits = mendableFiles(checked).map(({ workspace, file, own }) => ({
    path: writablePath(workspace, file),
    change: (text: string | undefined) => text && mendText(text, own, mends),
  }));
  // Links can give one file two names, and a mend made twice is a new fault.
  await editFiles(uniqueBy(edits, ({ path }) => path));
  return mends;
}

async function mendAll(options: ValidateOptions): Promise<Fixed> {
  const mends: Mend[] = [];
  try {
    for (let pass = 1; ; pass++) {
      const checked = await check(options);
      const made = pass > MOST_PASSES ? [] : await mendOnce(checked);
      if (!made.length) return { checked, mends };
      mends.push(...made);
    }
  } catch (error) {
    if (!mends.length || !(error instanceof CannotRun)) throw error;
    const places = mends.map(({ location }) => location).join(', ');
    throw new CannotRun(`Fixed ${places}, and then stopped. ${error.message}`);
  }
}

/** Makes the mends that have one right answer, and checks again. With `dryRun`, only says what they would be. */
export async function checkAndFix(options: ValidateOptions, dryRun = false): Promise<Fixed> {
  const checked = await check(options);
  const files = mendableFiles(checked);
  if (dryRun || !files.length) {
    const mends: Mend[] = [];
    for (const { workspace, file, own } of files) mendText(workspace.read(file).text ?? '', own, mends);
    return { checked, mends };
  }
  // It checks again under the lock, since another run may have made the same mends by then.
  const locks = files.map(({ workspace }) => folderLock(workspace.root));
  return withLocks(locks, () => mendAll(options));
}
