import type { Report } from '../model/finding.js';
import { buildReport, summarise, type Unnumbered } from '../report/build.js';
import { loadSpecs, pathsByProject, type Loaded, type LoadOptions } from '../formats/load.js';
import { runRules } from './run-rules.js';

export interface ValidateOptions extends LoadOptions {
  /** Reports ISSUEs alone, which is quicker. */
  issuesOnly?: boolean;
  /** A git ref: checks only the specs that changed since the branch left it. */
  since?: string;
}

/** One project's specs and what the rules found in them. */
export interface Checked extends Loaded {
  findings: Unnumbered[];
  /** No path, ref or working folder narrowed the check. */
  isWhole?: boolean;
}

/** Checks each project that the paths lie in. */
export async function check(options: ValidateOptions = {}): Promise<Checked[]> {
  const checked: Checked[] = [];
  for (const paths of pathsByProject(options).values()) {
    const loaded = await loadSpecs({ ...options, paths });
    if (options.since !== undefined)
      loaded.specs = await (await import('./since.js')).touchedSince(loaded, options.since, options);
    const isWhole =
      !paths?.length && options.since === undefined && loaded.project.workspace.locate('.') === '';
    checked.push({ ...loaded, isWhole, findings: await runRules(loaded, options) });
  }
  return checked;
}

export function reportOf(checked: readonly Checked[]): Report {
  const specs = checked.flatMap(({ project, specs }) =>
    specs.map((spec) => summarise(spec, project.workspace.display)),
  );
  return buildReport(
    specs,
    checked.flatMap(({ findings }) => findings),
  );
}

/** Checks every spec found, or those that hold `paths`. Throws `CannotRun` where the command exits 2. */
export async function validate(options: ValidateOptions = {}): Promise<Report> {
  return reportOf(await check(options));
}
