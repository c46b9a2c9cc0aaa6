import { Option, type Command } from 'commander';
import { CannotRun } from '../model/cannot-run.js';
import { MOST_FOR_A_MODEL } from '../model/limits.js';
import { plural } from '../model/phrases.js';
import { painted, safe, unpainted, type Paint } from '../report/terminal.js';

const LONGEST_LAST_LINE = 500;
const ROOM_FOR_A_COUNT = 50;

/** Colour only on a terminal, and never against `NO_COLOR`. */
export const paint: Paint =
  process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb' ? painted : unpainted;

/** A result, on stdout. Text from files must have been through `safe`. */
export function print(text: string | readonly string[]): void {
  process.stdout.write(`${typeof text === 'string' ? text : text.join('\n')}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** Anything that is not the result, on stderr. */
export function tell(text: string): void {
  process.stderr.write(`${safe(text)}\n`);
}

/** A text result. Where Claude Code runs the command, a long one is cut, keeping the last line, which sums it up. */
export function printText(text: string | readonly string[]): void {
  const whole = typeof text === 'string' ? text : text.join('\n');
  if (!process.env.CLAUDECODE || whole.length < MOST_FOR_A_MODEL) return print(whole);
  const lines = whole.split('\n');
  const last = (lines.pop() ?? '').slice(0, LONGEST_LAST_LINE);
  const [shown, notice] = cut(
    lines,
    'name a path, or take all with --format json',
    MOST_FOR_A_MODEL - last.length - 1,
  );
  print([...shown, '…', last]);
  // On stderr, so that it is seen even where the output is piped.
  tell(notice);
}

/** Prints a command's result: `data` as versioned JSON, or else as `text` words it. */
export function printResult(format: string, data: object, text: () => string | readonly string[]): void {
  if (format === 'json') printJson({ schemaVersion: 1, ...data });
  else printText(text());
}

/** As many of the lines as a model should be sent unasked, and then what was left out and how to get it. */
export function withinLimit(lines: readonly string[], remedy: string): readonly string[] {
  return lines.join('\n').length < MOST_FOR_A_MODEL ? lines : cut(lines, remedy, MOST_FOR_A_MODEL).flat();
}

function cut(lines: readonly string[], remedy: string, most: number): [shown: string[], notice: string] {
  let room = most - remedy.length - ROOM_FOR_A_COUNT;
  const shown = lines.filter(({ length }) => (room -= length + 1) >= 0);
  return [shown, `Left out ${plural(lines.length - shown.length, 'more line')}; ${remedy}.`];
}

export interface OutputFlags {
  output?: string;
  force?: boolean;
}

/** For a command that makes a page, which `printOrSave` then delivers. */
export function withOutput(command: Command): Command {
  return command
    .option('--output <file>', 'save the page there instead of printing it')
    .option('--force', 'with --output, replace a file that exists');
}

/** `--format`, with `text` and `json` and any others. */
export function formatOption(...others: string[]): Option {
  return new Option('--format <format>', 'output format')
    .choices(['text', 'json', ...others])
    .default('text');
}

/** For `addHelpText('after', …)`. */
export function examples(...lines: string[]): string {
  return `\nExample${lines.length > 1 ? 's' : ''}:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}

/** Parses an option that takes `a,b` and may be repeated. */
export function commaList(value: string, earlier: string[] = []): string[] {
  return [
    ...earlier,
    ...value
      .split(',')
      .map((entry) => entry.trim())
      .filter(Boolean),
  ];
}

/** Parses an option that may be repeated, each value whole. */
export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function splitPair(pair: string, flag: string): [key: string, value: string] {
  const at = pair.indexOf('=');
  if (at < 1) throw new CannotRun(`${flag} takes name=value, not "${pair}".`);
  return [pair.slice(0, at).trim(), pair.slice(at + 1)];
}

export function wholeNumber(value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new CannotRun(`"${value}" is not a whole number above zero.`);
  return Number(value);
}
