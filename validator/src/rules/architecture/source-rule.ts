import type { FileFacts, FunctionSize, Hazard } from '../../code/facts.js';
import { isArchitecture, type ArchitectureSpec } from '../../formats/architecture/boundaries.js';
import type { Survey } from '../../formats/architecture/survey.js';
import type { Place, Problem } from '../../model/finding.js';
import { quote } from '../../model/spec.js';
import { suppressionsIn } from '../../model/suppression.js';
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import type { Rule, RuleContext } from '../rule.js';

interface SourceRule extends Omit<Rule, 'check' | 'formats'> {
  check(survey: Survey, context: RuleContext): Iterable<Problem>;
}

const surveyOf = query(async (project: Project, spec: ArchitectureSpec) =>
  (await import('../../formats/architecture/survey.js')).survey(spec, project),
);

/** A `specgraph-ignore` comment speaks of its own line and of the next that is not a comment. */
function isSilenced(rule: string, line: number, facts: FileFacts | undefined): boolean {
  const remarks = facts?.comments ?? [];
  const commented = new Set(remarks.map((remark) => remark.line));
  let first = line - 1;
  while (commented.has(first) && commented.has(first - 1)) first--;
  const about = { line, endLine: line };
  const comments = remarks
    .filter((remark) => first <= remark.line && remark.line <= line)
    .map((remark) => ({ ...remark, about }));
  return suppressionsIn({ blocks: [], defects: [], comments }).some(({ rules }) => rules.includes(rule));
}

/** A rule about source code. It runs only where components are declared, and all such rules share one survey. */
export function defineSourceRule(rule: SourceRule): Rule {
  return {
    ...rule,
    formats: ['architecture'],
    async *check(context) {
      const { spec, project } = context;
      if (!isArchitecture(spec) || spec.boundaries.components.length === 0) return;
      const survey = await surveyOf(project, spec);
      const factsByPath = new Map(survey.files.map(({ path, facts }) => [path, facts]));
      for (const problem of rule.check(survey, context)) {
        if (!isSilenced(rule.name, problem.at.line, factsByPath.get(problem.at.file))) yield problem;
      }
    },
  };
}

/** One list of facts from every file in a component, each entry with its place. */
function placed<T extends { line: number }>(
  { files }: Survey,
  pick: (facts: FileFacts) => T[],
): (T & { at: Place })[] {
  return files.flatMap(({ path, component, facts }) =>
    (component && facts ? pick(facts) : []).map((entry) => ({
      ...entry,
      at: { file: path, line: entry.line },
    })),
  );
}

export function functionsIn(survey: Survey): (FunctionSize & { at: Place; label: string })[] {
  return placed(survey, ({ functions }) =>
    functions.map((size) => ({
      ...size,
      label: size.name ? `Function ${quote(size.name)}` : 'An unnamed function',
    })),
  );
}

export function hazardsIn(survey: Survey, ...kinds: Hazard['kind'][]): (Hazard & { at: Place })[] {
  return placed(survey, ({ hazards }) => hazards.filter(({ kind }) => kinds.includes(kind)));
}
