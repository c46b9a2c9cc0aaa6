import { markdown } from './markdown.js';
import { openProject, type Project } from '../project/project.js';
import { query } from '../project/query.js';
import { CannotRun } from '../model/cannot-run.js';
import { compareText, groupBy, memoize } from '../model/collections.js';
import type { Spec } from '../model/spec.js';
import { openWorkspace, rootOfTyped } from '../workspace/workspace.js';
import { discover, touches, type Found } from './discover.js';
import type { Candidate } from './format.js';
import { formatNamed } from './index.js';

export interface LoadOptions {
  /** The working folder; by default the process's. */
  cwd?: string;
  /** Files or folders, as typed. By default the specs in the working folder or, if it has none, all. */
  paths?: string[];
  /** False to neither read nor write the cache. */
  cache?: boolean;
  /** The upstream spec of a Silver Bullet document. */
  sourceInputs?: string;
  /** Finding no spec is no error, and a path that is no spec or is ignored is passed over. */
  lenient?: boolean;
  /** Without `paths`, takes the whole project from whichever folder of it this runs in. */
  wholeProject?: boolean;
}

export interface Loaded {
  project: Project;
  specs: Spec[];
  /** The specs of one format that were found, chosen or not. */
  neighbours(format: string): Promise<Spec[]>;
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
  if (!found.length && !options.lenient) throw new CannotRun(`No spec found; ${WHERE_SPECS_LIVE}.`);
  const here = options.wholeProject ? '' : (workspace.locate('.') ?? '');
  // What spans the whole project, such as its boundaries, is no reason to leave the other specs out.
  const near = found.filter((spec) => touches(spec, here));
  return near.some(({ format }) => !format.concerns) ? near : found;
}

/** The paths by the project they lie in; one empty list when there are none. */
export function pathsByProject({
  cwd = process.cwd(),
  paths = [],
}: LoadOptions): Map<string | undefined, string[]> {
  return paths.length ? groupBy(paths, (path) => rootOfTyped(cwd, path)) : new Map([[undefined, []]]);
}

/** Keyed by the candidate as JSON, so that every search that finds a spec gets the same object. */
const readOnce = query((project: Project, key: string): Promise<Spec> => {
  const [format, candidate] = JSON.parse(key) as [string, Candidate];
  return formatNamed(format).read(candidate, project);
});

const readSpec = (project: Project, { format, candidate }: Found): Promise<Spec> =>
  readOnce(project, JSON.stringify([format.name, candidate]));

async function readInOrder(project: Project, found: readonly Found[]): Promise<Spec[]> {
  const specs: Spec[] = [];
  for (const spec of found) specs.push(await readSpec(project, spec));
  return specs.sort((a, b) => compareText(a.path, b.path) || compareText(a.format, b.format));
}

/** Every spec of the project, whichever were chosen. */
export const allSpecs = query(async (project: Project): Promise<Spec[]> =>
  readInOrder(project, await discover(project, [''], false)),
);

/** Finds and reads the specs of one project. */
export async function loadSpecs(options: LoadOptions = {}): Promise<Loaded> {
  const [root, otherRoot] = pathsByProject(options).keys();
  if (otherRoot) throw new CannotRun('These paths lie in different projects; run the command once for each.');
  const workspace = openWorkspace(options.cwd ?? process.cwd(), root);
  const project = await openProject(workspace, options);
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
  const found = await discover(project, paths.length ? paths : [''], !lenient);
  const chosen = paths.length
    ? [...new Set([...new Set(paths)].flatMap((path) => chooseNamed(found, path, project, lenient)))]
    : chooseAround(found, project, options);

  const byFormat = groupBy(found, ({ format }) => format.name);
  const readAll = memoize((specs: Found[]) => Promise.all(specs.map((spec) => readSpec(project, spec))));
  return {
    project,
    specs: await readInOrder(project, chosen),
    neighbours: (format) => readAll(byFormat.get(format) ?? []),
  };
}
