import { quote } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { specExample } from './examples.js';
import { charterFilesOf, projectRulesOf, type ProjectRule } from './project-rules.js';
import { documentsOf, isAffirmed, says } from './prose.js';
import { stackBreaches } from './stack.js';
import { rivalsIn, usesIn, type Use } from './technologies.js';
import { ABOUT_TESTS, FORBIDDING } from './words/context.js';
import { anyOf } from '../../text/pattern.js';

const CLAUSE_END = /[,;、。]|\.\s|\s(?=instead of|rather than)/;
const DEMANDS_TESTS = anyOf(
  '(?:write|have|add|needs?|requires?) (?:\\w+ )?tests?, tests? (?:is|are) required, test coverage, テスト.{0,8}必須, カバレッジ',
);
const RULES = { 'docs/coding-rules.md': '- [MUST] Store data in PostgreSQL' };

/** The first use of a technology that the rule forbids, or that is a rival of one it demands. */
function breachOf({ text }: ProjectRule, uses: readonly Use[]): Use | undefined {
  const clauses = text.toLowerCase().split(CLAUSE_END);
  const forbidden = clauses.filter((clause) => FORBIDDING.test(clause)).flatMap(rivalsIn);
  const demanded = clauses.filter((clause) => !FORBIDDING.test(clause)).flatMap(rivalsIn);
  const unmet = demanded.filter((rival) => !uses.some((use) => use.rival === rival));
  return uses.find(
    ({ rival }) =>
      !demanded.includes(rival) &&
      (forbidden.includes(rival) || unmet.some(({ purpose }) => purpose === rival.purpose)),
  );
}

export const projectRule = defineRule({
  name: 'project-rule',
  severity: 'WARNING',
  advises: true,
  needsWholeSpec: true,
  why: 'A plan that breaks a rule of the project is built, and then rejected in review.',
  question: "Does the design or a task go against one of the project's rules?",
  examples: {
    pass: { ...RULES, ...specExample({ design: 'Exports are stored in PostgreSQL' }) },
    fail: { ...RULES, ...specExample({ design: 'Exports are stored in MongoDB' }) },
  },
  reports: ['design.md:1 MongoDB goes against "[MUST] Store data in PostgreSQL" (docs/coding-rules.md:1)'],
  async *check({ spec, index, project }) {
    const plans = documentsOf(spec, ['design']);
    const files = plans.length ? charterFilesOf(project, spec.path) : [];
    const charters = await Promise.all(files.map((file) => project.document(file, 'notes')));
    for (const plan of charters.length ? plans : []) yield* stackBreaches(plan, charters);

    const rules = await projectRulesOf(project);
    if (!rules.length) return;
    const uses = documentsOf(spec, ['design', 'tasks'])
      .flatMap(usesIn)
      .filter(({ mention }) => isAffirmed(mention));
    const cite = ({ text, at }: ProjectRule): string => `${quote(text)} (${at.file}:${at.line})`;
    for (const rule of rules) {
      const breach = breachOf(rule, uses)?.mention;
      if (!breach) continue;
      yield {
        at: breach.at,
        description: `${breach.found} goes against ${cite(rule)}`,
        suggestion: 'Follow the rule, or record the exception beside it',
      };
    }
    const testing = rules.find(({ text }) => DEMANDS_TESTS.test(text.toLowerCase()));
    const [task] = index.ofKind('task');
    if (task && testing && !says(documentsOf(spec, ['tasks']), ABOUT_TESTS))
      yield {
        at: task.at,
        description: `No task writes tests, against ${cite(testing)}`,
        suggestion: 'Add the tests to the tasks',
      };
  },
});
