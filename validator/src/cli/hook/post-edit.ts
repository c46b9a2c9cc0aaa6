import type { Outcome } from '../../check/validate.js';
import type { Severity } from '../../model/finding.js';
import { plural } from '../../model/phrases.js';
import { keptAnswer, type LoadOptions } from '../../project/open.js';
import type { Project } from '../../project/project.js';
import { buildReport, type Unnumbered } from '../../report/build.js';
import { fingerprints } from '../../report/fingerprint.js';
import { safe } from '../../report/terminal.js';
import { openSlot } from '../../workspace/cache.js';

export interface Edit {
  cwd: string;
  file: string;
  /** Who is told, so that nobody is told twice. */
  conversation?: string;
  /** The file's text before the edit: null if it is new, nothing if that is not known. */
  before?: string | null;
}

const MOST_SHOWN = 10;
/** The client hands the model no more than 10,000 characters in all. */
const LONGEST_LINE = 900;

const isWarning = ({ severity }: Unnumbered): boolean => severity === 'WARNING';

function outcomeNow(options: LoadOptions, floor: Severity): Promise<Outcome> {
  const compute = async (project: Project): Promise<Outcome> =>
    project.config.hooks?.post_edit === false
      ? { summaries: [], findings: [] }
      : (await import('../../check/check-project.js')).checkChanged(project, options, floor);
  return keptAnswer('after an edit', options, compute, floor);
}

function wording(news: Unnumbered[], file: string): string {
  const { findings } = buildReport([], news);
  const isEdited = (path: string): number => Number(file.replaceAll('\\', '/').endsWith(path));
  const lines = findings
    // Those in the edited file are the likeliest to come from this edit.
    .toSorted((a, b) => Number(isWarning(a)) - Number(isWarning(b)) || isEdited(b.file) - isEdited(a.file))
    .slice(0, MOST_SHOWN)
    .map((finding) => {
      const { location, description, suggestion, rule } = finding;
      const line = `- ${location}: ${description} (${isWarning(finding) ? 'warning, ' : ''}${rule}). ${suggestion}`;
      return safe(line).slice(0, LONGEST_LINE);
    });
  const warnings = findings.filter(isWarning).length;
  const [issues, rest] = [findings.length - warnings, findings.length - lines.length];
  return [
    ...(issues
      ? [
          `specgraph finds ${plural(issues, 'issue')} in the spec that you just edited. Mend those that your edits caused, and tell the user of any others.`,
        ]
      : []),
    ...(warnings
      ? [`specgraph: this edit brought ${plural(warnings, 'warning')}. Mend what is not meant to be so.`]
      : []),
    ...lines,
    ...(rest ? [`${rest} more: run \`specgraph validate\`.`] : []),
  ].join('\n');
}

/** For the agent that wrote a file: its spec's issues that it has not been told of, and the warnings that it caused. */
export async function newsAfterEdit({ cwd, file, conversation, before }: Edit): Promise<string | undefined> {
  const options = { cwd, paths: [file], lenient: true };
  const { findings, summaries } = await outcomeNow(options, before === undefined ? 'ISSUE' : 'WARNING');
  const specs = summaries.map(({ path }) => path);
  const slot = conversation
    ? openSlot<string[]>(JSON.stringify(['told', conversation, cwd, specs]))
    : undefined;
  const known = new Set(slot?.load()?.value);
  const prints = fingerprints(findings);
  let news = findings.filter((_, at) => !known.has(prints[at] ?? ''));

  if (before !== undefined && news.some(isWarning)) {
    const { warningsCaused } = await import('../../check/caused.js');
    const caused = await warningsCaused(findings.filter(isWarning), options, file, before);
    news = news.filter((finding) => !isWarning(finding) || caused.has(finding));
  }
  // What was mended is forgotten, so that it is news if it comes back.
  if (prints.join() !== [...known].join()) slot?.store(prints);
  return news.length ? wording(news, file) : undefined;
}
