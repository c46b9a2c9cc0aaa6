import type * as z from 'zod';
import type { Problem } from '../../model/finding.js';
import { checkShape, type Misfit } from '../../workspace/shape.js';
import type { KeyPath, YamlFile } from '../../workspace/yaml.js';
import { isRecord, valueAt } from './keys.js';

const MEANT = /^Did you mean (\S+)\?$/;

export interface Salvaged<T> {
  value: T | undefined;
  problems: Problem[];
  /** Something that was meant to be read was left out. */
  isPartial: boolean;
}

const meantKey = ({ kind, suggestion }: Misfit): string | undefined =>
  kind === 'unknown-key' ? MEANT.exec(suggestion)?.[1] : undefined;

/** Takes out the value at a path; for an entry of a list, the list, so that no entry changes its place. */
function drop(data: unknown, { kind, path }: Misfit): void {
  const entry = kind === 'unknown-key' ? -1 : path.findIndex((step) => typeof step === 'number');
  const keys = entry < 0 ? path : path.slice(0, entry);
  const holder = valueAt(data, keys.slice(0, -1));
  if (isRecord(holder)) Reflect.deleteProperty(holder, keys.at(-1) ?? '');
}

function toProblem(misfit: Misfit, file: string, yaml: YamlFile): Problem {
  const { kind, path, line, description, suggestion } = misfit;
  const problem = { at: { file, line }, description, suggestion };
  const meant = meantKey(misfit);
  if (meant) return { ...problem, fix: { find: String(path.at(-1)), replace: meant } };
  const value = valueAt(yaml.data, path);
  if (typeof value === 'string' && misfit.allowed?.includes(value.toLowerCase()))
    return { ...problem, fix: { after: ':', find: value, replace: value.toLowerCase() } };
  // Both tools pass over a key that they do not know, so only a slip of the pen is beyond doubt.
  if (kind === 'unknown-key')
    return {
      ...problem,
      severity: 'WARNING',
      suggestion: 'Nothing reads it; remove it, or make it a comment',
    };
  const holdsColon = typeof path.at(-1) === 'number' && isRecord(valueAt(yaml.data, path));
  return holdsColon && description.endsWith('must be text')
    ? { ...problem, suggestion: 'Put the entry in quotes, since it holds ": "' }
    : problem;
}

/** Checks a file against `schema`. If it does not fit, reads what does with the laxer `remainder`. */
export function salvage<T>(
  yaml: YamlFile,
  file: string,
  schema: z.ZodType<T>,
  remainder: z.ZodType<T>,
): Salvaged<T> {
  const { value, misfits } = checkShape(yaml, schema);
  if (!misfits.length) return { value, problems: [], isPartial: false };

  const name = (path: KeyPath): string => path.map(String).join('.');
  const misspelt = new Set(misfits.map((each) => name([...each.path.slice(0, -1), meantKey(each) ?? ''])));
  const problems = misfits
    .filter(({ kind, path }) => kind !== 'missing-key' || !misspelt.has(name(path)))
    .map((misfit) => toProblem(misfit, file, yaml));
  const data = structuredClone(yaml.data);
  for (const misfit of misfits) drop(data, misfit);
  return {
    value: remainder.safeParse(data).data,
    problems,
    isPartial: problems.some(({ severity }) => severity !== 'WARNING'),
  };
}
