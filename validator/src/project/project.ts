import { unreadableOutline, walk } from '../markdown/outline.js';
import type { Line, Outline } from '../model/outline.js';
import type { Document, Role } from '../model/spec.js';
import { openCache, type Cache } from '../workspace/cache.js';
import { loadConfig, type Config } from './config.js';
import type { Memory } from './memory.js';
import { keptQueryNamed, query, type Answers } from './query.js';
import type { LogAhead } from './read-ahead.js';
import { noReads, type Reads } from './records.js';
import { searchable, type Reading } from '../workspace/read.js';
import type { Workspace } from '../workspace/workspace.js';

/** What formats and rules may see of a project. It lasts one run, and reads each file once. */
export interface Project {
  workspace: Workspace;
  config: Config;
  cache: Cache;
  /** For `query` alone: what has been answered in this run and in earlier ones, and the record being made. */
  answers: Map<unknown, Answers>;
  memory?: Memory;
  reads?: Reads;
  /** The same project, noting what is read in another record. */
  recording(reads: Reads): Project;
  /** The project that this one lays other files over, and whose history it shares. */
  base?: Project;
  /** Set where another process is reading the history. */
  logAhead?: LogAhead;
  /** The upstream spec named with `--source-inputs`. */
  sourceInputs?: string;
  /** A markdown file's outline. A file that cannot be read gives an empty one with a defect. */
  outline(file: string): Promise<Outline>;
  document(file: string, role: Role, variant?: string): Promise<Document>;
  /** A cheap look at a file's text, to skip parsing files that cannot be a spec. Confirm on the outline. */
  mayHold(file: string, pattern: RegExp): boolean;
  /** Whether the pattern is in the file's text outside examples and comments. Parses only if it may be. */
  holds(file: string, pattern: RegExp): Promise<boolean>;
}

/** The outline of text from anywhere, such as an older commit. */
export async function outlineOf(
  { text, defect }: Reading | { text: string; defect?: undefined },
  cache: Cache,
  keep = true,
): Promise<Outline> {
  if (defect) return unreadableOutline(defect);
  return cache.remember(
    'outline',
    text,
    async () => (await import('../markdown/parse.js')).parseMarkdown(text),
    keep,
  );
}

/** A first run reads every spec, and most are never read again, so an outline is stored only when a later run needs it. */
const outlineAt = query(({ workspace, cache, memory }: Project, file: string) =>
  outlineOf(workspace.read(file), cache, !memory?.isNew),
);

const textAt = query(({ workspace }: Project, file: string): string => searchable(workspace.read(file)));

const unrecorded = query((project: Project): Project => project.recording(noReads()));

/** Whoever asks rests on whether the pattern is there, and not on all the text. */
function mayHold(project: Project, file: string, pattern: RegExp): boolean {
  const { memory, reads } = project;
  if (!memory || !reads) return pattern.test(textAt(project, file));
  const isFound = pattern.test(textAt(unrecorded(project), file));
  reads.observations.add(memory.searched(file, pattern, isFound));
  return isFound;
}

async function holds(project: Project, file: string, pattern: RegExp): Promise<boolean> {
  if (!mayHold(project, file, pattern)) return false;
  const { blocks, defects } = await outlineAt(project, file);
  const source = textAt(project, file).split('\n');
  const isMatch = ({ line }: Line): boolean => pattern.test(source[line - 1] ?? '');
  // What could not be read may hold it too, and must not pass unseen.
  return defects.length > 0 || walk(blocks).some(({ lines }) => lines.some(isMatch));
}

type Parts = Omit<Project, 'outline' | 'document' | 'mayHold' | 'holds'>;

function projectOf(parts: Parts): Project {
  const project: Project = {
    ...parts,
    outline: (file) => outlineAt(project, file),
    document: async (file, role, variant) => ({
      file,
      role,
      variant,
      outline: await outlineAt(project, file),
    }),
    mayHold: (file, pattern) => mayHold(project, file, pattern),
    holds: (file, pattern) => holds(project, file, pattern),
  };
  return project;
}

export interface OpenOptions {
  /** False to neither read nor write the cache; or one of the caller's own. */
  cache?: boolean | Cache;
  base?: Project;
  logAhead?: LogAhead;
  /** Where answers are kept between runs, and the record of the answer that is being worked out. */
  keeping?: { memory: Memory; reads: Reads };
}

export async function openProject(workspace: Workspace, options: OpenOptions = {}): Promise<Project> {
  const cache = typeof options.cache === 'object' ? options.cache : openCache(options.cache ?? true);
  const { base, logAhead, keeping } = options;
  const { memory, reads } = keeping ?? {};
  const configReads = noReads();
  const config = await loadConfig(memory?.watched(configReads) ?? workspace, cache);
  const shared = { cache, config, memory, base, logAhead, answers: new Map<unknown, Answers>() };
  function recording(own: Reads): Project {
    own.uses.add(configReads);
    return projectOf({ ...shared, recording, reads: own, workspace: memory?.watched(own) ?? workspace });
  }
  if (!memory || !reads) return projectOf({ ...shared, recording, workspace });
  memory.computeOf = (name, key) => {
    const compute = keptQueryNamed(name);
    return compute && ((own) => compute(recording(own), key));
  };
  return recording(reads);
}
