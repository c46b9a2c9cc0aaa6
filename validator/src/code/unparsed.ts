import type { FileFacts, Part, Remark } from './facts.js';
import { shortHash } from './hash.js';
import { partOf } from './sketch.js';
import { partsOfTokens } from './token-parts.js';

const GENERATED_HEADER =
  /^[ \t]*(?:\/\/|\/?\*|#|--|""").{0,80}(?:@generated\b|\bgenerated\b.{0,120}\bdo not (?:edit|modify)|\b(?:auto-?|automatically )generated (?:by|from|file|code)|\bfile (?:is|was) (?:auto-?|automatically )?generated)/im;
const HEADER_LENGTH = 1500;
const MINIFIED_LINE_LENGTH = 500;

const SLASH_COMMENT = /^\/\/+|^\/\*+|^\*+(?=\s|\/|$)\/?/;
const HASH_COMMENT = /^#+/;
const COMMENT_MARKS = new Map([
  ...['Ruby', 'Shell', 'Perl', 'PowerShell', 'Elixir', 'Julia', 'GraphQL', 'Terraform', 'Python'].map(
    (language) => [language, HASH_COMMENT] as const,
  ),
  ...['SQL', 'Lua', 'Haskell'].map((language) => [language, /^--+/] as const),
]);
/** Lines that only say where things are, which a moved file changes: `import shop.Cart`, `using Shop;`, `#include "a.h"`. */
const PLACE_LINE =
  /^(?:(?:import|package|namespace|using|use) (?:static )?[\w.\\*]+;?|(?:#include|import|require_relative) ["'][^"']*["'];?)$/;
const OWN_IMPORT = /\bfrom "[.@~$][^"\n]{0,300}"/g;
const TOKEN = /[\p{L}\p{N}_]+|\S/gu;
const TRAILING_COMMA = /, (?=[)\]}])/g;

export function isMinified(text: string): boolean {
  return text.length > HEADER_LENGTH * 4 && text.length / text.split('\n').length > MINIFIED_LINE_LENGTH;
}

export function looksGenerated(text: string): boolean {
  return GENERATED_HEADER.test(text.slice(0, HEADER_LENGTH));
}

export function countLines(text: string): number {
  return text.split('\n').length - (text === '' || text.endsWith('\n') ? 1 : 0);
}

interface Scan {
  comments: Remark[];
  code: string[];
  spelling: string;
}

/** Only whole-line comments are known, since a marker elsewhere may be in a string. */
function scan(text: string, language: string | undefined): Scan {
  const mark = language ? (COMMENT_MARKS.get(language) ?? SLASH_COMMENT) : undefined;
  const comments: Remark[] = [];
  const code: string[] = [];
  for (const [index, line] of text.split('\n').entries()) {
    const trimmed = line.trim();
    if (mark?.test(trimmed)) comments.push({ text: trimmed.replace(mark, '').trim(), line: index + 1 });
    else if (trimmed) code.push(trimmed);
  }
  const logic = code.filter((line) => !language || !PLACE_LINE.test(line)).join('\n');
  const tokens = logic.replaceAll("'", '"').replace(OWN_IMPORT, '').match(TOKEN) ?? [];
  return { comments, code, spelling: tokens.join(' ').replace(TRAILING_COMMA, '') };
}

export function unparsedParts(text: string, language: string | undefined): Part[] {
  const { spelling } = scan(text, language);
  return language ? partsOfTokens(spelling.split(' ')) : [partOf('', spelling)];
}

/** What can be said without a grammar. */
export function unparsedFacts(text: string, language: string | undefined): FileFacts {
  const { comments, code, spelling } = scan(text, language);
  return {
    parsed: false,
    hasSyntaxErrors: false,
    isGenerated: looksGenerated(text) || isMinified(text),
    hash: shortHash(spelling),
    lines: countLines(text),
    codeLines: code.length,
    symbols: [],
    imports: [],
    routes: [],
    tests: [],
    comments: comments.filter((comment) => comment.text),
    functions: [],
    hazards: [],
  };
}
