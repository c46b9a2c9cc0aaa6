// specgraph.lock: a version line, then one JSON object for each link, sorted.
import type { Project } from '../project/project.js';
import { query } from '../project/query.js';
import { compareText, groupBy } from '../model/collections.js';
import { mergeConflict } from '../workspace/conflict.js';

/** One link between an item and its code, as it stood when it was accepted. */
export interface LockEntry {
  spec: string;
  item: string;
  file: string;
  symbol?: string;
  /** The hash of the item's text. */
  text: string;
  /** The hash of the symbol, or else of the file. */
  code: string;
}

export interface LockFault {
  line: number;
  description: string;
  suggestion: string;
  /** The file may be sound: it is this copy of specgraph that is too old. */
  isNewer?: true;
}

export type Lock = { entries: LockEntry[]; fault?: undefined } | { entries?: undefined; fault: LockFault };

export const LOCK_FILE = 'specgraph.lock';
const VERSION = 1;
const HEADER = /^# specgraph\.lock version (\d{1,6})\b/;
const HASH = /^[\da-f]{12}$/;
const MOST_BYTES = 64 * 2 ** 20;
const START_AGAIN = 'or delete the file and run `specgraph accept`';

function entryIn(line: string): LockEntry | undefined {
  try {
    const { spec, item, file, symbol, text, code } = JSON.parse(line) as Record<string, unknown>;
    if (typeof spec !== 'string' || typeof item !== 'string' || typeof file !== 'string') return undefined;
    if (typeof text !== 'string' || typeof code !== 'string' || !HASH.test(text) || !HASH.test(code))
      return undefined;
    return { spec, item, file, symbol: typeof symbol === 'string' ? symbol : undefined, text, code };
  } catch {
    return undefined;
  }
}

export function parseLock(text: string): Lock {
  const lines = text.split('\n');
  const refuse = (line: number, description: string, suggestion: string): Lock => ({
    fault: { line, description, suggestion },
  });
  const conflict = mergeConflict(lines);
  if (conflict)
    return refuse(
      conflict.line,
      `${LOCK_FILE} holds merge-conflict markers`,
      'Delete the markers and keep the lines of both sides',
    );
  const version = Number(HEADER.exec(lines[0] ?? '')?.[1]);
  if (version > VERSION) {
    const description = `${LOCK_FILE} is version ${version}, and this specgraph reads version ${VERSION}`;
    return { fault: { line: 1, description, suggestion: 'Update specgraph', isNewer: true } };
  }
  if (version !== VERSION)
    return refuse(1, `${LOCK_FILE} does not start with its version`, `Restore it from git, ${START_AGAIN}`);
  const entries: LockEntry[] = [];
  for (const [at, line] of lines.entries()) {
    if (!line.trim() || line.startsWith('#')) continue;
    const entry = entryIn(line);
    if (!entry)
      return refuse(at + 1, `${LOCK_FILE} has a damaged line`, `Restore the line from git, ${START_AGAIN}`);
    entries.push(entry);
  }
  return { entries };
}

export const lineOf = ({ spec, item, file, symbol, text, code }: LockEntry): string =>
  JSON.stringify({ spec, item, file, symbol, text, code });

/** Git merges two changes only if a line lies between them, so an empty one parts each item from the next. */
export function formatLock(entries: readonly LockEntry[]): string {
  const sorted = entries.toSorted((a, b) => compareText(lineOf(a), lineOf(b)));
  const items = [...groupBy(sorted, ({ spec, item }) => `${spec}\n${item}`).values()];
  const header = `# specgraph.lock version ${VERSION}. Written by \`specgraph accept\`; commit it.`;
  return `${[header, ...items.map((links) => [...new Set(links.map(lineOf))].join('\n'))].join('\n\n')}\n`;
}

export const lockOf = query(({ workspace }: Project): Lock => {
  if (!workspace.kindOf(LOCK_FILE)) return { entries: [] };
  const { text, defect } = workspace.read(LOCK_FILE, MOST_BYTES);
  return defect ? { fault: defect } : parseLock(text);
});
