import { graphlib, layout } from '@dagrejs/dagre';
import type { TracedItem, TracedSpec } from '../../src/graph/results.js';
import { html, svg } from './dom.js';
import { address, fold } from './parts.js';

const BOX = { width: 176, height: 28 };
const MOST = { characters: 24, unfolded: 300 };

interface Point {
  x: number;
  y: number;
}

function box({ ref, spec, id, label, title, done }: TracedItem, { x, y }: Point, mark: string): SVGElement {
  const letters = [...`${done ? '✓ ' : ''}${id && id !== title ? `${id.split('/').at(-1)} ` : ''}${title}`];
  const text =
    letters.length > MOST.characters
      ? `${letters.slice(0, MOST.characters - 1).join('')}…`
      : letters.join('');
  const name = `${label} ${title}${mark && ` (${mark})`}`;
  const { width, height } = BOX;
  const transform = `translate(${x - width / 2} ${y - height / 2})`;
  return svg(
    'a',
    { class: `node ${mark}`, transform, href: address({ spec, item: ref }), 'aria-label': name },
    [
      svg('title', {}, [name]),
      svg('rect', { width, height, rx: 5 }),
      svg('svg', { width: width - 4, height }, [svg('text', { x: 8, y: 18 }, [text])]),
    ],
  );
}

/**
 * Through the lanes that the layout kept free in each column. It bends only between columns, since a slanting
 * line inside one could cut a box's corner.
 */
function route([first, ...rest]: Point[]): string {
  if (!first || !rest[0]) return '';
  const way = Math.sign(rest[0].x - first.x);
  const half = (way * BOX.width) / 2;
  const steps = rest.map(({ x, y }, at) => {
    const before = rest[at - 1] ?? first;
    const middle = (before.x + x) / 2;
    return `C${middle} ${before.y} ${middle} ${y} ${x - half} ${y}${at < rest.length - 1 ? `H${x + half}` : ''}`;
  });
  return `M${first.x + half} ${first.y}${steps.join('')}m${-6 * way} -4l${6 * way} 4l${-6 * way} 4`;
}

function drawing(items: readonly TracedItem[], { criticalPath, cycles, path }: TracedSpec): HTMLElement[] {
  const graph = new graphlib.Graph().setGraph({
    rankdir: 'LR',
    nodesep: 10,
    edgesep: 8,
    ranksep: 56,
    marginx: 8,
    marginy: 8,
  });
  for (const { ref } of items) graph.setNode(ref, { ...BOX });
  const pairs = items.flatMap(({ ref, dependsOn }) =>
    dependsOn
      .filter((before) => before !== ref && graph.hasNode(before))
      .map((before) => [before, ref] as const),
  );
  for (const [before, after] of pairs) graph.setEdge(before, after, {});
  layout(graph);

  const markOf = (from: string, to: string): string => {
    if (cycles.some((cycle) => cycle.includes(from) && cycle.includes(to))) return 'cycle';
    const [start, end] = [criticalPath.indexOf(from), criticalPath.indexOf(to)];
    return start >= 0 && end >= 0 && Math.abs(start - end) <= 1 ? 'critical' : '';
  };
  const placeOf = (ref: string): Point => graph.node(ref) as Point;
  const edges = pairs.map(([from, to]) => {
    // Between its ends, the layout gives a point in each gap and in each column by turns.
    const lanes = (graph.edge(from, to).points as Point[]).slice(1, -1).filter((_, at) => at % 2);
    return svg('path', {
      class: `edge ${markOf(from, to)}`,
      d: route([placeOf(from), ...lanes, placeOf(to)]),
    });
  });
  const boxes = items.map((item) => box(item, placeOf(item.ref), markOf(item.ref, item.ref)));
  const { width = 0, height = 0 } = graph.graph();
  return [
    html('p', { class: 'legend' }, [
      html('span', { class: 'critical' }, ['critical path']),
      ...(cycles.length ? [html('span', { class: 'cycle' }, ['cycle'])] : []),
    ]),
    html('div', { class: 'graph' }, [
      svg('svg', { width, height, role: 'group', 'aria-label': `Dependencies in ${path}` }, [
        ...edges,
        ...boxes,
      ]),
    ]),
  ];
}

/** The items that depend on one another, left to right. A large graph takes seconds, so it waits to be asked for. */
export function graphOf(spec: TracedSpec): HTMLElement[] {
  const refs = spec.items.flatMap(({ ref, dependsOn }) => (dependsOn.length ? [ref, ...dependsOn] : []));
  const linked = new Set(refs);
  const items = spec.items.filter(({ ref }) => linked.has(ref));
  if (!items.length) return [];
  const attributes = { class: 'dependencies', ...(refs.length <= MOST.unfolded && { open: '' }) };
  return [fold([html('h3', {}, ['Dependencies'])], () => drawing(items, spec), attributes)];
}
