// Reading and editing the bundle's code.
import { parseAst } from 'rolldown/parseAst';

/** As much of a syntax node as is needed here. */
export interface Syntax {
  type: string;
  start: number;
  end: number;
  name?: string;
  [part: string]: unknown;
}

export type Edit = [start: number, end: number, text: string];

export const syntaxOf = (code: string): Syntax => parseAst(code) as unknown as Syntax;

const isSyntax = (value: unknown): value is Syntax => typeof (value as Syntax | null)?.type === 'string';

export function visit(node: Syntax, onEach: (node: Syntax, parent: Syntax, part: string) => void): void {
  for (const [part, value] of Object.entries(node)) {
    for (const child of [value].flat().filter(isSyntax)) {
      onEach(child, node, part);
      visit(child, onEach);
    }
  }
}

export function edited(code: string, edits: Edit[]): string {
  let [result, done] = ['', 0];
  for (const [start, end, text] of edits.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    result += code.slice(done, start) + text;
    done = end;
  }
  return result + code.slice(done);
}
