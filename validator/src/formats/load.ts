import { markdown } from './markdown.js';
import { openProject, type Project } from '../project/project.js';
import { keptQuery, query } from '../project/query.js';
import { CannotRun } from '../model/cannot-run.js';
import { compareText } from '../model/collections.js';
import type { Spec } from '../model/spec.js';
import { workspaceFor, type LoadOptions } from '../project/open.js';
import { discover, touches, type Found } from './discover.js';
import type { Candidate } from './format.js';
import { formatNamed } from './index.js';

export type { LoadOptions };

export interface Loaded {
  project: Project;
  specs: Spec[];
  /** The search that found them, and perhaps others that were not chosen. */
  search: Search;
}

const WHERE_SPECS_LIVE =
  'run this in a project that has specs/, .kiro/, .specs/, openspec/ or the like, or name a markdown file';

/** A named markdown file that fits no format is still checked, as plain markdown. */
function chooseNamed(found: Found[], path: string, { workspace }: Project, lenient: boolean): Found[] {
  const holders = found.filter(({ candidate }) => candidate.files.includes(path));
  const chosen = holders.length ? holders : found.filter((spec) => touches(spec, path));
  if (lenient) return chosen;
  const isFile = workspace.kindOf(path) !== 'folder';
  if (isFile && !chosen.length && /\.(?:md|markdown|mdx|txt)$/i.test(path)) {
    return [{ format: markdown, candidate: { path, files: [path] } }];
  }
  if (!chosen.length)
    throw new CannotRun(`No spec found in ${workspace.display(path)}; ${WHERE_SPECS_LIVE}.`);
  return chosen;
}

function chooseAround(found: Found[], { workspace }: Project, options: LoadOptions): Found[] {
  if (!found.length && !options.lenient)
    throw new CannotRun(
      workspace.kindOf('specgraph.lock')
        ? 'No spec found, but specgraph.lock records specs that are gone; restore them, or delete the lock if they are gone for good.'
        : `No spec found; ${WHERE_SPECS_LIVE}.`,
    );
  const here = options.wholeProject ? '' : (workspace.locate('.') ?? '');
  // What spans the whole project, such as its boundaries, is no reason to leave the other specs out.
  const near = found.filter((spec) => touches(spec, here));
  return near.some(({ format }) => !format.concerns) ? near : found;
}

/** Where to look, and whether to look there even if it is normally left out. */
export type Search = [paths: string[], insist: boolean];
export const EVERYWHERE: Search = [[''], false];
/** A spec that was found, as plain data. */
export type FoundData = [format: string, candidate: Candidate];

export const asData = ({ format, candidate }: Found): FoundData => [format.name, candidate];
export const asFound = ([format, candidate]: FoundData): Found => ({
  format: formatNamed(format),
  candidate,
});

const discovered = keptQuery('discover', async (project, [paths, insist]: Search) =>
  (await discover(project, paths, insist)).map(asData),
);

const find = async (project: Project, search: Search): Promise<Found[]> =>
  (await discovered(project, search)).map(asFound);

/** Keyed by the candidate as JSON, so that every search that finds a spec gets the same object. */
const readOnce = query((project: Project, key: string): Promise<Spec> => {
  const { format, candidate } = asFound(JSON.parse(key) as FoundData);
  return format.read(candidate, project);
});

export const readSpec = (project: Project, found: Found): Promise<Spec> =>
  readOnce(project, JSON.stringify(asData(found)));

/** The order of specs in every report. */
const byPath = (a: { path: string; format: string }, b: typeof a): number =>
  compareText(a.path, b.path) || compareText(a.format, b.format);

export const foundInOrder = (found: readonly Found[]): Found[] =>
  found
    .map((each) => ({ each, format: each.format.name, path: each.candidate.path }))
    .sort(byPath)
    .map(({ each }) => each);

async function readInOrder(project: Project, found: readonly Found[]): Promise<Spec[]> {
  const specs: Spec[] = [];
  for (const spec of found) specs.push(await readSpec(project, spec));
  return specs.sort(byPath);
}

export const allFound = (project: Project): Promise<Found[]> => find(project, EVERYWHERE);

/** Every spec of the project, whichever were chosen. */
export const allSpecs = query(async (project: Project): Promise<Spec[]> =>
  readInOrder(project, await allFound(project)),
);

/**
 * A question to all the specs of one format that were found beside a spec, itself included. `tell` gives what one
 * spec has to say, as plain JSON data, and `answerer` makes the function that answers from all of that. Each step
 * is kept, so an edit rereads one spec and rechecks only those whose answer it changes.
 */
export function neighbourQuery<Told, Key, V>(
  name: string,
  tell: (spec: Spec) => Told[],
  answerer: (told: Told[]) => (key: Key) => V,
): (asker: Pick<Loaded, 'project' | 'search'> & { spec: Spec }, key: Key) => Promise<V> {
  const toldBy = keptQuery(`${name}-told`, async (project, found: FoundData) =>
    tell(await readSpec(project, asFound(found))),
  );
  const answererAmong = query(async (project: Project, among: string) => {
    const [search, format] = JSON.parse(among) as [Search, string];
    const all = (await discovered(project, search)).filter(([its]) => its === format);
    const told: Told[][] = [];
    for (const found of all.sort(([, a], [, b]) => compareText(a.path, b.path)))
      told.push(await toldBy(project, found));
    return answerer(told.flat());
  });
  const answer = keptQuery(name, async (project, [among, key]: [string, Key]) =>
    (await answererAmong(project, among))(key),
  );
  return ({ project, search, spec }, key) => answer(project, [JSON.stringify([search, spec.format]), key]);
}

/** The specs that were asked for, not yet read, and the search that found them. */
export interface Chosen {
  search: Search;
  chosen: Found[];
}

export async function chooseSpecs(project: Project, options: LoadOptions): Promise<Chosen> {
  const { workspace } = project;
  const locate = (typed: string): string => {
    const path = workspace.locate(typed);
    if (path === undefined) throw new CannotRun(`${typed} lies outside the project; name a path inside it.`);
    return path;
  };
  if (options.sourceInputs !== undefined) {
    project.sourceInputs = locate(options.sourceInputs);
    if (workspace.kindOf(project.sourceInputs) !== 'file') {
      throw new CannotRun(
        `${options.sourceInputs} is not a file; give --source-inputs the path of the spec.`,
      );
    }
  }

  const paths = (options.paths ?? []).map(locate);
  const lenient = options.lenient ?? false;
  const search: Search = paths.length ? [paths, !lenient] : EVERYWHERE;
  const found = await find(project, search);
  const chosen = paths.length
    ? [...new Set([...new Set(paths)].flatMap((path) => chooseNamed(found, path, project, lenient)))]
    : chooseAround(found, project, options);

  return { search, chosen };
}

export async function readSpecs(project: Project, { search, chosen }: Chosen): Promise<Loaded> {
  return {
    project,
    specs: await readInOrder(project, chosen),
    search,
  };
}

/** Finds and reads the specs of a project that is open. */
export async function specsIn(project: Project, options: LoadOptions = {}): Promise<Loaded> {
  return readSpecs(project, await chooseSpecs(project, options));
}

/** Finds and reads the specs of one project. */
export async function loadSpecs(options: LoadOptions = {}): Promise<Loaded> {
  return specsIn(await openProject(workspaceFor(options), options), options);
}
