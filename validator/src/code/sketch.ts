// A hash says that a declaration changed. A sketch says how: a fix, a refactoring or a new feature nearly always
// brings in a name, while a changed value, a flipped condition or a dropped step does not.
// The lock records sketches, so what they are made of cannot change without a new version of it.
import type { Part } from './facts.js';
import { shortHash } from './hash.js';

/** A string, the label that a syntax node is spelt with, a number, or a word. */
const TOKEN = /"(?:\\.|[^"\\])*"|\(\w+ |\d\w*(?: ?\. ?\d\w*)?|[\p{L}\p{N}_$]+/gu;
const NUMBER = /^\d/;
/** A text with a letter in it counts as a name: most are labels and keys, which change as names do. */
const VALUE = /^\d|^"(?:\\[nrt]|\P{L})*"$|^(?:true|false|null|nil|none|undefined|async|await)$/iu;
/** Words that come and go as operators do. */
const OPERATOR = /^(?:and|or|not|is|const|let|var|final)$/;
const MOST_MARKS = 200;
const MARKS = /../g;

/** Two characters for a name, a text or a number: 12 bits of FNV-1a. */
export function markOf(token: string): string {
  const bare = NUMBER.test(token)
    ? String(parseFloat(token.replace(/[_ ]/g, '')))
    : token.replace(/^[^"]+/, (word) => word.toLowerCase()).replaceAll('"', '');
  let hash = 0x811c9dc5;
  for (let at = 0; at < bare.length; at++) hash = Math.imul(hash ^ bare.charCodeAt(at), 0x01000193);
  return Buffer.from([hash >>> 24, hash >>> 8])
    .toString('base64url')
    .slice(0, 2);
}

/** `14 3 1 Ab9x… Qz`: how often names, values and `if` stand in it, a mark for each name, and one for each number in turn. */
function sketchOf(spelling: string): string | undefined {
  const tokens = (spelling.match(TOKEN) ?? []).filter((token) => token[0] !== '(' && !OPERATOR.test(token));
  const names = tokens.filter((token) => !VALUE.test(token));
  const marks = [...new Set(names)].map(markOf).sort();
  const numbers = tokens.filter((token) => NUMBER.test(token)).map(markOf);
  if (marks.length + numbers.length > MOST_MARKS) return undefined;
  const checks = names.filter((name) => name === 'if').length;
  return [names.length, tokens.length - names.length, checks, marks.join(''), numbers.join('')]
    .join(' ')
    .trimEnd();
}

export const partOf = (name: string, spelling: string): Part => ({
  name,
  hash: shortHash(spelling),
  sketch: sketchOf(spelling),
});

export interface Edit {
  name: string;
  /** No name is new, and it is as long as it was or shorter. */
  isInPlace: boolean;
  /** In place, a value or an operator changed or a check was cut, so it does something else whatever it is for. */
  isPlain: boolean;
  /** The marks of the names that were cut in place, or of the one that gave way to another. */
  names: string[];
  /** The marks of the numbers that gave way to others, or that were cut in place. */
  numbers: string[];
}

type Sketch = Record<'size' | 'values' | 'checks', number> & Record<'marks' | 'numbers', string[]>;

function read(sketch: string): Sketch {
  const [size, values, checks, marks = '', numbers = ''] = sketch.split(' ');
  return {
    size: Number(size),
    values: Number(values),
    checks: Number(checks),
    marks: marks.match(MARKS) ?? [],
    numbers: numbers.match(MARKS) ?? [],
  };
}

/** Each of `others` cancels one of `marks`. */
function without(marks: readonly string[], others: readonly string[]): string[] {
  const left = [...marks];
  for (const other of others) if (left.includes(other)) left.splice(left.indexOf(other), 1);
  return left;
}

export function editOf({ name, sketch }: Part, later: Part): Edit | undefined {
  if (!sketch || !later.sketch) return undefined;
  const [was, now] = [read(sketch), read(later.sketch)];
  const isAsLong = now.size === was.size && now.values === was.values;
  const isInPlace = (isAsLong || now.size < was.size) && !without(now.marks, was.marks).length;
  const gone = without(was.marks, now.marks);
  return {
    name,
    isInPlace,
    isPlain: isInPlace && (isAsLong || now.checks < was.checks),
    names: isInPlace || (isAsLong && gone.length === 1) ? gone : [],
    numbers: isInPlace || now.numbers.length === was.numbers.length ? without(was.numbers, now.numbers) : [],
  };
}

/** Whether two parts differ in one name and nothing else. */
export function isRenaming(part: Part, later: Part): boolean {
  const edit = editOf(part, later);
  return edit?.isInPlace === false && edit.names.length === 1 && !edit.numbers.length;
}
