import { groupBy } from '../../model/collections.js';
import { listOf, plural } from '../../model/phrases.js';
import { columns, safe, unpainted, type Paint } from '../../report/terminal.js';
import { ambiguityLines, howKnown, itemName, shortened, withNames } from './names.js';
import { COLUMNS, percentOf } from '../../graph/results.js';
import type { Column, Coverage, Trace, TracedSpec, TraceRow } from '../../graph/results.js';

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

type Shown = Parameters<typeof howKnown>[0] & { name: string; evidence?: string };

/** A line for each way in which a column's links are known; with `verbose`, for each piece of evidence. */
function columnLines(
  column: Column,
  links: Shown[],
  { verbose, paint = unpainted }: TraceTextOptions,
  tail: string,
): string[] {
  const most = verbose ? Infinity : column === 'tasks' ? MOST_ITEMS : MOST_FILES;
  const how = (link: Shown): string => [howKnown(link), verbose && link.evidence].filter(Boolean).join(', ');
  return [...groupBy(links, how)].map(([known, same], at, all) => {
    const names =
      listOf(
        same.map(({ name }) => name),
        'and',
        most,
      ) + (at === all.length - 1 ? tail : '');
    return `    ${(at ? '' : column).padEnd(6)}  ${safe(names)}${known && `  ${paint('dim', safe(`[${known}]`))}`}`;
  });
}

interface Links extends Partial<Pick<TraceRow, 'code' | 'tests' | 'tasksDone'>> {
  design?: Shown[];
  tasks?: Shown[];
}

function linkLines(
  { design = [], tasks = [], code = [], tests = [], tasksDone }: Links,
  options: TraceTextOptions,
): string[] {
  const short = (link: Shown): Shown => ({ ...link, name: shortened(link.name) });
  const cells = {
    design: design.map(short),
    tasks: tasks.map(short),
    code: withNames(code),
    tests: withNames(tests),
  };
  return COLUMNS.flatMap((column) =>
    columnLines(
      column,
      cells[column],
      options,
      column === 'tasks' && tasksDone ? ` (${tasksDone} done)` : '',
    ),
  );
}

/** In layouts whose tasks cite no IDs, these are all that leads to the code. */
function looseTaskLines({ requirements, items }: TracedSpec, options: TraceTextOptions): string[] {
  const served = new Set(requirements.flatMap(({ tasks }) => tasks.map(({ ref }) => ref)));
  const loose = items.filter(
    ({ kind, ref, code, tests }) => kind === 'task' && !served.has(ref) && code.length + tests.length,
  );
  const links = {
    tasks: loose.map(({ id, title }) => ({ name: id || title })),
    tasksDone: loose.filter(({ done }) => done).length,
    code: loose.flatMap(({ code }) => code),
    tests: loose.flatMap(({ tests }) => tests),
  };
  return loose.length ? ['  Tasks with code that cite no requirement', ...linkLines(links, options)] : [];
}

function specLines(spec: TracedSpec, options: TraceTextOptions): string[] {
  const { verbose, paint = unpainted } = options;
  const whole = linkLines({ code: spec.code, tests: spec.tests }, options);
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
      .flatMap((row) => [`  ${safe(itemName(row))}`, ...linkLines(row, options)]),
    ...looseTaskLines(spec, options),
    ...(whole.length ? ['  The spec as a whole', ...whole] : []),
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
