// The contents of files as git stored them, by hash. A partial clone lacks some, and none is fetched.
import type { Workspace } from './workspace.js';

const LIST_PRESENT = ['rev-list', '--objects', '--missing=allow-any', '--ignore-missing', '--stdin'];
const HASH = /^[\da-f]+/gm;

const asInput = (blobs: Iterable<string>): string => [...blobs].map((blob) => `${blob}\n`).join('');

export function blobsPresent(workspace: Workspace, blobs: readonly string[]): Set<string> {
  const output = blobs.length ? workspace.git(LIST_PRESENT, asInput(new Set(blobs))).output : undefined;
  return new Set(output?.toString().match(HASH));
}
