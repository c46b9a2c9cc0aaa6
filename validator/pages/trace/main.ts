import { SEVERITIES } from '../../src/model/finding.js';
import type { PageData } from '../../src/graph/results.js';
import { detailsOf } from './details.js';
import { element, html, table } from './dom.js';
import { coverageTiles, specSection } from './matrix.js';

// The command wrote this JSON from the same type.
const data = JSON.parse(element('data', HTMLScriptElement).text) as PageData;
const dialog = element('details', HTMLDialogElement);
const search = element('search', HTMLInputElement);

function findingsSection(): HTMLElement {
  const rows = SEVERITIES.flatMap((severity) =>
    data.findings.filter((finding) => finding.severity === severity),
  ).map(({ severity, location, description, suggestion }) => [
    [html('span', { class: severity }, [severity])],
    [html('code', {}, [location])],
    [description, html('div', { class: 'muted' }, [suggestion])],
  ]);
  return html('section', { id: 'findings' }, [
    html('h2', {}, ['Findings']),
    rows.length ? table(['Severity', 'Where', 'What'], rows) : html('p', {}, ['None.']),
  ]);
}

function open({ target }: Event): void {
  const ref = target instanceof Element ? target.closest('[data-ref]')?.getAttribute('data-ref') : undefined;
  if (!ref) return;
  element('details-body', HTMLElement).replaceChildren(...detailsOf(ref, data));
  if (dialog.open) element('close', HTMLElement).focus();
  else dialog.showModal();
}

function filter(): void {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  let count = 0;
  for (const node of document.querySelectorAll('main [data-search]')) {
    const text = node.textContent.toLowerCase();
    const matches = words.every((word) => text.includes(word));
    node.classList.toggle('unmatched', !matches);
    if (matches && node.tagName === 'TR') count++;
  }
  for (const list of document.querySelectorAll('details')) list.open = words.length > 0;
  element('matches', HTMLElement).textContent = words.length ? `${count} matching` : '';
}

const verdict = element('verdict', HTMLElement);
verdict.textContent = `${data.verdict}, ${data.findings.length} finding${data.findings.length === 1 ? '' : 's'}`;
verdict.className = { FAIL: 'ISSUE', 'PASS WITH WARNINGS': 'WARNING', PASS: 'pass' }[data.verdict];
element('summary', HTMLElement).append(...coverageTiles(data.coverage));
element('main', HTMLElement).append(...data.specs.map(specSection), findingsSection());

search.addEventListener('input', filter);
document.addEventListener('click', open);
document.addEventListener('keydown', (event) => {
  const isPress = event.target instanceof SVGElement && ['Enter', ' '].includes(event.key);
  const isSlash = event.key === '/' && event.target !== search && !dialog.open;
  if (isPress || isSlash) event.preventDefault();
  if (isPress) open(event);
  if (isSlash) search.focus();
});
