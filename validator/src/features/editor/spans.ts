import { groupBy } from '../../model/collections.js';
import type { Place } from '../../model/finding.js';
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import { withEdits } from '../../text/edits.js';

/** Part of one line. Columns count UTF-16 units from 0, as strings and editors do. */
export interface Span extends Place {
  start: number;
  end: number;
}

export interface Cursor extends Place {
  column: number;
}

export interface Edit extends Span {
  text: string;
}

export const typedLines = query(({ workspace }: Project, file: string): readonly string[] =>
  (workspace.read(file).text ?? '').split('\n'),
);

export const typedLine = (project: Project, { file, line }: Place): string =>
  typedLines(project, file)[line - 1] ?? '';

/** The line without the space around it. */
export function wholeLine(project: Project, { file, line }: Place): Span {
  const text = typedLine(project, { file, line });
  const end = text.trimEnd().length;
  return { file, line, start: Math.min(end, text.length - text.trimStart().length), end };
}

export const holds = (span: Span, { file, line, column }: Cursor): boolean =>
  span.file === file && span.line === line && span.start <= column && column <= span.end;

/** The text of each file that the edits touch, as it would be after them. */
export function edited(project: Project, edits: readonly Edit[]): Map<string, string> {
  const byFile = [...groupBy(edits, ({ file }) => file)];
  return new Map(byFile.map(([file, own]) => [file, withEdits(typedLines(project, file), own)]));
}
