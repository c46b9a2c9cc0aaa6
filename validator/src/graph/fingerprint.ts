// The hashes that specgraph.lock records. Changing what they ignore changes every user's lock: raise its version.
import { qualifiedName, type FileFacts, type Part } from '../code/facts.js';
import { SOURCE_PATH, sourceFileAt } from '../code/source-files.js';
import { unparsedParts } from '../code/unparsed.js';
import { rowsOf, walk } from '../markdown/outline.js';
import { memoize } from '../model/collections.js';
import type { Block } from '../model/outline.js';
import type { Item } from '../model/spec.js';
import { codebaseOf } from '../project/codebase.js';
import type { Project } from '../project/project.js';
import { digest } from '../workspace/cache.js';
import { plainText } from '../workspace/read.js';
import { isPartOf } from './lock.js';

const HASH_LENGTH = 12;
const PROGRESS_WORD = '(?:status|state|done|progress|completed|ステータス|状態|状态)';
const PROGRESS_FIELD = new RegExp(`^${PROGRESS_WORD} ?:`, 'i');
const PROGRESS_COLUMN = new RegExp(`^${PROGRESS_WORD}$`, 'i');
const TICK = /\[[ xX~-]\]|[✅✔✓☑☐⬜]\uFE0F?/gu;
const TOKEN = /[\w./@-]+/g;
/** A last step such as `/logo.svg`; `/api/users` and `1/2.5` are no files. */
const FILE_IN_FOLDER = /\/[\w.-]*\.[a-z]{2,5}$/;

/** A spec that follows a moved file says nothing new. */
function withoutPaths(text: string): string {
  return text.replace(TOKEN, (token) => {
    const path = token.endsWith('.') ? token.slice(0, -1) : token;
    return SOURCE_PATH.test(path) || FILE_IN_FOLDER.test(path.slice(-200)) ? 'FILE' : token;
  });
}

function wordingOf(block: Block): string[] {
  if (block.kind === 'row') return [];
  if (block.kind === 'code') return [block.text];
  if (block.kind === 'table') {
    const isProgress = block.header.map((name) => PROGRESS_COLUMN.test(name));
    return rowsOf(block).flatMap(({ cells }) => cells.filter((_, at) => !isProgress[at]));
  }
  return block.lines.map(({ text }) => text).filter((text) => !PROGRESS_FIELD.test(text));
}

function wordingOfItem({ blocks, fields, text, title }: Item): string[] {
  if (text !== undefined || !blocks.length) return [title, text ?? ''];
  const progress = fields.filter(({ key }) => PROGRESS_COLUMN.test(key)).map(({ value }) => value);
  return blocks.flatMap((block) =>
    block.kind === 'row'
      ? block.cells.filter((cell) => !progress.includes(cell))
      : walk([block]).flatMap(wordingOf),
  );
}

/** Blind to layout, emphasis, comments, progress marks, file paths and the item's own number. */
export const textHash = memoize((item: Item): string => {
  const text = wordingOfItem(item).join(' ');
  const unnumbered = /\d/.test(item.id) ? text.replace(item.id, '') : text;
  return digest(withoutPaths(unnumbered).replace(TICK, '').replace(/\s+/g, '')).slice(0, HASH_LENGTH);
});

/** Of a whole file, or of the declarations with this name in it; nothing if there is none. */
export function codeHash(facts: FileFacts | undefined, symbol?: string): string | undefined {
  if (!facts || symbol === undefined) return facts?.hash.slice(0, HASH_LENGTH);
  const hashes = facts.symbols.filter((other) => qualifiedName(other) === symbol).map(({ hash }) => hash);
  return hashes.length ? digest(hashes.sort().join()).slice(0, HASH_LENGTH) : undefined;
}

const shortened = (part: Part): Part => ({
  ...part,
  hash: part.hash.slice(0, HASH_LENGTH),
  logic: part.logic?.slice(0, HASH_LENGTH),
});

/** The parts of a whole file, or of the declaration with this name in it. */
export async function partHashes(project: Project, file: string, symbol?: string): Promise<Part[]> {
  const parts = (await codebaseOf(project).parts(file)).filter((part) => isPartOf(part, symbol));
  return parts.map(shortened);
}

/** The parts of a file as they are guessed from its braces, which is how earlier locks have a Vue, Svelte or C# file. */
export function guessedParts({ workspace }: Project, file: string): Part[] {
  const text = plainText(workspace.read(file).text ?? '');
  return unparsedParts(text, sourceFileAt(file)?.language).map(shortened);
}
