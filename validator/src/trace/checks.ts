import type { Check } from './results.js';
import { refOf, type Node } from './web.js';

/** The checks that an item asks for. */
export function checksOf(node: Node): Check[] {
  return (node.item?.fields ?? [])
    .filter(({ key }) => key === 'command')
    .map(({ value }) => ({ ref: refOf(node), description: node.title, command: value }));
}
