import { isWithdrawnAt } from '../formats/withdrawn.js';
import type { Problem } from '../model/finding.js';
import { appliesTo, type Rule, type RuleContext } from './rule.js';

/** Whether a problem lies in text that is struck out, out of scope or a template, and so is no finding. */
export function isExcused(rule: Rule, { at, severity }: Problem, { spec, expects }: RuleContext): boolean {
  // A rule for named formats speaks for their own tool, which reads withdrawn text like any other.
  if (rule.readsWithdrawn || Array.isArray(rule.formats) || !appliesTo({}, spec.format)) return false;
  if (expects.neverWithdrawn && (severity ?? rule.severity) === 'ISSUE') return false;
  const document = spec.documents.find(({ file }) => file === at.file);
  return document !== undefined && isWithdrawnAt(document.outline, at.line);
}
