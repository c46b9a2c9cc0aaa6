import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** One command, timed as a whole process. */
export interface Run {
  name: string;
  /** The arguments to `specgraph`. */
  args: string[];
  input?: string;
  /** Empties the cache before each run. */
  cold?: boolean;
  /** Runs untimed before each run. */
  before?: () => void;
  /** The marks to meet, if there are any. */
  mark?: { seconds?: number; megabytes?: number };
  /** For a slow command, fewer runs than usual. */
  repeats?: number;
}

/** Each file in `cases/` exports one as its default. It makes its inputs in the empty folder it is given. */
export type Case = (folder: string) => Run[] | Promise<Run[]>;

export function writeFiles(folder: string, files: Iterable<[path: string, text: string]>): void {
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}
