import { uniqueBy } from '../../model/collections.js';
import { indexOf } from '../../model/spec-index.js';
import type { Carried, Item, Spec } from '../../model/spec.js';
import { coverOf, isTraced } from '../../graph/coverage.js';
import { specNodes } from '../../graph/nodes.js';

/** An upstream item that the binary could not match with certainty. */
export interface Unmatched {
  id: string;
  title: string;
  location: string;
  /** The file that should carry it on, or `the tasks` or `the design`. */
  into: string;
  /** Where its wording is partly met, if anywhere. */
  nearest?: string;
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

/** Requirements that no task cites or, while there are no tasks, that the design does not. */
function notCited(spec: Spec, display: Display): Unmatched[] {
  const layer = indexOf(spec).ofKind('task').length ? 'task' : 'design';
  const roles = new Set(spec.documents.map(({ role }) => role));
  if (!roles.has('requirements') || (layer === 'design' && !roles.has('design'))) return [];
  return specNodes(spec)
    .nodes.filter(isTraced)
    .flatMap((node) => {
      const { item } = node;
      const edges = coverOf(node)[layer === 'task' ? 'tasks' : 'design'];
      if (!item || item.optional || edges.some(({ inferred }) => !inferred)) return [];
      const guess = edges[0]?.node.at;
      return {
        id: item.id,
        title: item.title,
        location: locationOf(item.at, display),
        into: layer === 'task' ? 'the tasks' : 'the design',
        ...(guess && { nearest: locationOf(guess, display) }),
      };
    });
}

export function unmatchedIn(spec: Spec, display: Display): Unmatched[] {
  const { context, coverage = [] } = spec.carried ?? {};
  if (context) return notCarried(context, display);
  const all = [...notCarried(coverage, display), ...notCited(spec, display)];
  return uniqueBy(all, ({ location, into }) => `${location} ${into}`);
}
