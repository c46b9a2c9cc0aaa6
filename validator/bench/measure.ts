import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Run } from './case.js';

export interface Timing {
  seconds: number;
  megabytes: number;
}

/** `script` is what Node runs in place of specgraph. */
export type Command = Run & { folder: string; script?: string[] };

const BINARY = fileURLToPath(new URL('../../bin/specgraph', import.meta.url));
const REPEATS = 7;
const REPORT_PEAK =
  "process.on('exit', () => require('node:fs').writeFileSync(__filename + '.kb', String(process.resourceUsage().maxRSS)));";

function runOnce(
  { name, args, input, cold, before, folder, script = [BINARY] }: Command,
  scratch: string,
  preload: string[] = [],
): number {
  const cache = join(scratch, cold ? 'cold-cache' : 'cache');
  if (cold) rmSync(cache, { recursive: true, force: true });
  before?.();
  const env = {
    PATH: process.env.PATH,
    HOME: cache,
    XDG_CACHE_HOME: cache,
    OPENSPEC_TELEMETRY: '0',
    DO_NOT_TRACK: '1',
  };
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, [...preload, ...script, ...args], {
    cwd: folder,
    env,
    input,
    maxBuffer: 2 ** 28,
  });
  if (status !== 0 && status !== 1) throw new Error(`${name} could not run: ${String(stderr)}`);
  return (performance.now() - start) / 1000;
}

/** Whole-process medians. An untimed first run takes the peak memory; the rest go in turn, so that noise hits all alike. */
export function measure(commands: readonly Command[], scratch: string): Timing[] {
  const preload = join(scratch, 'peak.cjs');
  writeFileSync(preload, REPORT_PEAK);
  const results = commands.map((command) => {
    if (!command.cold) runOnce(command, scratch);
    runOnce(command, scratch, ['--require', preload]);
    return {
      command,
      megabytes: Number(readFileSync(`${preload}.kb`, 'utf8')) / 1024,
      times: new Array<number>(),
    };
  });
  for (let round = 0; round < (commands[0]?.repeats ?? REPEATS); round++)
    for (const { command, times } of results) times.push(runOnce(command, scratch));
  return results.map(({ times, megabytes }) => ({
    seconds: times.sort((a, b) => a - b)[times.length >> 1] ?? 0,
    megabytes,
  }));
}

export function row(name: string, { seconds, megabytes }: Timing, mark = '', isMet = true): void {
  console.log(
    `| ${name} | ${seconds.toFixed(3)} s | ${Math.round(megabytes)} MB | ${mark && `${mark}: ${isMet ? 'met' : 'MISSED'}`} |`,
  );
}
