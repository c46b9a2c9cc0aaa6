import { statementsIn } from '../../markdown/statements.js';
import { groupBy } from '../../model/collections.js';
import { nameOf } from '../../model/paths.js';
import type { Carried, Document, Item, Link } from '../../model/spec.js';
import { carryOver } from '../carry-over.js';
import { citationReader, membersOf } from '../ids.js';
import { itemFinder } from '../items.js';

const readIds = citationReader(/(?:REQ|N?FR)-\d{1,4}/);

const isFeature = ({ file }: Document): boolean => /^feature_/i.test(nameOf(file));

/** The documents that one was written from. Beside a project's own specs, a feature's plan is the feature's. */
function upstreamOf(document: Document, documents: Document[]): Document[] {
  const pick = (role: Document['role'], feature: boolean): Document[] => {
    const all = documents.filter((each) => each.role === role);
    return [all.find((each) => isFeature(each) === feature) ?? all[0] ?? []].flat();
  };
  if (document.role === 'design') return pick('requirements', isFeature(document));
  if (document.role !== 'tasks') return [];
  const feature = statementsIn(document.outline.blocks).some(({ text }) => text.includes('FEATURE_'));
  return [...pick('requirements', feature), ...pick('design', feature)];
}

/** A link for each upstream ID that a later document cites. An ID that nothing defines may be another spec's. */
export function citationLinks(documents: Document[], items: Item[]): Link[] {
  return documents.flatMap((document) => {
    const { file, outline } = document;
    const sources = upstreamOf(document, documents).map((source) => source.file);
    const targets = new Map(
      items.filter(({ at }) => sources.includes(at.file)).map((item) => [item.id, item]),
    );
    const ids = [...targets.keys()];
    const holderAt = itemFinder(items.filter(({ at, kind }) => at.file === file && kind !== 'criterion'));
    return statementsIn(outline.blocks).flatMap(({ text, line }) =>
      readIds(text)
        .flatMap((citation) => membersOf(citation, ids))
        .flatMap((id) => targets.get(id) ?? [])
        .map(({ id, kind }): Link => ({
          kind: 'covers',
          from: holderAt(line),
          to: id,
          expects: [kind],
          at: { file, line },
        })),
    );
  });
}

/** Each upstream item, numbered from CTX-001, in each document that was written from its own. */
export function contextOf(documents: Document[], items: Item[], citations: Link[]): Carried[] {
  const numbers = new Map<Item, string>();
  const cited = groupBy(citations, ({ to, at }) => `${at.file} ${to}`);
  const carried = documents.flatMap((downstream) =>
    upstreamOf(downstream, documents).flatMap((source) =>
      carryOver(
        items.filter(({ at }) => at.file === source.file),
        source,
        downstream,
        ({ id }) => (cited.get(`${downstream.file} ${id}`) ?? []).map(({ at }) => at.line),
      ),
    ),
  );
  return carried.map((each) => {
    const id = numbers.get(each.item) ?? `CTX-${String(numbers.size + 1).padStart(3, '0')}`;
    numbers.set(each.item, id);
    return { ...each, id };
  });
}
