// Small pieces that several views share.
import { SEVERITIES, type Finding } from '../../src/model/finding.js';
import { plural } from '../../src/model/phrases.js';
import { items, shortSpec, type Strength } from './data.js';
import { html, type Child } from './dom.js';

const STRENGTHS: Strength[] = ['stated', 'inferred', 'missing'];
const SEVERITY_WORDS = { ISSUE: 'issue', WARNING: 'warning', INFO: 'note' };

export const address = (place: Record<string, string>): string => `#${String(new URLSearchParams(place))}`;
export const muted = (...children: Child[]): HTMLElement => html('span', { class: 'muted' }, children);

export const specLink = (path: string): HTMLElement =>
  html('a', { href: address({ spec: path }), title: path }, [
    path === '.' ? 'In the root folder' : shortSpec(path),
  ]);

/** What has no row, such as a section of the design or an item of a spec that the page leaves out, is only named. */
export function itemLink(ref: string, name = items.get(ref)?.label ?? ref): Child {
  const { spec, kind, layer } = items.get(ref) ?? {};
  const hasRow = kind === 'task' || layer === 'requirement' || layer === 'capability';
  return spec === undefined || !hasRow ? name : html('a', { href: address({ spec, item: ref }) }, [name]);
}

/** How many things have a stated link, only an inferred one, or none. */
export function bar(strengths: readonly Strength[], what: string): HTMLElement {
  const counts = STRENGTHS.map((strength) => strengths.filter((each) => each === strength).length);
  const label = `${what}: ${STRENGTHS.map((strength, at) => `${counts[at]} ${strength}`).join(', ')}`;
  const pieces = STRENGTHS.flatMap((strength, at) =>
    counts[at]
      ? html('span', { class: strength, style: `flex-grow:${counts[at]}` }, [String(counts[at])])
      : [],
  );
  return html('span', { class: 'bar', role: 'img', 'aria-label': label, title: label }, pieces);
}

export const legend = (): HTMLElement =>
  html(
    'p',
    { class: 'legend' },
    STRENGTHS.map((strength) => html('span', {}, [html('i', { class: strength }), strength])),
  );

export function findingCounts(findings: readonly Finding[]): HTMLElement[] {
  return SEVERITIES.flatMap((severity) => {
    const { length } = findings.filter((finding) => finding.severity === severity);
    return length
      ? html('span', { class: `count ${severity}` }, [plural(length, SEVERITY_WORDS[severity])])
      : [];
  });
}

export function findingList(findings: readonly Finding[]): HTMLElement {
  const entry = ({ severity, location, description, suggestion, rule }: Finding): HTMLElement =>
    html('li', {}, [
      html('span', { class: severity }, [SEVERITY_WORDS[severity]]),
      html('div', {}, [
        description,
        html('div', { class: 'muted' }, [suggestion, ' · ', html('code', {}, [`${location} ${rule}`])]),
      ]),
    ]);
  const ordered = SEVERITIES.flatMap((severity) =>
    findings.filter((finding) => finding.severity === severity),
  );
  return html('ul', { class: 'findings' }, ordered.map(entry));
}

/** Its content is made when it is first opened, since a large project has too much to make at once. */
export function fold(
  summary: Child[],
  content: () => Child[],
  attributes: Record<string, string> = {},
): HTMLElement {
  const details = html('details', attributes, [html('summary', {}, summary)]);
  const fill = (): void => details.append(html('div', { class: 'unfolded' }, content()));
  if ('open' in attributes) fill();
  else details.addEventListener('toggle', fill, { once: true });
  return details;
}
