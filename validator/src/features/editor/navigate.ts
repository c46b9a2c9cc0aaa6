// What stands under the cursor, where it is defined and where else it is cited.
import { sourceFileAt } from '../../code/source-files.js';
import { allSpecs } from '../../formats/load.js';
import { pathsWritten } from '../../formats/path-shapes.js';
import { pathsInDocument } from '../../formats/paths.js';
import { citationFinder } from '../../graph/links/citations.js';
import { nodesOf, refOf, type Node } from '../../graph/nodes.js';
import { isArchived } from '../../graph/stage.js';
import { uniqueBy } from '../../model/collections.js';
import { nameOf } from '../../model/paths.js';
import { idKey } from '../../model/spec-index.js';
import type { Place } from '../../model/spec.js';
import { locatorOf } from '../../project/locate.js';
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import { definitionIn, hasId, idFinder, occurrencesIn, specHolding } from './occurrences.js';
import { savedLinksOf } from './saved-links.js';
import type { Session } from './session.js';
import { holds, typedLine, typedLines, wholeLine, type Cursor, type Span } from './spans.js';

/** An ID in code can fit several specs. */
export type Target = { span: Span } & (
  { nodes: Node[]; path?: undefined } | { nodes?: undefined; path: string }
);

const codeFinder = query(async (project: Project) =>
  citationFinder(nodesOf((await allSpecs(project)).filter((spec) => !isArchived(spec)))),
);

/** Each item that a line of code cites, at its ID or, if that is not written, on the whole line. */
async function citedOn(project: Project, at: Place): Promise<{ span: Span; nodes: Node[] }[]> {
  const text = typedLine(project, at);
  return (await codeFinder(project)).inComment(text).map(({ candidates: nodes }) => {
    const id = nodes[0]?.item && hasId(nodes[0].item) ? nodes[0].item.id : '';
    const written = id && idFinder([id])(text).find((each) => idKey(each.id) === idKey(id));
    return {
      nodes,
      span: { ...wholeLine(project, at), ...(written && { start: written.start, end: written.end }) },
    };
  });
}

async function inCode(session: Session, cursor: Cursor): Promise<Target | undefined> {
  const under = (await citedOn(await session.project(), cursor)).filter(({ span }) => holds(span, cursor));
  const [cited] = under.sort((a, b) => b.span.start - a.span.start);
  if (!cited || cited.nodes.length === 1) return cited;
  const { citing } = await savedLinksOf(session);
  const chosen = cited.nodes.filter((node) => citing(refOf(node)).includes(cursor.file));
  return { ...cited, nodes: chosen.length ? chosen : cited.nodes };
}

function pathsOn(project: Project, at: Place): (Span & { path: string })[] {
  const text = typedLine(project, at);
  const quoted = new Set(text.split('`').filter((_, nth) => nth % 2));
  return pathsWritten(text, quoted).map(({ path, start, end }) => ({ ...at, path, start, end }));
}

async function fileNamed(project: Project, path: string, from: string): Promise<string | undefined> {
  const location = await locatorOf(project).onDisk(path, from);
  return location.kind === 'found' && project.workspace.kindOf(location.path) === 'file'
    ? location.path
    : undefined;
}

export async function targetAt(session: Session, cursor: Cursor): Promise<Target | undefined> {
  const project = await session.project();
  const spec = await specHolding(project, cursor.file);
  if (!spec) return sourceFileAt(cursor.file) && inCode(session, cursor);
  const under = occurrencesIn(project, spec).filter((each) => holds(each, cursor));
  const written = pathsOn(project, cursor).find((span) => holds(span, cursor));
  const path = written && (await fileNamed(project, written.path, cursor.file));
  if (written && path) return { span: written, path };
  const span =
    under.find(({ isExact }) => isExact) ??
    under.find(({ isWritten }) => isWritten) ??
    under.find(({ isDefinition }) => isDefinition);
  return span && { span, nodes: [span.node] };
}

export function definitionsOf(project: Project, { nodes, path }: Target): Span[] {
  return nodes
    ? nodes.map((node) => definitionIn(project, node))
    : [{ file: path, line: 1, start: 0, end: 0 }];
}

async function mentionsOf(project: Project, path: string): Promise<Span[]> {
  const spans: Span[] = [];
  const isAlike = (other: { path: string }): boolean => nameOf(other.path) === nameOf(path);
  for (const document of (await allSpecs(project)).flatMap(({ documents }) => documents)) {
    const { file } = document;
    for (const { line } of uniqueBy(pathsInDocument(document).filter(isAlike), ({ line }) => line))
      for (const span of pathsOn(project, { file, line }).filter(isAlike))
        if ((await fileNamed(project, span.path, file)) === path) spans.push(span);
  }
  return spans;
}

async function citationsInCode(session: Session, node: Node): Promise<Span[]> {
  const [project, ref, spans] = [await session.project(), refOf(node), new Array<Span>()];
  for (const file of (await savedLinksOf(session)).citing(ref))
    for (const at of typedLines(project, file).keys())
      for (const { nodes, span } of await citedOn(project, { file, line: at + 1 }))
        if (nodes.some((other) => refOf(other) === ref)) spans.push(span);
  return spans;
}

export async function referencesTo(
  session: Session,
  target: Target,
  withDefinition: boolean,
): Promise<Span[]> {
  const project = await session.project();
  if (!target.nodes) return mentionsOf(project, target.path);
  const spans: Span[] = [];
  for (const node of target.nodes) {
    const own = occurrencesIn(project, node.spec).filter((each) => each.node === node);
    spans.push(...own.filter(({ isDefinition }) => withDefinition || !isDefinition));
    spans.push(...(await citationsInCode(session, node)));
  }
  return spans;
}
