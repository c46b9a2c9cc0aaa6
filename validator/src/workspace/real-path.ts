import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';

/** Starts the name of each lock. Listings leave locks out. */
export const LOCK_NAME = '.specgraph-lock';

/** Resolves the links in as much of an absolute path as exists. */
export function realPath(path: string): string {
  try {
    // Most paths that a spec names are not there, and an error is slow to make.
    if (existsSync(path)) return realpathSync.native(path);
  } catch {
    // What cannot be resolved is taken as written, below what can.
  }
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

/** An absolute path and the folders above it, nearest first. */
export function andAbove(path: string): string[] {
  return dirname(path) === path ? [path] : [path, ...andAbove(dirname(path))];
}

/** Whether an absolute path is the folder or lies below it. */
export const isUnder = (path: string, folder: string): boolean =>
  (path + sep).startsWith(folder.endsWith(sep) ? folder : folder + sep);
