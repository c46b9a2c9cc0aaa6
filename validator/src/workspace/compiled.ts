// The code that V8 compiled for the bundle's files, as one cache entry for each use of the bundle.
import { Script } from 'node:vm';
import { keyOf, loadEntry, storeEntry } from './cache.js';

export interface KeptCode {
  compile: (source: string, filename: string) => Script;
  /** Stores the code anew if some of it was lacking, or may have been. */
  save: () => void;
}

interface Entry {
  /** How many runs in a row have stored it with no new file. */
  repeats: number;
  code: Map<string, Buffer>;
}

/** Only the functions that ran are compiled, and a first run, with nothing kept, runs others than those after it. */
const REPEATS = 2;

/** Storing takes some 20 ms, and in CI no run follows. So a first run that is shorter than this stores an empty entry. */
const LONG_RUN_MS = 500;

/** An entry is a line of JSON, with each file's name and the size of its code, and then all that code. */
function unpacked(entry: Buffer | undefined): Entry {
  if (!entry) return { repeats: 0, code: new Map() };
  let end = entry.indexOf('\n') + 1;
  const [repeats, sizes] = JSON.parse(entry.toString('utf8', 0, end)) as [number, [string, number][]];
  return { repeats, code: new Map(sizes.map(([file, size]) => [file, entry.subarray(end, (end += size))])) };
}

function packed({ repeats, code }: Entry): Buffer {
  const sizes = [...code].map(([file, { length }]) => [file, length]);
  return Buffer.concat([Buffer.from(`${JSON.stringify([repeats, sizes])}\n`), ...code.values()]);
}

export function openKeptCode(use: string): KeptCode {
  const key = keyOf(['compiled', process.version, process.arch, __dirname, use].join());
  const entry = loadEntry(key);
  const { repeats, code } = unpacked(entry);
  const scripts = new Map<string, Script>();
  let isLacking = false;
  return {
    compile(source, filename) {
      const cachedData = code.get(filename);
      const script = new Script(source, { filename, cachedData });
      scripts.set(filename, script);
      if (!cachedData || script.cachedDataRejected) isLacking = true;
      return script;
    },
    save() {
      if (!isLacking && repeats >= REPEATS) return;
      if (entry || performance.now() > LONG_RUN_MS)
        for (const [file, script] of scripts) code.set(file, script.createCachedData());
      storeEntry(key, packed({ repeats: isLacking ? 0 : repeats + 1, code }));
    },
  };
}
