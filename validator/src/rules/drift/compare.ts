// The whole project against its lock. Several specs may share a file, and its change is one finding.
import { acceptedItems } from '../../graph/accepted.js';
import { lockOf } from '../../graph/lock.js';
import { isArchived } from '../../graph/stage.js';
import { wholesOf } from '../../graph/walk.js';
import { filterAsync, groupBy } from '../../model/collections.js';
import type { Problem } from '../../model/finding.js';
import { suppressionsIn } from '../../model/suppression.js';
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import { isTakenUp, newWorkOn } from './new-work.js';
import { bothChanged, codeDrift, staleFile, textDrift, unmatched, type Change } from './phrases.js';
import { spokenOf } from './relevance.js';
import { differs, isMergedIn, watch, type Watched } from './watched.js';

export type Kind = 'drift' | 'stale' | 'unmatched';

const IN_PASSING = 'and no conflict with a requirement or an open task was found';

interface Difference {
  kind: Kind;
  /** The paths of the specs that it bears on. With none, it bears on the project. */
  specs: string[];
  problem: Problem;
}

function difference(kind: Kind, items: readonly Watched[], problem: Problem): Difference {
  const specs = items.flatMap(({ spec, shown }) => [spec, ...shown.map((node) => node.spec)]);
  return {
    kind,
    problem,
    specs: [...new Set(specs.filter((spec) => !isArchived(spec)).map(({ path }) => path))],
  };
}

/** A comment on one item must not hide the finding from the other items that share its file. */
function isSilenced({ shown: [node] }: Watched): boolean {
  const document = node?.spec.documents.find(({ file }) => file === node.at.file);
  if (!node || !document) return false;
  return suppressionsIn(document.outline).some(
    ({ rules, comment: { about } }) =>
      rules.includes('drift') && about.line <= node.at.line && node.at.line <= about.endLine,
  );
}

/** Tasks are annotated as the work goes on. What is finished is tidied away, or lives on as a line in a list of statuses. */
const isTidying = ({ node }: Watched): boolean =>
  !node ||
  node.layer === 'task' ||
  (node.item?.kind === 'story' && !node.item.blocks.length && node.item.text === node.item.title);

async function codeSide(changes: Change[], items: Watched[], project: Project): Promise<Difference[]> {
  const { display } = project.workspace;
  const byFile = groupBy(changes, ({ now }) => now.file);
  const work = await newWorkOn(new Set(byFile.keys()), items, project);
  const itemsOf = (some: Change[]): Watched[] => some.map(({ item }) => item);
  const differences = [...byFile].map(async ([file, all]) => {
    const cause = work.get(file);
    const own = cause === undefined ? await spokenOf(all, project) : [];
    const isGone = !project.workspace.kindOf(file);
    if (own.length) return difference('drift', itemsOf(own), codeDrift(own, isGone, display));
    const reason = cause === undefined ? IN_PASSING : `with the work on ${display(cause)}`;
    return difference('stale', itemsOf(all), staleFile(all, reason, display));
  });
  return Promise.all(differences);
}

export const comparisonOf = query(async (project: Project): Promise<Difference[]> => {
  const { display } = project.workspace;
  const accepted = await acceptedItems(lockOf(project).entries, project);
  const items = await watch(accepted.items, project);

  // A whole holds its parts' text, so it changes with them and is no second cause.
  const wholes = new Set(items.flatMap(({ node, isChanged }) => (node && isChanged ? wholesOf(node) : [])));
  const reworded = items.filter(({ node, isChanged }) => isChanged && !(node && wholes.has(node)));
  const together = reworded.filter(({ code }) => code.some(differs));
  const alone = reworded.filter(({ code }) => code.length && !code.some(differs));
  const isExpected = async (item: Watched): Promise<boolean> =>
    isTidying(item) || (await isMergedIn(item, project)) || isTakenUp(item, items, project);
  const expected = new Set(await filterAsync(alone, isExpected));
  const explained = new Set(together.flatMap(({ code }) => code.filter(differs).map(({ file }) => file)));
  const changes = items
    .filter((item) => !item.isChanged && item.code.some(differs) && !isSilenced(item))
    .flatMap((item) => item.code.filter(differs).map((now) => ({ item, now })))
    .filter(({ now }) => !explained.has(now.file));

  return [
    ...alone.map((item) =>
      difference(expected.has(item) ? 'stale' : 'drift', [item], textDrift(item, display)),
    ),
    ...together.map((item) => difference('stale', [item], bothChanged(item, display))),
    ...(await codeSide(changes, items, project)),
    ...[...groupBy(accepted.orphans, ({ spec }) => spec)].map(([path, entries]) =>
      difference('unmatched', [], unmatched(path, entries, display)),
    ),
  ];
});
