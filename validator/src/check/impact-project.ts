import { openProject, type Project } from '../project/project.js';
import { CannotRun } from '../model/cannot-run.js';
import { uniqueBy } from '../model/collections.js';
import type { Spec } from '../model/spec.js';
import {
  changesFrom,
  changesIn,
  changesStaged,
  pathsOf,
  pathTyped,
  type ChangeSet,
} from '../graph/changes.js';
import { buildGraph } from '../graph/graph.js';
import { impactOf } from '../graph/impact.js';
import type { Impact } from '../graph/results.js';
import { nodesIn, select } from '../graph/select.js';
import { rewordings, touchedCode, type TouchedCode } from '../graph/touched.js';
import type { Node } from '../graph/nodes.js';
import type { Workspace } from '../workspace/workspace.js';
import { discover, touches } from '../formats/discover.js';
import { allSpecs, specsIn } from '../formats/load.js';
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

export async function impactIn(open: Project, options: ImpactOptions): Promise<Impact> {
  const { lenient, ids = [], files = [] } = options;
  const loaded = await specsIn(open, { lenient, wholeProject: true });
  const { workspace } = loaded.project;
  const onDisk = loaded.specs;
  const named = select(ids, onDisk, workspace);
  const set = changeSetOf(
    options,
    [...named.paths, ...files.map((typed) => pathTyped(workspace, typed))],
    workspace,
  );
  const before = await openProject(set.before, options);
  const project = set.after === workspace ? loaded.project : await openProject(set.after, options);

  const documents = set.changes.flatMap(pathsOf).filter((path) => SPEC_FILE.test(path));
  const compared = set.isWhole ? [] : documents;
  const current = await specsHolding(compared, project);
  const changed = new Map<Node, string>([
    ...named.nodes.map((node) => [node, 'named'] as const),
    ...nodesIn(set.isWhole ? documents : [], onDisk).map((node) => [node, 'its file was named'] as const),
    ...rewordings(await specsHolding(compared, before), current).map(({ node, how }) => [node, how] as const),
  ]);

  // What is staged may state links that the working tree no longer does.
  const staged = options.staged ? await allSpecs(project) : [];
  const specs = uniqueBy([...current, ...staged, ...onDisk], ({ format, path }) => `${format} ${path}`);
  const graph = await buildGraph(project, specs);
  const touched = await touchedCode(graph, set, before, project);
  if (!lenient) refuseSlips(set, touched);
  return impactOf({ graph, changed, changes: set.changes, touched, project });
}
