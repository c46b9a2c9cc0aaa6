// Kiro orders a plan's tasks in a fence of JSON: `{ "waves": [{ "id": 0, "tasks": ["1.1", "2.1"] }] }`.
import { codeIn } from '../../markdown/outline.js';
import type { Problem } from '../../model/finding.js';
import type { Link } from '../../model/spec.js';
import { mention, orderLinks, type Plan } from '../dependencies/plan.js';

const WAVES = /^\s*\{\s*"waves"\s*:/;
/** Read by pattern, since each ID needs its line, and a stray comma should lose nothing. */
const WAVE = /"tasks"\s*:\s*\[[^[\]{}]*\]/g;
const ID = /(?<=[[,]\s*"?)\d[\w.]*(?="?\s*[,\]])/g;
/** Each task waits for the whole wave before it. Of a wave far larger than any plan has, these stand for all. */
const MOST_AWAITED = 50;

function wavesIn({ document }: Plan): { id: string; line: number }[][] {
  const code = codeIn(document.outline.blocks).find(({ text }) => WAVES.test(text));
  if (!code) return [];
  let [line, counted] = [code.line + 1, 0];
  return [...code.text.matchAll(WAVE)].map((wave) =>
    [...wave[0].matchAll(ID)].map(({ 0: id, index }) => {
      line += code.text.slice(counted, (counted = wave.index + index)).split('\n').length - 1;
      return { id, line };
    }),
  );
}

/** Sets each task's `wave`, and makes it wait for the wave before. */
export function readWaves(plan: Plan): { links: Link[]; problems: Problem[] } {
  const links: Link[] = [];
  const problems: Problem[] = [];
  const placed = new Set<string>();
  let earlier: string[] = [];
  for (const [nth, wave] of wavesIn(plan).entries()) {
    const own: string[] = [];
    for (const { id, line } of wave) {
      const task = plan.find(id);
      if (!task) links.push(mention(plan, id, line));
      else if (placed.has(id)) {
        problems.push({
          at: { file: plan.document.file, line },
          severity: 'WARNING',
          description: `The waves list task ${id} more than once`,
          suggestion: 'Keep it in the one wave in which it is to run',
        });
      } else {
        own.push(id);
        task.wave = nth;
        for (const to of earlier)
          links.push(...orderLinks(plan, [{ id }], { id: to }, { line, loose: true }));
      }
      placed.add(id);
    }
    if (own.length) earlier = own.slice(-MOST_AWAITED);
  }
  return { links, problems };
}
