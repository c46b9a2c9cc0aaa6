import { walk } from '../../markdown/outline.js';
import { lineAt } from '../../markdown/text.js';
import { groupBy, uniqueBy } from '../../model/collections.js';
import { idKey } from '../../model/spec-index.js';
import type { Document, Item, Link, Place } from '../../model/spec.js';
import { membersOf } from '../ids.js';
import { itemFinder } from '../items.js';
import { citeRequirements, coverageMap } from './planning.js';

const familyOf = (id: string): string =>
  idKey(id)
    .replace(/\d+/g, '#')
    .replace(/#[a-z]$/, '#');

export interface Citing {
  /** A link from an item to each requirement that a text cites. */
  (text: string, at: (offset: number) => Place, from: Item | undefined, loose: boolean): Link[];
}

export function citing(requirements: readonly Item[]): Citing {
  const ids = requirements.map(({ id }) => id);
  const known = new Set(ids.map(idKey));
  const families = new Set(ids.map(familyOf));
  const parts = groupBy(requirements, ({ parent }) => parent && idKey(parent.id));
  // `FR12a` may be a part of FR12, and IDs of a shape that the PRD never uses come from some other document.
  const resolve = (id: string): string[] => {
    const whole = id.replace(/(?<=\d)[a-z]$/, '');
    if (known.has(idKey(id))) return [id, ...(parts.get(idKey(id)) ?? []).map((part) => part.id)];
    if (known.has(idKey(whole))) return [whole];
    return families.has(familyOf(id)) ? [id] : [];
  };
  return (text, at, from, loose) =>
    citeRequirements(text).flatMap((citation) =>
      membersOf(citation, ids)
        .flatMap(resolve)
        .map((to): Link => ({
          kind: 'covers',
          from,
          to,
          expects: ['requirement'],
          at: at(citation.start),
          // `NFR-P2-7` may be no range, but an ID from another document.
          loose: loose || (citation.through !== undefined && !known.has(idKey(to))),
        })),
    );
}

/** What a document cites, each from the item that `ownerAt` gives for its line. Without one, it is passed over. */
export function citedIn(
  { file, outline }: Document,
  cite: Citing,
  ownerAt: (line: number) => { from?: Item } | undefined,
): Link[] {
  const links = walk(outline.blocks).flatMap((block) => {
    const owner = block.kind === 'code' || !block.text.includes('FR') ? undefined : ownerAt(block.line);
    const isListing = /^N?FRs?\b[^:]{0,20}:|^(?:Requirements?|Covers)[^:]{0,20}:/.test(block.text);
    return owner
      ? cite(block.text, (offset) => ({ file, line: lineAt(block, offset) }), owner.from, !isListing)
      : [];
  });
  return [...groupBy(links, ({ from, at }) => from ?? at.line).values()].flatMap((own) =>
    uniqueBy(own, ({ to }) => idKey(to)),
  );
}

/** What the epics cover, by the coverage map and by what each epic or story cites. */
export function epicsCoverage(
  document: Document,
  cite: Citing,
  headings: ReadonlyMap<Item, Item>,
  epics: readonly Item[],
): Link[] {
  const headingAt = itemFinder([...headings.keys()].filter(({ at }) => at.file === document.file));
  const mapped = coverageMap(document).flatMap(({ text, epics: named, at }) => {
    const owners = named.map((id) => epics.find((epic) => epic.id === id));
    const covers = (owners.length ? owners : [undefined]).flatMap((from) =>
      cite(text, () => at, from, !named.length),
    );
    // A PRD may list its epics without heading them.
    const mentioned = covers.length && epics.length ? named : [];
    const loose = !/^\W*N?FR/.test(text);
    return [
      ...covers,
      ...mentioned.map((to): Link => ({ kind: 'mentions', to, expects: ['epic'], at, loose })),
    ];
  });
  const cited = citedIn(document, cite, (line) => {
    const heading = headingAt(line);
    return heading && { from: headings.get(heading) };
  });
  return [...mapped, ...cited];
}
