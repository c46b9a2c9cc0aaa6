import { existsSync, lstatSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { CannotRun } from '../model/cannot-run.js';
import { groupBy } from '../model/collections.js';
import { encode, UTF8 } from './encoding.js';
import { fileLock, withLocks } from './lock.js';
import { readText, type TextFile } from './read.js';
import { andAbove, isUnder, realPath } from './real-path.js';
import { replaceFiles, type FollowUp, type Replacement } from './replace.js';
import type { Workspace } from './workspace.js';
import { quietly } from './write-errors.js';

export { withLock } from './lock.js';

export interface Edit {
  /** Absolute. */
  path: string;
  /** Gets the text with `\n` ends, or nothing if there is no file. Gives the new text, or nothing to remove it. */
  change(text: string | undefined): string | undefined | Promise<string>;
  /** The file that a new one was moved from, whose encoding, line ends and mode it keeps. */
  movedFrom?: string;
}

/** Files that specgraph writes whole, such as an index, may outgrow the limit on a spec. */
const MOST_BYTES = 256 * 2 ** 20;

export const isLink = (path: string): boolean => quietly(() => lstatSync(path).isSymbolicLink()) ?? false;

/** The real path to write to. Specs may be read through a link out of the project, but never written. */
export function writablePath({ root }: Workspace, path: string): string {
  const named = resolve(root, path);
  const real = realPath(named);
  const refuse = (why: string): never => {
    throw new CannotRun(`${path} ${why}, so nothing was written.`);
  };
  if (!isUnder(real, root)) refuse('leads outside the project');
  if (real !== named && relative(root, real).split(sep).includes('.git'))
    refuse("leads into git's own folder");
  // All links that lead somewhere are resolved by now.
  if (andAbove(real).some(isLink)) refuse('leads through a link to nothing');
  return real;
}

/** The same for a path from the command line, which may name a place outside the project. */
export function writableTyped(workspace: Workspace, typed: string): string {
  const { root, cwd } = workspace;
  const named = resolve(cwd, typed);
  // The project's own folder may be named through a link.
  const top = andAbove(named).findLast((folder) => realPath(folder) === root);
  return top ? writablePath(workspace, relative(top, named)) : realPath(named);
}

/** Gives each kept line the ending it had, and each new line the ending that most lines have. */
function restoreLineEnds(text: string, saved: string): string {
  if (!saved.includes('\r')) return text;
  const lines = [...saved.matchAll(/([^\r\n]*)(\r\n?|\n)/gy)].map(([, line = '', end = '\n']) => ({
    line,
    end,
  }));
  const [usual = '\n'] =
    [...groupBy(lines, ({ end }) => end)].sort((a, b) => b[1].length - a[1].length)[0] ?? [];
  const ends = groupBy(lines.reverse(), ({ line }) => line);
  return text.replace(/([^\n]*)\n/gy, (_, line: string) => line + (ends.get(line)?.pop()?.end ?? usual));
}

function readWhole(path: string): TextFile | undefined {
  const reading = existsSync(path) ? readText(path, MOST_BYTES) : undefined;
  if (reading?.defect) throw new CannotRun(`${path} was left as it is. ${reading.defect.description}.`);
  return reading;
}

/** Stops if a program that takes no lock, such as an editor, has saved the file since it was read. */
export function refuseIfChanged(path: string, read: string | undefined, now: string | undefined): void {
  if (read !== now)
    throw new CannotRun(
      `${path} was changed by another program meanwhile, so nothing was written; try again.`,
    );
}

async function replacementFor(edit: Edit): Promise<Replacement | undefined> {
  const { path, movedFrom } = edit;
  const before = readWhole(path);
  const text = await edit.change(before?.text);
  if (text === before?.text) return undefined;
  refuseIfChanged(path, before?.saved, readWhole(path)?.saved);
  if (text === undefined) return { path };
  const model = movedFrom ? readWhole(movedFrom) : before;
  const bytes = encode(model ? restoreLineEnds(text, model.saved) : text, model?.encoding ?? UTF8);
  if (bytes) return { path, bytes, like: movedFrom };
  throw new CannotRun(
    `${movedFrom ?? path} is saved as ${model?.encoding.name}, which cannot hold the new text; save it as UTF-8.`,
  );
}

/**
 * Makes all of the edits or none, each under its file's lock, keeping encodings and line ends. Gives the paths
 * that changed.
 */
export async function editFiles(edits: readonly Edit[], followUp?: FollowUp): Promise<string[]> {
  const twice = [...groupBy(edits, ({ path }) => path)].find(([, same]) => same.length > 1);
  if (twice)
    throw new CannotRun(
      `${twice[0]} has two names through a link, so nothing was written; remove one of them.`,
    );
  return withLocks(
    edits.map(({ path }) => fileLock(path)),
    async () => {
      const replacements: Replacement[] = [];
      for (const edit of edits) {
        const replacement = await replacementFor(edit);
        if (replacement) replacements.push(replacement);
      }
      await replaceFiles(replacements, followUp);
      return replacements.map(({ path }) => path);
    },
  );
}

/** Edits the file at an absolute path or, if that is a link, its target. Tells whether it wrote. */
export async function editFile(
  path: string,
  change: (text: string | undefined) => string | Promise<string>,
): Promise<boolean> {
  return (await editFiles([{ path: realPath(path), change }])).length > 0;
}
