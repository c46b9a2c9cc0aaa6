// Coverage in a format that hands requirements to phases or epics, and writes their tasks only when each is due.
import type { ExpectedAssignment } from '../../formats/format.js';
import { reach } from '../../model/walks.js';
import type { Problem } from '../../model/finding.js';
import type { SpecIndex } from '../../model/spec-index.js';
import { label, titled, type Item, type Link } from '../../model/spec.js';

/** No more than one in so many may be silent. */
const MOSTLY = 6;

const isCover = ({ kind }: Link): boolean => kind === 'covers';

function coversOf(item: Item, index: SpecIndex): Link[] {
  const parts = reach([item], index.children).keys();
  return [item, ...parts, ...(item.parent ? [item.parent] : [])].flatMap(index.linksTo).filter(isCover);
}

/** Once a phase's plans say what they cover, a requirement of the phase that none of them names is left out. */
function leftOutOfPlans(item: Item, covers: readonly Link[], index: SpecIndex): Problem[] {
  const owners = covers.flatMap(({ from }) => from ?? []);
  const isPlanned = (owner: Item): boolean => {
    const plans = index.children(owner).filter(({ kind }) => kind === 'plan');
    return plans.length > 0 && plans.every((plan) => index.linksFrom(plan).some(isCover));
  };
  const [owner] = owners;
  if (!owner || item.done || item.statuses?.some(({ done }) => done) || !owners.every(isPlanned)) return [];
  const claim = `None of the plans of ${label(owner)} covers`;
  return [
    {
      at: item.at,
      description: `${claim} ${titled(item)}`,
      suggestion: `Add it to the requirements of the plan that builds it, or move it to another ${owner.kind}`,
      cause: { description: `${claim} {names}`, name: label(item) },
    },
  ];
}

export function* unassigned({ to, ids, sparse }: ExpectedAssignment, index: SpecIndex): Generator<Problem> {
  const owners = index.ofKind(to).filter(({ optional }) => !optional);
  const items = index
    .ofKind('requirement')
    .filter(
      (item) =>
        !item.optional && index.find(item.id, ['requirement']) === item && (ids?.test(item.id) ?? true),
    );
  const covers = new Map(items.map((item) => [item, coversOf(item, index)]));
  const uncovered = new Set(items.filter((item) => !covers.get(item)?.length));
  if (!owners.length || (sparse && uncovered.size * 2 > items.length)) return;
  const cites = (item: Item): boolean => index.linksFrom(item).some(isCover);
  // A requirement is surely left out only if the rest is mapped: those that do not say what they cover may be meant to.
  // The first often only lays the ground.
  const silent = owners.slice(1).filter((owner) => !cites(owner));
  const isUnwritten = (owner: Item): boolean => ![...reach([owner], index.children).keys()].some(cites);
  const isMapped = silent.length * MOSTLY <= owners.length && owners.some(cites);
  // Work gets done outside the map, or the map numbers some requirements in a way of its own.
  const isBypassed = [...uncovered].some(
    ({ done, at }) =>
      done === true ||
      items.some(
        (other) =>
          other.at.file !== at.file && covers.get(other)?.some((link) => link.at.file === other.at.file),
      ),
  );
  const isUnsettled =
    isBypassed || (!isMapped && (uncovered.size > 1 || (!!sparse && silent.some(isUnwritten))));
  for (const item of items) {
    if (!uncovered.has(item)) yield* leftOutOfPlans(item, covers.get(item) ?? [], index);
    else if (!item.done && !(item.parent && uncovered.has(item.parent)))
      yield {
        at: item.at,
        severity: isUnsettled ? 'INFO' : undefined,
        description: `No ${to} covers ${titled(item)}`,
        suggestion: `Cite ${label(item)} in the ${to} that delivers it, or mark it out of scope`,
        cause: {
          description: `No ${to} covers {names}`,
          suggestion: `Cite each in the ${to} that delivers it, or mark it out of scope`,
          name: label(item),
        },
      };
  }
}
