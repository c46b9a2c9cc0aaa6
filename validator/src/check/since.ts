import { join } from 'node:path';
import { formatNamed } from '../formats/index.js';
import { allSpecs, EVERYWHERE, type Loaded } from '../formats/load.js';
import { changesFrom, pathsOf, type ChangeSet } from '../graph/changes.js';
import { CannotRun } from '../model/cannot-run.js';
import { foldersAbove } from '../model/paths.js';
import type { Spec } from '../model/spec.js';
import { openProject } from '../project/project.js';
import { watchedFiles } from '../workspace/git.js';
import { CONFIG_NAMES, type Workspace } from '../workspace/workspace.js';
import { runRules } from './run-rules.js';

interface SinceOptions {
  cache?: boolean;
  /** As typed. */
  baseline?: string;
}

const keyOf = ({ format, path }: Spec): string => `${format} ${path}`;

/** Makes a test for a spec whose own files changed, or may have without git's knowing. */
function ownChanges(workspace: Workspace, paths: readonly string[]): (spec: Spec) => boolean {
  const changed = new Set(paths.flatMap((path) => [path, ...foldersAbove(path).filter(Boolean)]));
  const watched = new Set(watchedFiles(workspace));
  const mayHaveChanged = (file: string): boolean =>
    changed.has(file.normalize()) ||
    !watched.has(file.normalize()) ||
    // Git watches a link, and not what it leads to.
    workspace.absolute(file)?.normalize() !== join(workspace.root, file).normalize();
  return ({ path, format, documents }) =>
    changed.has(path.normalize()) ||
    documents.some(({ file }) => mayHaveChanged(file)) ||
    (formatNamed(format).readsCode === true && paths.length > 0);
}

async function faultsOf(loaded: Loaded, spec: Spec): Promise<string[]> {
  return (await runRules({ ...loaded, specs: [spec] }))
    .filter(({ severity }) => severity !== 'INFO')
    .map(({ severity, rule, location, description }) => `${severity} ${rule} ${location} ${description}`);
}

/** Gives the faults that a spec had before the changes; none, where git cannot show that state whole. */
async function faultsBefore(
  { changes, before }: ChangeSet,
  options: SinceOptions,
): Promise<(spec: Spec) => Promise<string[]>> {
  const isWhole = changes.every(
    ({ status, path, from = path }) => status === 'added' || before.kindOf(from) === 'file',
  );
  if (!isWhole) return () => Promise.resolve([]);
  const project = await openProject(before, options);
  const specs = await allSpecs(project);
  const byKey = new Map(specs.map((spec) => [keyOf(spec), spec]));
  return async (spec) => {
    const old = byKey.get(keyOf(spec));
    return old ? faultsOf({ project, specs, search: EVERYWHERE }, old) : [];
  };
}

/** The specs that a change elsewhere gave a new fault: to their code, to the lock, or to a spec that they rest on. */
async function brokenBy(
  set: ChangeSet,
  specs: Spec[],
  loaded: Loaded,
  options: SinceOptions,
): Promise<Spec[]> {
  const faulty = new Map<Spec, string[]>();
  for (const spec of set.changes.length ? specs : []) {
    const faults = await faultsOf(loaded, spec);
    if (faults.length) faulty.set(spec, faults);
  }
  if (!faulty.size) return [];
  try {
    const earlier = await faultsBefore(set, options);
    const broken: Spec[] = [];
    for (const [spec, faults] of faulty) {
      const known = new Set(await earlier(spec));
      if (faults.some((fault) => !known.has(fault))) broken.push(spec);
    }
    return broken;
  } catch (error) {
    // The older state cannot be checked, so no fault is known to be old.
    if (error instanceof CannotRun) return [...faulty.keys()];
    throw error;
  }
}

/** The specs that may have changed, or been broken, since the branch left `ref`. A spec in doubt is among them. */
export async function touchedSince(loaded: Loaded, ref: string, options: SinceOptions): Promise<Spec[]> {
  const { workspace } = loaded.project;
  const set = changesFrom(workspace, ref);
  const paths = set.changes.flatMap(pathsOf).map((path) => path.normalize());
  // These decide what every spec is held to.
  const settings = [...CONFIG_NAMES, options.baseline && workspace.locate(options.baseline)?.normalize()];
  const targets = CONFIG_NAMES.map((name) => workspace.locate(join(workspace.root, name)));
  if (paths.some((path) => settings.includes(path) || targets.includes(path))) return loaded.specs;
  const chosen = new Set(loaded.specs.filter(ownChanges(workspace, paths)));
  const others = loaded.specs.filter((spec) => !chosen.has(spec));
  for (const spec of await brokenBy(set, others, loaded, options)) chosen.add(spec);
  return loaded.specs.filter((spec) => chosen.has(spec));
}
