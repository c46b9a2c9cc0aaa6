// The address names the view, so that it can be shared and the back button works.
import { plural } from '../../src/model/phrases.js';
import { codeView, fileLine } from './code.js';
import { columnsFor, data, fileLinksOf, items, specAt, taskRows } from './data.js';
import { element, html, type Child } from './dom.js';
import { overview } from './overview.js';
import { findingList, muted, specLink } from './parts.js';
import { rowList } from './row.js';
import { specView } from './spec.js';

const MOST_FOUND = 200;
const main = element('main', HTMLElement);
const search = element('search', HTMLInputElement);

function searchView(words: string[]): Child[] {
  const fits = (...texts: (string | undefined)[]): boolean => {
    const text = texts.join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  };
  let left = MOST_FOUND;
  const take = <T>(found: T[]): T[] => found.slice(0, Math.max(0, (left -= found.length) + found.length));
  const inSpecs = data.specs.flatMap((spec) => {
    const rows = take(
      [...spec.requirements, ...taskRows(spec)].filter(({ ref, id, title }) =>
        fits(id, title, spec.texts[ref]),
      ),
    );
    const heading = html('h3', {}, [specLink(spec.path)]);
    return rows.length ? [heading, rowList(rows, columnsFor(rows))] : take(fits(spec.path) ? [heading] : []);
  });
  const paths = new Set([...data.sources, ...data.specs.flatMap(fileLinksOf).map(({ path }) => path)]);
  const files = take([...paths].filter((path) => fits(path))).map((path) => fileLine(path));
  const heading = html('h2', { role: 'status' }, [
    plural(MOST_FOUND - left, 'match', 'matches'),
    left < 0 ? muted(`the first ${MOST_FOUND}`) : '',
  ]);
  return [heading, ...inSpecs, ...(files.length ? [html('h3', {}, ['Files']), ...files] : [])];
}

/** Opens an item's row or, for a part such as a criterion, that of its whole. */
function reveal(ref: string | undefined): boolean {
  if (ref === undefined) return false;
  const row = main.querySelector<HTMLDetailsElement>(`details[data-ref="${CSS.escape(ref)}"]`);
  if (!row) return reveal(items.get(ref)?.parent);
  row.open = true;
  row.scrollIntoView({ block: 'center' });
  row.querySelector('summary')?.focus();
  return true;
}

function show(): boolean {
  const place = new URLSearchParams(location.hash.slice(1));
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const spec = specAt(place.get('spec') ?? '');
  const tab = ['code', 'findings'].find((name) => place.has(name)) ?? 'specs';
  for (const link of document.querySelectorAll('nav a')) link.ariaCurrent = link.id === tab ? 'page' : null;
  if (words.length) main.replaceChildren(...searchView(words));
  else if (tab === 'code') main.replaceChildren(...codeView());
  else if (tab === 'findings')
    main.replaceChildren(
      html('h2', {}, [plural(data.findings.length, 'finding')]),
      findingList(data.findings),
    );
  else main.replaceChildren(...(spec ? specView(spec) : overview()));
  return !words.length && reveal(place.get('item') ?? undefined);
}

function go(): void {
  search.value = '';
  if (show()) return;
  scrollTo(0, 0);
  main.focus({ preventScroll: true });
}

const verdict = element('verdict', HTMLElement);
verdict.textContent = data.verdict;
verdict.className = { FAIL: 'ISSUE', 'PASS WITH WARNINGS': 'WARNING', PASS: 'pass' }[data.verdict];
search.addEventListener('input', show);
addEventListener('hashchange', go);
document.addEventListener('click', ({ target }) => {
  // A link to where the page already is changes no address, but should still leave a search.
  if (target instanceof Element && target.closest('a')?.getAttribute('href') === (location.hash || '#')) go();
});
document.addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === search) return;
  event.preventDefault();
  search.focus();
});
show();
