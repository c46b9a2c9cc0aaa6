import type { Remark } from '../facts.js';
import { stringValue, type Syntax, type SyntaxTree } from './tree.js';

const OPENING_MARK = /^(?:\/\/[/!]?|\/\*[*!]?|#+|\*(?!\/))/;
/** A comment for a tool, or a rule drawn across the page. */
const NOT_PROSE = /^(?:@|eslint|prettier-|biome-|go:|nolint|specgraph-ignore|[-=*#/─]{3})/;
const LONGEST = 300;

function withoutMarks(line: string): string {
  const text = line.trim().replace(OPENING_MARK, '');
  return (text.endsWith('*/') ? text.slice(0, -2) : text).trim().slice(0, LONGEST);
}

/** The lines of a comment or a docstring that say something. */
export function remarksOf(node: Syntax): Remark[] {
  const first = node.line;
  return (stringValue(node) ?? node.text)
    .split('\n')
    .map((line, index) => ({ text: withoutMarks(line), line: first + index }))
    .filter(({ text }) => text);
}

/** Makes a function that gives the first line of the comments that end just above a line. */
export function docFinder(tree: SyntaxTree): (line: number) => string | undefined {
  const standsAlone = (comment: Syntax): boolean =>
    !tree.text.slice(tree.lineStarts[comment.line - 1], comment.start).trim();
  const byLastLine = new Map(tree.comments.map((comment) => [comment.endLine, comment]));
  return (line) => {
    const block: Syntax[] = [];
    for (
      let above = byLastLine.get(line - 1);
      above && standsAlone(above);
      above = byLastLine.get(above.line - 1)
    ) {
      block.push(above);
      if (above.text.startsWith('/*')) break;
    }
    return block
      .reverse()
      .flatMap(remarksOf)
      .find(({ text }) => !NOT_PROSE.test(text))?.text;
  };
}

/** The numbers of the lines that hold something besides comments. */
export function codeLinesOf(tree: SyntaxTree): Set<number> {
  let code = '';
  let from = 0;
  for (const comment of tree.comments) {
    code += tree.text.slice(from, comment.start) + comment.text.replace(/[^\n]+/g, '');
    from = comment.end;
  }
  const lines = (code + tree.text.slice(from)).split('\n');
  return new Set(lines.flatMap((line, index) => (line.trim() ? index + 1 : [])));
}
