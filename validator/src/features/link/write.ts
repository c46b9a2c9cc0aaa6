import { citationInsertions, citationStyleFor } from '../../formats/cite.js';
import { withEdits } from '../../text/edits.js';
import { specsIn, type Loaded, type LoadOptions } from '../../formats/load.js';
import { handleOf } from '../../graph/untraced.js';
import { CannotRun } from '../../model/cannot-run.js';
import { groupBy, uniqueBy } from '../../model/collections.js';
import { listOf } from '../../model/phrases.js';
import { idKey, indexOf } from '../../model/spec-index.js';
import type { Item, Spec } from '../../model/spec.js';
import { openProject } from '../../project/project.js';
import { didYouMean } from '../../text/nearest.js';
import { withFiles } from '../../workspace/overlay.js';
import { asReading } from '../../workspace/read.js';
import { editFiles, refuseIfChanged, writablePath } from '../../workspace/write.js';

/** A requirement's ID, and the tasks that serve it. */
export type Confirmed = readonly (readonly [id: string, tasks: readonly string[]])[];

export interface Citation {
  task: string;
  location: string;
  /** The text that the task gains. */
  added: string;
  ids: string[];
}

interface Pair {
  task: Item;
  cited: Item;
}

function finder(
  items: readonly Item[],
  nameOf: (item: Item) => string,
  noun: string,
): (name: string) => Item {
  return (name) => {
    const found =
      items.find((item) => nameOf(item) === name) ??
      items.find((item) => idKey(nameOf(item)) === idKey(name));
    if (found) return found;
    const namesakes = items.filter(({ id }) => id === name).map(nameOf);
    const advice = namesakes.length
      ? `Name it by its line: ${listOf(namesakes, 'or')}.`
      : (didYouMean(name, items.map(nameOf)) ?? 'Check it against the spec.');
    throw new CannotRun(`${name} names no single ${noun} of this spec, so nothing was written. ${advice}`);
  };
}

function cites(spec: Spec, { task, cited }: Pair): boolean {
  const index = indexOf(spec);
  return index
    .linksFrom(task)
    .some((link) => link.kind === 'covers' && !link.inferred && index.target(link) === cited);
}

function pairsIn(spec: Spec, confirmed: Confirmed): Pair[] {
  const citable = spec.items.filter((item) => citationStyleFor(spec, item));
  const citedNamed = finder(citable, ({ id }) => id, 'requirement');
  const taskNamed = finder(indexOf(spec).ofKind('task'), (task) => handleOf(spec, task), 'task');
  const pairs = confirmed.flatMap(([id, tasks]) => {
    const cited = citedNamed(id);
    return tasks.map((task) => ({ task: taskNamed(task), cited }));
  });
  return uniqueBy(pairs, ({ task, cited }) => `${handleOf(spec, task)} ${cited.id}`)
    .filter((pair) => !cites(spec, pair))
    .sort((a, b) => a.task.at.line - b.task.at.line || a.cited.at.line - b.cited.at.line);
}

/** Stops unless the format's reader finds the same items in the new text, and each of the new links. */
function refuseIfMisread(before: Spec, after: Spec | undefined, pairs: readonly Pair[]): asserts after {
  const shapeOf = (spec?: Spec): string =>
    JSON.stringify(spec?.items.map(({ kind, id, done }) => [kind, id, done]));
  const same = (item: Item): Item => after?.items[before.items.indexOf(item)] ?? item;
  if (!after || shapeOf(after) !== shapeOf(before))
    throw new CannotRun(
      'The citations would change how the tasks are read, so nothing was written; add them by hand.',
    );
  const lost = pairs.filter(({ task, cited }) => !cites(after, { task: same(task), cited: same(cited) }));
  if (!lost.length) return;
  const names = lost.map(({ task, cited }) => `${cited.id} in ${handleOf(before, task)}`);
  throw new CannotRun(
    `${listOf(names, 'and', 10)} would not be read as a citation, so nothing was written; leave that out, or cite it by hand.`,
  );
}

/** Writes the confirmed links into the spec's tasks, all or none. Gives them, and the spec as it then reads. */
export async function writeLinks(
  { project }: Loaded,
  spec: Spec,
  confirmed: Confirmed,
  { dryRun, ...options }: LoadOptions & { dryRun?: boolean },
): Promise<{ citations: Citation[]; linked: Spec }> {
  const { workspace } = project;
  const pairs = pairsIn(spec, confirmed);
  const citations: Citation[] = [];
  const files = [...groupBy(pairs, ({ task }) => task.at.file)].map(([file, own]) => {
    const before = workspace.read(file).text ?? '';
    const insertions = [...groupBy(own, ({ task }) => task)].map(([task, same]) => {
      const cited = same.map((pair) => pair.cited);
      const made = citationInsertions(spec, task, cited, before);
      citations.push({
        task: handleOf(spec, task),
        location: `${workspace.display(file)}:${task.at.line}`,
        added: made.map(({ text }) => text.trim()).join(' '),
        ids: cited.map(({ id }) => id),
      });
      return made;
    });
    // Where a task ends with its subtask, the subtask's new line must come first.
    return { file, before, after: withEdits(before.split('\n'), insertions.reverse().flat()) };
  });

  const changed = withFiles(workspace, new Map(files.map(({ file, after }) => [file, asReading(after)])));
  const { specs } = await specsIn(await openProject(changed), options);
  const linked = specs.find(({ path, format }) => path === spec.path && format === spec.format);
  refuseIfMisread(spec, linked, pairs);
  const edits = files.map(({ file, before, after }) => ({
    path: writablePath(workspace, file),
    change(now: string | undefined) {
      refuseIfChanged(workspace.display(file), before, now);
      return after;
    },
  }));
  if (!dryRun) await editFiles(edits);
  return { citations, linked };
}
