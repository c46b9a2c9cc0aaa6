// The code that V8 compiled for the bundle's files, as one cache entry for each use of the bundle.
import { Script } from 'node:vm';
import { keyOf, loadEntry, storeEntry } from './cache.js';

export interface KeptCode {
  compile: (source: string, filename: string) => Script;
  /** Stores the code anew if some of it was lacking. */
  save: () => void;
}

/** An entry is a line of JSON, with each file's name and the size of its code, and then all that code. */
function unpacked(entry: Buffer | undefined): Map<string, Buffer> {
  if (!entry) return new Map();
  let end = entry.indexOf('\n') + 1;
  const sizes = JSON.parse(entry.toString('utf8', 0, end)) as [string, number][];
  return new Map(sizes.map(([file, size]) => [file, entry.subarray(end, (end += size))]));
}

function packed(code: Map<string, Buffer>): Buffer {
  const sizes = [...code].map(([file, { length }]) => [file, length]);
  return Buffer.concat([Buffer.from(`${JSON.stringify(sizes)}\n`), ...code.values()]);
}

export function openKeptCode(use: string): KeptCode {
  const key = keyOf(['compiled', process.version, process.arch, __dirname, use].join());
  const code = unpacked(loadEntry(key));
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
      if (!isLacking) return;
      for (const [file, script] of scripts) code.set(file, script.createCachedData());
      storeEntry(key, packed(code));
    },
  };
}
