import { inventory } from '../../check/doctor.js';
import { issuesInTime, type Glance } from '../../check/in-time.js';
import { withoutRepeats } from '../../check/run-rules.js';
import { loadKnowledge } from '../../features/knowledge/load.js';
import { reminderOf } from '../../features/knowledge/reminder.js';
import type { Format } from '../../formats/format.js';
import { knowledge } from '../../formats/knowledge/index.js';
import { CannotRun } from '../../model/cannot-run.js';
import { groupBy } from '../../model/collections.js';
import type { SpecSummary } from '../../model/finding.js';
import { listOf, plural } from '../../model/phrases.js';
import { loadConfig } from '../../project/config.js';
import { safe } from '../../report/terminal.js';
import { openCache } from '../../workspace/cache.js';
import { checkBundle, checkVersions } from '../../workspace/health.js';
import { openWorkspace } from '../../workspace/workspace.js';

/** This text stays in the conversation to its end. */
const LONGEST_LINE = 220;
const BUDGET_MS = 1000;
/** New work is begun in this share of the budget; the rest is for finishing it and saving the results. */
const WORKING_SHARE = 0.8;
/** Where starting up takes the whole budget, this much is worked even so, or no run would ever get further. */
const LEAST_SHARE = 0.3;

/** Checking boundaries means parsing the source code, which is too slow for the start of a conversation. */
const isSpec = ({ name, readsCode }: Format): boolean => !readsCode && name !== knowledge.name;

function progress(specs: SpecSummary[]): string {
  const total = (key: 'tasks' | 'tasksDone'): number =>
    specs.reduce((sum, { metrics }) => sum + metrics[key], 0);
  return total('tasks') ? `, ${total('tasksDone')} of ${plural(total('tasks'), 'task')} done` : '';
}

function stateLines({ found, checked }: Glance): string[] {
  if (!found) return ['specgraph: there was no time to look for specs; `specgraph validate` checks them.'];
  if (!found.length) return [];
  const issues = withoutRepeats(checked.flatMap(({ findings }) => findings));
  const files = [...groupBy(issues, ({ file }) => file).keys()];
  const failing = issues.length
    ? [`Failing (/spec:validate-spec): ${plural(issues.length, 'issue')} in ${listOf(files, 'and', 1)}.`]
    : [];
  const specs = `specgraph: ${inventory({ specs: found })}`;
  if (checked.length < found.length)
    return [
      `${specs}, of which there was time to check ${checked.length}; \`specgraph validate\` checks all.`,
      ...failing,
    ];
  return [`${specs}${progress(checked.flatMap(({ summaries }) => summaries))}.`, failing[0] ?? 'No issues.'];
}

const faultLines = (error: unknown): string[] =>
  error instanceof CannotRun ? [`specgraph cannot check this project (/spec:doctor): ${error.message}`] : [];

/**
 * What the project holds, what is failing, and the recorded rules; nothing where there is none of these.
 * `startedAt` is on the clock of `performance.now()`.
 */
export async function sessionSummary(cwd: string, startedAt: number): Promise<string | undefined> {
  const [workspace, cache] = [openWorkspace(cwd), openCache(true)];
  // A fault in the config is told with the specs, and must not cost the conversation its rules.
  const config = await loadConfig(workspace, cache).catch(() => undefined);
  if (config?.hooks?.session_start === false) return undefined;
  const rules = reminderOf(await loadKnowledge({ workspace, cache }));
  const budget = Number(process.env.SPECGRAPH_START_BUDGET_MS || BUDGET_MS);
  const deadline = Math.max(startedAt + budget * WORKING_SHARE, performance.now() + budget * LEAST_SHARE);
  const state = await issuesInTime(workspace, isSpec, () => performance.now() >= deadline).then(
    stateLines,
    faultLines,
  );
  if (state.length && [checkVersions(), checkBundle()].some(({ status }) => status === 'failed'))
    state[1] = 'The spec plugin is damaged: /spec:doctor says how to mend it.';
  return [...state.map((line) => safe(line).slice(0, LONGEST_LINE)), ...rules].join('\n') || undefined;
}
