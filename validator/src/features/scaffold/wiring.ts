/** A comment alone on its line, such as `  // specgraph:main_init`. */
const MARKER = /^([ \t]*)(?:\/\/|#|<!--)[ \t]*specgraph:(\w+)/;
const INDENT = /^[ \t]*/;

const markerOf = (point: string, lines: string[]): number =>
  lines.findIndex((line) => MARKER.exec(line)?.[2] === point);

export const hasMarker = (point: string, text: string): boolean => markerOf(point, text.split('\n')) >= 0;

const linesOf = (text: string): string[] => text.split('\n').flatMap((line) => line.trim() || []);

/** Whether each line of a partial is in the text already, as after an addition that was cut short. */
export function holds(text: string, partial: string): boolean {
  const present = new Set(linesOf(text));
  return linesOf(partial).every((line) => present.has(line));
}

/**
 * The text with a partial above a point's marker, indented like it; nothing if the marker is gone. If a line of
 * the marker's block has `user` in it, the partial goes above that line instead.
 */
export function insertAt(point: string, text: string, partial: string, user?: string): string | undefined {
  const lines = text.split('\n');
  const marker = markerOf(point, lines);
  const indent = MARKER.exec(lines[marker] ?? '')?.[1];
  if (indent === undefined) return undefined;
  const isLevel = (line: string): boolean => INDENT.exec(line)?.[0] === indent;
  const used = user ? lines.slice(0, marker).findIndex((line) => line.includes(user)) : -1;
  const isInBlock = used >= 0 && !lines.slice(used, marker).some((line) => MARKER.test(line));
  // A statement that a formatter has wrapped begins on the nearest line that is level with the marker.
  const statement = isInBlock ? lines.slice(0, used + 1).findLastIndex(isLevel) : -1;
  const added = partial.split('\n').slice(0, -1);
  return lines
    .toSpliced(statement < 0 ? marker : statement, 0, ...added.map((line) => line && indent + line))
    .join('\n');
}

/** The text, a blank line, and the addition. */
export function appendTo(text: string, addition: string): string {
  const gap = !text || text.endsWith('\n\n') ? '' : text.endsWith('\n') ? '\n' : '\n\n';
  return text + gap + addition;
}
