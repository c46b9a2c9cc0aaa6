import { isCollection, isMap, isNode, isScalar, isSeq, Lexer, LineCounter, parseDocument, visit } from 'yaml';
import type { Document, YAMLError } from 'yaml';
import { LIMITS, nestedTooDeep, unreadable } from '../model/limits.js';
import type { Comment, Defect } from '../model/outline.js';
import { mergeConflict } from './conflict.js';

export type KeyPath = readonly PropertyKey[];

export interface YamlFile {
  /** Numbers and dates stay the strings that were typed, so `1.10` is not `1.1`. Booleans and null are parsed. */
  data: unknown;
  /** For edits. Its nodes carry their ranges in the text. */
  document: Document.Parsed;
  /** The line of a key or list entry; if it is absent, that of the nearest one above it. */
  lineOf(path: KeyPath): number;
  comments: Comment[];
  defect?: undefined;
}

const ADVICE: Partial<Record<YAMLError['code'], [string, string]>> = {
  TAB_AS_INDENT: ['YAML does not allow a tab as indentation', 'Indent with spaces'],
  MULTIPLE_DOCS: ['The file holds more than one YAML document', 'Keep one document in each file'],
  BLOCK_AS_IMPLICIT_KEY: [
    'Invalid YAML: a value holds ": " or is indented wrongly',
    'Put the value in quotes, or align it with its neighbours',
  ],
};

const lineAtOffset = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

/** What the lexer puts before a scalar, at a document's start, and after a broken flow collection. */
const LEXER_MARKS = new Set(['\x1f', '\x02', '\x18']);
const BRACKETS: Readonly<Record<string, number>> = { '[': 1, '{': 1, ']': -1, '}': -1 };

function* tokensOf(text: string): Generator<{ token: string; line: number; isSyntax: boolean }> {
  let [line, inScalar] = [1, false];
  for (const token of new Lexer().lex(text)) {
    if (!LEXER_MARKS.has(token)) yield { token, line, isSyntax: !inScalar };
    inScalar = token === '\x1f';
    if (token.includes('\n')) line += token.split('\n').length - 1;
  }
}

/** Takes each token in turn, and gives how many levels of indentation are open. */
function indentCounter(): (token: string, inBrackets: boolean) => number {
  const indents: number[] = [];
  let column = 0;
  return (token, inBrackets) => {
    if (!inBrackets && token.trim() && !token.startsWith('#') && (column >= 0 || token === '-')) {
      const indent = Math.abs(column);
      while ((indents.at(-1) ?? -1) >= indent) indents.pop();
      indents.push(indent);
      column = -indent - 2;
    } else if (column >= 0) column += token.length;
    if (token.includes('\n')) column = token.endsWith('\n') ? 0 : -1;
    return indents.length;
  };
}

/** Checks the limits on tokens alone, since the parser recurses on nesting. */
function pastLimit(text: string): Defect | undefined {
  const indentsAfter = indentCounter();
  let [brackets, aliases] = [0, 0];
  for (const { token, line, isSyntax } of tokensOf(text)) {
    if (isSyntax) brackets += BRACKETS[token] ?? 0;
    if (isSyntax && token.startsWith('*') && ++aliases > LIMITS.yamlAliases)
      return unreadable(
        line,
        `The file uses more than the limit of ${LIMITS.yamlAliases} YAML aliases`,
        'Write the values out',
      );
    if (brackets + indentsAfter(token, brackets !== 0) > LIMITS.nesting) return nestedTooDeep(line);
  }
  return undefined;
}

/** The parser's own check for repeated keys takes quadratic time. */
function repeatedKey(document: Document.Parsed, text: string): Defect | undefined {
  let defect: Defect | undefined;
  visit(document, {
    Map(_, map) {
      const seen = new Set<string>();
      const key = map.items
        .map((pair) => pair.key)
        .filter(isScalar)
        .find(({ source = '' }) => seen.size === seen.add(source).size);
      if (key)
        defect ??= unreadable(
          lineAtOffset(text, key.range?.[0] ?? 0),
          `Duplicate key "${key.source}" in YAML`,
          'Keep one of the two',
        );
    },
  });
  return defect;
}

function offsetOf(document: Document.Parsed, path: KeyPath): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const step of path) {
    if (!isCollection(node)) break;
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && String(key.value) === String(step))
      : undefined;
    const entry: unknown = isSeq(node) ? node.items[Number(step)] : pair?.key;
    if (isNode(entry)) offset = entry.range?.[0] ?? offset;
    node = isSeq(node) ? entry : pair?.value;
  }
  return offset;
}

function commentsOf(lines: string[]): Comment[] {
  const isContent = (at: number): boolean => /^\s*[^\s#]/.test(lines[at] ?? '');
  // A list may stand at the same indent as its key, so a dash counts as half a step deeper.
  const depth = (at: number): number =>
    (lines[at] ?? '').search(/\S/) + (/^\s*- /.test(lines[at] ?? '') ? 0.5 : 0);
  const comments: Comment[] = [];
  let about = { line: 0, endLine: 0 };
  lines.forEach((line, index) => {
    const text = /(?:^|\s)#(.*)/.exec(line)?.[1];
    if (text === undefined) return;
    if (about.line <= index) {
      let first = index;
      while (first < lines.length && !isContent(first)) first++;
      let next = first + 1;
      while (next < lines.length && (!isContent(next) || depth(next) > depth(first))) next++;
      about = { line: first + 1, endLine: next };
    }
    comments.push({ line: index + 1, text: text.trim(), about });
  });
  return comments;
}

const FENCE = /^(?:```|~~~)/;
const ODD_SPACE = '[\u00a0\u2002-\u200a\u202f\u3000]';
/** Where YAML needs a plain space: in the indentation, after a dash, after a key. */
const ODD_MARK = new RegExp(`^ *(?:-?${ODD_SPACE}+\\S|[\\w-]+:${ODD_SPACE})`);
/** These may as well be text, so they are blamed only for an error. */
const DOUBTFUL_MARK = new RegExp(`^ *(?:- )?[\\w-]+(?::${ODD_SPACE}|：)`);

/** What pasting from a chat or a web page does to YAML. The parser's own message would not name it. */
function pastingFault(
  lines: string[],
  document: Document.Parsed,
  lineAt: (offset: number) => number,
): Defect | undefined {
  const first = lines.findIndex((line) => /^\s*[^\s#]/.test(line));
  if (FENCE.test(lines[first] ?? ''))
    return unreadable(
      first + 1,
      'The YAML is wrapped in a markdown code fence',
      "Delete the fence's two lines",
    );
  const suspects = lines.flatMap((line, at) =>
    ODD_MARK.test(line) || (document.errors.length && DOUBTFUL_MARK.test(line)) ? at + 1 : [],
  );
  if (!suspects.length) return undefined;
  const inText = new Set<number>();
  visit(document, {
    Scalar(_, { type, range }) {
      if (!range || (type === 'PLAIN' && document.errors.length)) return;
      for (let line = lineAt(range[0]) + 1; line <= lineAt(range[1] - 1); line++) inText.add(line);
    },
  });
  const line = suspects.find((each) => !inText.has(each));
  if (line === undefined) return undefined;
  const found = /^[^:]*：/.test(lines[line - 1] ?? '')
    ? 'a full-width colon'
    : 'a no-break or full-width space';
  return unreadable(
    line,
    `Invalid YAML: this line has ${found} where a plain one is needed`,
    'Type that character again',
  );
}

/** Parses YAML with `\n` line ends, or says on which line and why it cannot be. */
export function parseYaml(text: string): YamlFile | { defect: Defect } {
  const lines = text.split('\n');
  // A shallow file with few brackets and no alias cannot be past a limit, and most files are such.
  const mayBePastLimit = text.includes('*') || /^[ -]{40}/m.test(text) || text.split(/[[{]/, 17).length > 16;
  const refusal = mergeConflict(lines) ?? (mayBePastLimit ? pastLimit(text) : undefined);
  if (refusal) return { defect: refusal };

  const lineCounter = new LineCounter();
  const document = parseDocument(text, {
    lineCounter,
    prettyErrors: false,
    uniqueKeys: false,
    merge: true,
    logLevel: 'error',
  });
  const lineAt = (offset: number): number =>
    Math.min(lines.length, Math.max(1, lineCounter.linePos(offset).line));
  const pasted = pastingFault(lines, document, lineAt);
  if (pasted) return { defect: pasted };
  const error = document.errors.find(({ code }) => code === 'TAB_AS_INDENT') ?? document.errors[0];
  if (error) {
    const advice = ADVICE[error.code] ?? [`Invalid YAML: ${error.message}`, 'Mend the syntax on this line'];
    return { defect: unreadable(lineAt(error.pos[0]), ...advice) };
  }
  const repeat = repeatedKey(document, text);
  if (repeat) return { defect: repeat };

  visit(document, {
    Scalar(_, node) {
      if (typeof node.value === 'number') node.value = node.source;
    },
  });
  try {
    const data: unknown = document.toJS({ maxAliasCount: LIMITS.yamlAliases + 1 });
    return {
      data,
      document,
      lineOf: (path) => lineAt(offsetOf(document, path)),
      comments: commentsOf(lines),
    };
  } catch (cause) {
    const description = /unresolved/i.test(String(cause))
      ? 'Invalid YAML: an alias names no anchor'
      : `The file expands to more than the limit of ${LIMITS.yamlAliases} YAML aliases`;
    const line = lines.findIndex((source) => /(?:^|[\s[,])\*\S/.test(source)) + 1;
    return { defect: unreadable(line || 1, description, 'Write the value out, or put it in quotes') };
  }
}
