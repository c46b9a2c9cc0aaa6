// A lock is an empty folder beside what it guards: every writer of the file sees it, whatever its environment,
// and git does not. A writer puts a ticket (another empty folder) in it, and holds the lock if that is the only one.
import { randomBytes } from 'node:crypto';
import { existsSync, lstatSync, mkdirSync, readdirSync, readlinkSync, rmdirSync, utimesSync } from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CannotRun } from '../model/cannot-run.js';
import { digest } from './cache.js';
import { andAbove, LOCK_NAME } from './real-path.js';
import { cannotWrite, codeOf, quietly } from './write-errors.js';

const RENEW_MS = 5_000;
const ABANDONED_MS = 60_000;
const LONGEST_WAIT_MS = 300_000;
const TICKET = /^([\da-f]+)-(\d+)-[\da-f]+$/;
/** How making a ticket fails while another writer removes the folder around it; Windows says the second. */
const VANISHING = process.platform === 'win32' ? ['ENOENT', 'EPERM'] : ['ENOENT'];
const MOST_VANISHINGS = 20;

export const folderLock = (folder: string): string => join(folder, LOCK_NAME);
export const fileLock = (file: string): string =>
  join(dirname(file), `${LOCK_NAME}-${digest(basename(file)).slice(0, 12)}`);

/** Names the processes whose IDs this one can look up. A container or a sandbox has its own. */
const machine = (): string =>
  digest(`${hostname()} ${quietly(() => readlinkSync('/proc/self/ns/pid'))}`).slice(0, 8);

function hasEnded(processId: number): boolean {
  try {
    return !process.kill(processId, 0);
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/** Clears a ticket whose writer was killed. */
function isHeld(ticket: string): boolean {
  const [, from, processId] = TICKET.exec(basename(ticket)) ?? [];
  const renewed = quietly(() => lstatSync(ticket).mtimeMs);
  if (!from || renewed === undefined) return false;
  const isAbandoned =
    (from === machine() && hasEnded(Number(processId))) || Date.now() - renewed > ABANDONED_MS;
  if (isAbandoned) quietly(() => rmdirSync(ticket));
  return !isAbandoned;
}

function tryTicket(ticket: string): boolean {
  const lock = dirname(ticket);
  if (lstatSync(lock, { throwIfNoEntry: false })?.isSymbolicLink())
    throw new Error(`${basename(lock)} is a link; delete it`);
  for (let attempt = 1; !existsSync(ticket); attempt++) {
    try {
      mkdirSync(ticket, { recursive: true });
    } catch (error) {
      if (!VANISHING.includes(codeOf(error)) || attempt === MOST_VANISHINGS) throw error;
    }
  }
  const isOurs = !readdirSync(lock).some((name) => name !== basename(ticket) && isHeld(join(lock, name)));
  if (!isOurs) rmdirSync(ticket);
  return isOurs;
}

/** Only a lock that is held is waited for. */
async function take(ticket: string): Promise<void> {
  const lock = dirname(ticket);
  for (const start = Date.now(); Date.now() - start < LONGEST_WAIT_MS; await sleep(10 + Math.random() * 50)) {
    try {
      if (tryTicket(ticket)) return;
    } catch (error) {
      throw cannotWrite(`in ${dirname(lock)}`, error);
    }
  }
  throw new CannotRun(
    `Another specgraph is still writing in ${dirname(lock)}; try again when it has finished.`,
  );
}

/**
 * Runs `work` while no other specgraph holds any of these locks. Not re-entrant. The folders that a lock needs
 * are made, and removed again if `work` leaves them empty.
 */
export async function withLocks<T>(locks: readonly string[], work: () => T | Promise<T>): Promise<T> {
  const name = `${machine()}-${process.pid}-${randomBytes(4).toString('hex')}`;
  // All take them in one order, so that no two wait for each other.
  const tickets = [...new Set(locks)].sort().map((lock) => join(lock, name));
  const made = new Set([...locks, ...tickets.flatMap(andAbove).filter((folder) => !existsSync(folder))]);
  const renewal = setInterval(() => {
    for (const ticket of tickets) quietly(() => utimesSync(ticket, new Date(), new Date()));
  }, RENEW_MS).unref();
  try {
    for (const ticket of tickets) await take(ticket);
    return await work();
  } finally {
    clearInterval(renewal);
    for (const folder of [...made].sort((a, b) => b.length - a.length)) quietly(() => rmdirSync(folder));
  }
}

/** Runs `work` as the only writer of a folder, given by its absolute path. A dry run needs no right to write. */
export async function withLock<T>(folder: string, work: () => T | Promise<T>, dryRun = false): Promise<T> {
  // Nothing can be written below a file, and `work` can say so better.
  const isFile = quietly(() => lstatSync(folder).isFile());
  return withLocks(dryRun || isFile ? [] : [folderLock(folder)], work);
}
