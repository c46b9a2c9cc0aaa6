import * as z from 'zod';
import { didYouMean } from '../text/nearest.js';
import { listOf } from '../model/phrases.js';
import type { KeyPath, YamlFile } from './yaml.js';

/** A place where YAML data does not fit its schema. */
export interface Misfit {
  kind: 'unknown-key' | 'missing-key' | 'invalid-value';
  path: KeyPath;
  line: number;
  description: string;
  suggestion: string;
  /** For a value that is not one of a fixed few. */
  allowed?: string[];
}

/** A list, where one value or an empty key may stand for it. */
export function listSchema<T extends z.ZodType>(entry: T): z.ZodType<z.output<T>[]> {
  const asList = (value: unknown): unknown =>
    value === null || Array.isArray(value) ? (value ?? []) : [value];
  return z.preprocess(asList, z.array(entry));
}

const valueAt = (data: unknown, path: KeyPath): unknown =>
  path.reduce((value, key) => (value as Record<PropertyKey, unknown> | null | undefined)?.[key], data);

const TYPE_NAMES: Record<string, string> = {
  array: 'a list',
  object: 'a set of keys',
  record: 'a set of keys',
  string: 'text',
  boolean: 'true or false',
};

function describe(issue: z.core.$ZodIssue, file: YamlFile, allowedKeys: string[]): Omit<Misfit, 'line'>[] {
  const { path } = issue;
  const name = path.map(String).join('.') || 'the file';
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({
      kind: 'unknown-key',
      path: [...path, key],
      description: `Unknown key "${key}"${path.length ? ` in ${name}` : ''}`,
      suggestion: didYouMean(key, allowedKeys) ?? `Use one of ${listOf(allowedKeys, 'or')}`,
    }));
  }
  // A schema may take a bare name for an entry that has it under a key.
  const entry = valueAt(file.data, path.slice(0, -1));
  const value = typeof entry === 'string' ? entry : valueAt(file.data, path);
  if (value === undefined)
    return [{ kind: 'missing-key', path, description: `${name} is missing`, suggestion: `Add ${name}` }];
  const invalid = (description: string, suggestion: string): Omit<Misfit, 'line'>[] => [
    { kind: 'invalid-value', path, description, suggestion },
  ];
  const shown = JSON.stringify(value).slice(0, 60);
  if (issue.code === 'invalid_value') {
    const allowed = issue.values.map(String);
    const hint = didYouMean(String(value), allowed);
    return invalid(
      `${name} is ${shown}, which is not allowed`,
      `${hint ? `${hint} ` : ''}Use ${listOf(allowed, 'or')}`,
    ).map((misfit) => ({ ...misfit, allowed }));
  }
  if (issue.code === 'invalid_type') {
    const expected = TYPE_NAMES[issue.expected] ?? `a ${issue.expected}`;
    return invalid(
      `${name} is ${value === null ? 'empty' : shown}, but must be ${expected}`,
      `Write it as ${expected}`,
    );
  }
  return invalid(`${name} is ${shown}, which is not allowed`, issue.message);
}

/** Checks parsed YAML against a schema, and words what does not fit. Use strict objects to catch misspelt keys. */
export function checkShape<T>(file: YamlFile, schema: z.ZodType<T>): { value?: T; misfits: Misfit[] } {
  // Only while an error is being worded does zod say which schema raised it, so the keys ride in the message.
  const error: z.core.$ZodErrorMap = (issue) =>
    issue.code === 'unrecognized_keys' && issue.inst instanceof z.ZodObject
      ? Object.keys(issue.inst.shape).join()
      : undefined;
  const result = schema.safeParse(file.data ?? {}, { error });
  if (result.success) return { value: result.data, misfits: [] };
  const misfits = result.error.issues.flatMap((issue) => describe(issue, file, issue.message.split(',')));
  return { misfits: misfits.map((misfit) => ({ ...misfit, line: file.lineOf(misfit.path) })) };
}
