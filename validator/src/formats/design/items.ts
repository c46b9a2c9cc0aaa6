import { sectionsIn, titleOf } from '../../markdown/outline.js';
import { uniqueBy } from '../../model/collections.js';
import type { Block } from '../../model/outline.js';
import type { Document, Item, ItemKind } from '../../model/spec.js';
import { itemAt } from '../items.js';
import { decisionsIn } from './decisions.js';
import { endpointsIn } from './endpoints.js';
import { entitiesIn } from './entities.js';

const COMPONENT = /^Componente? \d+: ?(.+)/;

/** The components, entities, endpoints and decisions of a free-form design, in the order of the file. */
export function designItems(document: Document): Item[] {
  const item = (kind: ItemKind, title: string, block: Block, line = block.line): Item => ({
    ...itemAt(document, block, kind, '', title),
    at: { file: document.file, line },
  });
  const components = sectionsIn(document.outline.blocks).flatMap((section) => {
    const name = COMPONENT.exec(titleOf(section))?.[1];
    return name ? [item('component', name, section)] : [];
  });
  const items = [
    ...components,
    ...entitiesIn(document).map(({ name, block, line }) => item('entity', name, block, line)),
    ...endpointsIn(document).map(({ method, path, block, line }) =>
      item('endpoint', `${method} ${path}`, block, line),
    ),
    ...decisionsIn(document).map(({ title, block }) => item('decision', title, block)),
  ];
  return uniqueBy(items, ({ kind, title }) => `${kind} ${title}`).sort((a, b) => a.at.line - b.at.line);
}
