import type { Expectations } from '../formats/format.js';
import { formatNamed, FORMATS } from '../formats/index.js';
import type { Search } from '../formats/load.js';
import type { Project } from '../project/project.js';
import type { Problem, Severity } from '../model/finding.js';
import type { SpecIndex } from '../model/spec-index.js';
import type { Spec } from '../model/spec.js';

export interface RuleContext {
  spec: Spec;
  index: SpecIndex;
  expects: Expectations;
  project: Project;
  /** The search that found the spec, for a `neighbourQuery`. */
  search: Search;
  ruleNames: readonly string[];
}

/** A small project: the text of each file, by path. */
export type Example = Record<string, string>;

export interface Rule {
  name: string;
  severity: Severity;
  /** Set where some of its findings are ISSUEs though its default is milder. The hooks skip the rules that cannot matter to them. */
  mayBlock?: true;
  /** The same where some of its findings are WARNINGs. */
  mayWarn?: true;
  /** Too seldom worth reading to run unless the config gives it a severity. The review asks its `question` instead. */
  offByDefault?: true;
  /** It advises on work to come, so it is not run on a spec that is left behind. Of work that is built, its warnings are notes and its notes go. */
  advises?: true;
  /** Its warnings are still worth a note where the spec is left behind. */
  lingers?: true;
  /** One sentence: what goes wrong if this is left. */
  why: string;
  /** The formats it applies to. By default every format of written specs: not maps, knowledge or code. */
  formats?: readonly string[] | 'all';
  /** It reports that something is absent, so it is skipped when part of the spec could not be read. */
  needsWholeSpec?: true;
  /** It is about the file and not about what is to be built, so it holds in withdrawn text too. */
  readsWithdrawn?: true;
  /** What is left for a model to judge, as a question for the review skill. */
  question?: string;
  /** Run as tests, and shown by `specgraph rules <name>`. */
  examples: { pass: Example; fail: Example };
  /** Each finding of this rule in the failing example, as `file name:line description`. */
  reports: string[];
  check(context: RuleContext): Iterable<Problem> | AsyncIterable<Problem>;
}

export function defineRule(rule: Rule): Rule {
  return rule;
}

/** The formats whose method asks for this rule or question. */
export const formatsAsking = (check: string): string[] =>
  FORMATS.flatMap(({ name, expects }) => (expects.checks?.includes(check) ? name : []));

export function appliesTo({ formats }: Pick<Rule, 'formats'>, format: string): boolean {
  return formats === 'all' || (formats ? formats.includes(format) : !formatNamed(format).isReference);
}

export function gravestOf({ severity, mayBlock, mayWarn }: Rule): Severity {
  if (mayBlock) return 'ISSUE';
  return mayWarn ? 'WARNING' : severity;
}
