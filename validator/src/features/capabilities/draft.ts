import { join } from 'node:path';
import { MAP_FOLDER, type CapabilityMap } from '../../formats/capabilities/capability.js';
import { readMap } from '../../formats/capabilities/read.js';
import { openProject, type Project } from '../../project/project.js';
import { CannotRun } from '../../model/cannot-run.js';
import { asReading, type Reading } from '../../workspace/read.js';
import { openWorkspace, type Workspace } from '../../workspace/workspace.js';
import { applyChanges, type Written } from '../../workspace/write-together.js';
import { isLink, withLock, writablePath } from '../../workspace/write.js';
import { findMap, MAP_FILE, requireMap, type MapOptions } from './open.js';

/** A map with changes that are not on disk yet. */
export interface Draft {
  project: Project;
  /** As it stands with the changes so far. */
  map(): Promise<CapabilityMap>;
  text(file: string): string | undefined;
  put(file: string, text: string): void;
  /** The file keeps its encoding, line ends and mode. */
  move(from: string, to: string): void;
}

interface Pending {
  changes: Map<string, string | undefined>;
  read: Map<string, string | undefined>;
  movedFrom: Map<string, string>;
}

/** A link cannot move, since its target would be left behind; nor can its target, which would break it. */
function refuseLinked(workspace: Workspace, file: string, mapPath: string): void {
  const link = workspace
    .files(mapPath, MAP_FILE)
    .find(
      (each) => workspace.absolute(each) === workspace.absolute(file) && isLink(join(workspace.root, each)),
    );
  if (link)
    throw new CannotRun(
      `${workspace.display(link)} is a link, so nothing was moved; replace it with the file that it leads to.`,
    );
}

function openDraft(project: Project, path: string, pending: Pending): Draft {
  const { changes } = pending;
  const { workspace, cache } = project;
  const read = (file: string): Reading => {
    const text = changes.get(file);
    return text === undefined ? workspace.read(file) : asReading(text);
  };
  const exists = (file: string): boolean =>
    changes.has(file) ? changes.get(file) !== undefined : Boolean(workspace.kindOf(file));
  function text(file: string): string | undefined {
    const reading = exists(file) ? read(file) : undefined;
    if (reading?.defect)
      throw new CannotRun(`${workspace.display(file)}: ${reading.defect.description}. Nothing was changed.`);
    if (!changes.has(file) && !pending.read.has(file)) pending.read.set(file, reading?.text);
    return reading?.text;
  }
  return {
    project,
    map: () =>
      readMap(
        {
          path,
          files: [...new Set([...workspace.files(path, MAP_FILE), ...changes.keys()])].filter(exists).sort(),
          read,
        },
        cache,
      ),
    text,
    put: (file, content) => void changes.set(file, content),
    move(from, to) {
      refuseLinked(workspace, from, path);
      changes.set(to, text(from)).set(from, undefined);
      pending.movedFrom.set(to, from);
    },
  };
}

export interface ChangeOptions extends MapOptions {
  dryRun?: boolean;
  /** Starts a map in the working folder if there is none. */
  mayStart?: boolean;
}

/** Runs `work` under the map's lock, on the files as they then are, and writes all that it puts or none of it. */
export async function changeMap<T extends object>(
  options: ChangeOptions,
  work: (draft: Draft) => Promise<T>,
): Promise<T & Written> {
  const open = (): Workspace => openWorkspace(options.cwd ?? process.cwd());
  const first = open();
  const path = options.mayStart ? (findMap(first) ?? MAP_FOLDER) : requireMap(first);
  const change = async (): Promise<T & Written> => {
    const project = await openProject(open(), options);
    const { workspace } = project;
    const pending: Pending = { changes: new Map(), read: new Map(), movedFrom: new Map() };
    const result = await work(openDraft(project, path, pending));
    const changes = [...pending.changes].filter(
      ([file, text]) => text === undefined || text !== workspace.read(file).text,
    );
    return { ...result, ...(await applyChanges(workspace, new Map(changes), { ...pending, ...options })) };
  };
  return withLock(writablePath(first, path), change, options.dryRun);
}
