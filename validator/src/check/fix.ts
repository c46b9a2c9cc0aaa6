import { groupBy } from '../model/collections.js';
import type { Fix } from '../model/finding.js';
import type { Unnumbered } from '../report/build.js';
import { editFile, writablePath } from '../workspace/write.js';
import { check, type Checked, type ValidateOptions } from './validate.js';

export interface Mend {
  rule: string;
  location: string;
  before: string;
  after: string;
}

/** One mend can bring another to light, as a delta heading does for the scenarios below it. */
const MOST_PASSES = 5;

function mended(line: string, { after = '', find, replace }: Fix): string {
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

async function mendOnce(checked: readonly Checked[], dryRun: boolean): Promise<Mend[]> {
  const mends: Mend[] = [];
  for (const {
    project: { workspace },
    findings,
  } of checked) {
    for (const [file, own] of groupBy(
      findings.filter(({ fix }) => fix),
      ({ file }) => file,
    )) {
      const path = workspace.locate(file) ?? file;
      if (dryRun) mendText(workspace.read(path).text ?? '', own, mends);
      else await editFile(writablePath(workspace, path), (text = '') => mendText(text, own, mends));
    }
  }
  return mends;
}

/** Makes the mends that have one right answer, and checks again. With `dryRun`, only says what they would be. */
export async function checkAndFix(
  options: ValidateOptions,
  dryRun = false,
): Promise<{ checked: Checked[]; mends: Mend[] }> {
  const mends: Mend[] = [];
  for (let pass = 1; ; pass++) {
    const checked = await check(options);
    const made = pass > MOST_PASSES ? [] : await mendOnce(checked, dryRun);
    mends.push(...made);
    if (dryRun || !made.length) return { checked, mends };
  }
}
