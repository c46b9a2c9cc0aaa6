import { specsIn } from '../formats/load.js';
import { workspaceFor, type LoadOptions } from '../project/open.js';
import { openProject } from '../project/project.js';
import type { Unnumbered } from '../report/build.js';
import { fingerprints } from '../report/fingerprint.js';
import { withFiles } from '../workspace/overlay.js';
import { asReading, plainText } from '../workspace/read.js';
import { RULES } from './registry.js';
import { runRules } from './run-rules.js';

/** Those of today's warnings that were not there while `file` had the text `before` or, for null, did not exist. */
export async function warningsCaused(
  warnings: readonly Unnumbered[],
  options: LoadOptions,
  file: string,
  before: string | null,
): Promise<Set<Unnumbered>> {
  const workspace = workspaceFor(options);
  const reading = before === null ? undefined : asReading(plainText(before));
  const project = await openProject(
    withFiles(workspace, new Map([[workspace.locate(file) ?? file, reading]])),
  );
  const rules = RULES.filter(({ name }) => warnings.some(({ rule }) => rule === name));
  const earlier = await runRules(await specsIn(project, options), { rules });
  const old = new Set(fingerprints(earlier.filter(({ severity }) => severity !== 'INFO')));
  const prints = fingerprints(warnings);
  return new Set(warnings.filter((_, at) => !old.has(prints[at] ?? '')));
}
