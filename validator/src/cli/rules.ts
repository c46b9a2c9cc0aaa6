import type { Command } from 'commander';
import {
  contrast,
  explainRule,
  listRules,
  type RuleExplanation,
  type RuleSummary,
} from '../check/explain.js';
import { groupBy } from '../model/collections.js';
import { columns } from '../report/terminal.js';
import { examples, formatOption, paint, printResult } from './output.js';

const levelOf = ({ severity, offByDefault }: RuleSummary): string => (offByDefault ? 'off' : severity);

function listText(rules: RuleSummary[]): string[] {
  const groups = [...groupBy(rules, ({ group }) => group)].flatMap(([group, own]) => [
    paint('bold', group),
    ...columns(own.map((rule) => [`  ${rule.name}`, levelOf(rule), rule.why])),
    '',
  ]);
  return [...groups, `${rules.length} rules. \`specgraph rules <name>\` shows examples.`];
}

function exampleText(title: string, files: [string, string][]): string[] {
  const indented = (text: string): string[] =>
    text
      .trimEnd()
      .split('\n')
      .map((line) => `    ${line}`.trimEnd());
  return [
    '',
    paint('bold', title),
    ...files.flatMap(([file, text]) => [`  ${paint('dim', file)}`, ...indented(text)]),
  ];
}

function ruleText(rule: RuleExplanation): string[] {
  const { pass, fail } = contrast(rule.examples);
  return [
    `${paint('bold', rule.name)}  ${levelOf(rule)}`,
    rule.why,
    `Formats: ${rule.formats.join(', ')}`,
    ...(rule.question ? [`Left to review: ${rule.question}`] : []),
    ...exampleText('Reported', fail),
    ...rule.reports.map((finding) => `  → ${finding}`),
    ...exampleText('Accepted', pass),
    '',
    `To silence it for one block: <!-- specgraph-ignore ${rule.name}: reason -->`,
    rule.offByDefault
      ? `To turn it on, in specgraph.yaml: rules: { ${rule.name}: ${rule.severity.toLowerCase()} }`
      : `To turn it off, in specgraph.yaml: rules: { ${rule.name}: off }`,
  ];
}

export function register(program: Command): void {
  program
    .command('rules')
    .description('list the rules, or explain one')
    .argument('[name]', 'a rule, as findings name it')
    .addOption(formatOption())
    .addHelpText('after', examples('specgraph rules', 'specgraph rules unknown-reference'))
    .action((name: string | undefined, { format }: { format: string }) => {
      if (name === undefined) {
        const rules = listRules();
        printResult(format, { rules }, () => listText(rules));
      } else {
        const rule = explainRule(name);
        printResult(format, { rule }, () => ruleText(rule));
      }
    });
}
