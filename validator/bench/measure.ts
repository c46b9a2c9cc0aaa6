import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { Run } from './case.js';

export interface Timing {
  seconds: number;
  megabytes: number;
}

/** `script` is what Node runs in place of this checkout's specgraph. */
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

/** A row that meets its mark if it takes at most `most` times as long as `base`, in under 300 MB. */
export function ratioRow(
  name: string,
  timing: Timing | undefined,
  base: Timing | undefined,
  most: number,
  of: string,
): void {
  if (!timing || !base) return;
  const ratio = timing.seconds / base.seconds;
  const figure = `${ratio.toFixed(2)} × ${of}`;
  if (most === Infinity) row(`${name}, ${figure}`, timing);
  else row(name, timing, `${figure}, at most ${most}`, ratio <= most && timing.megabytes < 300);
}

/** Files this fresh are told apart by their content and not their stamps, which is not the usual case. */
export const letFilesSettle = (): Promise<void> => setTimeout(3500);
