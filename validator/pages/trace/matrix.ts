import { uniqueBy } from '../../src/model/collections.js';
import { nameOf } from '../../src/model/paths.js';
import {
  COLUMNS,
  percentOf,
  type Coverage,
  type FileLink,
  type ItemLink,
  type ItemSummary,
  type TracedSpec,
} from '../../src/graph/results.js';
import { html, itemButton, table, type Child } from './dom.js';
import { graphOf } from './graph.js';

const MOST_IN_CELL = 4;

export const linkButton = ({ ref, name, inferred }: ItemLink): HTMLElement => itemButton(ref, name, inferred);

export const fileName = ({ path, symbol, inferred }: FileLink): HTMLElement =>
  html('code', { class: inferred ? 'inferred' : '' }, [
    `${path}${symbol ? `#${symbol}` : ''}${inferred ? ' (inferred)' : ''}`,
  ]);

/** The whole path is in the item's details, and stays here for the search to find. */
const shortName = (link: FileLink): HTMLElement =>
  html('code', { class: link.inferred ? 'inferred' : '', title: link.path }, [
    `${nameOf(link.path)}${link.inferred ? ' (inferred)' : ''}`,
    html('span', { hidden: '' }, [` ${link.path}`]),
  ]);

function cell(entries: HTMLElement[], ref: string): Child[] {
  if (!entries.length) return [html('span', { class: 'none' }, ['none'])];
  for (const entry of entries.slice(MOST_IN_CELL)) entry.hidden = true;
  return entries.length > MOST_IN_CELL
    ? [...entries, itemButton(ref, `${entries.length - MOST_IN_CELL} more`)]
    : entries;
}

const named = ({ ref, id, label, title }: ItemSummary): Child[] =>
  id && id !== title ? [itemButton(ref, label), title] : [itemButton(ref, title)];

export function coverageTiles(coverage: Coverage): HTMLElement[] {
  const tile = (figure: string, caption: string): HTMLElement =>
    html('li', {}, [html('strong', {}, [figure]), caption]);
  return [
    tile(String(coverage.requirements), 'requirements'),
    ...COLUMNS.map((column) => {
      const { stated, inferred } = coverage[column];
      return tile(
        `${percentOf(stated, coverage)}%`,
        `with ${column}${inferred ? `, ${inferred} more inferred` : ''}`,
      );
    }),
  ];
}

export function specSection(spec: TracedSpec): HTMLElement {
  const rows = spec.requirements.map((row) => [
    named(row),
    ...[row.design, row.tasks].map((links) => cell(links.map(linkButton), row.ref)),
    ...[row.code, row.tests].map((links) =>
      cell(uniqueBy(links, ({ path }) => path).map(shortName), row.ref),
    ),
  ]);
  const tasks = spec.items
    .filter(({ layer }) => layer === 'task')
    .map((task) => [named(task), [task.done ? 'done' : 'open']]);
  return html('section', {}, [
    html('h2', {}, [spec.path === '.' ? 'In the root folder' : spec.path, html('small', {}, [spec.format])]),
    ...(rows.length ? [table(['Requirement', 'Design', 'Tasks', 'Code', 'Tests'], rows)] : []),
    ...graphOf(spec),
    ...(tasks.length
      ? [
          html('details', {}, [
            html('summary', {}, [`All tasks (${tasks.length})`]),
            table(['Task', 'State'], tasks),
          ]),
        ]
      : []),
  ]);
}
