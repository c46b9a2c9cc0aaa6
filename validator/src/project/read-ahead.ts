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

/** Waits for it. Nothing if it failed. */
export type LogAhead = () => Promise<ReadAhead | undefined>;

/** The size of git's index at about 200 files. A smaller project's history is read sooner than a process starts. */
const WORTH_A_PROCESS = 20_000;

function start(args: string[]): LogAhead {
  const child = spawn(process.execPath, [ownPath('validator/dist/history.cjs'), ...args], {
    stdio: ['ignore', 'pipe', 'ignore'],
    windowsHide: true,
  });
  const output: Buffer[] = [];
  const read = new Promise((resolve, reject) => child.on('close', resolve).on('error', reject))
    .then(() => JSON.parse(Buffer.concat(output).toString()) as ReadAhead)
    .catch(() => undefined);
  child.stdout.on('data', (part: Buffer) => output.push(part));
  // A child's pipe is a socket.
  const handles = [child, child.stdout as Socket];
  // A run that needs no history does not wait for it.
  for (const handle of handles) handle.unref();
  process.on('exit', () => child.kill());
  return () => {
    for (const handle of handles) handle.ref();
    return read;
  };
}

/** For the command line alone: elsewhere the program that runs this may not be Node. */
export function readAhead(root: string, cache = true): LogAhead | undefined {
  try {
    const isWorthIt = availableParallelism() > 1 && statSync(`${root}/.git/index`).size > WORTH_A_PROCESS;
    return bundle && isWorthIt ? start([root, String(cache)]) : undefined;
  } catch {
    return undefined;
  }
}
