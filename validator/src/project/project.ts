import { unreadableOutline, walk } from '../markdown/outline.js';
import type { Line, Outline } from '../model/outline.js';
import type { Document, Role } from '../model/spec.js';
import { openCache, type Cache } from '../workspace/cache.js';
import { loadConfig, type Config } from './config.js';
import type { Reading } from '../workspace/read.js';
import type { Workspace } from '../workspace/workspace.js';

/** What formats and rules may see of a project. It lasts one run, and reads each file once. */
export interface Project {
  workspace: Workspace;
  config: Config;
  cache: Cache;
  /** What each query has answered in this run. Only `query` uses it. */
  answers: Map<unknown, Map<unknown, unknown>>;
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
export async function outlineOf({ text, defect }: Reading, cache: Cache): Promise<Outline> {
  if (defect) return unreadableOutline(defect);
  return cache.remember('outline', text, async () =>
    (await import('../markdown/parse.js')).parseMarkdown(text),
  );
}

export async function openProject(workspace: Workspace, options: { cache?: boolean } = {}): Promise<Project> {
  const cache = openCache(options.cache ?? true);
  const outlines = new Map<string, Promise<Outline>>();
  const texts = new Map<string, string>();

  function outline(file: string): Promise<Outline> {
    const known = outlines.get(file) ?? outlineOf(workspace.read(file), cache);
    outlines.set(file, known);
    return known;
  }

  function textOf(file: string): string {
    const known = texts.get(file);
    if (known !== undefined) return known;
    const reading = workspace.read(file);
    const text = reading.defect ? (reading.garbled ?? '') : reading.text;
    texts.set(file, text);
    return text;
  }

  return {
    workspace,
    cache,
    answers: new Map(),
    config: await loadConfig(workspace, cache),
    outline,
    document: async (file, role, variant) => ({ file, role, variant, outline: await outline(file) }),
    mayHold: (file, pattern) => pattern.test(textOf(file)),
    async holds(file, pattern) {
      if (!pattern.test(textOf(file))) return false;
      const { blocks, defects } = await outline(file);
      const source = textOf(file).split('\n');
      const isMatch = ({ line }: Line): boolean => pattern.test(source[line - 1] ?? '');
      // What could not be read may hold it too, and must not pass unseen.
      return defects.length > 0 || walk(blocks).some(({ lines }) => lines.some(isMatch));
    },
  };
}
