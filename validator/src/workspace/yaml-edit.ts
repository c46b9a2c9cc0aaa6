// Edits YAML by splicing its text. Printing a parsed document again would refold and requote other lines.
import { isDeepStrictEqual } from 'node:util';
import {
  isMap,
  isNode,
  isScalar,
  isSeq,
  stringify,
  type Node,
  type Pair,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { CannotRun } from '../model/cannot-run.js';
import { parseYaml, type YamlFile } from './yaml.js';

const BLOCK = {
  lineWidth: 0,
  aliasDuplicateObjects: false,
  blockQuote: false,
  doubleQuotedMinMultiLineLength: Infinity,
};
const FLOW = {
  ...BLOCK,
  collectionStyle: 'flow',
  flowCollectionPadding: false,
  defaultKeyType: 'PLAIN',
} as const;

export const toYaml = (value: unknown): string => stringify(value, BLOCK);

const startOf = (node: unknown): number => (isNode(node) ? (node.range?.[0] ?? 0) : 0);
const lineStart = (text: string, at: number): number => (at ? text.lastIndexOf('\n', at - 1) + 1 : 0);
const splice = (text: string, from: number, to: number, put: string): string =>
  text.slice(0, from) + put + text.slice(to);
const indented = (yaml: string, by: number): string => yaml.replace(/^(?=.)/gm, ' '.repeat(by));
const nested = (path: readonly string[], value: unknown): unknown =>
  path.reduceRight((inner, key) => ({ [key]: inner }), value);

/** Where a value's own text ends, before any comment or blank line that follows it. */
function endOf(text: string, node: unknown): number {
  const last: unknown = (isMap(node) || isSeq(node)) && !node.flow ? node.items.at(-1) : undefined;
  if (last) return isNode(last) ? endOf(text, last) : pairEnd(text, last as Pair); // Only maps hold pairs.
  return isNode(node) ? text.slice(0, node.range?.[1]).trimEnd().length : 0;
}

const pairEnd = (text: string, { key, value }: Pair): number =>
  Math.max(endOf(text, key) + 1, endOf(text, value));
const nextLine = (text: string, at: number): number => text.indexOf('\n', at) + 1 || text.length;

function inline(value: unknown, like?: Node): string | undefined {
  const type = isScalar(like) && like.type?.startsWith('QUOTE') ? like.type : undefined;
  const yaml = stringify(value, {
    ...(typeof value === 'object' ? FLOW : BLOCK),
    ...(type && { defaultStringType: type }),
  }).trimEnd();
  return yaml.includes('\n') ? undefined : yaml;
}

/** Keeps the lines, and the comments above them, of each entry that stays. */
function setEntries(text: string, list: YAMLSeq, values: unknown[]): string {
  const first = lineStart(text, text.lastIndexOf('-', startOf(list.items[0]) - 1));
  let end = first;
  const old = list.items.map((item) => {
    const from = end;
    end = nextLine(text, endOf(text, item));
    return { value: isNode(item) ? (item.toJSON() as unknown) : item, source: text.slice(from, end) };
  });
  const indent = text.slice(first, end).search(/\S/);
  const sources = values.map((value) => {
    const at = old.findIndex((entry) => isDeepStrictEqual(entry.value, value));
    return old.splice(at, at < 0 ? 0 : 1)[0]?.source ?? indented(toYaml([value]), indent);
  });
  return splice(text, first, end, sources.join(''));
}

function setPair(text: string, pair: Pair, key: string, value: unknown): string {
  const [from, to] = [startOf(pair.key), pairEnd(text, pair)];
  const start = lineStart(text, from);
  if (value === undefined) return splice(text, start, nextLine(text, to), '');
  const old = pair.value;
  if (isSeq(old) && !old.flow && Array.isArray(value) && value.length) return setEntries(text, old, value);
  const staysInline = isScalar(old)
    ? typeof value !== 'object' && old.value !== null && !old.type?.startsWith('BLOCK')
    : isSeq(old) && old.flow && old.items.length;
  const short = staysInline && isNode(old) ? inline(value, old) : undefined;
  if (short) return splice(text, startOf(old), to, short);
  return splice(text, from, to, indented(toYaml({ [key]: value }), from - start).trim());
}

function setInMap(
  text: string,
  map: YAMLMap,
  [key = '', ...rest]: readonly string[],
  value: unknown,
): string {
  const pair = map.items.find((each) => isScalar(each.key) && String(each.key.value) === key);
  if (!pair) {
    if (value === undefined) return text;
    const first = startOf(map.items[0]?.key);
    const end = nextLine(text, endOf(text, map));
    return splice(
      text,
      end,
      end,
      indented(toYaml(nested([key, ...rest], value)), first - lineStart(text, first)),
    );
  }
  if (!rest.length) return setPair(text, pair, key, value);
  if (isMap(pair.value) && !pair.value.flow) return setInMap(text, pair.value, rest, value);
  return setPair(text, pair, key, withValue(isMap(pair.value) ? pair.value.toJSON() : {}, rest, value));
}

function withValue(data: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  const record: Record<string, unknown> = typeof data === 'object' && !Array.isArray(data) ? { ...data } : {};
  const entries = Object.entries({ ...record, [key]: withValue(record[key], rest, value) });
  return Object.fromEntries(entries.filter(([, each]) => each !== undefined));
}

export function parseYamlOrStop(text: string, name: string): YamlFile {
  const yaml = parseYaml(text);
  if (yaml.defect)
    throw new CannotRun(`${name}:${yaml.defect.line}: ${yaml.defect.description}. Nothing was changed.`);
  return yaml;
}

/**
 * Sets the value at a path of keys, or removes the key for `undefined`, changing only the lines that it must.
 * The result is parsed again, so a file written in a way that the splice misjudges is refused, not damaged.
 */
export function setInYaml(source: string, path: readonly string[], value: unknown, name: string): string {
  const text = !source || source.endsWith('\n') ? source : `${source}\n`;
  const before = parseYamlOrStop(text, name);
  const wanted = withValue(before.data, path, value);
  const asRead = parseYaml(toYaml(wanted));
  const holds = (data: unknown): boolean => !asRead.defect && isDeepStrictEqual(data, asRead.data);
  if (holds(before.data)) return source;
  const root = before.document.contents;
  const edited =
    isMap(root) && !root.flow ? setInMap(text, root, path, value) : (root ? '' : text) + toYaml(wanted);
  const after = parseYaml(edited);
  if (after.defect || !holds(after.data))
    throw new CannotRun(
      `${path.join('.')} in ${name} is written in a way that cannot be changed safely; edit it by hand.`,
    );
  return text === source ? edited : edited.replace(/\n$/, '');
}
