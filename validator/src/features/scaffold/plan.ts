import { CannotRun } from '../../model/cannot-run.js';
import type { Language } from './manifests.js';
import { PACKAGE_FILE, withPackages } from './package-json.js';
import type { Rendered } from './render.js';
import { appendTo, insertAt } from './wiring.js';

/** The project as it stands: a file's text, or nothing if there is no such file. */
export type Reader = (path: string) => string | undefined;

export interface Plan {
  /** The new text of each file to write. */
  files: Map<string, string>;
  /** What the user should know about how their edits were dealt with. */
  notes: string[];
}

interface Draft extends Plan {
  language: Language;
  read: Reader;
  /** The capabilities that are in place so far, the base first. */
  laid: Rendered[];
}

const refuse = (cause: string, advice: string): CannotRun =>
  new CannotRun(`${cause}, so nothing was changed; ${advice}.`);

function wire(draft: Draft, point: string, { capability, partials }: Rendered): void {
  const partial = partials.get(point);
  const { file = '', required } = draft.language.points[point] ?? {};
  // A file that no capability has brought yet gets this partial when one does.
  if (!partial || !draft.laid.some(({ files }) => files.has(file))) return;
  const text = draft.read(file);
  const wired = text === undefined ? undefined : insertAt(point, text, partial);
  if (wired !== undefined) draft.files.set(file, wired);
  else if (required) {
    throw text === undefined
      ? refuse(`${capability.id} is wired into ${file}, which is missing`, 'restore the file')
      : refuse(
          `${file} has lost its "specgraph:${point}" comment, where ${capability.id} is wired in`,
          'put the comment back on a line of its own',
        );
  } else if (text !== undefined) draft.files.set(file, appendTo(text, partial));
  else draft.notes.push(`${file} is gone, so ${capability.id} is not described there.`);
}

/** What a capability's file should hold, given that the project may have one of that name. */
function mergedFile(draft: Draft, path: string, text: string, owner: string): string {
  const { entry, points } = draft.language;
  const present = draft.read(path);
  if (present === undefined || present === text) return text;
  if (path === entry) {
    if (draft.laid.some(({ files }) => files.get(path) === present)) return text;
    draft.notes.push(`${path} has your edits, so the code of ${owner} was put after them.`);
    return appendTo(present, text);
  }
  if (Object.values(points).some(({ file, required }) => file === path && !required)) return present;
  throw refuse(`${path} exists already, and ${owner} has a file of that name`, 'rename yours');
}

function lay(draft: Draft, part: Rendered): void {
  const { capability, files } = part;
  for (const [path, text] of files) draft.files.set(path, mergedFile(draft, path, text, capability.id));
  draft.laid.push(part);
  for (const [point, { file }] of Object.entries(draft.language.points)) {
    for (const source of files.has(file) ? draft.laid : [part]) wire(draft, point, source);
  }
  const manifest = draft.read(PACKAGE_FILE);
  if (manifest === undefined) throw refuse(`${PACKAGE_FILE} is missing`, 'restore the file');
  draft.files.set(PACKAGE_FILE, withPackages(manifest, capability));
}

/**
 * Lays capabilities one by one over a project that has the `present` ones. A new service is the same over an
 * empty folder, so creating it with a capability and adding that later cannot come to differ.
 */
export function plan(language: Language, onDisk: Reader, present: Rendered[], added: Rendered[]): Plan {
  const files = new Map<string, string>();
  const read: Reader = (path) => files.get(path) ?? onDisk(path);
  const draft: Draft = { language, files, read, notes: [], laid: [...present] };
  for (const part of added) lay(draft, part);
  return { files: new Map([...files].filter(([path, text]) => text !== onDisk(path))), notes: draft.notes };
}
