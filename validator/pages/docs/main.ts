// The offline page. The address holds the choice, so that it can be shared and the back button works.
import type { Archetype, Feature } from '../../src/features/documents/archetype.js';
import {
  commandFor,
  originOf,
  selectDocuments,
  toList,
  type DocumentList,
  type PageData,
} from '../../src/features/documents/select.js';
import { pick } from '../../src/text/pick.js';
import { messageOf } from '../../src/model/cannot-run.js';
import { listOf, plural } from '../../src/model/phrases.js';

function byId<T extends HTMLElement>(id: string, kind: new () => T): T {
  const found = document.getElementById(id);
  if (found instanceof kind) return found;
  throw new Error(`The page has no #${id}`);
}

function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

const part = (id: string): HTMLElement => byId(id, HTMLElement);
// The command that wrote this script into the page wrote the data beside it.
const data = JSON.parse(part('data').textContent) as PageData;
const select = byId('archetype', HTMLSelectElement);
const boxes = (): HTMLInputElement[] => [...part('features').querySelectorAll('input')];
let offered: Archetype | undefined;

function featureBox({ id, name, description, implies }: Feature): HTMLElement {
  const box = Object.assign(document.createElement('input'), { type: 'checkbox', value: id });
  const note = [description, implies.length && `brings in ${listOf(implies)}`].filter(Boolean).join('; ');
  return element('label', box, name, element('small', note));
}

function showChoice(archetype: Archetype, chosen: readonly string[]): void {
  select.value = archetype.id;
  part('about').textContent = archetype.description;
  // Rebuilding the boxes at every tick would take the keyboard's focus away.
  if (offered !== archetype) part('features').replaceChildren(...archetype.features.map(featureBox));
  offered = archetype;
  const ticked = chosen.map((name) => pick('feature', name, archetype.features).id);
  for (const box of boxes()) box.checked = ticked.includes(box.value);
}

function showList(list: DocumentList): void {
  part('count').textContent = plural(list.documents.length, 'document');
  part('command').textContent = commandFor(list);
  part('json').textContent = JSON.stringify(list, null, 2);
  part('documents').replaceChildren(
    ...list.documents.map((entry) =>
      element(
        'li',
        element('h3', entry.title),
        element('small', `${entry.priority} · ${entry.category} · from ${originOf(entry, list)}`),
        element('p', element('b', 'Without it: '), entry.rationale),
        element('p', element('b', 'Prompt: '), entry.promptSnippet),
      ),
    ),
  );
}

function show(): void {
  const address = new URLSearchParams(location.hash.slice(1));
  const type = address.get('type');
  const chosen = type === null ? data.features : (address.get('features') ?? '').split(',').filter(Boolean);
  try {
    const archetype = pick('archetype', type ?? data.type ?? data.archetypes[0]?.id ?? '', data.archetypes);
    showChoice(archetype, chosen);
    showList(toList(selectDocuments(archetype, chosen)));
    part('error').textContent = '';
  } catch (error) {
    part('error').textContent = messageOf(error);
  }
  part('result').hidden = part('error').textContent !== '';
}

select.append(...data.archetypes.map(({ id, name }) => new Option(name, id)));
select.selectedIndex = -1;
part('choice').addEventListener('change', ({ target }) => {
  const chosen = target === select ? [] : boxes().filter(({ checked }) => checked);
  location.hash = `type=${select.value}&features=${chosen.map(({ value }) => value).join(',')}`;
  show();
});
addEventListener('hashchange', show);
show();
