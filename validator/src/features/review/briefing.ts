import { reportOf, type Checked } from '../../check/validate.js';
import type { Project } from '../../project/project.js';
import { SEVERITIES, type Finding, type Report } from '../../model/finding.js';
import { MOST_FOR_A_MODEL } from '../../model/limits.js';
import { quote } from '../../model/spec.js';
import { listOf, plural } from '../../model/phrases.js';
import { safe } from '../../report/terminal.js';
import { countsOf, tally } from '../../report/text.js';
import { projectRulesOf, RULE_FILES } from '../../rules/content/project-rules.js';
import { appliesTo } from '../../rules/rule.js';
import { factsOf, type SpecFacts } from './facts.js';
import { questionsFor, type Question } from './questions.js';
import type { Unmatched } from './unmatched.js';

export interface Briefing {
  verdict: Report['verdict'];
  findings: Finding[];
  specs: SpecFacts[];
  projectRules: string[];
  questions: Question[];
}

/** A briefing goes into a model's context, so in text its lists are cut to the first of these that fits. */
const MOST_ENTRIES = [Infinity, 80, 60, 40, 25, 12, 5];
const MOST_IN_A_ROW = 12;
const LONGEST_ENTRY = 300;

async function rulesOf(project: Project): Promise<string[]> {
  const { display, kindOf } = project.workspace;
  const marked = (await projectRulesOf(project)).map(
    ({ text, at }) => `${text} (${display(at.file)}:${at.line})`,
  );
  const files = [...RULE_FILES, '.specify/memory/constitution.md'].filter((path) => kindOf(path));
  return [...files.map((path) => `Those in ${display(path)}`), ...marked];
}

/** `recordedRules` gives those that the team keeps as knowledge. */
export async function briefingOf(
  checked: readonly Checked[],
  recordedRules: (project: Project) => Promise<string[]>,
): Promise<Briefing> {
  const { verdict, findings } = reportOf(checked);
  const specs: SpecFacts[] = [];
  const projectRules: string[] = [];
  for (const { project, specs: own } of checked) {
    for (const spec of own.filter(({ format }) => appliesTo({}, format)))
      specs.push(await factsOf(spec, project));
    projectRules.push(...(await rulesOf(project)), ...(await recordedRules(project)));
  }
  return {
    verdict,
    findings,
    specs,
    projectRules,
    questions: questionsFor(specs.map(({ format }) => format)),
  };
}

function part(title: string, entries: readonly string[], most: number): string[] {
  const more = entries.length > most ? [`  and ${entries.length - most} more (--format json)`] : [];
  return entries.length
    ? [`${title}:`, ...entries.slice(0, most).map((entry) => `  ${entry.slice(0, LONGEST_ENTRY)}`), ...more]
    : [];
}

const row = (title: string, entries: readonly string[]): string[] =>
  entries.length ? [`${title}: ${listOf(entries, 'and', MOST_IN_A_ROW)}`] : [];

function unmatchedLine({ id, title, location, into, nearest, likelyTasks = [] }: Unmatched): string {
  const guess = likelyTasks.length
    ? `; likeliest ${likelyTasks.join(', ')}`
    : nearest && `; nearest ${nearest}`;
  return `${location} ${id} ${quote(title, 50)} in ${into}${guess ?? ''}`;
}

function specLines(spec: SpecFacts, most: number): string[] {
  const { path, format, files, related, metrics, rootTasks, criticalPath, hubs, crossLinks, marked } = spec;
  const hasOrder = metrics.dependencies > 0;
  const current = related.filter(({ role }) => role !== 'earlier');
  const earlier = related.length - current.length;
  return [
    '',
    `Spec ${path === '.' ? 'in this folder' : path} (${format}): ${countsOf(metrics)}`,
    ...(spec.cited ? [spec.cited] : []),
    ...part(
      'Read',
      [...files, ...current].map(({ file, role }) => `${file} (${role})`),
      Math.max(files.length, most),
    ),
    ...(earlier ? [`Left out: ${plural(earlier, 'file')} of earlier reviews (--format json)`] : []),
    ...(metrics.tasks && !hasOrder
      ? ['No task names one that it needs, so there is no critical path or hub.']
      : []),
    ...row('Root tasks', hasOrder ? rootTasks : []),
    ...(hasOrder ? [`Critical path: ${criticalPath.join(' → ')}`] : []),
    ...row(
      'Hubs',
      hubs.map(({ id, blocks }) => `${id} (blocks ${blocks})`),
    ),
    ...row(
      'Across capabilities',
      crossLinks.map(({ from, dependsOn }) => `${from} needs ${dependsOn}`),
    ),
    ...row(
      'Marked',
      marked.map(({ id, mark }) => `${id} (${mark})`),
    ),
    ...part('No clear match downstream', spec.unmatched.map(unmatchedLine), most),
  ];
}

function linesOf({ verdict, findings, specs, projectRules, questions }: Briefing, most: number): string[] {
  const gravestFirst = SEVERITIES.flatMap((severity) =>
    findings.filter((finding) => finding.severity === severity),
  );
  return [
    `${verdict}  ${tally(findings)}`,
    ...part(
      'Found so far',
      gravestFirst.map(
        ({ severity, location, description, rule }) => `${severity} ${location} ${description} [${rule}]`,
      ),
      most,
    ),
    ...specs.flatMap((spec) => specLines(spec, most)),
    '',
    ...part('Project rules', projectRules, most),
    ...part(
      'Questions, the weightiest first (give the name as "rule")',
      questions.map(({ name, question }) => `${name}: ${question}`),
      Infinity,
    ),
  ].map(safe);
}

/** Nothing if it is of so many specs that no cut makes it fit. */
export function renderBriefing(briefing: Briefing): string[] | undefined {
  for (const most of MOST_ENTRIES) {
    const lines = linesOf(briefing, most);
    if (lines.join('\n').length < MOST_FOR_A_MODEL) return lines;
  }
  return undefined;
}
