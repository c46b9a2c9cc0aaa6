// The contents of files as git stored them, by hash. A partial clone lacks some, and none is fetched.
import { readBytes } from './read.js';
import type { Workspace } from './workspace.js';

const LIST_PRESENT = ['rev-list', '--objects', '--missing=allow-any', '--ignore-missing', '--stdin'];
const HASH = /^[\da-f]+/gm;

const asInput = (blobs: Iterable<string>): string => [...blobs].map((blob) => `${blob}\n`).join('');

export function blobsPresent(workspace: Workspace, blobs: readonly string[]): Set<string> {
  const output = blobs.length ? workspace.git(LIST_PRESENT, asInput(new Set(blobs))).output : undefined;
  return new Set(output?.toString().match(HASH));
}

/** The text of each blob that is here. One that is too large or is no text is empty. */
export function readBlobs(workspace: Workspace, blobs: readonly string[]): Map<string, string> {
  const present = blobsPresent(workspace, blobs);
  const output = present.size ? workspace.git(['cat-file', '--batch'], asInput(present)).output : undefined;
  const texts = new Map<string, string>();
  for (let offset = 0; output && offset < output.length;) {
    const start = output.indexOf('\n', offset) + 1;
    const [blob = '', , size = '0'] = output.toString('utf8', offset, start - 1).split(' ');
    offset = start + Number(size) + 1;
    texts.set(blob, readBytes(output.subarray(start, offset - 1)).text ?? '');
  }
  return texts;
}
