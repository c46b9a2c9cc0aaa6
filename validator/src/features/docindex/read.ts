import { MOST_INDEX_BYTES } from '../../graph/links/doc-index.js';
import { CannotRun, messageOf } from '../../model/cannot-run.js';
import { mergeConflict } from '../../workspace/conflict.js';
import type { Workspace } from '../../workspace/workspace.js';
import { INDEX_FILE, indexSchema, type DocIndex } from './schema.js';

/** V8 gives either the position of a fault, or the ten characters on each side of it. */
const FAULT = /at position (\d+)|, \.\.\."([^]*)"(?:\.\.\.)? is not valid JSON$|(end of JSON input)/;

function lineOfFault(text: string, error: unknown): number {
  const [, position, excerpt, atEnd] = FAULT.exec(messageOf(error)) ?? [];
  const offset = atEnd ? text.trimEnd().length : excerpt ? text.indexOf(excerpt) + 10 : Number(position ?? 0);
  return text.slice(0, offset).split('\n').length;
}

/** The stored index, or nothing if the project has none. */
export function readIndex(workspace: Workspace): DocIndex | undefined {
  if (!workspace.kindOf(INDEX_FILE)) return undefined;
  const refuse = (cause: string, line?: number): CannotRun =>
    new CannotRun(
      `${workspace.display(INDEX_FILE)}${line ? `:${line}` : ''}: ${cause}; mend it, or start again with \`specgraph index scan --from-scratch\`.`,
    );
  const { text, defect } = workspace.read(INDEX_FILE, MOST_INDEX_BYTES);
  if (defect) throw refuse(defect.description);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    const conflict = mergeConflict(text.split('\n'));
    throw refuse(
      conflict?.description ?? 'This is not valid JSON',
      conflict?.line ?? lineOfFault(text, error),
    );
  }
  const { data: index, error } = indexSchema.safeParse(data);
  const [issue] = error?.issues ?? [];
  if (!index) throw refuse(`${issue?.path.join('.') || 'The file'} has the wrong shape (${issue?.message})`);
  if (!/^1(?:\.|$)/.test(index.version))
    throw new CannotRun(
      `${workspace.display(INDEX_FILE)} has version ${index.version}; update specgraph to read it.`,
    );
  return index;
}
