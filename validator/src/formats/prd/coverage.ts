import { groupBy } from '../../model/collections.js';
import { idKey } from '../../model/spec-index.js';
import type { Carried, Document, Item, Link } from '../../model/spec.js';
import { carryOver } from '../carry-over.js';
import { isFunctional } from './requirements.js';

/** Each functional requirement with the section of the techspec that cites it, a part of it, or shares its words. */
export function coverageMatrix(prd: Document, techspec: Document, items: Item[], cited: Link[]): Carried[] {
  const links = groupBy(
    cited.filter(({ at }) => at.file === techspec.file),
    ({ to }) => idKey(to),
  );
  const parts = groupBy(items, ({ parent }) => parent);
  const citedAt = (item: Item): number[] =>
    [item, item.parent ?? [], parts.get(item) ?? []]
      .flat()
      .flatMap(({ id }) => links.get(idKey(id)) ?? [])
      .map(({ at }) => at.line);
  return carryOver(items.filter(isFunctional), prd, techspec, citedAt).map((row) => ({
    ...row,
    id: row.item.id === row.item.title ? '' : row.item.id,
  }));
}
