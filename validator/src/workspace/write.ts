import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import lockfile from 'proper-lockfile';
import writeFileAtomic from 'write-file-atomic';
import { CannotRun, messageOf } from '../model/cannot-run.js';
import { groupBy } from '../model/collections.js';
import { digest } from './cache.js';
import { encode, UTF8 } from './encoding.js';
import { readText } from './read.js';
import type { Workspace } from './workspace.js';

const LOCK_OPTIONS = {
  realpath: false,
  stale: 10_000,
  retries: { retries: 2000, factor: 1.2, minTimeout: 10, maxTimeout: 100, randomize: true },
};

/** Files that specgraph writes whole, such as an index, may outgrow the limit on a spec. */
const MOST_BYTES = 256 * 2 ** 20;

/** The absolute path to write to, refusing one that leads out of the project. */
export function writablePath(workspace: Workspace, path: string): string {
  const absolute = workspace.absolute(path);
  if (!absolute) throw new CannotRun(`${path} leads outside the project, so nothing was written.`);
  return absolute;
}

/**
 * Runs `work` while no other specgraph process holds the lock for this absolute path. Not re-entrant.
 * The lock lives in the temporary folder, so a killed process leaves nothing in the project.
 */
export async function withLock<T>(path: string, work: () => T | Promise<T>): Promise<T> {
  const release = await lockfile
    .lock(join(tmpdir(), `specgraph-${digest(path)}`), LOCK_OPTIONS)
    .catch((error: unknown) => {
      throw new CannotRun(`Could not lock ${path} (${messageOf(error)}); try again.`);
    });
  try {
    return await work();
  } finally {
    await release();
  }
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

/**
 * Replaces the text of the file at an absolute path, atomically and under its lock, keeping its encoding and
 * line ends. `change` gets the text with `\n` ends, or nothing if there is no file. Tells whether it wrote.
 */
export async function editFile(
  path: string,
  change: (text: string | undefined) => string | Promise<string>,
): Promise<boolean> {
  return withLock(path, async () => {
    const before = existsSync(path) ? readText(path, MOST_BYTES) : undefined;
    if (before?.defect) throw new CannotRun(`${path} was left as it is. ${before.defect.description}.`);
    const text = await change(before?.text);
    if (text === before?.text) return false;
    const bytes = encode(before ? restoreLineEnds(text, before.saved) : text, before?.encoding ?? UTF8);
    if (!bytes) {
      throw new CannotRun(
        `${path} is saved as ${before?.encoding.name}, which cannot hold the new text; save it as UTF-8.`,
      );
    }
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileAtomic.sync(path, bytes);
    } catch (error) {
      throw new CannotRun(`Could not write ${path}: ${messageOf(error)}.`);
    }
    return true;
  });
}

/** Removes the file at an absolute path, if it is there. */
export function removeFile(path: string): void {
  rmSync(path, { force: true });
}
