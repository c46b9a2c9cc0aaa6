import { SymbolKind, type DocumentSymbol, type SymbolInformation } from 'vscode-languageserver';
import { definitionIn, specHolding } from '../features/editor/occurrences.js';
import { wholeLine } from '../features/editor/spans.js';
import { allSpecs } from '../formats/load.js';
import { nodesOf, type Node } from '../graph/nodes.js';
import type { Layer } from '../graph/results.js';
import { locationOf, rangeOf, type Site } from './places.js';

const KINDS: Record<Layer, SymbolKind> = {
  requirement: SymbolKind.Interface,
  design: SymbolKind.Class,
  task: SymbolKind.Function,
  capability: SymbolKind.Module,
  group: SymbolKind.Namespace,
};
const MOST = { found: 500, characters: 100 };

function nameOf({ item, title, label }: Node): string {
  return [...new Set([item?.id, title])].filter(Boolean).join(' ').slice(0, MOST.characters).trim() || label;
}

export async function documentSymbols({ session }: Site, file: string): Promise<DocumentSymbol[]> {
  const project = await session.project();
  const spec = await specHolding(project, file);
  const isHere = (node: Node | undefined): boolean => node?.item?.at.file === file;
  const symbolOf = (node: Node): DocumentSymbol => {
    const children = node.parts.filter(isHere).map(symbolOf);
    const last = Math.max(node.item?.blocks.at(-1)?.endLine ?? 0, node.at.line);
    const { end } = rangeOf(wholeLine(project, { file, line: last }));
    return {
      name: nameOf(node),
      detail: node.kind,
      kind: KINDS[node.layer],
      range: { start: { line: node.at.line - 1, character: 0 }, end },
      selectionRange: rangeOf(definitionIn(project, node)),
      children,
    };
  };
  return nodesOf(spec ? [spec] : [])
    .filter((node) => isHere(node) && !isHere(node.parent))
    .map(symbolOf);
}

/** The items whose ID, title or spec holds every word of the query. */
export async function workspaceSymbols(site: Site, query: string): Promise<SymbolInformation[]> {
  const [project, words] = [await site.session.project(), query.toLowerCase().split(/\s+/)];
  const fits = (node: Node): boolean =>
    words.every((word) => `${nameOf(node)} ${node.spec.path}`.toLowerCase().includes(word));
  return nodesOf(await allSpecs(project))
    .filter((node) => node.item && fits(node))
    .slice(0, MOST.found)
    .map((node) => ({
      name: nameOf(node),
      kind: KINDS[node.layer],
      containerName: node.spec.path,
      location: locationOf(site, wholeLine(project, node.at)),
    }));
}
