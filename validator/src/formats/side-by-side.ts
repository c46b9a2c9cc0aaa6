// Which work a spec says may be done at the same time.
import { codeIn, sectionsAt } from '../markdown/outline.js';
import { groupBy } from '../model/collections.js';
import { indexOf } from '../model/spec-index.js';
import type { Item, Spec } from '../model/spec.js';

/** Spec Kit's `[P]`, or the `(P)` of Kiro's relatives. */
const PARALLEL = /\[P\]|\(P\)/;
/** A wave of the graph that Kiro writes below its tasks: `{ "id": 0, "tasks": ["1.1", "2.1"] }`. */
const WAVE = /"tasks"\s*:\s*\[([^\]]*)\]/g;

/** Marked tasks that follow one another under one heading, with no serial task between them. */
function markedRuns(spec: Spec): Item[][] {
  const outlines = new Map(spec.documents.map(({ file, outline }) => [file, outline]));
  const isMarked = ({ blocks }: Item): boolean => PARALLEL.test(blocks[0]?.text ?? '');
  const tasks = indexOf(spec).ofKind('task');
  if (!tasks.some(isMarked)) return [];
  const homeOf = ({ parent, at, blocks }: Item): unknown => {
    const outline = outlines.get(at.file);
    if (parent?.kind === 'task' || !outline) return parent;
    return sectionsAt(outline, at.line).findLast((section) => section !== blocks[0]) ?? outline;
  };
  return [...groupBy(tasks, homeOf).values()].flatMap((siblings) => {
    const runs: Item[][] = [[]];
    for (const task of siblings) {
      if (isMarked(task)) runs.at(-1)?.push(task);
      else runs.push([]);
    }
    return runs;
  });
}

function statedWaves(spec: Spec): Item[][] {
  const waved = spec.items.filter(({ wave }) => wave !== undefined);
  return [...groupBy(waved, ({ parent }) => parent).values()].flatMap((siblings) => [
    ...groupBy(siblings, ({ wave }) => wave).values(),
  ]);
}

function drawnWaves(spec: Spec): Item[][] {
  return spec.documents
    .filter(({ role }) => role === 'tasks')
    .flatMap(({ outline }) => codeIn(outline.blocks))
    .filter(({ text }) => text.includes('"waves"'))
    .flatMap(({ text }) => [...text.matchAll(WAVE)])
    .map(([, list = '']) =>
      (list.match(/[\w.-]+/g) ?? []).flatMap((id) => indexOf(spec).find(id, ['task']) ?? []),
    );
}

/** Each set of tasks or plans that may run at once. */
export function sideBySide(spec: Spec): Item[][] {
  return [...markedRuns(spec), ...statedWaves(spec), ...drawnWaves(spec)].filter((set) => set.length > 1);
}
