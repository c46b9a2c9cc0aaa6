import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { bundle } from './installation.js';

/** Results keyed by the content they came from, so an entry cannot go stale. Every failure is a miss. */
export interface Cache {
  /** `make` must return plain JSON data that depends on `kind` and `content` alone. */
  remember<T>(kind: string, content: string, make: () => T | Promise<T>): Promise<T>;
}

const KEEP_MS = 30 * 24 * 60 * 60 * 1000;
const CHECKSUM_LENGTH = 32;

export function digest(content: string): string {
  return createHash('sha256').update(content).digest('hex').slice(0, CHECKSUM_LENGTH);
}

export function cacheFolder(): string {
  const { SPECGRAPH_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (SPECGRAPH_CACHE_DIR) return SPECGRAPH_CACHE_DIR;
  const system = { win32: LOCALAPPDATA, darwin: join(homedir(), 'Library/Caches') }[
    process.platform as string
  ];
  return join(XDG_CACHE_HOME || system || join(homedir(), '.cache'), 'specgraph');
}

function load<T>(path: string): { value: T } | undefined {
  try {
    const entry = readFileSync(path, 'utf8');
    const json = entry.slice(CHECKSUM_LENGTH);
    return entry.startsWith(digest(json)) ? { value: JSON.parse(json) as T } : undefined;
  } catch {
    return undefined;
  }
}

/** Removes old entries. About one write in 4,096 does this, which bounds the cache at no cost to most runs. */
function sweep(folder: string): void {
  for (const shard of readdirSync(folder).filter((name) => /^[\da-f]{2}$/.test(name))) {
    for (const name of readdirSync(join(folder, shard))) {
      const path = join(folder, shard, name);
      if (Date.now() - statSync(path).mtimeMs > KEEP_MS) rmSync(path);
    }
  }
}

function store(folder: string, key: string, value: unknown): void {
  try {
    const shard = join(folder, key.slice(0, 2));
    const json = JSON.stringify(value);
    mkdirSync(shard, { recursive: true, mode: 0o700 });
    writeFileSync(join(shard, `${key}.${process.pid}`), digest(json) + json);
    renameSync(join(shard, `${key}.${process.pid}`), join(shard, key));
    if (key.startsWith('000')) sweep(folder);
  } catch {
    // A cache that cannot be written costs only time.
  }
}

export function openCache(enabled: boolean): Cache {
  const fingerprint = bundle?.fingerprint;
  if (!enabled || !fingerprint) return { remember: async (_kind, _content, make) => make() };
  const folder = join(cacheFolder(), 'entries');
  return {
    async remember<T>(kind: string, content: string, make: () => T | Promise<T>): Promise<T> {
      const key = digest(`${fingerprint}\0${kind}\0${content}`);
      const hit = load<T>(join(folder, key.slice(0, 2), key));
      if (hit) return hit.value;
      const value = await make();
      store(folder, key, value);
      return value;
    },
  };
}
