import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { bundle } from './installation.js';

/** Results keyed by the content they came from, so an entry cannot go stale. Every failure is a miss. */
export interface Cache {
  /** `make` must return plain JSON data that depends on `kind` and `content` alone. Without `keep` it is not stored. */
  remember<T>(kind: string, content: string, make: () => T | Promise<T>, keep?: boolean): Promise<T>;
}

const KEEP_MS = 30 * 24 * 60 * 60 * 1000;
const CHECKSUM_LENGTH = 32;

export function digest(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, CHECKSUM_LENGTH);
}

function cacheFolder(): string {
  const { SPECGRAPH_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (SPECGRAPH_CACHE_DIR) return SPECGRAPH_CACHE_DIR;
  const system = { win32: LOCALAPPDATA, darwin: join(homedir(), 'Library/Caches') }[
    process.platform as string
  ];
  return join(XDG_CACHE_HOME || system || join(homedir(), '.cache'), 'specgraph');
}

/** Holds for this build of the bundle alone. */
export const keyOf = (name: string): string => digest(`${bundle?.fingerprint}\0${name}`);

/** Few folders, since making one takes as long as writing an entry. */
const pathOf = (key: string): string => join(cacheFolder(), 'entries', key.charAt(0), key);

/** Nothing if the entry is missing or fails its checksum. */
export function loadEntry(key: string): Buffer | undefined {
  try {
    const entry = readFileSync(pathOf(key));
    const content = entry.subarray(CHECKSUM_LENGTH);
    return entry.toString('latin1', 0, CHECKSUM_LENGTH) === digest(content) ? content : undefined;
  } catch {
    return undefined;
  }
}

/** Removes old entries. About one write in 4,096 does this, which bounds the cache at no cost to most runs. */
function sweep(folder: string): void {
  for (const shard of readdirSync(folder).filter((name) => /^[\da-f]{1,2}$/.test(name))) {
    for (const name of readdirSync(join(folder, shard))) {
      const path = join(folder, shard, name);
      if (Date.now() - statSync(path).mtimeMs > KEEP_MS) rmSync(path);
    }
  }
}

/** The rename makes an entry appear whole, so two runs may write it at once. */
export function storeEntry(key: string, content: Buffer): void {
  const path = pathOf(key);
  const draft = `${path}.${process.pid}`;
  try {
    if (!existsSync(dirname(path))) mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    try {
      writeFileSync(draft, Buffer.concat([Buffer.from(digest(content)), content]));
      // To rename over a file makes some file systems write it out at once.
      if (existsSync(path)) unlinkSync(path);
      renameSync(draft, path);
    } catch {
      rmSync(draft, { force: true });
    }
    if (key.startsWith('000')) sweep(dirname(dirname(path)));
  } catch {
    // A cache that cannot be written costs only time.
  }
}

/** A place for one JSON value. */
export interface Slot<T> {
  load(): { value: T } | undefined;
  store(value: T): void;
}

/** Nothing where the source runs unbundled, since no fingerprint would tell that the code has changed. */
export function openSlot<T>(name: string): Slot<T> | undefined {
  if (!bundle) return undefined;
  const key = keyOf(name);
  return {
    load() {
      const entry = loadEntry(key);
      return entry && (JSON.parse(entry.toString()) as { value: T });
    },
    store: (value) => storeEntry(key, Buffer.from(JSON.stringify({ value }))),
  };
}

export function openCache(enabled: boolean): Cache {
  return {
    async remember<T>(kind: string, content: string, make: () => T | Promise<T>, keep = true): Promise<T> {
      const slot = enabled ? openSlot<T>(`${kind}\0${content}`) : undefined;
      const hit = slot?.load();
      if (hit) return hit.value;
      const value = await make();
      if (keep) slot?.store(value);
      return value;
    },
  };
}
