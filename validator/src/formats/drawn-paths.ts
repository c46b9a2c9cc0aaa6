// The files that a document's code blocks show: the entries of a folder tree, and the name above a listing.
import { codeIn } from '../markdown/outline.js';
import { memoize } from '../model/collections.js';
import type { Code } from '../model/outline.js';
import type { Document } from '../model/spec.js';

export interface DrawnPath {
  /** With the folders that it is drawn below. */
  path: string;
  line: number;
  /** What stands after it, such as `# new`. */
  remark: string;
}

/** `│   ├── cart.ts  # new`, `  models/`. */
const ENTRY = /^([\s│|]{0,100}(?:[├└+`|][─-]{1,4} ?)?)([\w@.$()[\]+/-]{1,200})(\s.*)?$/;
const BRANCH = /[├└]─|[+`|]-- |^\s*[\w.-]+\/\s*$/m;
/** `// src/cart.ts`, `# File: app/cart.py`. */
const CAPTION = /^\s*(?:\/\/|#|--|\/\*|<!--) ?(?:[Ff]ile: )?([\w@.()[\]/-]{1,200}\.\w{1,8})(?!\S)(.*)/;
const FILE = /[^/.]\.\w{1,8}$/;

function entriesOf({ text, line: opening }: Code): DrawnPath[] {
  const isTree = BRANCH.test(text);
  const folders: { indent: number; path: string }[] = [];
  return text.split('\n').flatMap((written, at) => {
    const line = opening + 1 + at;
    const [, caption, note = ''] = CAPTION.exec(written) ?? [];
    if (caption) return { path: caption, line, remark: note };
    const [, { length: indent } = '', name, remark = ''] = (isTree && ENTRY.exec(written.trimEnd())) || [];
    if (!name) return [];
    while ((folders.at(-1)?.indent ?? -1) >= indent) folders.pop();
    const path = `${folders.at(-1)?.path ?? ''}${name}`.replace(/^\.?\//, '');
    if (FILE.test(name)) return { path, line, remark };
    folders.push({ indent, path: path === '.' ? '' : path.replace(/[^/]$/, '$&/') });
    return [];
  });
}

export const pathsDrawn = memoize(({ outline }: Document): DrawnPath[] =>
  codeIn(outline.blocks).flatMap(entriesOf),
);
