/** `file` is relative to the project root, with `/`. */
export interface Place {
  file: string;
  line: number;
}

export const SEVERITIES = ['ISSUE', 'WARNING', 'INFO'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** The one right mend: on the finding's line, the first `find` (after `after`, if given) becomes `replace`. */
export interface Fix {
  after?: string;
  find: string;
  replace: string;
}

/** Problems of one rule and spec whose causes have the same description are reported as one finding. */
export interface Cause {
  /** Said of them all, as in `No task covers {names}`. `{count}` is the number of names, or else of places. */
  description: string;
  /** By default that of the first. It may hold the same two slots. */
  suggestion?: string;
  /** What this problem adds to `{names}`. */
  name?: string;
  /** The cause is the whole project's, so its problems in every spec are one finding. */
  acrossSpecs?: true;
  /** With fewer problems than this, each is a slip of its own. */
  fewest?: number;
  /** Each file must be mended by itself, so only the problems of one file are one finding. */
  perFile?: boolean;
}

/** What a rule yields. */
export interface Problem {
  at: Place;
  /** What is wrong, in one sentence with no full stop. Baselines match on it, so keep line numbers out. */
  description: string;
  /** What to do about it. */
  suggestion: string;
  /** Replaces the rule's default severity. A severity in the config still wins. */
  severity?: Severity;
  /** The ID that the format's own tool gives this finding, such as `INGM-F10`. */
  code?: string;
  fix?: Fix;
  cause?: Cause;
  /** Each needs an answer of its own, so the like in other specs is no habit to fold it into. */
  standsAlone?: boolean;
  /** It misleads whoever takes up the work, so it stays a warning in a spec that is left behind. */
  isLasting?: boolean;
}

export interface Finding {
  /** Unique in a report. */
  id: string;
  rule: string;
  severity: Severity;
  description: string;
  suggestion: string;
  location: string;
  /** Relative to the working folder, with `/`. */
  file: string;
  line: number;
  fix?: Fix;
  /** Where repeats of one cause were folded: each of them, this finding's own place first. */
  places?: Pick<Finding, 'location' | 'file' | 'line' | 'description' | 'fix'>[];
  /** Set on a finding from a model's review, with the text it was verified against. */
  source?: 'model';
  quote?: string;
}

export interface Metrics {
  requirements: number;
  capabilities: number;
  /** Subtasks count too. */
  tasks: number;
  tasksDone: number;
  dependencies: number;
  /** Edges on the longest dependency chain. */
  maxDepth: number;
  /** Tasks that wait for nothing. Empty when the spec states no dependency. */
  rootTasks: string[];
  /** The longest dependency chain, first step first. */
  criticalPath: string[];
}

/** PRESENT is a clear match; CONSOLIDATED a partial one, as when an item was merged into a broader one. */
export type Fate = 'PRESENT' | 'CONSOLIDATED' | 'DEFERRED' | 'MISSING';

/** What became of an upstream item in a document that was written from it. */
export interface CarriedRow {
  /** `CTX-001`, or a requirement's own ID; empty for a requirement that has none. */
  id: string;
  title: string;
  /** Where the item is written, as `file:line`. */
  source: string;
  /** The file that should carry it on. */
  into: string;
  status: Fate;
  /** The `file:line` that shows the status, and the heading above it. Absent for MISSING. */
  location?: string;
  section?: string;
  /** A match by wording is a guess. */
  basis: 'id' | 'wording';
}

export interface SpecSummary {
  format: string;
  path: string;
  files: string[];
  metrics: Metrics;
  /** Each upstream item, once for each document written from it. */
  context?: CarriedRow[];
  /** Each functional requirement, with the section of the design that covers it. */
  coverage?: CarriedRow[];
}

export interface Report {
  schemaVersion: 1;
  status: 'PASS' | 'ISSUES_FOUND';
  verdict: 'PASS' | 'PASS WITH WARNINGS' | 'FAIL';
  specs: SpecSummary[];
  findings: Finding[];
}

export function isAtLeast(severity: Severity, floor: Severity): boolean {
  return SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(floor);
}

export function countOf(findings: readonly Finding[], severity: Severity): number {
  return findings.filter((finding) => finding.severity === severity).length;
}

/** `INGM-F10`, `INGM-F11`… It stops at `INGM-F19`, since the next ten belong to another check. */
export function nthCode(first: string, index: number): string {
  return first.replace(/\d$/, (digit) => String(Math.min(9, Number(digit) + index)));
}
