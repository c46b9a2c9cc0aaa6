// The graph of one spec, as both the page and Mermaid draw it. The page bundles this: keep it free of Node.
import type { TracedItem, TracedSpec } from '../../graph/results.js';

export interface Arrow {
  /** Refs. A prerequisite points at what waits for it, and a requirement at what covers it. */
  from: string;
  to: string;
  kind: 'order' | 'cover';
  inferred: boolean;
  mark?: Mark;
}

export type Mark = 'critical' | 'cycle';

export interface Diagram {
  arrows: Arrow[];
  marks: Map<string, Mark>;
}

function coverArrows(items: readonly TracedItem[]): Arrow[] {
  const byRef = new Map(items.map((item) => [item.ref, item]));
  // Criteria are drawn as the requirement that holds them, which keeps the picture small.
  const drawnAs = (ref: string): string => {
    const { kind, parent } = byRef.get(ref) ?? {};
    return (kind === 'criterion' || kind === 'scenario') && parent ? parent : ref;
  };
  const arrows = items.flatMap(({ ref, covers, parent, layer }) => {
    const isPart = parent !== undefined && layer === 'task' && byRef.get(parent)?.layer === 'capability';
    return [...covers, ...(isPart ? [{ ref: parent, inferred: false }] : [])].map((link): Arrow => ({
      from: drawnAs(link.ref),
      to: drawnAs(ref),
      kind: 'cover',
      inferred: link.inferred,
    }));
  });
  const statedLast = arrows.toSorted((a, b) => Number(b.inferred) - Number(a.inferred));
  const distinct = new Map(statedLast.map((arrow) => [`${arrow.from}\n${arrow.to}`, arrow]));
  return [...distinct.values()].filter(({ from, to }) => from !== to);
}

export function diagramOf({ items, criticalPath, cycles }: TracedSpec): Diagram {
  const marks = new Map<string, Mark>();
  const arrowMarks = new Map<string, Mark>();
  criticalPath.forEach((ref, at) => {
    marks.set(ref, 'critical');
    arrowMarks.set(`${criticalPath[at - 1]}\n${ref}`, 'critical');
  });
  for (const cycle of cycles) {
    cycle.forEach((ref, at) => {
      marks.set(ref, 'cycle');
      arrowMarks.set(`${cycle[(at + 1) % cycle.length]}\n${ref}`, 'cycle');
    });
  }
  const order = items.flatMap(({ ref: to, dependsOn }) =>
    dependsOn.map((from): Arrow => ({
      from,
      to,
      kind: 'order',
      inferred: false,
      mark: arrowMarks.get(`${from}\n${to}`),
    })),
  );
  return { arrows: [...order, ...coverArrows(items)], marks };
}
