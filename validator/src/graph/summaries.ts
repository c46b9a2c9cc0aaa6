import { compareText, groupBy, uniqueBy } from '../model/collections.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Ambiguity } from './cited-code.js';
import type { CodeLink } from './code-link.js';
import type { AmbiguousCitation, FileLink, ItemLink, ItemSummary } from './results.js';
import { refOf, type Node, type Edge } from './nodes.js';

export function summaryOf(node: Node, { display }: Workspace): ItemSummary {
  const { kind, layer, label, title, at, item } = node;
  return {
    ref: refOf(node),
    spec: display(node.spec.path),
    kind,
    layer,
    id: item?.id ?? '',
    label,
    title,
    file: display(at.file),
    line: at.line,
    ...(kind === 'task' && { done: item?.done ?? false }),
    ...(item?.optional && { optional: true }),
  };
}

export function itemLink({ node, inferred }: Edge): ItemLink {
  return { ref: refOf(node), name: node.item?.id || node.title, inferred };
}

/** Each file, or symbol in one, once: as stated if any link to it is. */
export function fileLinks(links: readonly CodeLink[], { display }: Workspace): FileLink[] {
  const sorted = links.toSorted(
    (a, b) => compareText(a.path, b.path) || Number(a.inferred) - Number(b.inferred),
  );
  return [...groupBy(sorted, ({ path }) => path).values()]
    .flatMap((same) => uniqueBy(same, ({ symbol, test }) => symbol ?? test))
    .map(({ path, symbol, test, line, source, inferred }) => ({
      path: display(path),
      ...((symbol ?? test) && { symbol: symbol ?? test }),
      ...(line && { line }),
      source,
      inferred,
    }));
}

export function ambiguousCitation(
  { id, at, candidates }: Ambiguity,
  { display }: Workspace,
): AmbiguousCitation {
  return { id, file: display(at.file), line: at.line, candidates: candidates.map(refOf) };
}
