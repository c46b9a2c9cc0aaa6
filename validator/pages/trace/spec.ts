import type { PageSpec } from '../../src/features/trace/page-data.js';
import { plural } from '../../src/model/phrases.js';
import { columnsFor, findingsOf, groupsOf, isGap, taskRows } from './data.js';
import { html, type Child } from './dom.js';
import { graphOf } from './graph.js';
import { standing } from './overview.js';
import { findingList, fold, legend, muted } from './parts.js';
import { fileEntry, rowList } from './row.js';

export function specView(spec: PageSpec): Child[] {
  const findings = findingsOf(spec);
  const [notes, loud] = [
    findings.filter(({ severity }) => severity === 'INFO'),
    findings.filter(({ severity }) => severity !== 'INFO'),
  ];
  const [gaps, own] = [spec.requirements.filter(isGap).length, [...spec.code, ...spec.tests]];
  const sections = groupsOf([...spec.requirements, ...taskRows(spec)]).map(({ noun, rows }) =>
    html('section', {}, [
      html('h3', {}, [plural(rows.length, ...noun)]),
      rowList(rows, columnsFor(noun[0] === 'task' ? rows : spec.requirements)),
    ]),
  );
  const onlyGaps = html('label', {}, [
    html('input', { type: 'checkbox', id: 'only-gaps' }),
    ` Show only the ${plural(gaps, 'gap')}`,
  ]);
  const ownFiles = (): Child[] => [
    html(
      'ul',
      {},
      own.map((link) => html('li', {}, fileEntry(link))),
    ),
  ];
  return [
    html('h2', {}, [spec.path === '.' ? 'In the root folder' : spec.path, muted(spec.format)]),
    html('p', { class: 'standing' }, standing(spec)),
    ...(loud.length ? [findingList(loud)] : []),
    ...(notes.length ? [fold([plural(notes.length, 'note')], () => [findingList(notes)])] : []),
    html('div', { class: 'tools' }, [legend(), gaps ? onlyGaps : '']),
    ...sections,
    ...graphOf(spec),
    ...(own.length
      ? [fold([`${plural(own.length, 'more file')} of this spec, tied to no one item`], ownFiles)]
      : []),
  ];
}
