/** Text in place of part of one line. `line` counts from 1, and the columns count UTF-16 units from 0. */
export interface LineEdit {
  line: number;
  start: number;
  /** Absent where nothing is replaced. */
  end?: number;
  text: string;
}

/** The text after these edits. Of two at one place, the first stays first. */
export function withEdits(before: readonly string[], edits: readonly LineEdit[]): string {
  const lines = [...before];
  // From the end of each line, so that the columns hold.
  for (const { line, start, end = start, text } of edits.toReversed().sort((a, b) => b.start - a.start)) {
    const source = lines[line - 1] ?? '';
    lines[line - 1] = source.slice(0, start) + text + source.slice(end);
  }
  return lines.join('\n');
}
