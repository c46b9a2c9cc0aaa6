import { formatNamed } from '../formats/index.js';
import { stageOf } from '../graph/stage.js';
import { CannotRun, messageOf } from '../model/cannot-run.js';
import { memoize, uniqueBy } from '../model/collections.js';
import { isAtLeast, type Problem, type Severity } from '../model/finding.js';
import { indexOf } from '../model/spec-index.js';
import { didYouMean } from '../text/nearest.js';
import { isPartial, type Document, type Spec } from '../model/spec.js';
import { suppressionsIn } from '../model/suppression.js';
import { toFinding, type Unnumbered } from '../report/build.js';
import { isExcused } from '../rules/excused.js';
import { instructionTest, isAhead, isLeftBehind } from '../rules/grounding/instructions.js';
import { appliesTo, gravestOf, type Rule, type RuleContext } from '../rules/rule.js';
import { configError, type Config } from '../project/config.js';
import type { Project } from '../project/project.js';
import type { Loaded } from '../formats/load.js';
import { RULE_NAMES, RULES } from './registry.js';

export interface RunOptions {
  /** Reports nothing milder, and skips the rules that cannot reach it. */
  floor?: Severity;
  /** By default all. */
  rules?: readonly Rule[];
}

const CONFIGURED = { issue: 'ISSUE', warning: 'WARNING', info: 'INFO', off: 'off' } as const;

function configuredSeverity(rule: Rule, config: Config): Severity | 'off' | undefined {
  const level = config.rules?.[rule.name];
  return level ? CONFIGURED[level] : rule.offByDefault && 'off';
}

export function checkRuleNames({ config, workspace }: Project): void {
  const unknown = Object.keys(config.rules ?? {}).find((name) => !RULE_NAMES.includes(name));
  if (unknown === undefined) return;
  const location = `${workspace.display(config.file ?? '')}:${config.ruleLines?.[unknown]}`;
  throw configError(
    location,
    `Unknown rule "${unknown}"`,
    didYouMean(unknown, RULE_NAMES) ?? 'See `specgraph rules`',
  );
}

const suppressionsOf = memoize((document: Document) => suppressionsIn(document.outline));

function isSilenced(rule: Rule, { at }: Problem, document: Document | undefined): boolean {
  if (!document) return false;
  if (document.archived) return true;
  // Whatever else seems wrong in an unreadable file follows from that.
  const isUnreadable = document.outline.defects.some(
    (defect) => defect.kind === 'unreadable' && !defect.harmless,
  );
  if (isUnreadable && rule.name !== 'unreadable-file') return true;
  return suppressionsOf(document).some(
    ({ rules, comment: { about } }) =>
      rules.includes(rule.name) && about.line <= at.line && at.line <= about.endLine,
  );
}

/** A folder below one of these is a sample project that tests read. A feature may have such a name too. */
const FIXTURE =
  /(?:^|\/)(?<!(?:specs|changes|\.capabilities)\/(?:[^/]+\/)?)(?:(?:__|test[-_])?fixtures(?:__)?|test[-_]?data)\/[^/]+\//i;

/** It is a stub or faulty on purpose. Whoever names it, or works in it, means it all the same. */
const isInFixture = ({ at }: Problem, { project, search: [named] }: RuleContext): boolean =>
  FIXTURE.test(at.file) && !named.some(Boolean) && FIXTURE.test(project.workspace.display(at.file));

async function severityOf(rule: Rule, problem: Problem, context: RuleContext): Promise<Severity> {
  const configured = configuredSeverity(rule, context.project.config);
  if (configured && configured !== 'off') return configured;
  const severity = problem.severity ?? rule.severity;
  if (severity !== 'WARNING' || !rule.advises || problem.isLasting) return severity;
  return (await isAhead(problem.at, context)) ? severity : 'INFO';
}

async function isWorthTelling(
  rule: Rule,
  problem: Problem,
  severity: Severity,
  context: RuleContext,
): Promise<boolean> {
  const { spec, project } = context;
  const document = spec.documents.find(({ file }) => file === problem.at.file);
  if (isSilenced(rule, problem, document) || isExcused(rule, problem, context)) return false;
  if (isInFixture(problem, context) && severity !== 'ISSUE') return false;
  if (!rule.advises || (problem.severity ?? rule.severity) !== 'INFO') return true;
  if (!(await instructionTest(project, spec))(problem.at)) return false;
  // What the config makes a gate must not come and go with the number of commits.
  return severity !== 'INFO' || !(await isLeftBehind(context));
}

/** Whether a rule has only advice, for a spec that is past it, and so need not run. */
async function comesTooLate(rule: Rule, context: RuleContext): Promise<boolean> {
  const configured = configuredSeverity(rule, context.project.config);
  const gravest = configured ?? gravestOf(rule);
  if (!rule.advises || (configured ?? 'INFO') !== 'INFO' || gravest === 'ISSUE') return false;
  if (gravest === 'INFO' && stageOf(context.spec) === 'done') return true;
  return !rule.lingers && isLeftBehind(context);
}

async function problemsOf(rule: Rule, context: RuleContext): Promise<Problem[]> {
  try {
    const problems: Problem[] = [];
    const found = rule.check(context);
    if (Symbol.iterator in found) return [...found];
    for await (const problem of found) problems.push(problem);
    return problems;
  } catch (error) {
    if (error instanceof CannotRun) throw error;
    const where = context.project.workspace.display(context.spec.path);
    throw new CannotRun(
      `The rule ${rule.name} failed on ${where} (${messageOf(error)}); please report this, and turn the rule off in specgraph.yaml meanwhile.`,
    );
  }
}

async function checkSpec(
  spec: Spec,
  loaded: Loaded,
  { rules, floor }: Required<RunOptions>,
): Promise<Unnumbered[]> {
  if (spec.documents.length && spec.documents.every(({ archived }) => archived)) return [];
  const { project } = loaded;
  const context: RuleContext = {
    spec,
    project,
    index: indexOf(spec),
    expects: formatNamed(spec.format).expects,
    search: loaded.search,
    ruleNames: RULE_NAMES,
  };
  const isWhole = !spec.documents.some((document) => document.role !== 'notes' && isPartial(document));
  const findings: Unnumbered[] = [];
  for (const rule of rules) {
    if (!appliesTo(rule, spec.format) || (rule.needsWholeSpec && !isWhole)) continue;
    if (await comesTooLate(rule, context)) continue;
    for (const problem of await problemsOf(rule, context)) {
      const severity = await severityOf(rule, problem, context);
      if (!isAtLeast(severity, floor) || !(await isWorthTelling(rule, problem, severity, context))) continue;
      const finding = toFinding(rule.name, severity, problem, project.workspace.display(problem.at.file));
      if (problem.cause) finding.cause = { ...problem.cause, spec: project.workspace.display(spec.path) };
      if (rule.formats !== 'all' && appliesTo({}, spec.format) && !problem.standsAlone)
        finding.habitIn = spec.path;
      findings.push(finding);
    }
  }
  return findings;
}

/** Two specs that share a file can each find its fault. */
export function withoutRepeats(findings: Unnumbered[]): Unnumbered[] {
  return uniqueBy(findings, (finding) => `${finding.location} ${finding.rule} ${finding.description}`);
}

export async function runRules(
  loaded: Loaded,
  { floor = 'INFO', rules = RULES }: RunOptions = {},
): Promise<Unnumbered[]> {
  checkRuleNames(loaded.project);
  const chosen = rules.filter((rule) => {
    const gravest = configuredSeverity(rule, loaded.project.config) ?? gravestOf(rule);
    return gravest !== 'off' && isAtLeast(gravest, floor);
  });
  const findings: Unnumbered[][] = [];
  for (const spec of loaded.specs) findings.push(await checkSpec(spec, loaded, { rules: chosen, floor }));
  return withoutRepeats(findings.flat());
}
