import { inventory } from '../../check/doctor.js';
import { formatNamed } from '../../formats/index.js';
import { loadSpecs, type Loaded } from '../../formats/load.js';
import { runRules } from '../../check/run-rules.js';
import type { Project } from '../../project/project.js';
import { loadKnowledge } from '../../features/knowledge/load.js';
import { CannotRun } from '../../model/cannot-run.js';
import { groupBy } from '../../model/collections.js';
import type { SpecSummary } from '../../model/finding.js';
import { listOf, plural } from '../../model/phrases.js';
import { summarise } from '../../report/build.js';
import { safe } from '../../report/terminal.js';
import { checkBundle, checkVersions } from '../../workspace/health.js';

/** This text stays in the conversation to its end. */
const LONGEST_LINE = 220;

function progress(specs: SpecSummary[]): string {
  const total = (key: 'tasks' | 'tasksDone'): number =>
    specs.reduce((sum, { metrics }) => sum + metrics[key], 0);
  return total('tasks') ? `, ${total('tasksDone')} of ${plural(total('tasks'), 'task')} done` : '';
}

async function failures(loaded: Loaded): Promise<string> {
  const issues = await runRules(loaded, { issuesOnly: true });
  if (!issues.length) return 'No issues.';
  const files = [...groupBy(issues, ({ file }) => file).keys()];
  return `Failing (/spec:validate-spec): ${plural(issues.length, 'issue')} in ${listOf(files, 'and', 1)}.`;
}

async function knowledgeLine(project: Project): Promise<string[]> {
  const { entries } = await loadKnowledge(project);
  if (!entries.length) return [];
  const tags = listOf([...new Set(entries.map(({ tag }) => tag))], 'and', 5);
  return [
    `${plural(entries.length, 'recorded lesson')} (${tags}): run \`specgraph knowledge load <words>\` before related work.`,
  ];
}

async function summaryLines(cwd: string): Promise<string[]> {
  const all = await loadSpecs({ cwd, lenient: true, wholeProject: true });
  // Checking boundaries means parsing the source code, which is too slow for the start of a conversation.
  const loaded = { ...all, specs: all.specs.filter(({ format }) => !formatNamed(format).readsCode) };
  const { config, workspace } = loaded.project;
  if (config.hooks?.session_start === false || !loaded.specs.length) return [];
  const specs = loaded.specs.map((spec) => summarise(spec, workspace.display));
  const isDamaged = [checkVersions(), checkBundle()].some(({ status }) => status === 'failed');
  return [
    `specgraph: ${inventory({ specs })}${progress(specs)}.`,
    isDamaged ? 'The spec plugin is damaged: /spec:doctor says how to mend it.' : await failures(loaded),
    ...(await knowledgeLine(loaded.project)),
  ];
}

/** At most three lines on what the project holds and what is failing; nothing where it has no specs. */
export async function sessionSummary(cwd: string): Promise<string | undefined> {
  const lines = await summaryLines(cwd).catch((error: unknown) =>
    error instanceof CannotRun
      ? [`specgraph cannot check this project (/spec:doctor): ${error.message}`]
      : [],
  );
  return lines.map((line) => safe(line).slice(0, LONGEST_LINE)).join('\n') || undefined;
}
