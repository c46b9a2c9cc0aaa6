// The parts of a file in a language that has no grammar here, found by its braces and semicolons.
import type { Part } from './facts.js';
import { partOf } from './sketch.js';

const CONTAINERS = new Set(
  'class struct interface enum namespace extension object module mixin protocol trait record'.split(' '),
);
const NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;
/** What comes right after a name that is being declared. */
const AFTER_NAME = new Set(['(', '=', '{', ';']);
const DEPTH: Readonly<Record<string, number>> = { '{': 1, '(': 1, '}': -1, ')': -1 };

function containerIn(tokens: readonly string[]): string | undefined {
  const at = tokens.findIndex((token, index) => CONTAINERS.has(token) && tokens[index - 1] !== '(');
  return at >= 0 && !tokens.slice(0, at).includes('=') && NAME.test(tokens[at + 1] ?? '')
    ? tokens[at + 1]
    : undefined;
}

function nameIn(tokens: readonly string[]): string {
  const isName = (token: string, at: number): boolean =>
    NAME.test(token) && !/[@[]/.test(tokens[at - 1] ?? '');
  return tokens.find((token, at) => isName(token, at) && AFTER_NAME.has(tokens[at + 1] ?? '')) ?? '';
}

export function partsOfTokens(tokens: readonly string[]): Part[] {
  const parts: Part[] = [];
  const owners: string[] = [];
  let [open, depth] = [[] as string[], 0];
  const close = (name = nameIn(open)): void => {
    const spelling = open.join(' ');
    if (/[^\s;,)}]/.test(spelling))
      parts.push(partOf([owners.at(-1), name].filter(Boolean).join('.'), spelling));
    open = [];
  };
  for (const token of tokens) {
    const container = token === '{' && !depth ? containerIn(open) : undefined;
    if (container) {
      close(container);
      owners.push(container);
    } else if (token === '}' && !depth) {
      close();
      owners.pop();
    } else {
      open.push(token);
      depth = Math.max(0, depth + (DEPTH[token] ?? 0));
      if (!depth && (token === ';' || token === '}')) close();
    }
  }
  close();
  return parts;
}
