import type { PageSpec } from '../../src/features/trace/page-data.js';
import type { Column, TraceRow } from '../../src/graph/results.js';
import { plural } from '../../src/model/phrases.js';
import { columnsFor, data, expects, findingsOf, groupsOf, strengthOf, taskRows } from './data.js';
import { html, type Child } from './dom.js';
import { bar, findingCounts, legend, muted, specLink } from './parts.js';

/** A plain list of tasks is traced by those. */
const rowsOf = (spec: PageSpec): TraceRow[] =>
  spec.requirements.length ? spec.requirements : taskRows(spec);

const grid = (columns: readonly Column[], cells: Child[]): HTMLElement =>
  html('div', { class: 'bars', style: `--columns:${columns.length}` }, cells);

const barHeadings = (columns: readonly Column[]): HTMLElement =>
  grid(
    columns,
    ['', ...columns.map((column) => `to ${column}`)].map((text) => muted(text)),
  );

/** A line for each kind of item, with a bar for each column. */
function bars(all: readonly TraceRow[], columns: readonly Column[]): HTMLElement {
  return grid(
    columns,
    groupsOf(all.filter(({ optional }) => !optional)).flatMap(({ noun, rows }) => [
      html('span', {}, [plural(rows.length, ...noun)]),
      ...columns.map((column) => {
        const strengths = rows.filter((row) => expects(row, column)).map((row) => strengthOf(row[column]));
        return strengths.length ? bar(strengths, `${noun[1]} to ${column}`) : muted('–');
      }),
    ]),
  );
}

export function standing(spec: PageSpec): HTMLElement[] {
  const tasks = taskRows(spec);
  const done = tasks.filter((task) => task.done).length;
  return [
    html('span', { class: `stage ${spec.stage}` }, [spec.stage.replace('-', ' ')]),
    ...(tasks.length
      ? [
          html('span', { class: 'progress' }, [
            html('progress', { value: done, max: tasks.length, 'aria-hidden': 'true' }),
            `${done} of ${plural(tasks.length, 'task')}`,
          ]),
        ]
      : []),
    ...findingCounts(findingsOf(spec)),
  ];
}

export function overview(): Child[] {
  const all = data.specs.flatMap(rowsOf);
  const columns = columnsFor(all);
  const line = (about: Child[], rows: readonly TraceRow[], kind = ''): HTMLElement =>
    html('li', { class: kind }, [html('div', {}, about), bars(rows, columns)]);
  const specLine = (spec: PageSpec): HTMLElement =>
    line(
      [
        html('h3', {}, [specLink(spec.path), muted(spec.format)]),
        html('p', { class: 'standing' }, standing(spec)),
      ],
      rowsOf(spec),
    );
  return [
    html('h2', {}, [plural(data.specs.length, 'spec')]),
    html('ul', { class: 'specs' }, [
      html('li', { class: 'headings' }, [legend(), barHeadings(columns)]),
      ...(data.specs.length > 1 ? [line([html('h3', {}, ['All together'])], all, 'total')] : []),
      ...data.specs.map(specLine),
    ]),
  ];
}
