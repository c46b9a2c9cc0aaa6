import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { text as textFrom } from 'node:stream/consumers';
import * as z from 'zod';
import { CannotRun } from '../model/cannot-run.js';
import { readText } from '../workspace/read.js';
import { parseYaml } from '../workspace/yaml.js';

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

/** The same as JSON or YAML that fits a schema. */
export async function readData<T extends z.ZodType>(file: string, schema: T): Promise<z.output<T>> {
  const name = file === '-' ? 'standard input' : file;
  const yaml = parseYaml(await readInput(file));
  if (yaml.defect)
    throw new CannotRun(
      `Line ${yaml.defect.line} of ${name}: ${yaml.defect.description}. ${yaml.defect.suggestion}.`,
    );
  const parsed = schema.safeParse(yaml.data);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const path = issue?.path ?? [];
  throw new CannotRun(
    `Line ${yaml.lineOf(path)} of ${name}: ${path.join('.') || 'the whole'} does not fit (${issue?.message}).`,
  );
}
