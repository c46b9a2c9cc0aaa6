import { quote } from '../model/spec.js';
import { listOf, plural } from '../model/wording.js';
import { columns, safe, unpainted, type Paint } from '../report/terminal.js';
import { ambiguityLines, fileName, itemName, marked } from './names.js';
import {
  COLUMNS,
  type Coverage,
  type FileLink,
  type ItemLink,
  type Trace,
  type TracedSpec,
} from './results.js';

export interface TraceTextOptions {
  /** Names every link, where otherwise the first few stand for the rest. */
  verbose?: boolean;
  paint?: Paint;
}

const MOST_ITEMS = 8;
const MOST_FILES = 3;

function figures(coverage: Coverage): string {
  const { requirements } = coverage;
  const shares = COLUMNS.map((column) => {
    const { stated, inferred } = coverage[column];
    const share = `${column} ${stated} (${Math.floor((100 * stated) / requirements)}%)`;
    return inferred ? `${share} + ${inferred} inferred` : share;
  });
  return requirements ? `${requirements} traced: ${shares.join(', ')}` : 'nothing to trace';
}

function linkLines(
  own: { design?: ItemLink[]; tasks?: ItemLink[]; code: FileLink[]; tests: FileLink[] },
  verbose: boolean,
  done = '',
): string[] {
  const items = (links: ItemLink[] = []): string =>
    listOf(
      links.map(({ name, inferred }) => marked(verbose ? name : shortened(name), inferred)),
      'and',
      verbose ? Infinity : MOST_ITEMS,
    );
  const files = (links: FileLink[]): string =>
    listOf(links.map(fileName), 'and', verbose ? Infinity : MOST_FILES);
  const cells = {
    design: items(own.design),
    tasks: items(own.tasks) && items(own.tasks) + done,
    code: files(own.code),
    tests: files(own.tests),
  };
  return COLUMNS.filter((column) => cells[column]).map(
    (column) => `    ${column.padEnd(6)}  ${safe(cells[column])}`,
  );
}

const shortened = (name: string): string => (/\s/.test(name) || name.length > 30 ? quote(name, 30) : name);

function specLines(spec: TracedSpec, { verbose = false, paint = unpainted }: TraceTextOptions): string[] {
  const { requirements, items, coverage } = spec;
  const head = `${paint('bold', safe(spec.path))}  ${paint('dim', spec.format)}`;
  const linked = requirements.filter((row) => COLUMNS.some((column) => row[column].length));
  const bare = requirements.filter((row) => !linked.includes(row) && !row.optional);
  const rows = linked.flatMap((row) => [
    `  ${safe(itemName(row))}`,
    ...linkLines(row, verbose, row.tasksDone ? ` (${row.tasksDone} done)` : ''),
  ]);
  // With no requirements, the tasks' own files are all there is to show.
  const tasks = (requirements.length ? [] : items)
    .filter(({ code, tests }) => code.length || tests.length)
    .flatMap((item) => [`  ${safe(itemName(item))}`, ...linkLines(item, verbose)]);
  const unlinked = verbose
    ? columns(bare.map((row) => [`  ${itemName(row)}`, 'linked to nothing']))
    : [
        `  ${paint('yellow', 'Linked to nothing:')} ${safe(
          listOf(
            bare.map(({ id, label }) => shortened(id) || label),
            'and',
            2 * MOST_ITEMS,
          ),
        )}`,
      ];
  return [head, ...rows, ...tasks, ...(bare.length ? unlinked : []), `  ${paint('dim', figures(coverage))}`];
}

export function renderTrace(trace: Trace, options: TraceTextOptions = {}): string {
  const { specs, coverage, ambiguous } = trace;
  return [
    ...specs.map((spec) => specLines(spec, options)),
    ambiguityLines(ambiguous, options.verbose),
    specs.length > 1 ? [`${plural(specs.length, 'spec')}, ${figures(coverage)}`] : [],
  ]
    .filter((part) => part.length)
    .map((part) => part.join('\n'))
    .join('\n\n');
}
