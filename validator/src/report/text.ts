import { groupBy } from '../model/collections.js';
import {
  countOf,
  type Finding,
  type Metrics,
  type Report,
  type Severity,
  type SpecSummary,
} from '../model/finding.js';
import { quote } from '../model/spec.js';
import { listOf, plural } from '../model/phrases.js';
import { alsoAt } from './fold.js';
import { columns, padTo, safe, unpainted, widthOf, type Paint, type Style } from './terminal.js';

export interface TextOptions {
  /** Shows notes, every repeat of a rule, and each spec's metrics. */
  verbose?: boolean;
  paint?: Paint;
}

/** `shown` is how often one rule is spelt out in one file before the rest are folded into a line. */
const LOOKS: Record<Severity, { word: string; style: Style; shown: number }> = {
  ISSUE: { word: 'issue', style: 'red', shown: 5 },
  WARNING: { word: 'warning', style: 'yellow', shown: 2 },
  INFO: { word: 'note', style: 'cyan', shown: 0 },
};
const VERDICT_STYLES = { PASS: 'green', 'PASS WITH WARNINGS': 'yellow', FAIL: 'red' } as const;
const MOST_ALIGNED = 80;

const ruleName = ({ id, rule, source }: Finding): string =>
  `${rule}${id.startsWith(rule) ? '' : ` ${id}`}${source === 'model' ? ' (model)' : ''}`;

function placeLines(finding: Finding, verbose = false): string[] {
  if (!verbose) return alsoAt(finding, 8);
  return (finding.places ?? []).map(
    ({ file, line, location, description }) => `${file === finding.file ? line : location}: ${description}`,
  );
}

function fileLines(file: string, findings: Finding[], { verbose, paint = unpainted }: TextOptions): string[] {
  const folded = new Map<Finding, Finding[]>();
  const hidden = new Set<Finding>();
  for (const repeats of verbose
    ? []
    : groupBy(findings, ({ rule, severity }) => `${rule} ${severity}`).values()) {
    const shown = LOOKS[repeats[0]?.severity ?? 'ISSUE'].shown;
    const [last, ...rest] = repeats.slice(shown - 1);
    if (!last || rest.length < 2 || last.source === 'model') continue;
    folded.set(last, rest);
    for (const finding of rest) hidden.add(finding);
  }

  const visible = findings.filter((finding) => !hidden.has(finding));
  const digits = String(visible.at(-1)?.line).length;
  const width = visible.reduce(
    (most, { description }) => Math.max(most, Math.min(MOST_ALIGNED, widthOf(description))),
    0,
  );
  const indent = ' '.repeat(digits + 13);
  const lines = visible.flatMap((finding) => {
    const { word, style } = LOOKS[finding.severity];
    const head = `  ${String(finding.line).padStart(digits)}  ${paint(style, word.padEnd(7))}`;
    const rest = folded.get(finding) ?? [];
    const where = listOf([...new Set(rest.map(({ line }) => String(line)))], 'and', 8);
    return [
      `${head}  ${padTo(safe(finding.description), width)}  ${paint('dim', safe(ruleName(finding)))}`,
      ...(finding.quote ? [indent + paint('dim', safe(quote(finding.quote, 160)))] : []),
      indent + safe(finding.suggestion),
      ...placeLines(finding, verbose).map((line) => indent + paint('dim', safe(line))),
      ...(rest.length
        ? [indent + paint('dim', `${rest.length} more like this at line ${where} (--verbose)`)]
        : []),
    ];
  });
  return [paint('bold', safe(file)), ...lines];
}

export function countsOf(metrics: Omit<Metrics, 'rootTasks' | 'criticalPath'>): string {
  const facts = [
    metrics.requirements && plural(metrics.requirements, 'requirement'),
    metrics.capabilities && plural(metrics.capabilities, 'capability', 'capabilities'),
    metrics.tasks && `${metrics.tasksDone} of ${plural(metrics.tasks, 'task')} done`,
    metrics.dependencies &&
      `${plural(metrics.dependencies, 'dependency', 'dependencies')}, depth ${metrics.maxDepth}`,
  ];
  return facts.filter(Boolean).join(', ');
}

const specRow = ({ path, format, metrics }: SpecSummary): string[] => [path, format, countsOf(metrics)];

/** `1 issue, 2 warnings, 3 notes`, or `no findings`. */
export function tally(findings: readonly Finding[]): string {
  const counts = Object.entries(LOOKS).flatMap(([severity, { word }]) => {
    const count = countOf(findings, severity as Severity);
    return count ? plural(count, word) : [];
  });
  return counts.join(', ') || 'no findings';
}

export function renderText(report: Report, options: TextOptions = {}): string {
  const { verbose, paint = unpainted } = options;
  const shown = report.findings.filter(
    ({ severity, source }) => verbose || severity !== 'INFO' || source === 'model',
  );
  const findings = [...groupBy(shown, ({ file }) => file)].flatMap(([file, own]) =>
    fileLines(file, own, options),
  );
  // With little else to say, naming what was read shows that a pass is not an empty one.
  const specs =
    verbose || (!shown.length && report.specs.length <= 10) ? columns(report.specs.map(specRow)) : [];
  const hint = shown.length < report.findings.length ? ' (--verbose)' : '';
  const scope = report.specs.length ? ` in ${plural(report.specs.length, 'spec')}` : '';
  const verdict = `${paint(VERDICT_STYLES[report.verdict], report.verdict)}  ${tally(report.findings)}${hint}${scope}`;
  const fixable = shown.filter(({ fix, places }) => fix ?? places?.some((place) => place.fix)).length;
  const offer = fixable ? [`--fix can mend ${fixable} of these.`] : [];
  return [findings, specs, [...offer, verdict]]
    .filter((part) => part.length)
    .map((part) => part.join('\n'))
    .join('\n\n');
}
