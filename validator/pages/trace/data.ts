// The page's data, and what follows from it.
import type { PageData, PageSpec } from '../../src/features/trace/page-data.js';
import { COLUMNS, type Column, type FileLink, type TraceRow } from '../../src/graph/results.js';
import { groupBy, memoize } from '../../src/model/collections.js';
import type { Finding } from '../../src/model/finding.js';
import { isWithin, nameOf } from '../../src/model/paths.js';
import { TRACED_NOUNS } from '../../src/model/phrases.js';
import { element } from './dom.js';

// The command wrote this JSON from the same type.
export const data = JSON.parse(element('data', HTMLScriptElement).text) as PageData;
export const items = new Map(data.specs.flatMap((spec) => spec.items.map((item) => [item.ref, item])));

export type Strength = 'stated' | 'inferred' | 'missing';

export function strengthOf(links: readonly { inferred: boolean }[]): Strength {
  if (!links.length) return 'missing';
  return links.every(({ inferred }) => inferred) ? 'inferred' : 'stated';
}

/** A spec's tasks in the shape of its requirements' rows. */
export const taskRows = memoize((spec: PageSpec): TraceRow[] =>
  spec.items
    .filter(({ kind }) => kind === 'task')
    .map((task) => ({ ...task, design: [], tasks: [], tasksDone: 0 })),
);

export interface Group {
  noun: readonly [one: string, many: string];
  rows: TraceRow[];
}

const { story, requirement, criterion, capability } = TRACED_NOUNS;
/** In the order that the page shows them. */
const NOUNS = { story, requirement, criterion, capability, task: ['task', 'tasks'] } as const;

/** Each kind is counted apart. */
export function groupsOf(rows: readonly TraceRow[]): Group[] {
  const byKind = groupBy<TraceRow, string>(rows, ({ kind }) => kind);
  return Object.entries(NOUNS).flatMap(([kind, noun]) =>
    byKind.has(kind) ? { noun, rows: byKind.get(kind) ?? [] } : [],
  );
}

const specByPath = new Map(data.specs.map((spec) => [spec.path, spec]));
export const specAt = (path: string): PageSpec | undefined => specByPath.get(path);

/** A spec that has no design or no tasks at all lacks no link to them, and neither does what is withdrawn. */
export function expects(row: TraceRow, column: Column): boolean {
  const spec = specAt(row.spec);
  if (!spec || row.optional) return false;
  if (column === 'code' || column === 'tests') return true;
  const { stated, inferred } = spec.coverage[column];
  return row.kind !== 'task' && (stated + inferred > 0 || (column === 'tasks' && taskRows(spec).length > 0));
}

export const columnsFor = (rows: readonly TraceRow[]): Column[] =>
  COLUMNS.filter((column) => rows.some((row) => expects(row, column)));

/** Nothing is planned or built for it. Many requirements need no design and no test of their own. */
export const isGap = (row: TraceRow): boolean =>
  row.kind !== 'task' &&
  (['tasks', 'code'] as const).some((column) => expects(row, column) && !row[column].length);

export const findingsOf = memoize(({ documents, path }: PageSpec): Finding[] =>
  data.findings.filter(({ file }) => documents.includes(file) || isWithin(file, path)),
);

export const fileLinksOf = memoize((spec: PageSpec): FileLink[] =>
  [spec, ...spec.items, ...spec.requirements].flatMap(({ code, tests }) => [...code, ...tests]),
);

/** Makes a function that gives the shortest ending of a path that tells it from the others. */
function shortener(paths: readonly string[]): (path: string) => string {
  const byName = groupBy(new Set(paths), nameOf);
  return (path) => {
    const [steps, others] = [
      path.split('/'),
      byName.get(nameOf(path))?.filter((other) => other !== path) ?? [],
    ];
    const endings = steps.map((_, at) => steps.slice(-at - 1).join('/'));
    return endings.find((ending) => !others.some((other) => `/${other}`.endsWith(`/${ending}`))) ?? path;
  };
}

export const shortFile = shortener([
  ...data.sources,
  ...data.specs.flatMap(fileLinksOf).map(({ path }) => path),
]);
export const shortSpec = shortener(data.specs.map(({ path }) => path));
