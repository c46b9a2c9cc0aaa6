import { safe } from '../../report/terminal.js';
import { diagramOf, type Arrow, type Mark } from './diagram.js';
import type { Trace, TracedItem } from '../../graph/results.js';

/** Mermaid refuses a chart with more arrows than this, unless the site that shows it says otherwise. */
export const MOST_ARROWS = 500;

const LONGEST_LABEL = 48;
const STROKES: Record<Mark, string> = {
  critical: 'stroke:#d97706,stroke-width:3px',
  cycle: 'stroke:#dc2626,stroke-width:3px',
};

/** Mermaid reads markup, markdown and directives inside quotation marks, so all but plain signs become entities. */
function quoted(text: string): string {
  const characters = [...safe(text)];
  const short =
    characters.length > LONGEST_LABEL ? [...characters.slice(0, LONGEST_LABEL - 1), '…'] : characters;
  return `"${short.join('').replace(/[^\p{L}\p{M}\p{N} .,/'()…-]/gu, (sign) => `#${sign.codePointAt(0)};`) || ' '}"`;
}

function shapeOf({ id, title, layer, done }: TracedItem): string {
  const text = quoted([done && '✓', id, title !== id && title].filter(Boolean).join(' '));
  return layer === 'requirement' ? `([${text}])` : layer === 'design' ? `[/${text}/]` : `[${text}]`;
}

const lineOf = ({ kind, inferred }: Arrow): string =>
  inferred ? '-. inferred .->' : kind === 'cover' ? '-->' : '== then ==>';

/** One flowchart: requirements lead to what covers them, and thick arrows give the order of work. */
export function renderMermaid({ specs }: Trace): { text: string; arrows: number } {
  const names = new Map<string, string>();
  const lines = ['flowchart LR'];
  const styles: string[] = [];
  let count = 0;
  for (const [at, spec] of specs.entries()) {
    const { arrows, marks } = diagramOf(spec);
    const linked = new Set([
      ...arrows.flatMap(({ from, to }) => [from, to]),
      ...spec.requirements.map(({ ref }) => ref),
    ]);
    lines.push(`  subgraph s${at}[${quoted(spec.path)}]`, '    direction LR');
    for (const item of spec.items.filter(({ ref, kind }) => linked.has(ref) || kind === 'task')) {
      const mark = marks.get(item.ref);
      names.set(item.ref, `n${names.size}`);
      lines.push(`    ${names.get(item.ref)}${shapeOf(item)}${mark ? `:::${mark}` : ''}`);
    }
    for (const arrow of arrows) {
      lines.push(`    ${names.get(arrow.from)} ${lineOf(arrow)} ${names.get(arrow.to)}`);
      if (arrow.mark) styles.push(`  linkStyle ${count} ${STROKES[arrow.mark]}`);
      count++;
    }
    lines.push('  end');
  }
  const classes = Object.entries(STROKES).map(([mark, stroke]) => `  classDef ${mark} ${stroke}`);
  return { text: [...lines, ...classes, ...styles].join('\n'), arrows: count };
}
