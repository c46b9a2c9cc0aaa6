import type { Defect } from '../model/outline.js';
import { outsideCode } from './inline.js';

/** A line as typed, from some column on. */
export interface Span {
  line: number;
  text: string;
}

/** A file's lines, handed out in order with their HTML comments taken out. */
export interface Source {
  lines: readonly string[];
  comments: { line: number; endLine: number; text: string; inline: boolean }[];
  defects: Defect[];
  /** A line from a column on, without its comments. Lines must be taken in order. */
  take(line: number, column?: number): string;
  /** Whether a line starts inside a comment that an earlier line opened. */
  isHidden(line: number): boolean;
}

export function createSource(lines: readonly string[]): Source {
  const comments: Source['comments'] = [];
  const defects: Defect[] = [];
  const lastCloser = lines.findLastIndex((text) => text.includes('-->')) + 1;
  let hiddenThrough = 0;

  /** Records the comment that starts `rest`, and returns what follows it on the same line. */
  function skipComment(line: number, rest: string, inline: boolean): string {
    let endLine = line;
    const parts = [rest.slice('<!--'.length)];
    while (!parts.at(-1)?.includes('-->') && endLine < lines.length) parts.push(lines[endLine++] ?? '');
    const whole = parts.join('\n');
    const close = whole.indexOf('-->');
    comments.push({ line, endLine, inline, text: whole.slice(0, close < 0 ? undefined : close).trim() });
    if (close < 0) {
      const description = 'This HTML comment is never closed, so the rest of the file is not read';
      defects.push({ kind: 'unclosed', line, description, suggestion: 'End the comment with -->' });
    }
    if (endLine > line) hiddenThrough = endLine;
    return endLine > line || close < 0 ? '' : whole.slice(close + '-->'.length);
  }

  function take(line: number, column = 0): string {
    let rest = lines[line - 1] ?? '';
    if (line > hiddenThrough) rest = rest.slice(column);
    else
      rest =
        line === hiddenThrough && rest.includes('-->') ? rest.slice(rest.indexOf('-->') + '-->'.length) : '';
    if (!rest.includes('<!--')) return rest;
    const visible = outsideCode(rest);
    let kept = '';
    for (
      let start = visible.indexOf('<!--');
      start >= 0;
      start = visible.indexOf('<!--', visible.length - rest.length)
    ) {
      const at = start - (visible.length - rest.length);
      const before = kept + rest.slice(0, at);
      const inline = kept !== '' || before.trim() !== '';
      // In the middle of a sentence, an opener with no closer is only text.
      if (inline && lastCloser < line) break;
      [kept, rest] = [before, skipComment(line, rest.slice(at), inline)];
    }
    return kept + rest;
  }

  return { lines, comments, defects, take, isHidden: (line) => line <= hiddenThrough };
}
