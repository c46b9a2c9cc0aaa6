import { MAP_FOLDER, type Capability, type CapabilityMap } from '../../formats/capabilities/capability.js';
import { readMap } from '../../formats/capabilities/read.js';
import { openProject, type Project } from '../../project/project.js';
import { CannotRun } from '../../model/cannot-run.js';
import { didYouMean, nearest } from '../../text/nearest.js';
import { foldersAbove, nameOf, pathIn } from '../../model/paths.js';
import { quote } from '../../model/spec.js';
import { listOf } from '../../model/phrases.js';
import { openWorkspace, type Workspace } from '../../workspace/workspace.js';

export interface MapOptions {
  /** The working folder; by default the process's. */
  cwd?: string;
  /** False to neither read nor write the cache. */
  cache?: boolean;
}

export interface OpenMap {
  map: CapabilityMap;
  project: Project;
}

export const MAP_FILE = /\.(?:md|ya?ml)$/i;

/** The map nearest to the working folder, in it or above it. */
export function findMap(workspace: Workspace): string | undefined {
  const here = workspace.locate('.') ?? '';
  return [here, ...foldersAbove(here)]
    .map((folder) => pathIn(folder, MAP_FOLDER))
    .find((path) => workspace.kindOf(path) === 'folder' || workspace.files(path, MAP_FILE).length > 0);
}

export function requireMap(workspace: Workspace): string {
  const path = findMap(workspace);
  if (path !== undefined) return path;
  throw new CannotRun(
    `There is no ${MAP_FOLDER} folder here or above; start one with \`specgraph capabilities init\` or \`specgraph capabilities backfill\`.`,
  );
}

async function readMapAt(project: Project, path: string): Promise<OpenMap> {
  const { workspace, cache } = project;
  const files = workspace.files(path, MAP_FILE);
  return { project, map: await readMap({ path, files, read: (file) => workspace.read(file) }, cache) };
}

/** Reads the map that the working folder belongs to. Throws `CannotRun` if there is none. */
export async function openMap(options: MapOptions = {}): Promise<OpenMap> {
  const workspace = openWorkspace(options.cwd ?? process.cwd());
  const path = requireMap(workspace);
  return readMapAt(await openProject(workspace, options), path);
}

/** The capability that a user means by an ID, the last part of one, a title or a file. */
export function capabilityNamed({ map, project }: OpenMap, name: string): Capability {
  const ways: ((capability: Capability) => boolean)[] = [
    ({ id }) => id === name,
    ({ file }) => project.workspace.display(file) === name,
    ({ id }) => id.toLowerCase() === name.toLowerCase() || id.endsWith(`/${name}`),
    ({ title }) => title.toLowerCase() === name.toLowerCase(),
  ];
  const matches = ways.map((way) => map.capabilities.filter(way)).find((found) => found.length) ?? [];
  if (matches[0] && matches.length === 1) return matches[0];
  if (matches.length) {
    const isOneId = matches.every(({ id }) => id === matches[0]?.id);
    const names = matches.map(({ id, file }) => (isOneId ? project.workspace.display(file) : id));
    throw new CannotRun(`${quote(name)} could be ${listOf(names, 'or', 5)}; name one of them.`);
  }
  const ids = map.capabilities.map(({ id }) => id);
  const slug = nearest(nameOf(name), ids.map(nameOf));
  const meant = ids.find((id) => nameOf(id) === slug);
  const hint = didYouMean(name, ids) ?? (meant && `Did you mean ${meant}?`);
  throw new CannotRun(
    `No capability is named ${quote(name)}${hint ? `. ${hint}` : '; see `specgraph capabilities list`.'}`,
  );
}

/** The files of the map that could not be read whole, so that no answer hides them. */
export function damagedFiles({ map, project }: OpenMap): string[] {
  return map.capabilities.filter(({ partial }) => partial).map(({ file }) => project.workspace.display(file));
}
