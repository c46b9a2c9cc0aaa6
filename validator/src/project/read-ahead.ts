// In a run that has nothing kept, a second process reads git's history while this one reads the specs.
import { spawn } from 'node:child_process';
import { statSync } from 'node:fs';
import type { Socket } from 'node:net';
import { availableParallelism } from 'node:os';
import { bundle, ownPath } from '../workspace/installation.js';
import type { Observation } from '../workspace/observe.js';
import type { Log } from './commits.js';

/** What the other process prints: the log, and all that it asked of git for it. */
export interface ReadAhead {
  log?: Log;
  observations: Observation[];
}

/** The size of git's index at about 200 files. A smaller project's history is read sooner than a process starts. */
const WORTH_A_PROCESS = 20_000;

const started = new Map<string, () => Promise<ReadAhead | undefined>>();

function start(args: string[]): () => Promise<ReadAhead | undefined> {
  const child = spawn(process.execPath, [ownPath('validator/dist/history.cjs'), ...args], {
    stdio: ['ignore', 'pipe', 'ignore'],
    windowsHide: true,
  });
  const ended = new Promise((resolve) => child.on('close', resolve).on('error', resolve));
  // A child's pipe is a socket.
  const handles = [child, child.stdout as Socket];
  const output: Buffer[] = [];
  child.stdout.on('data', (part: Buffer) => output.push(part));
  // A run that needs no history does not wait for it.
  for (const handle of handles) handle.unref();
  process.on('exit', () => child.kill());
  return async () => {
    for (const handle of handles) handle.ref();
    return (await ended) === 0 ? (JSON.parse(Buffer.concat(output).toString()) as ReadAhead) : undefined;
  };
}

/** For the command line alone: elsewhere the program may not be Node, and lasts longer than one run. */
export function readAhead(root: string, cache = true): void {
  try {
    if (bundle && availableParallelism() > 1 && statSync(`${root}/.git/index`).size > WORTH_A_PROCESS)
      started.set(root, start([root, String(cache)]));
  } catch {
    // This process reads the history itself.
  }
}

export const isReadAhead = (root: string): boolean => started.has(root);

/** Nothing if no process was started, or it failed. */
export const logReadAhead = async (root: string): Promise<ReadAhead | undefined> =>
  started
    .get(root)?.()
    .catch(() => undefined);
