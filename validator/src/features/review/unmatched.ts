import { uniqueBy } from '../../model/collections.js';
import { indexOf } from '../../model/spec-index.js';
import type { Carried, Item, Spec } from '../../model/spec.js';
import { coverOf, isTraced } from '../../graph/coverage.js';
import { specNodes } from '../../graph/nodes.js';
import { handleOf, untracedIn } from '../../graph/untraced.js';

/** An upstream item that the binary could not match with certainty. */
export interface Unmatched {
  id: string;
  title: string;
  location: string;
  /** The file that should carry it on, or `the tasks` or `the design`. */
  into: string;
  /** Where its wording is partly met, if anywhere. */
  nearest?: string;
  /** The tasks that say most nearly what it says, best first. */
  likelyTasks?: string[];
}

type Display = (path: string) => string;

const locationOf = ({ file, line }: Item['at'], display: Display): string => `${display(file)}:${line}`;

function notCarried(rows: readonly Carried[], display: Display): Unmatched[] {
  return rows
    .filter(({ status }) => status === 'MISSING' || status === 'CONSOLIDATED')
    .sort((a, b) => Number(b.status === 'MISSING') - Number(a.status === 'MISSING'))
    .map(({ id, item, into, at }) => ({
      id,
      title: item.title,
      location: locationOf(item.at, display),
      into: display(into),
      ...(at && { nearest: locationOf(at, display) }),
    }));
}

function unmatched(item: Item, into: string, nearest: Item['at'] | undefined, display: Display): Unmatched {
  const { id, title, at } = item;
  return {
    id,
    title,
    location: locationOf(at, display),
    into,
    ...(nearest && { nearest: locationOf(nearest, display) }),
  };
}

/** Requirements that no task cites or, while there are no tasks, that the design does not. */
function notCited(spec: Spec, display: Display): Unmatched[] {
  const roles = new Set(spec.documents.map(({ role }) => role));
  if (!roles.has('requirements')) return [];
  if (indexOf(spec).ofKind('task').length)
    return untracedIn(spec).map(({ item, likely }) => ({
      ...unmatched(item, 'the tasks', likely[0]?.at, display),
      likelyTasks: likely.map((task) => handleOf(spec, task)),
    }));
  return (roles.has('design') ? specNodes(spec).nodes : []).filter(isTraced).flatMap((node) => {
    const { design } = coverOf(node);
    if (!node.item || node.item.optional || design.some(({ inferred }) => !inferred)) return [];
    return unmatched(node.item, 'the design', design[0]?.node.at, display);
  });
}

export function unmatchedIn(spec: Spec, display: Display): Unmatched[] {
  const { context, coverage = [] } = spec.carried ?? {};
  if (context) return notCarried(context, display);
  const all = [...notCarried(coverage, display), ...notCited(spec, display)];
  return uniqueBy(all, ({ location, into }) => `${location} ${into}`);
}
