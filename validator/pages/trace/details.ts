import type { PageData } from '../../src/graph/results.js';
import { html, itemButton } from './dom.js';
import { fileName, linkButton } from './matrix.js';

const part = (title: string, entries: HTMLElement[]): HTMLElement[] =>
  entries.length
    ? [
        html('h3', {}, [title]),
        html(
          'ul',
          {},
          entries.map((entry) => html('li', {}, [entry])),
        ),
      ]
    : [];

/** One item with all its links, each of which opens in turn. */
export function detailsOf(ref: string, { specs, findings }: PageData): HTMLElement[] {
  const items = specs.flatMap((spec) => spec.items);
  const item = items.find((each) => each.ref === ref);
  const row = specs.flatMap((spec) => spec.requirements).find((each) => each.ref === ref);
  const shown = row ?? item;
  if (!shown)
    return [
      html('h2', { id: 'details-title' }, [ref]),
      html('p', {}, ['This item is in a spec that the page does not show.']),
    ];
  const buttons = (found: typeof items): HTMLElement[] =>
    found.map((each) =>
      itemButton(each.ref, each.id && each.id !== each.title ? `${each.label} ${each.title}` : each.label),
    );
  const own = findings.filter(({ file, line }) => file === shown.file && line === shown.line);
  return [
    html('h2', { id: 'details-title' }, [shown.label]),
    html('p', {}, [shown.title]),
    html('p', {}, [html('code', {}, [`${shown.file}:${shown.line}`])]),
    ...part(
      'Findings',
      own.map(({ description }) => html('span', {}, [description])),
    ),
    ...part('Part of', buttons(items.filter((each) => each.ref === item?.parent))),
    ...part('Parts', buttons(items.filter(({ parent }) => parent === ref))),
    ...part('Covers', item?.covers.map(linkButton) ?? []),
    ...part(
      'Covered by',
      row
        ? [...row.design, ...row.tasks].map(linkButton)
        : buttons(items.filter(({ covers }) => covers.some((link) => link.ref === ref))),
    ),
    ...part('Depends on', buttons(items.filter((each) => item?.dependsOn.includes(each.ref)))),
    ...part('Needed by', buttons(items.filter(({ dependsOn }) => dependsOn.includes(ref)))),
    ...part('Code', shown.code.map(fileName)),
    ...part('Tests', shown.tests.map(fileName)),
  ];
}
