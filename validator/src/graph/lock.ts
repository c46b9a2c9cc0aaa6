// specgraph.lock: a version line, then one JSON object on each line that is not empty or a comment.
import type { Part } from '../code/facts.js';
import type { Project } from '../project/project.js';
import { query } from '../project/query.js';
import { mergeConflict } from '../workspace/conflict.js';

/** One link between an item and its code, as it stood when it was accepted. */
export interface LockEntry {
  spec: string;
  item: string;
  file: string;
  symbol?: string;
  /** The hash of the item's text. */
  text: string;
  /** The item was a task that had yet to be done. */
  open?: true;
  /** The names and values that the item stated and the file held. */
  says?: string[];
  /** The parts of the file, or of the symbol. A line has them only where they differ from the file's own lines. */
  parts?: Part[];
  /** In place of parts, from version 1: one hash of the symbol, or else of the file. */
  code?: string;
  /** Its line in the lock. */
  line?: number;
}

/** A spec that had a ticked task when the lock was written, so that its work is no news. */
export interface StartedSpec {
  spec: string;
  /** It was accepted as a whole, so a task that has no entry came later. */
  whole?: true;
}

export interface Lock {
  entries: LockEntry[];
  /** Absent where it was not recorded, as in version 1. */
  started?: StartedSpec[];
  fault?: LockFault;
}

export interface LockFault {
  line: number;
  description: string;
  suggestion: string;
  /** The entries are those of both sides of a conflict. With any other fault there are none. */
  isConflict?: true;
  /** The file may be sound: it is this copy of specgraph that is too old. */
  isNewer?: true;
}

export const LOCK_FILE = 'specgraph.lock';
export const LOCK_VERSION = 2;
const HEADER = /^# specgraph\.lock version (\d{1,6})\b/;
const HASH = /^[\da-f]{12}$/;
const CONFLICT_MARK = /^([<|=>])\1{6}(?: |$)/;
const MOST_BYTES = 64 * 2 ** 20;
const START_AGAIN = 'or delete the file and run `specgraph accept`';

type Fields = Partial<Record<keyof LockEntry | keyof Part | keyof StartedSpec, unknown>>;
type Line = { entry: LockEntry } | { file: string; part: Part } | { started: StartedSpec };

const isText = (value: unknown): value is string => typeof value === 'string';
const isHash = (value: unknown): value is string => isText(value) && HASH.test(value);
const isPart = (value: Fields | null): value is Part =>
  isText(value?.name) &&
  isHash(value.hash) &&
  isHash(value.logic ?? value.hash) &&
  isText(value.sketch ?? '');

export const isPartOf = ({ name }: Part, symbol: string | undefined): boolean =>
  symbol === undefined || name === symbol || name.startsWith(`${symbol}.`);

function entryIn({ spec, item, file, symbol, text, open, says, parts, code }: Fields): LockEntry | undefined {
  if (!isText(spec) || !isText(item) || !isText(file) || !isHash(text)) return undefined;
  const entry: LockEntry = { spec, item, file, text };
  if (isText(symbol)) entry.symbol = symbol;
  if (open === true) entry.open = true;
  if (Array.isArray(says) && says.every(isText)) entry.says = says;
  if (code !== undefined) return isHash(code) ? { ...entry, code } : undefined;
  if (parts === undefined) return entry;
  return Array.isArray(parts) && parts.every(isPart) ? { ...entry, parts } : undefined;
}

function lineIn(text: string): Line | undefined {
  let fields: Fields;
  try {
    fields = { ...(JSON.parse(text) as object | null) };
  } catch {
    return undefined;
  }
  const { spec, item, file, whole } = fields;
  if (isText(file) && isPart(fields))
    return {
      file,
      part: { name: fields.name, hash: fields.hash, sketch: fields.sketch, logic: fields.logic },
    };
  if (isText(spec) && item === undefined && file === undefined)
    return { started: whole === true ? { spec, whole } : { spec } };
  const entry = entryIn(fields);
  return entry && { entry };
}

/** The lines that say something, by number. Of a conflict, both sides count and the common ancestor does not. */
function* linesOf(lines: readonly string[]): Generator<[number, string]> {
  let isAncestor = false;
  for (const [at, text] of lines.entries()) {
    const mark = CONFLICT_MARK.exec(text)?.[1];
    if (mark) isAncestor = mark === '|';
    else if (!isAncestor && text.trim()) yield [at + 1, text];
  }
}

const refuse = (line: number, description: string, suggestion: string, isNewer?: true): Lock => ({
  entries: [],
  fault: { line, description, suggestion, isNewer },
});

function contentOf(lines: readonly [number, string][], version: number): Lock {
  const [entries, started] = [[] as LockEntry[], [] as StartedSpec[]];
  const partsByFile = new Map<string, Part[]>();
  for (const [line, text] of lines.filter(([, each]) => !each.startsWith('#'))) {
    const read = lineIn(text);
    if (!read)
      return refuse(line, `${LOCK_FILE} has a damaged line`, `Restore the line from git, ${START_AGAIN}`);
    if ('entry' in read) entries.push({ ...read.entry, line });
    else if ('started' in read) started.push(read.started);
    else if (!partsByFile.get(read.file)?.push(read.part)) partsByFile.set(read.file, [read.part]);
  }
  for (const entry of entries.filter(({ code, parts }) => !code && !parts)) {
    const { file, symbol } = entry;
    const parts = partsByFile.get(file) ?? [];
    entry.parts = symbol === undefined ? parts : parts.filter((part) => isPartOf(part, symbol));
  }
  return { entries, started: version > 1 ? started : undefined };
}

export function parseLock(text: string): Lock {
  const all = text.split('\n');
  const lines = [...linesOf(all)];
  const version = Number(HEADER.exec(lines[0]?.[1] ?? '')?.[1]);
  if (version > LOCK_VERSION) {
    const description = `${LOCK_FILE} is version ${version}, and this specgraph reads up to version ${LOCK_VERSION}`;
    return refuse(1, description, 'Update specgraph', true);
  }
  if (!version)
    return refuse(1, `${LOCK_FILE} does not start with its version`, `Restore it from git, ${START_AGAIN}`);
  const lock = contentOf(lines, version);
  const conflict = mergeConflict(all);
  if (lock.fault || !conflict) return lock;
  const description = `${LOCK_FILE} holds merge-conflict markers`;
  const suggestion = 'Run `specgraph accept specgraph.lock`, which keeps what either side accepted';
  return { ...lock, fault: { line: conflict.line, description, suggestion, isConflict: true } };
}

export const lockOf = query(({ workspace }: Project): Lock => {
  if (!workspace.kindOf(LOCK_FILE)) return { entries: [] };
  const { text, defect } = workspace.read(LOCK_FILE, MOST_BYTES);
  return defect ? { entries: [], fault: defect } : parseLock(text);
});
