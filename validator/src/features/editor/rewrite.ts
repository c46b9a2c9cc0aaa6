// Completing and renaming IDs. Each format has its own ways to write one, so both try the edit on the spec's
// reader and see what it makes of it.
import { specNodes, type Node } from '../../graph/nodes.js';
import { CannotRun } from '../../model/cannot-run.js';
import { groupBy } from '../../model/collections.js';
import { idKey, indexOf } from '../../model/spec-index.js';
import type { Item, Link, Spec } from '../../model/spec.js';
import { hasId, occurrencesIn, specHolding, type Occurrence } from './occurrences.js';
import type { Session } from './session.js';
import { holds, typedLine, type Cursor, type Edit, type Span } from './spans.js';

const BEING_TYPED = /(?:[A-Za-z\d][A-Za-z\d./-]*)?$/;
const REST_OF_ID = /^(?:[./-]?[A-Za-z\d])*/;

/** The items that can be cited at the cursor, and the text that a choice replaces. */
export async function completionsAt(
  session: Session,
  cursor: Cursor,
): Promise<{ span: Span; nodes: Node[] }> {
  const { file, line, column } = cursor;
  const project = await session.project();
  const text = typedLine(project, cursor);
  const typed = BEING_TYPED.exec(text.slice(Math.max(0, column - 100), column))?.[0] ?? '';
  const end = column + (REST_OF_ID.exec(text.slice(column))?.[0].length ?? 0);
  const span = { file, line, start: column - typed.length, end };
  const spec = await specHolding(project, file);
  const idOf = ({ item }: Node): string => item?.id ?? '';
  const fitting = (spec ? specNodes(spec).nodes : []).filter(
    (node) =>
      node.item &&
      hasId(node.item) &&
      idOf(node).toLowerCase().startsWith(typed.toLowerCase()) &&
      !(node.at.file === file && node.at.line === line),
  );

  const tried: { nodes: Node[]; link?: Link }[] = [];
  for (const [kind, nodes] of groupBy(fitting, ({ kind }) => kind)) {
    const rest = text.slice(0, span.start) + text.slice(end);
    const sample = nodes.map(idOf).findLast((id) => !rest.includes(id)) ?? '';
    const after = await specHolding(await session.projectAfter([{ ...span, text: sample }]), file);
    const isSample = (link: Link): boolean =>
      link.at.file === file &&
      link.at.line === line &&
      link.to === sample &&
      link.expects.some((expected) => expected === kind);
    tried.push({ nodes, link: after?.links.find((link) => !link.inferred && isSample(link)) });
  }
  // After "depends on", a requirement would be read too, but it is not what is wanted.
  const tiers = [
    tried.filter(({ link }) => link?.kind === 'depends-on'),
    tried.filter(({ link }) => link),
    /^[A-Z][A-Z\d]/.test(typed) ? tried : [],
  ];
  return { span, nodes: tiers.find((tier) => tier.length)?.flatMap(({ nodes }) => nodes) ?? [] };
}

/** The written ID at the cursor. Throws `CannotRun` where there is an item whose ID cannot be changed. */
export async function renamableAt(session: Session, cursor: Cursor): Promise<Occurrence | undefined> {
  const project = await session.project();
  const spec = await specHolding(project, cursor.file);
  const all = spec ? occurrencesIn(project, spec) : [];
  const under = all.filter((each) => holds(each, cursor) && (each.isWritten || each.isDefinition));
  const found = under.find(({ isWritten }) => isWritten) ?? under[0];
  if (
    found &&
    !all.some(({ node, isDefinition, isWritten }) => node === found.node && isDefinition && isWritten)
  )
    throw new CannotRun(
      `${found.node.label} has no ID written where it is defined, so there is none to rename.`,
    );
  return found;
}

/** Each link by its place and by which item it leads to, whatever that is called. */
function wiringOf(spec: Spec): Map<string, Link> {
  const [index, numbers] = [
    indexOf(spec),
    new Map<Item | undefined, number>(spec.items.map((item, at) => [item, at])),
  ];
  return new Map(
    spec.links
      .filter(({ inferred }) => !inferred)
      .map((link) => [
        [link.at.file, link.at.line, link.kind, numbers.get(index.target(link)) ?? link.to].join(),
        link,
      ]),
  );
}

/** The edits that rename an ID across its spec. Throws `CannotRun` if the spec would then say something else. */
export async function renameAt(session: Session, cursor: Cursor, text: string): Promise<Edit[]> {
  const { node } = (await renamableAt(session, cursor)) ?? {};
  if (!node?.item) return [];
  const { spec, item, label } = node;
  const refusal = (why: string): CannotRun => new CannotRun(`${label} was not renamed: ${why}.`);
  const other = indexOf(spec).find(text, [item.kind]);
  if (other && other !== item)
    throw refusal(`${text} is already defined at ${other.at.file}:${other.at.line}`);

  const edits = occurrencesIn(await session.project(), spec)
    .filter((each) => each.node === node && each.isWritten)
    .map(({ file, line, start, end }) => ({ file, line, start, end, text }));
  const after = await specHolding(await session.projectAfter(edits), cursor.file);
  const renamed =
    after?.items.length === spec.items.length ? after.items[spec.items.indexOf(item)] : undefined;
  if (!after || idKey(renamed?.id ?? '') !== idKey(text))
    throw refusal(`this format would not read ${text} as its ID`);
  const [was, is] = [wiringOf(spec), wiringOf(after)];
  const [, changed] = [...was, ...is].find(([key]) => !was.has(key) || !is.has(key)) ?? [];
  if (changed)
    throw refusal(
      `${changed.at.file}:${changed.at.line} would cite something else, through a range or a part's number; rewrite that first`,
    );
  return edits;
}
