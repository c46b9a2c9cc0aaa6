// Replaces files whole or not at all. All that needs space is done first, so that a full disk stops the work
// before any file has changed, and so that putting one back is only a rename.
import { randomBytes } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { CannotRun } from '../model/cannot-run.js';
import { cannotWrite, codeOf, quietly } from './write-errors.js';

export interface Replacement {
  path: string;
  /** With none, the file is removed. */
  bytes?: Buffer;
  /** The file whose mode and owner it takes; by default the one that it replaces. */
  like?: string;
}

/** Work that must succeed for the writes to stand, and the other files that it may change. */
export interface FollowUp {
  /** Ends soon after `interrupted` fires. Files are put back only then, so that it cannot write over them. */
  run(interrupted: AbortSignal): Promise<void>;
  touches: string[];
}

/** A path, and the spare file that is to take its place; with none, it is to be removed. */
type Swap = [path: string, spare: string | undefined];

/** How Windows refuses while an editor, an indexer or a virus scanner has the file open. */
const HELD_OPEN = ['EPERM', 'EACCES', 'EBUSY'];
const RETRY_PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1500];
const INTERRUPTIONS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function rename(from: string, to: string): void {
  for (const pause of process.platform === 'win32' ? RETRY_PAUSES_MS : []) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!HELD_OPEN.includes(codeOf(error))) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  renameSync(from, to);
}

function writeNew(path: string, bytes: Buffer, like: string): void {
  const model = statSync(like, { throwIfNoEntry: false });
  const descriptor = openSync(path, 'wx', model?.mode);
  try {
    // Unlike `writeSync`, this goes on after a short write, and so meets the error behind it.
    writeFileSync(descriptor, bytes);
    if (model) quietly(() => fchownSync(descriptor, model.uid, model.gid));
    if (model) quietly(() => fchmodSync(descriptor, model.mode));
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function writing<T>(path: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

function openSwaps() {
  const spares = new Set<string>();
  const undos: Swap[] = [];
  const spareBeside = (path: string): string => {
    const spare = join(dirname(path), `.specgraph-${randomBytes(6).toString('hex')}.tmp`);
    spares.add(spare);
    return spare;
  };
  const prepare = ({ path, bytes, like = path }: Replacement): Swap =>
    writing(path, () => {
      // A rename asks only for the right to the folder, and would replace a read-only file.
      if (existsSync(path)) accessSync(path, constants.W_OK);
      const spare = bytes && spareBeside(path);
      if (bytes && spare) writeNew(spare, bytes, like);
      return [path, spare];
    });
  const tidy = (): void => spares.forEach((spare) => quietly(() => rmSync(spare)));
  return {
    prepare,
    copyOf: (path: string): Swap =>
      prepare({ path, bytes: existsSync(path) ? writing(path, () => readFileSync(path)) : undefined }),
    /** A file to be removed is only set aside, as its own undoing. */
    swap([path, spare]: Swap, undo?: Swap): void {
      const aside = spare ? undefined : spareBeside(path);
      writing(path, () => rename(spare ?? path, aside ?? path));
      if (aside) undos.unshift([path, aside]);
      else if (undo) undos.unshift(undo);
    },
    undos,
    tidy,
    undo(): void {
      const stuck = undos.splice(0).filter(([path, spare]) => {
        quietly(() => (spare ? rename(spare, path) : rmSync(path)));
        return spare !== undefined && existsSync(spare) && spares.delete(spare);
      });
      const places = stuck.map(([path, spare]) => `${path} is kept as ${spare}`).join(', ');
      if (places) throw new CannotRun(`A write failed and could not be undone; the old ${places}.`);
    },
  };
}

/** Turns an interruption, which would end the process between two states, into a failure that can be undone. */
async function interruptible(followUp: FollowUp): Promise<void> {
  const interruption = new AbortController();
  const stop = (): void => interruption.abort(new CannotRun('Interrupted, so every file was put back.'));
  for (const signal of INTERRUPTIONS) process.on(signal, stop);
  await followUp.run(interruption.signal).finally(() => {
    for (const signal of INTERRUPTIONS) process.off(signal, stop);
    interruption.signal.throwIfAborted();
  });
}

/** Paths are absolute, and their folders exist. If any step fails, every file is as it was. */
export async function replaceFiles(replacements: readonly Replacement[], followUp?: FollowUp): Promise<void> {
  const swaps = openSwaps();
  try {
    // Removals come last, so that a process killed in a move leaves the file twice and not never.
    const ordered = replacements.toSorted((a, b) => Number(!a.bytes) - Number(!b.bytes));
    const steps = ordered.map((each, at): [Swap, Swap | undefined] => {
      const mayBeUndone = followUp !== undefined || at < ordered.length - 1;
      return [swaps.prepare(each), each.bytes && mayBeUndone ? swaps.copyOf(each.path) : undefined];
    });
    const touched = followUp?.touches.map(swaps.copyOf) ?? [];
    for (const [swap, undo] of steps) swaps.swap(swap, undo);
    swaps.undos.push(...touched);
    if (followUp) await interruptible(followUp);
  } catch (error) {
    swaps.undo();
    throw error;
  } finally {
    swaps.tidy();
  }
}
