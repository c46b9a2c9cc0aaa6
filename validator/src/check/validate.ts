// An unchanged project is answered from here, so this file imports no reader and no rule.
import type { Loaded } from '../formats/load.js';
import type { Report, SpecSummary } from '../model/finding.js';
import { keptAnswer, pathsByProject, type LoadOptions } from '../project/open.js';
import type { readAhead } from '../project/read-ahead.js';
import { buildReport, type Unnumbered } from '../report/build.js';

export interface ValidateOptions extends LoadOptions {
  /** Reports ISSUEs alone, which is quicker. */
  issuesOnly?: boolean;
  /** A git ref: checks only the specs that changed since the branch left it. */
  since?: string;
}

/** What the rules found in one project, as plain data. */
export interface Outcome {
  summaries: SpecSummary[];
  findings: Unnumbered[];
  /** No path, ref or working folder narrowed the check. */
  isWhole?: boolean;
}

/** The same with the specs themselves. */
export type Checked = Outcome & Loaded;

/** Reads and checks each project that the paths lie in. */
export async function check(options: ValidateOptions = {}): Promise<Checked[]> {
  const { checkAfresh } = await import('./check-project.js');
  const checked: Checked[] = [];
  for (const paths of pathsByProject(options).values())
    checked.push(await checkAfresh({ ...options, paths }));
  return checked;
}

/** The same findings, reading only the specs whose kept findings no longer hold. */
export async function outcomesOf(
  options: ValidateOptions = {},
  ahead?: typeof readAhead,
): Promise<Outcome[]> {
  if (options.since !== undefined) return check(options);
  const outcomes: Outcome[] = [];
  for (const paths of pathsByProject(options).values()) {
    const own = { ...options, paths, readAhead: ahead };
    outcomes.push(
      await keptAnswer(
        'findings',
        own,
        async (project) => (await import('./check-project.js')).checkChanged(project, own),
        own.issuesOnly,
      ),
    );
  }
  return outcomes;
}

export function reportOf(outcomes: readonly Outcome[]): Report {
  return buildReport(
    outcomes.flatMap(({ summaries }) => summaries),
    outcomes.flatMap(({ findings }) => findings),
  );
}

/** Checks every spec found, or those that hold `paths`. Throws `CannotRun` where the command exits 2. */
export async function validate(options: ValidateOptions = {}): Promise<Report> {
  return reportOf(await outcomesOf(options));
}
