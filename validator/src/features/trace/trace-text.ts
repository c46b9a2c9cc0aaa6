import { listOf, plural } from '../../model/phrases.js';
import { columns, safe, unpainted, type Paint } from '../../report/terminal.js';
import { ambiguityLines, fileNames, itemName, marked, shortened } from './names.js';
import { COLUMNS, percentOf } from '../../graph/results.js';
import type { Column, Coverage, ItemLink, Trace, TracedSpec, TraceRow } from '../../graph/results.js';

export interface TraceTextOptions {
  /** Names every link, where otherwise the first few stand for the rest. */
  verbose?: boolean;
  paint?: Paint;
}

const MOST_ITEMS = 8;
const MOST_FILES = 3;

function share(coverage: Coverage, column: Column): string {
  const { stated, inferred } = coverage[column];
  return `${stated} (${percentOf(stated, coverage)}%)${inferred ? ` + ${inferred} inferred` : ''}`;
}

/** A spec with no design has no design coverage to lack. */
function figures(coverage: Coverage, specs: readonly TracedSpec[]): string {
  const layers = new Set(specs.flatMap(({ items }) => items.map(({ layer }) => layer)));
  const applies = { design: layers.has('design'), tasks: layers.has('task'), code: true, tests: true };
  const shares = COLUMNS.filter((column) => applies[column]).map(
    (column) => `${column} ${share(coverage, column)}`,
  );
  return coverage.requirements ? `${coverage.requirements} traced: ${shares.join(', ')}` : 'no requirements';
}

function linkLines(links: Pick<TraceRow, Column | 'tasksDone'>, verbose: boolean): string[] {
  const list = (names: string[], most: number): string => listOf(names, 'and', verbose ? Infinity : most);
  const names = (items: ItemLink[]): string[] =>
    items.map(({ name, inferred }) => marked(shortened(name), inferred));
  const cells = {
    design: list(names(links.design), MOST_FILES),
    tasks: list(names(links.tasks), MOST_ITEMS) + (links.tasksDone ? ` (${links.tasksDone} done)` : ''),
    code: list(fileNames(links.code), MOST_FILES),
    tests: list(fileNames(links.tests), MOST_FILES),
  };
  return COLUMNS.filter((column) => cells[column]).map(
    (column) => `    ${column.padEnd(6)}  ${safe(cells[column])}`,
  );
}

/** In layouts whose tasks cite no IDs, these are all that leads to the code. */
function looseTaskLines({ requirements, items }: TracedSpec, verbose: boolean): string[] {
  const served = new Set(requirements.flatMap(({ tasks }) => tasks.map(({ ref }) => ref)));
  const loose = items.filter(
    ({ kind, ref, code, tests }) => kind === 'task' && !served.has(ref) && code.length + tests.length,
  );
  const links = {
    design: [],
    tasks: loose.map(({ ref, id, title }) => ({
      ref,
      name: id || title,
      source: 'citation' as const,
      inferred: false,
    })),
    tasksDone: loose.filter(({ done }) => done).length,
    code: loose.flatMap(({ code }) => code),
    tests: loose.flatMap(({ tests }) => tests),
  };
  return loose.length ? ['  Tasks with code that cite no requirement', ...linkLines(links, verbose)] : [];
}

function specLines(spec: TracedSpec, { verbose = false, paint = unpainted }: TraceTextOptions): string[] {
  const isLinked = (row: TraceRow): boolean => COLUMNS.some((column) => row[column].length);
  const bare = spec.requirements.filter((row) => !isLinked(row) && !row.optional);
  const names = bare.map(({ id, title, label }) => (/^\d/.test(id) ? label : shortened(id || title)));
  const unlinked = verbose
    ? bare.flatMap((row) => [`  ${safe(itemName(row))}`, `    ${paint('yellow', 'linked to nothing')}`])
    : [`  ${paint('yellow', 'Linked to nothing:')} ${safe(listOf(names, 'and', MOST_ITEMS))}`];
  return [
    `${paint('bold', safe(spec.path))}  ${paint('dim', spec.format)}`,
    ...spec.requirements
      .filter(isLinked)
      .flatMap((row) => [`  ${safe(itemName(row))}`, ...linkLines(row, verbose)]),
    ...looseTaskLines(spec, verbose),
    ...(bare.length ? unlinked : []),
    `  ${paint('dim', figures(spec.coverage, [spec]))}`,
  ];
}

export function renderTrace(trace: Trace, options: TraceTextOptions = {}): string {
  const { specs, coverage, ambiguous } = trace;
  return [
    ...specs.map((spec) => specLines(spec, options)),
    ambiguityLines(ambiguous, options.verbose),
    specs.length > 1 ? [`${plural(specs.length, 'spec')}, ${figures(coverage, specs)}`] : [],
  ]
    .filter((part) => part.length)
    .map((part) => part.join('\n'))
    .join('\n\n');
}

export function renderSummary({ specs, coverage: total }: Trace): string[] {
  const rows = [...specs, ...(specs.length > 1 ? [{ path: 'all', coverage: total }] : [])];
  return columns([
    ['spec', 'traced', ...COLUMNS],
    ...rows.map(({ path, coverage }) => [
      path,
      String(coverage.requirements),
      ...COLUMNS.map((column) => (coverage.requirements ? share(coverage, column) : '')),
    ]),
  ]);
}
