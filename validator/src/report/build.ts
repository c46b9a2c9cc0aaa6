import { compareText } from '../model/collections.js';
import {
  countOf,
  type CarriedRow,
  type Cause,
  type Finding,
  type Problem,
  type Report,
  type Severity,
  type SpecSummary,
} from '../model/finding.js';
import { metricsOf } from '../model/metrics.js';
import type { Carried, Spec } from '../model/spec.js';
import { folded } from './fold.js';

/** A finding before it has its place in a report. `code` is the ID that its format's own tool would give it. */
export type Unnumbered = Omit<Finding, 'id'> & {
  code?: string;
  cause?: Cause & { spec: string };
  /** The spec that it was found in, where the same in other specs would be one habit. */
  habitIn?: string;
};

/** `file` is the problem's file as output shows it. */
export function toFinding(rule: string, severity: Severity, problem: Problem, file: string): Unnumbered {
  const { at, description, suggestion, code, fix } = problem;
  // Indented code starts where its fence would be, which at the top of a file is line 0.
  const line = Math.max(1, at.line);
  const location = `${file}:${line}`;
  return {
    rule,
    severity,
    description,
    suggestion,
    location,
    file,
    line,
    ...(code && { code }),
    ...(fix && { fix }),
  };
}

export function summarise(spec: Spec, display: (path: string) => string): SpecSummary {
  const files = spec.documents.map(({ file }) => display(file)).sort();
  const rowOf = ({ id, item, into, status, at, section, cited }: Carried): CarriedRow => ({
    id,
    title: item.title,
    source: `${display(item.at.file)}:${item.at.line}`,
    into: display(into),
    status,
    ...(at && { location: `${display(at.file)}:${at.line}`, section }),
    basis: cited ? 'id' : 'wording',
  });
  const { context, coverage } = spec.carried ?? {};
  return {
    format: spec.format,
    path: display(spec.path),
    files,
    metrics: metricsOf(spec),
    ...(context && { context: context.map(rowOf) }),
    ...(coverage && { coverage: coverage.map(rowOf) }),
  };
}

function byPlace(a: Unnumbered, b: Unnumbered): number {
  return (
    compareText(a.file, b.file) ||
    a.line - b.line ||
    compareText(a.rule, b.rule) ||
    compareText(a.description, b.description)
  );
}

/** `unknown-reference-1`, `-2`…; a code stands as it is the first time, then `INGM-F40-2`. */
function numbered(findings: Unnumbered[]): Finding[] {
  const counts = new Map<string, number>();
  return folded(findings.toSorted(byPlace)).map(({ code, ...finding }) => {
    const stem = code ?? finding.rule;
    const count = (counts.get(stem) ?? 0) + 1;
    counts.set(stem, count);
    return { id: code && count === 1 ? code : `${stem}-${count}`, ...finding };
  });
}

export function buildReport(specs: SpecSummary[], unnumbered: Unnumbered[]): Report {
  const findings = numbered(unnumbered);
  const fails = countOf(findings, 'ISSUE') > 0;
  const verdict = fails ? 'FAIL' : countOf(findings, 'WARNING') > 0 ? 'PASS WITH WARNINGS' : 'PASS';
  return { schemaVersion: 1, status: fails ? 'ISSUES_FOUND' : 'PASS', verdict, specs, findings };
}

export function exitCodeOf({ verdict }: Report, strict = false): 0 | 1 {
  return verdict === 'FAIL' || (strict && verdict !== 'PASS') ? 1 : 0;
}
