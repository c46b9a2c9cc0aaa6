// Loads the bundle with the code that V8 compiled in an earlier run, which Node 20 cannot do by itself.
// It runs before all else, so it imports nothing of ours.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type * as V8 from 'node:v8';
import { Script } from 'node:vm';
import type * as Compiled from '../workspace/compiled.js';

type Load = (name: string) => unknown;
type Wrapper = (exports: unknown, load: Load, module: object, file: string, folder: string) => void;

/** A smaller file compiles sooner than the cache is opened, so a hook with nothing to do never opens it. */
const WORTH_KEEPING = 6000;

const loadBuiltIn = createRequire(__filename);
const modules = new Map<string, { exports: unknown }>();
const [, , command = '', ...rest] = process.argv;
let kept: Compiled.KeptCode | 'opening' | undefined;

/**
 * Node 20 optimises a function so early that, in a run of a second or two, doing so costs more than it saves.
 * It also grows the young heap so slowly that much of such a run is collecting, and compiles each pattern twice.
 * These flags set only counts.
 * One that changes how code is compiled can crash a process that has begun.
 */
function tuneForShortRun(): void {
  if (!process.versions.v8.startsWith('11.3.')) return;
  // Once all is done and written, there is no need to take the heap apart.
  process.on('beforeExit', () => process.exit());
  if (/^(?:hook|lsp|mcp)$/.test(command)) return;
  // What Node has compiled of its own modules holds only under the flags that it began with.
  for (const name of ['node:crypto', 'node:child_process', 'node:os']) loadBuiltIn(name);
  (loadBuiltIn('node:v8') as typeof V8).setFlagsFromString(
    '--interrupt-budget=1000000 --semi-space-growth-factor=16 --regexp-tier-up-ticks=0',
  );
}

function keptCode(): Compiled.KeptCode {
  kept = 'opening';
  tuneForShortRun();
  // Each command runs other functions, and only those that ran are compiled.
  const use = command === 'hook' ? `hook ${rest[0]}` : command;
  const code = (load(join(__dirname, 'compiled.cjs')) as typeof Compiled).openKeptCode(use);
  if (!rest.includes('--no-cache')) process.on('exit', code.save);
  return code;
}

function compile(source: string, filename: string): Script {
  const wrapped = `(function(exports,require,module,__filename,__dirname){${source}\n})`;
  if (source.length > WORTH_KEEPING) kept ??= keptCode();
  return typeof kept === 'object' ? kept.compile(wrapped, filename) : new Script(wrapped, { filename });
}

function load(file: string): unknown {
  let module = modules.get(file);
  if (!module) {
    module = { exports: {} };
    modules.set(file, module);
    const source = readFileSync(file, 'utf8');
    const folder = dirname(file);
    const wrapper = compile(source, file).runInThisContext() as Wrapper;
    const loadFromHere: Load = (name) =>
      name.startsWith('.') ? load(join(folder, name)) : loadBuiltIn(name);
    wrapper.call(module.exports, module.exports, loadFromHere, module, file, folder);
  }
  return module.exports;
}

try {
  load(join(__dirname, 'cli.cjs'));
} catch {
  if (command !== 'hook') {
    console.error('specgraph: this copy is incomplete; install it again.');
    process.exitCode = 2;
  }
}
