import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CannotRun } from '../model/cannot-run.js';

declare const BUNDLE: { version: string; fingerprint: string } | undefined;

/** Set by the bundler. Absent when the source runs directly, as in some tests. */
export const bundle = typeof BUNDLE === 'undefined' ? undefined : BUNDLE;

let root: string | undefined;

function findRoot(): string {
  for (let folder = fileURLToPath(import.meta.url); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, 'bin/specgraph'))) return folder;
  }
  throw new CannotRun('This copy of specgraph is incomplete; install it again.');
}

/** The absolute path of one of specgraph's own files, such as `templates/scaffolds`. */
export function ownPath(path = ''): string {
  return join((root ??= findRoot()), path);
}

export function readOwn(path: string): string {
  return readFileSync(ownPath(path), 'utf8');
}

/** The files below one of specgraph's own folders, relative to it, with `/`, sorted. */
export function listOwn(folder: string): string[] {
  return readdirSync(ownPath(folder), { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory()
        ? listOwn(`${folder}/${entry.name}`).map((name) => `${entry.name}/${name}`)
        : entry.name,
    )
    .sort();
}
