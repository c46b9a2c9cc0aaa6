import type { Candidate, Format } from './format.js';
import { FORMATS } from './index.js';
import type { Project } from '../project/project.js';
import { keptQuery, query } from '../project/query.js';
import { CannotRun } from '../model/cannot-run.js';
import { folderOf, isWithin } from '../model/paths.js';
import { SPEC_PATHS } from '../model/places.js';
import { quote } from '../model/spec.js';
import { matcher } from '../workspace/globs.js';

export interface Found {
  format: Format;
  candidate: Candidate;
}

const SPEC_FILE = /\.(?:md|ya?ml|json)$/i;
/** Files that lie right in `specs/archive/` under a format's own names are a feature of that name. */
const ARCHIVE =
  /(?:^|\/)(?:changes|\.?specs|tasks|plans|features)\/(?!(?<=specs\/)archived?\/(?:requirements?|bugfix|design|tasks|spec|plan)\.md$)[._]?archived?\//i;
/** These come to hold most of a project's spec folders, so they are not even listed. */
const ARCHIVED_CHANGES = /(?:^|\/)changes\/archive$/;
/** macOS keeps a file's attributes in `._name`, on other file systems and in archives. */
const APPLE_DOUBLE = /(?:^|\/)(?:\._[^/]*$|__MACOSX\/)/;
/** A folder named `templates` right inside a spec folder is a feature about templates. */
const TOOL_FILES =
  /(?:^|\/)(?:\.claude\/(?:skills|commands|agents|plugins)|(?:_|(?<!(?:specs|changes|\.capabilities)\/(?:[^/]+\/)?))templates?)\//i;

/** Tells which files are left out: archives, tools' own templates, and what the config excludes. */
async function exclusions({ config, workspace }: Project): Promise<(path: string) => boolean> {
  const ignored = await matcher(config.ignore ?? []);
  const stray = config.specs?.find(
    (entry) => !/[*?[{!]/.test(entry) && !workspace.kindOf(entry.replace(/^\.(?:\/|$)|\/$/g, '')),
  );
  if (stray !== undefined)
    throw new CannotRun(
      `specgraph.yaml lists ${quote(stray)} under specs, but there is no such folder; mend or remove it.`,
    );
  const wanted = config.specs?.length ? await matcher(config.specs) : undefined;
  const isUnwanted = (path: string): boolean => wanted !== undefined && path !== config.file && !wanted(path);
  const skipped = [
    ARCHIVE,
    APPLE_DOUBLE,
    TOOL_FILES,
    ...FORMATS.flatMap(({ places }) => places?.skipped ?? []),
  ];
  return (path) => skipped.some((pattern) => pattern.test(path)) || ignored(path) || isUnwanted(path);
}

/** Most JSON is no spec, so a format gets only the files that it asks for. */
const isOffered = (file: string): boolean =>
  !/\.json$/i.test(file) || SPEC_PATHS.some((pattern) => pattern.test(file));

function searchFolder(path: string, { workspace }: Project): string {
  const own = workspace.kindOf(path) === 'folder' ? path : folderOf(path);
  const homes = FORMATS.flatMap((format) => format.home?.(path) ?? []);
  return [own, ...homes].reduce((a, b) => (b.length < a.length ? b : a));
}

const filesAround = query(async (project: Project, search: string): Promise<string[]> => {
  const [paths, insist] = JSON.parse(search) as [string[], boolean];
  const { workspace } = project;
  const isExcluded = await exclusions(project);
  const wanted = new Set<string>();
  const listed = new Map<string, string[]>();
  for (const path of paths) {
    const folder = searchFolder(path, project);
    const files =
      listed.get(folder) ??
      workspace.files(folder, SPEC_FILE, insist ? undefined : ARCHIVED_CHANGES).filter(isOffered);
    listed.set(folder, files);
    const own = workspace.kindOf(path) === 'folder' ? path : folderOf(path);
    const isForced =
      insist && path !== '' && files.every((file) => !isWithin(file, path) || isExcluded(file));
    for (const file of files) if (!isExcluded(file) || (isForced && isWithin(file, own))) wanted.add(file);
  }
  return [...wanted].sort();
});

/** A format's place in the list, and a search as JSON. */
type Turn = [at: number, search: string];

/** The files that no earlier format claimed. */
const offeredAt = query(async (project: Project, turn: string): Promise<string[]> => {
  const [at, search] = JSON.parse(turn) as Turn;
  if (at === 0) return filesAround(project, search);
  const claimed = new Set((await foundAt(project, [at - 1, search])).flatMap(([{ files }]) => files));
  return (await offeredAt(project, JSON.stringify([at - 1, search]))).filter((file) => !claimed.has(file));
});

/** Kept for each format, since those that go by content read every file that is left, and an edit seldom concerns them. */
const foundAt = keptQuery('find', async (project, turn: Turn): Promise<[Candidate, real: string][]> => {
  const found = await FORMATS[turn[0]]?.find(await offeredAt(project, JSON.stringify(turn)), project);
  return (found ?? []).map((each) => [
    each,
    project.workspace.absolute(each.files[0] ?? each.path) ?? each.path,
  ]);
});

/** Every spec in and around `paths`. With `insist`, a path is searched even if it is normally left out. */
export async function discover(project: Project, paths: string[], insist: boolean): Promise<Found[]> {
  const [search, found, seen] = [JSON.stringify([paths, insist]), new Array<Found>(), new Set<string>()];
  const unplaced = new Set(paths);
  for (const [at, format] of FORMATS.entries()) {
    for (const [candidate, real] of await foundAt(project, [at, search])) {
      // A spec that a link leads to as well is listed under both paths.
      if (seen.size < seen.add(`${format.name} ${real}`).size) found.push({ format, candidate });
      for (const file of candidate.files) unplaced.delete(file);
    }
    // Once each named file has its spec, the later formats have nothing to add.
    if (!unplaced.size) break;
  }
  return found;
}

/** Whether a spec lies in `path` or holds it. */
export function touches({ format, candidate }: Found, path: string): boolean {
  if (isWithin(candidate.path, path) || candidate.files.some((file) => isWithin(file, path))) return true;
  return (
    (candidate.path !== '' && isWithin(path, candidate.path)) || (format.concerns?.(candidate, path) ?? false)
  );
}
