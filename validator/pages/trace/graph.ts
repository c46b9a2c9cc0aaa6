import { groupBy } from '../../src/model/collections.js';
import type { TracedItem, TracedSpec } from '../../src/graph/results.js';
import { html, svg } from './dom.js';

const BOX = { width: 176, height: 28, across: 216, down: 38, characters: 24 };

/** How many steps of dependencies lie before each item. A cycle is entered at its first item. */
function depths(items: readonly TracedItem[]): Map<string, number> {
  const depth = new Map<string, number>();
  const shown = new Set(items.map(({ ref }) => ref));
  for (let left = items; left.length; left = left.filter(({ ref }) => !depth.has(ref))) {
    const ready = left.filter(({ dependsOn }) => dependsOn.every((ref) => depth.has(ref) || !shown.has(ref)));
    for (const { ref, dependsOn } of ready.length ? ready : left.slice(0, 1))
      depth.set(
        ref,
        dependsOn.reduce((most, before) => Math.max(most, (depth.get(before) ?? -1) + 1), 0),
      );
  }
  return depth;
}

function box({ ref, id, label, title, done }: TracedItem, x: number, y: number, mark: string): SVGElement {
  const letters = [...`${done ? '✓ ' : ''}${id && id !== title ? `${id.split('/').at(-1)} ` : ''}${title}`];
  const text =
    letters.length > BOX.characters ? `${letters.slice(0, BOX.characters - 1).join('')}…` : letters.join('');
  const name = `${label} ${title}${mark && ` (${mark})`}`;
  const { width, height } = BOX;
  return svg(
    'g',
    {
      class: `node ${mark}`,
      transform: `translate(${x} ${y})`,
      tabindex: 0,
      role: 'button',
      'aria-label': name,
      'data-ref': ref,
      'data-search': '',
    },
    [
      svg('title', {}, [name]),
      svg('rect', { width, height, rx: 5 }),
      svg('svg', { width: width - 4, height }, [svg('text', { x: 8, y: 18 }, [text])]),
    ],
  );
}

/** The items that depend on one another, left to right. Nothing for a spec that states no dependency. */
export function graphOf({ items: all, criticalPath, cycles, path }: TracedSpec): HTMLElement[] {
  const linked = new Set(all.flatMap(({ ref, dependsOn }) => (dependsOn.length ? [ref, ...dependsOn] : [])));
  const items = all.filter(({ ref }) => linked.has(ref));
  if (!items.length) return [];
  const depth = depths(items);
  const columns = groupBy(items, ({ ref }) => depth.get(ref) ?? 0);
  const places = new Map(
    [...columns].flatMap(([column, own]) =>
      own.map(({ ref }, row) => [ref, { x: column * BOX.across + 8, y: row * BOX.down + 8 }] as const),
    ),
  );
  const markOf = (from: string, to: string): string => {
    if (cycles.some((cycle) => cycle.includes(from) && cycle.includes(to))) return 'cycle';
    const [start, end] = [criticalPath.indexOf(from), criticalPath.indexOf(to)];
    return start >= 0 && end >= 0 && Math.abs(start - end) <= 1 ? 'critical' : '';
  };
  const edges = items.flatMap(({ ref, dependsOn }) =>
    dependsOn.flatMap((before) => {
      const [from, to] = [places.get(before), places.get(ref)];
      if (!from || !to) return [];
      const [x, y, endY] = [from.x + BOX.width, from.y + BOX.height / 2, to.y + BOX.height / 2];
      return svg('path', {
        class: `edge ${markOf(before, ref)}`,
        d: `M${x} ${y}C${x + 28} ${y} ${to.x - 28} ${endY} ${to.x} ${endY}m-6 -4l6 4l-6 4`,
      });
    }),
  );
  const boxes = items.map((item) =>
    box(item, places.get(item.ref)?.x ?? 0, places.get(item.ref)?.y ?? 0, markOf(item.ref, item.ref)),
  );
  const tallest = Math.max(...[...columns.values()].map(({ length }) => length));
  const size = { width: columns.size * BOX.across, height: tallest * BOX.down + 8 };
  return [
    html('h3', {}, ['Dependencies']),
    html('p', { class: 'legend' }, [
      html('span', { class: 'critical' }, ['critical path']),
      ...(cycles.length ? [html('span', { class: 'cycle' }, ['cycle'])] : []),
    ]),
    html('div', { class: 'scroll graph' }, [
      svg('svg', { ...size, role: 'group', 'aria-label': `Dependencies in ${path}` }, [...edges, ...boxes]),
    ]),
  ];
}
