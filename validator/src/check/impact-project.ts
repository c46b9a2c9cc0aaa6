import { openProject, type Project } from '../project/project.js';
import { CannotRun } from '../model/cannot-run.js';
import type { Spec } from '../model/spec.js';
import {
  changesFrom,
  changesIn,
  changesStaged,
  pathsOf,
  pathTyped,
  type ChangeSet,
} from '../graph/changes.js';
import { findLinks, onceEach } from '../graph/graph.js';
import { impactOf } from '../graph/impact.js';
import { archivedSketches, currentSketches, keptLinks } from '../graph/kept-links.js';
import { LINK_SOURCES, statedSources } from '../graph/links/index.js';
import type { Impact } from '../graph/results.js';
import { nodesIn, selectAmong } from '../graph/select.js';
import { readNode, sketchOf } from '../graph/sketch.js';
import { isArchived } from '../graph/stage.js';
import { isGone, rewordings, touchedCode, type TouchedCode } from '../graph/touched.js';
import type { Node } from '../graph/nodes.js';
import type { Workspace } from '../workspace/workspace.js';
import { discover, touches } from '../formats/discover.js';
import { allSpecs, chooseSpecs } from '../formats/load.js';
import type { ImpactOptions } from './impact.js';

const SPEC_FILE = /\.(?:md|ya?ml)$/i;

function changeSetOf(options: ImpactOptions, paths: string[], workspace: Workspace): ChangeSet {
  const { ids = [], staged, since } = options;
  if ([paths.length > 0, staged, since !== undefined].filter(Boolean).length > 1)
    throw new CannotRun('Give only one of --files, --staged and --since.');
  if (staged) return changesStaged(workspace);
  if (since !== undefined) return changesFrom(workspace, since);
  return ids.length || options.files ? changesIn(workspace, paths) : changesFrom(workspace, 'HEAD');
}

/** The specs that hold these files in one state of the project. */
async function specsHolding(files: string[], project: Project): Promise<Spec[]> {
  const found = files.length ? await discover(project, [''], false) : [];
  const holders = found.filter((spec) => files.some((file) => touches(spec, file)));
  return Promise.all(holders.map(({ format, candidate }) => format.read(candidate, project)));
}

/** A named file that is gone is a deletion if git or a spec knows of it, and otherwise a slip. */
function refuseSlips({ changes, before, isWhole }: ChangeSet, { claimed }: TouchedCode): void {
  const slip = changes.find(
    (change) =>
      isWhole && change.status === 'removed' && !claimed.has(change) && !before.read(change.path).text,
  );
  if (slip)
    throw new CannotRun(`${before.display(slip.path)} does not exist, and no spec names it; check the path.`);
}

/** It reads only the specs that have changed since it was last asked, and those that the change reaches. */
export async function impactIn(open: Project, options: ImpactOptions): Promise<Impact> {
  const { lenient, ids = [], files = [] } = options;
  const { workspace } = open;
  // This refuses a project with no spec.
  await chooseSpecs(open, { lenient, wholeProject: true });
  const onDisk = await currentSketches(open);
  const named = selectAmong(ids, onDisk, workspace);
  const set = changeSetOf(
    options,
    [...named.paths, ...files.map((typed) => pathTyped(workspace, typed))],
    workspace,
  );
  const inState = async (state: Workspace): Promise<Project> =>
    state.laidOver?.size ? openProject(state, { ...options, base: open }) : open;
  const [before, project] = [await inState(set.before), await inState(set.after)];

  const paths = new Set(set.changes.flatMap(pathsOf));
  const documents = [...paths].filter((path) => SPEC_FILE.test(path));
  const compared = set.isWhole ? [] : documents;
  const current = await specsHolding(compared, project);
  const changed = new Map<Node, string>();
  for (const node of named.nodes) changed.set(await readNode(node), 'named');
  for (const node of nodesIn(set.isWhole ? documents : [], onDisk))
    changed.set(await readNode(node), 'its file was named');
  for (const { node, how } of rewordings(await specsHolding(compared, before), current))
    changed.set(node, how);

  // What is staged may state links that the working tree no longer does.
  const staged = options.staged ? await allSpecs(project) : [];
  const archive = await archivedSketches(project);
  const specs = onceEach([...[...current, ...staged].map(sketchOf), ...onDisk, ...archive]);
  const now = await (before === open && !options.staged ? keptLinks(open, specs) : findLinks(project, specs));
  const archiveThen = before === project || !documents.length ? archive : await archivedSketches(before);
  const specsThen = onceEach([...specs.filter((spec) => !isArchived(spec)), ...archiveThen]);
  // Of a file that is still there, only what was stated counts.
  const sources = set.changes.some(isGone)
    ? LINK_SOURCES
    : statedSources(before === project ? now.links : undefined);
  const then = paths.size ? await findLinks(before, specsThen, paths, sources) : { links: [] };
  const touched = await touchedCode({ now, then }, set, before, project);
  if (!lenient) refuseSlips(set, touched);
  return impactOf({ specs, found: now, changed, changes: set.changes, touched, project });
}
