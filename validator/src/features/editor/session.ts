// A project that stays open while someone edits it, with their unsaved text laid over the files.
import { checkChanged } from '../../check/check-project.js';
import { trace, type Trace } from '../../check/trace.js';
import type { Outcome } from '../../check/validate.js';
import { CannotRun } from '../../model/cannot-run.js';
import { memoryIn } from '../../project/memory.js';
import { openProject, type Project } from '../../project/project.js';
import type { Kept } from '../../project/records.js';
import { openCache, type Cache } from '../../workspace/cache.js';
import { withFiles } from '../../workspace/overlay.js';
import { asReading, plainText } from '../../workspace/read.js';
import { openWorkspace, type Workspace } from '../../workspace/workspace.js';
import { edited, type Edit } from './spans.js';

export interface Session {
  /** The editor's text of a file; none once it is closed. */
  setText(file: string, text: string | undefined): void;
  /** Forgets what was seen of the disk. */
  lookAgain(): void;
  project(): Promise<Project>;
  /** The project as it would be after these edits. */
  projectAfter(edits: readonly Edit[]): Promise<Project>;
  /** The findings of the specs that hold a file, each place on its own. */
  outcome(file: string): Promise<Outcome>;
  /** The trace of the saved files. It searches all the code, which is too slow for every keystroke. */
  savedTrace(): Promise<Trace | undefined>;
}

/** What is held for saved files is dropped past these, and found again in the cache folder. */
const MOST_HELD = { characters: 20_000_000, answers: 3000 };

/** Holds results in memory. Unsaved text is soon replaced and is nobody else's to see, so it is never stored. */
function heldCaches(): (unsaved: readonly string[]) => Cache {
  const [stored, held] = [openCache(true), new Map<string, Map<string, unknown>>()];
  let characters = 0;
  return (unsaved) => ({
    async remember<T>(kind: string, content: string, make: () => T | Promise<T>): Promise<T> {
      const ofKind = held.get(kind) ?? new Map<string, unknown>();
      // One kind of content is always made into one type.
      if (ofKind.has(content)) return ofKind.get(content) as T;
      if (unsaved.some((text) => content.includes(text))) return make();
      const value = await stored.remember(kind, content, make);
      held.set(kind, ofKind.set(content, value));
      characters += content.length;
      if (characters > MOST_HELD.characters) {
        held.clear();
        characters = 0;
      }
      return value;
    },
  });
}

export function openSession(root: string): Session {
  const [open, kept, cacheFor] = [new Map<string, string>(), new Map<string, Kept>(), heldCaches()];
  let disk = openWorkspace(root, root);
  let project: Promise<Project> | undefined;
  let savedTrace: Promise<Trace | undefined> | undefined;

  function view(texts: ReadonlyMap<string, string>): { workspace: Workspace; cache: Cache } {
    const unsaved = [...texts].filter(([file, text]) => disk.read(file).text !== text);
    return {
      workspace: withFiles(disk, new Map(unsaved.map(([file, text]) => [file, asReading(text)]))),
      cache: cacheFor(unsaved.map(([, text]) => text).filter(Boolean)),
    };
  }

  function projectWith(texts: ReadonlyMap<string, string>): Promise<Project> {
    const { workspace, cache } = view(texts);
    return openProject(workspace, { cache });
  }

  const session: Session = {
    setText(file, text) {
      if (text === undefined) open.delete(file);
      else open.set(file, plainText(text));
      project = undefined;
    },
    lookAgain() {
      disk = openWorkspace(root, root);
      project = savedTrace = undefined;
    },
    project: () => (project ??= projectWith(open)),
    projectAfter: async (edits) => projectWith(new Map([...open, ...edited(await session.project(), edits)])),
    async outcome(file) {
      if (kept.size > MOST_HELD.answers) kept.clear();
      const { workspace, cache } = view(open);
      const memory = memoryIn(kept, workspace, () => undefined);
      return memory.answer('findings', file, async (reads) => {
        const recorded = await openProject(workspace, { cache, keeping: { memory, reads } });
        return checkChanged(recorded, { paths: [file], lenient: true });
      });
    },
    savedTrace: () =>
      (savedTrace ??= trace({ cwd: root }).catch((error: unknown) => {
        if (error instanceof CannotRun) return undefined;
        throw error;
      })),
  };
  return session;
}
