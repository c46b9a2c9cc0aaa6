import { posix } from 'node:path';
import type { Workspace } from '../../workspace/workspace.js';
import type { Manifest } from '../manifests/manifest.js';

/** Where an import leads. */
export type Resolution =
  /** Never empty. Several for a Go or Java package, or for Python modules imported together. */
  | { kind: 'project'; files: string[] }
  /** Another's package, by the name it is imported under, which in Python need not be the one it is installed under. */
  | { kind: 'package'; name: string }
  /** The language's standard library. */
  | { kind: 'builtin' }
  /** Somewhere in the project where there is no file. `path` is the likeliest place, perhaps with no extension. */
  | { kind: 'missing'; path: string }
  /** It cannot be told: a URL, an alias that a bundler sets, a path out of the project. */
  | { kind: 'unknown' };

export type Resolver = (from: string, specifier: string, names: readonly string[]) => Resolution;

/** What the resolvers look at. */
export interface Layout {
  workspace: Workspace;
  /** The paths of the source files. */
  sources: ReadonlySet<string>;
  /** The same by folder, for the folders that hold any. */
  byFolder: ReadonlyMap<string, string[]>;
  manifests: readonly Manifest[];
}

/** Joins and normalises; the root is ''. */
export function joinPath(...parts: string[]): string {
  const path = posix.join('.', ...parts).replace(/\/$/, '');
  return path === '.' ? '' : path;
}

/** The files found, or else where they were expected. */
export function filesOr(files: string | string[] | undefined, expected: string): Resolution {
  const found = [files ?? []].flat();
  if (found.length) return { kind: 'project', files: found };
  return expected === '..' || expected.startsWith('../')
    ? { kind: 'unknown' }
    : { kind: 'missing', path: expected };
}
