import { groupBy } from '../model/collections.js';
import type { FileLink } from './results.js';
import type { Walk } from './walk.js';
import type { Node } from './nodes.js';

/** A tie between an item and a file that exists. */
export interface CodeLink {
  node: Node;
  path: string;
  /** The qualified name of the declaration, where the link is to that alone. */
  symbol?: string;
  /** The name of the test that cites the item. */
  test?: string;
  line?: number;
  isTest: boolean;
  source: FileLink['source'];
  inferred: boolean;
}

/** Makes a function that gives the links of every node on a walk, inferred where the way to the node was. */
export function linkCollector(links: readonly CodeLink[]): (walk: Walk) => CodeLink[] {
  const byNode = groupBy(links, ({ node }) => node);
  return (walk) =>
    [...walk].flatMap(([node, step]) =>
      (byNode.get(node) ?? []).map((link) => (step.inferred ? { ...link, inferred: true } : link)),
    );
}
