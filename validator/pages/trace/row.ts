// One requirement or task: a line that unfolds to its text and to each link with its evidence.
import { howKnown } from '../../src/features/trace/names.js';
import type { Column, FileLink, ItemLink, TraceRow } from '../../src/graph/results.js';
import { uniqueBy } from '../../src/model/collections.js';
import { data, expects, isGap, items, shortFile, specAt, strengthOf } from './data.js';
import { html, type Child } from './dom.js';
import { findingList, fold, itemLink, muted } from './parts.js';

const MOST_IN_CELL = 2;
const NONE = { design: 'no design', tasks: 'no task', code: 'no code', tests: 'no test' };

function cell(row: TraceRow, column: Column): HTMLElement {
  const all: (ItemLink | FileLink)[] = row[column];
  const nameOf = (link: ItemLink | FileLink): string => ('path' in link ? shortFile(link.path) : link.name);
  const links = uniqueBy(all, nameOf);
  if (!links.length) {
    const isMarked = isGap(row) && (column === 'tasks' || column === 'code');
    const isSaid = expects(row, column) && row.kind !== 'task';
    return html(
      'span',
      { class: 'cell' },
      isSaid ? [html('span', { class: isMarked ? 'lacks' : 'muted' }, [NONE[column]])] : [],
    );
  }
  const shown = links
    .slice(0, MOST_IN_CELL)
    .map((link) =>
      html('span', { class: `chip ${strengthOf([link])}`, title: howKnown(link) }, [nameOf(link)]),
    );
  return html('span', { class: 'cell' }, [
    ...shown,
    links.length > MOST_IN_CELL ? muted(`+${links.length - MOST_IN_CELL}`) : '',
  ]);
}

const part = (title: string, entries: Child[][]): HTMLElement[] =>
  entries.length
    ? [
        html('h4', {}, [title]),
        html(
          'ul',
          {},
          entries.map((entry) => html('li', {}, entry)),
        ),
      ]
    : [];

function itemEntry(ref: string, link?: ItemLink): Child[] {
  const { id, title = '', label, done } = items.get(ref) ?? {};
  const text = id && id !== title ? ` ${title}` : '';
  return [
    itemLink(ref, label ?? link?.name),
    text,
    ' ',
    muted([done && 'done', link && howKnown(link)].filter(Boolean).join(' · ')),
  ];
}

export function fileEntry(link: FileLink): Child[] {
  const { path, line, symbol, evidence, through, source } = link;
  const how = [
    through && `through a task, ${howKnown(link)}`,
    howKnown(through ? { source } : link),
    evidence,
  ];
  return [
    html('code', {}, [`${path}${line ? `:${line}` : ''}${symbol ? ` ${symbol}` : ''}`]),
    ' ',
    muted(how.filter(Boolean).join(' · ')),
  ];
}

function unfolded(row: TraceRow): Child[] {
  const [item, spec] = [items.get(row.ref), specAt(row.spec)];
  const findings = data.findings.filter((finding) =>
    (finding.places ?? [finding]).some(({ file, line }) => file === row.file && line === row.line),
  );
  const linked = (links: readonly ItemLink[] = []): Child[][] =>
    links.map((link) => itemEntry(link.ref, link));
  const waiting = spec?.items.filter(({ dependsOn }) => dependsOn.includes(row.ref)) ?? [];
  return [
    html('blockquote', {}, [spec?.texts[row.ref] ?? row.title]),
    muted(html('code', {}, [`${row.file}:${row.line}`])),
    ...(findings.length ? [findingList(findings)] : []),
    ...part('Serves', linked(item?.covers)),
    ...part('Depends on', item?.dependsOn.map((ref) => itemEntry(ref)) ?? []),
    ...part(
      'Needed by',
      waiting.map(({ ref }) => itemEntry(ref)),
    ),
    ...part('Design', linked(row.design)),
    ...part('Tasks', linked(row.tasks)),
    ...part('Code', row.code.map(fileEntry)),
    ...part('Tests', row.tests.map(fileEntry)),
  ];
}

export function rowList(rows: readonly TraceRow[], columns: readonly Column[]): HTMLElement {
  const line = (row: TraceRow): HTMLElement => {
    const { id, title, label, done, optional, ref } = row;
    const name = html('span', { class: 'name' }, [
      done === undefined
        ? ''
        : html(
            'span',
            { class: done ? 'pass' : 'muted', role: 'img', 'aria-label': done ? 'done' : 'open' },
            [done ? '✓ ' : '○ '],
          ),
      ...(id && id !== title ? [html('b', {}, [id.length < 6 && /^\d/.test(id) ? label : id]), ' '] : []),
      title,
      optional ? muted(' (optional or withdrawn)') : '',
    ]);
    const attributes = { 'data-ref': ref, class: isGap(row) ? 'row gap' : 'row' };
    return fold([name, ...columns.map((column) => cell(row, column))], () => unfolded(row), attributes);
  };
  const headings = html(
    'div',
    { class: 'headings', 'aria-hidden': 'true' },
    ['', ...columns].map((column) => muted(column)),
  );
  return html('div', { class: 'rows', style: `--columns:${columns.length}` }, [headings, ...rows.map(line)]);
}
