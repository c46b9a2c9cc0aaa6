/** A comment alone on its line, such as `  // specgraph:main_init`. */
const MARKER = /^([ \t]*)(?:\/\/|#|<!--)[ \t]*specgraph:(\w+)/;

/** The text with a partial above a point's marker, indented like it; nothing if the marker is gone. */
export function insertAt(point: string, text: string, partial: string): string | undefined {
  const lines = text.split('\n');
  const at = lines.findIndex((line) => MARKER.exec(line)?.[2] === point);
  const indent = MARKER.exec(lines[at] ?? '')?.[1];
  if (indent === undefined) return undefined;
  const added = partial.split('\n').slice(0, -1);
  return lines.toSpliced(at, 0, ...added.map((line) => line && indent + line)).join('\n');
}

/** The text, a blank line, and the addition. */
export function appendTo(text: string, addition: string): string {
  const gap = !text || text.endsWith('\n\n') ? '' : text.endsWith('\n') ? '\n' : '\n\n';
  return text + gap + addition;
}
