import { loadSpecs } from '../../formats/load.js';
import { runRules } from '../../check/run-rules.js';
import { plural } from '../../model/phrases.js';
import { buildReport } from '../../report/build.js';
import { safe } from '../../report/terminal.js';

const MOST_SHOWN = 10;
/** The client hands the model no more than 10,000 characters in all. */
const LONGEST_LINE = 900;

/** The ISSUEs of the spec that holds `file`, worded for the agent that just wrote it. */
export async function issuesAfterEdit(cwd: string, file: string): Promise<string | undefined> {
  const loaded = await loadSpecs({ cwd, paths: [file], lenient: true });
  const { config, workspace } = loaded.project;
  if (config.hooks?.post_edit === false || !loaded.specs.length) return undefined;
  const { findings } = buildReport([], await runRules(loaded, { issuesOnly: true }));
  if (!findings.length) return undefined;
  // Those in the edited file are the likeliest to come from this edit.
  const edited = workspace.display(workspace.locate(file) ?? '');
  const lines = findings
    .toSorted((a, b) => Number(b.file === edited) - Number(a.file === edited))
    .slice(0, MOST_SHOWN)
    .map(({ location, description, suggestion, rule }) =>
      safe(`- ${location}: ${description} (${rule}). ${suggestion}`).slice(0, LONGEST_LINE),
    );
  const rest = findings.length - lines.length;
  return [
    `specgraph finds ${plural(findings.length, 'issue')} in the spec that you just edited. Mend those that your edits caused, and tell the user of any others.`,
    ...lines,
    ...(rest ? [`${rest} more: run \`specgraph validate\`.`] : []),
  ].join('\n');
}
