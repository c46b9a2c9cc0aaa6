import {
  asData,
  asFound,
  chooseSpecs,
  foundInOrder,
  loadSpecs,
  readSpecs,
  type FoundData,
  type Loaded,
  type Search,
} from '../formats/load.js';
import type { Severity } from '../model/finding.js';
import type { Project } from '../project/project.js';
import { keptQuery } from '../project/query.js';
import { noReads } from '../project/records.js';
import { summarise } from '../report/build.js';
import { checkRuleNames, runRules, withoutRepeats, type RunOptions } from './run-rules.js';
import type { Checked, Outcome, ValidateOptions } from './validate.js';

export async function outcomeOf(loaded: Loaded, options?: RunOptions): Promise<Outcome> {
  return {
    summaries: loaded.specs.map((spec) => summarise(spec, loaded.project.workspace.display)),
    findings: await runRules(loaded, options),
  };
}

const isWhole = ({ workspace }: Project, { paths, since }: ValidateOptions): boolean =>
  !paths?.length && since === undefined && workspace.locate('.') === '';

const floorOf = ({ issuesOnly }: ValidateOptions): Severity => (issuesOnly ? 'ISSUE' : 'INFO');

export async function checkAfresh(options: ValidateOptions): Promise<Checked> {
  const loaded = await loadSpecs(options);
  if (options.since !== undefined)
    loaded.specs = await (await import('./since.js')).touchedSince(loaded, options.since, options);
  return {
    ...loaded,
    ...(await outcomeOf(loaded, { floor: floorOf(options) })),
    isWhole: isWhole(loaded.project, options),
  };
}

export const outcomeOfSpec = keptQuery(
  'check',
  async (project, [found, search, floor]: [FoundData, Search, Severity]) =>
    outcomeOf(await readSpecs(project, { search, chosen: [asFound(found)] }), { floor }),
);

/** Checks the specs whose kept findings no longer hold, and takes the rest as they were. */
export async function checkChanged(
  project: Project,
  options: ValidateOptions,
  floor = floorOf(options),
): Promise<Outcome> {
  const { search, chosen } = await chooseSpecs(project, options);
  checkRuleNames(project);
  // Most specs' rules wait for the history, and no reader does.
  if (project.logAhead) await readSpecs(project.recording(noReads()), { search, chosen });
  const outcomes: Outcome[] = [];
  for (const found of foundInOrder(chosen))
    outcomes.push(await outcomeOfSpec(project, [asData(found), search, floor]));
  return {
    summaries: outcomes.flatMap(({ summaries }) => summaries),
    findings: withoutRepeats(outcomes.flatMap(({ findings }) => findings)),
    isWhole: isWhole(project, options),
  };
}
