import { MAP_FOLDER, type CapabilityMap } from '../../formats/capabilities/capability.js';
import { readMap } from '../../formats/capabilities/read.js';
import { openProject, type Project } from '../../project/project.js';
import { CannotRun } from '../../model/cannot-run.js';
import { asReading, type Reading } from '../../workspace/read.js';
import { openWorkspace, type Workspace } from '../../workspace/workspace.js';
import { applyChanges, type Written } from '../../workspace/write-together.js';
import { withLock, writablePath } from '../../workspace/write.js';
import { findMap, MAP_FILE, requireMap, type MapOptions } from './open.js';

/** A map with changes that are not on disk yet. */
export interface Draft {
  project: Project;
  /** As it stands with the changes so far. */
  map(): Promise<CapabilityMap>;
  text(file: string): string | undefined;
  /** With no text, removes the file. */
  put(file: string, text: string | undefined): void;
}

function openDraft(project: Project, path: string, changes: Map<string, string | undefined>): Draft {
  const { workspace, cache } = project;
  const read = (file: string): Reading => {
    const text = changes.get(file);
    return text === undefined ? workspace.read(file) : asReading(text);
  };
  const exists = (file: string): boolean =>
    changes.has(file) ? changes.get(file) !== undefined : Boolean(workspace.kindOf(file));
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
    text(file) {
      const { text, defect } = exists(file) ? read(file) : { text: undefined, defect: undefined };
      if (defect)
        throw new CannotRun(`${workspace.display(file)}: ${defect.description}. Nothing was changed.`);
      return text;
    },
    put: (file, text) => void changes.set(file, text),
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
  return withLock(writablePath(first, path), async () => {
    const project = await openProject(open(), options);
    const { workspace } = project;
    const changes = new Map<string, string | undefined>();
    const result = await work(openDraft(project, path, changes));
    for (const [file, text] of changes)
      if (text !== undefined && text === workspace.read(file).text) changes.delete(file);
    return { ...result, ...(await applyChanges(workspace, changes, options.dryRun)) };
  });
}
