import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { text as textFrom } from 'node:stream/consumers';
import * as z from 'zod';
import { CannotRun, messageOf } from '../model/cannot-run.js';
import { readText } from '../workspace/read.js';

const MOST_BYTES = 32 * 2 ** 20;

/** The text of a file named on the command line, or of standard input for `-`. */
export async function readInput(file: string): Promise<string> {
  if (file === '-') {
    if (process.stdin.isTTY) throw new CannotRun('Nothing is piped in; pipe the input, or name a file.');
    return (await textFrom(process.stdin)).replace(/\r\n?/g, '\n');
  }
  if (!existsSync(file)) throw new CannotRun(`${file} does not exist; check the path.`);
  const { text, defect } = readText(resolve(file), MOST_BYTES);
  if (defect) throw new CannotRun(`${file} cannot be read. ${defect.description}.`);
  return text;
}

/** The same as JSON that fits a schema. */
export async function readJsonInput<T extends z.ZodType>(file: string, schema: T): Promise<z.output<T>> {
  const name = file === '-' ? 'The input' : file;
  const text = await readInput(file);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw new CannotRun(`${name} is not JSON: ${messageOf(error)}.`);
  }
  const parsed = schema.safeParse(data);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  throw new CannotRun(`${name} does not fit at ${issue?.path.join('.') || 'its top'}: ${issue?.message}.`);
}
