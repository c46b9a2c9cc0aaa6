import { reportOf, type Checked } from '../../check/validate.js';
import type { Project } from '../../project/project.js';
import { recordedRules } from '../knowledge/select.js';
import { SEVERITIES, type Finding, type Report } from '../../model/finding.js';
import { quote } from '../../model/spec.js';
import { listOf } from '../../model/phrases.js';
import { safe } from '../../report/terminal.js';
import { countsOf, tally } from '../../report/text.js';
import { projectRulesOf, RULE_FILES } from '../../rules/content/project-rules.js';
import { appliesTo } from '../../rules/rule.js';
import { factsOf, type SpecFacts } from './facts.js';
import { questionsFor, type Question } from './questions.js';

export interface Briefing {
  verdict: Report['verdict'];
  findings: Finding[];
  specs: SpecFacts[];
  projectRules: string[];
  questions: Question[];
}

/** A briefing goes into a model's context, so each list is cut short in text. JSON has them whole. */
const MOST = { findings: 40, entries: 25 };

async function rulesOf(project: Project): Promise<string[]> {
  const marked = (await projectRulesOf(project)).map(
    ({ text, at }) => `${text} (${project.workspace.display(at.file)}:${at.line})`,
  );
  const files = [...RULE_FILES, '.specify/memory/constitution.md'].filter((path) =>
    project.workspace.kindOf(path),
  );
  return [
    ...files.map((path) => `Those in ${project.workspace.display(path)}`),
    ...marked,
    ...(await recordedRules(project)),
  ];
}

export async function briefingOf(checked: readonly Checked[]): Promise<Briefing> {
  const { verdict, findings } = reportOf(checked);
  const specs: SpecFacts[] = [];
  const projectRules: string[] = [];
  for (const { project, specs: own } of checked) {
    for (const spec of own.filter(({ format }) => appliesTo({}, format)))
      specs.push(await factsOf(spec, project));
    projectRules.push(...(await rulesOf(project)));
  }
  return {
    verdict,
    findings,
    specs,
    projectRules,
    questions: questionsFor(specs.map(({ format }) => format)),
  };
}

function part(title: string, entries: readonly string[], most = MOST.entries): string[] {
  const more = entries.length > most ? [`  and ${entries.length - most} more (--format json)`] : [];
  return entries.length ? [`${title}:`, ...entries.slice(0, most).map((entry) => `  ${entry}`), ...more] : [];
}

const row = (title: string, entries: readonly string[]): string[] =>
  entries.length ? [`${title}: ${listOf(entries, 'and', MOST.entries)}`] : [];

function specLines({
  path,
  format,
  files,
  metrics,
  rootTasks,
  criticalPath,
  hubs,
  crossLinks,
  marked,
  unmatched,
}: SpecFacts): string[] {
  const hasOrder = metrics.dependencies > 0;
  return [
    '',
    `Spec ${path === '.' ? 'in this folder' : path} (${format}): ${countsOf(metrics)}`,
    ...part(
      'Read',
      files.map(({ file, role }) => `${file} (${role})`),
    ),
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
    ...part(
      'No clear match downstream',
      unmatched.map(
        ({ id, title, location, into, nearest }) =>
          `${location} ${id} ${quote(title)} in ${into}${nearest ? `; nearest ${nearest}` : ''}`,
      ),
    ),
  ];
}

export function renderBriefing({ verdict, findings, specs, projectRules, questions }: Briefing): string[] {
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
      MOST.findings,
    ),
    ...specs.flatMap(specLines),
    '',
    ...part('Project rules', projectRules, MOST.findings),
    ...part(
      'Questions (give the name as "rule")',
      questions.map(({ name, question }) => `${name}: ${question}`),
      Infinity,
    ),
  ].map(safe);
}
