import { CannotRun } from '../model/cannot-run.js';
import type { Severity } from '../model/finding.js';
import { didYouMean } from '../text/nearest.js';
import { FORMATS } from '../formats/index.js';
import { appliesTo, type Rule } from '../rules/rule.js';
import { RULE_GROUPS } from './registry.js';

export interface RuleSummary {
  name: string;
  group: string;
  severity: Severity;
  /** It runs only where the config gives it a severity. */
  offByDefault: boolean;
  why: string;
  formats: string[];
}

export type RuleExplanation = RuleSummary & Pick<Rule, 'question' | 'examples' | 'reports'>;

function explainRules(): RuleExplanation[] {
  return Object.entries(RULE_GROUPS).flatMap(([group, rules]) =>
    rules.map((rule) => {
      const { name, severity, why, question, examples, reports } = rule;
      const formats = FORMATS.map((format) => format.name).filter((format) => appliesTo(rule, format));
      const offByDefault = rule.offByDefault ?? false;
      return { name, group, severity, offByDefault, why, formats, question, examples, reports };
    }),
  );
}

export function listRules(): RuleSummary[] {
  return explainRules().map(({ name, group, severity, offByDefault, why, formats }) => ({
    name,
    group,
    severity,
    offByDefault,
    why,
    formats,
  }));
}

export function explainRule(name: string): RuleExplanation {
  const rules = explainRules();
  const rule = rules.find((rule) => rule.name === name);
  if (rule) return rule;
  const names = rules.map((rule) => rule.name);
  throw new CannotRun(`There is no rule "${name}". ${didYouMean(name, names) ?? 'See `specgraph rules`.'}`);
}

/** The files that make the difference between a rule's two examples; the others are only the setting. */
export function contrast({ pass, fail }: Rule['examples']): Record<'pass' | 'fail', [string, string][]> {
  const differing = (own: typeof pass, other: typeof pass): [string, string][] => {
    const files = Object.entries(own).filter(([file, text]) => other[file] !== text);
    return files.length ? files : Object.entries(own);
  };
  return { pass: differing(pass, fail), fail: differing(fail, pass) };
}
