// Everything from a spec goes into the page as a text node, never as markup.
export type Child = Node | string;
type Attributes = Record<string, string | number>;

function fill<T extends Element>(node: T, attributes: Attributes, children: Child[]): T {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  for (const child of children) node.append(child);
  return node;
}

export const html = (tag: string, attributes: Attributes = {}, children: Child[] = []): HTMLElement =>
  fill(document.createElement(tag), attributes, children);

export const svg = (tag: string, attributes: Attributes = {}, children: Child[] = []): SVGElement =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

export function element<T extends HTMLElement>(id: string, type: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page has no #${id}`);
  return found;
}

/** Opens the details of an item. */
export const itemButton = (ref: string, text: string, inferred = false): HTMLElement =>
  html('button', { type: 'button', 'data-ref': ref, class: inferred ? 'item inferred' : 'item' }, [
    inferred ? `${text} (inferred)` : text,
  ]);

export function table(columns: string[], rows: Child[][][]): HTMLElement {
  const head = html(
    'tr',
    {},
    columns.map((name) => html('th', { scope: 'col' }, [name])),
  );
  const body = rows.map((cells) =>
    html(
      'tr',
      { 'data-search': '' },
      cells.map((cell) => html('td', {}, cell)),
    ),
  );
  return html('div', { class: 'scroll' }, [
    html('table', {}, [html('thead', {}, [head]), html('tbody', {}, body)]),
  ]);
}
