import { compareText, groupBy, uniqueBy } from '../model/collections.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Ambiguity, CodeLink } from './links/link.js';
import {
  SOURCES,
  type AmbiguousCitation,
  type FileLink,
  type ItemLink,
  type ItemSummary,
} from './results.js';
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

export function itemLink({ node, source, inferred }: Edge): ItemLink {
  return { ref: refOf(node), name: node.item?.id || node.title, source, inferred };
}

const rankOf = ({ inferred, through, source }: CodeLink): number =>
  (Number(inferred) + Number(through !== undefined)) * SOURCES.length + SOURCES.indexOf(source);

/** Each file, or symbol in one, once, by its surest link. The surest come first. */
function fileLinks(links: readonly CodeLink[], { display }: Workspace): FileLink[] {
  const sorted = links.toSorted((a, b) => rankOf(a) - rankOf(b) || compareText(a.path, b.path));
  // A guess adds nothing to a file that is stated.
  const stated = new Set(links.filter(({ inferred }) => !inferred).map(({ path }) => path));
  const telling = sorted.filter(({ path, inferred }) => !inferred || !stated.has(path));
  return [...groupBy(telling, ({ path }) => path).values()]
    .flatMap((same) => uniqueBy(same, ({ symbol, test }) => symbol ?? test))
    .map(({ path, symbol, test, line, source, evidence, through, inferred }) => ({
      path: display(path),
      ...((symbol ?? test) && { symbol: symbol ?? test }),
      ...(line && { line }),
      source,
      ...(evidence && { evidence }),
      ...(through && { through }),
      inferred,
    }));
}

export function codeAndTests(
  links: readonly CodeLink[],
  workspace: Workspace,
): Record<'code' | 'tests', FileLink[]> {
  const byKind = groupBy(links, ({ isTest }) => isTest);
  return {
    code: fileLinks(byKind.get(false) ?? [], workspace),
    tests: fileLinks(byKind.get(true) ?? [], workspace),
  };
}

export function ambiguousCitation(
  { id, at, candidates }: Ambiguity,
  { display }: Workspace,
): AmbiguousCitation {
  return { id, file: display(at.file), line: at.line, candidates: candidates.map(refOf) };
}
