// Loads the bundle with the code that V8 compiled in an earlier run, which Node 20 cannot do by itself.
// It runs before all else, so it imports nothing of ours. It sets no V8 flag: changing how patterns are compiled
// once some have run can crash the process.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import type * as Entries from '../workspace/cache.js';

type Load = (name: string) => unknown;
type Wrapper = (exports: unknown, load: Load, module: object, file: string, folder: string) => void;

/** A smaller file compiles sooner than its entry is found and checked. */
const WORTH_KEEPING = 6000;

const loadBuiltIn = createRequire(import.meta.url);
const modules = new Map<string, { exports: unknown }>();
/** The code that reads the cache cannot come from it. */
let isLoadingCache = false;
const toStore: (() => void)[] = [];
/** Each command runs other functions, and only those that ran are compiled. */
const [, , command, ...rest] = process.argv;
const use = [process.version, process.arch, command, command === 'hook' && rest[0]].join();

function compile(source: string, filename: string, entries?: typeof Entries): Script {
  const wrapped = `(function(exports,require,module,__filename,__dirname){${source}\n})`;
  if (!entries) return new Script(wrapped, { filename });
  const key = entries.digest(use + source);
  const cachedData = entries.loadEntry(key);
  const script = new Script(wrapped, { filename, cachedData });
  if (!cachedData || script.cachedDataRejected)
    toStore.push(() => entries.storeEntry(key, script.createCachedData()));
  return script;
}

function load(file: string): unknown {
  let module = modules.get(file);
  if (!module) {
    module = { exports: {} };
    modules.set(file, module);
    const source = readFileSync(file, 'utf8');
    const folder = dirname(file);
    const entries = source.length > WORTH_KEEPING && !isLoadingCache ? cacheEntries() : undefined;
    const wrapper = compile(source, file, entries).runInThisContext() as Wrapper;
    const loadFromHere: Load = (name) =>
      name.startsWith('.') ? load(join(folder, name)) : loadBuiltIn(name);
    wrapper.call(module.exports, module.exports, loadFromHere, module, file, folder);
  }
  return module.exports;
}

const dist = dirname(fileURLToPath(import.meta.url));

/** Loaded late, so that a hook with nothing to do never pays for Node's hashes. */
function cacheEntries(): typeof Entries {
  isLoadingCache = true;
  const entries = load(join(dist, 'cache.cjs')) as typeof Entries;
  isLoadingCache = false;
  return entries;
}

if (!rest.includes('--no-cache')) process.on('exit', () => toStore.forEach((store) => store()));
try {
  load(join(dist, 'cli.cjs'));
} catch {
  if (command !== 'hook') {
    console.error('specgraph: this copy is incomplete; install it again.');
    process.exitCode = 2;
  }
}
