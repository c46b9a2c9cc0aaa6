import { CannotRun } from '../../model/cannot-run.js';
import { withImportsOf, type Rendered } from './render.js';
import type { Service } from './service.js';
import { appendTo, hasMarker, holds, insertAt } from './wiring.js';

/** The project as it stands: a file's text, or nothing if there is no such file. */
export type Reader = (path: string) => string | undefined;

export interface Plan {
  /** The new text of each file to write. */
  files: Map<string, string>;
  /** What the user should know about how their edits were dealt with. */
  notes: string[];
}

interface Draft extends Plan {
  service: Service;
  read: Reader;
  /** The capabilities that are in place so far, the base first. */
  laid: Rendered[];
}

export const refuse = (cause: string, advice: string): CannotRun =>
  new CannotRun(`${cause}, so nothing was changed; ${advice}.`);

const replacedIn = (text: string, { replaces }: Pick<Rendered, 'replaces'>): string =>
  replaces.reduce((sofar, [old, replacement]) => sofar.replaceAll(old, replacement), text);

function wire(draft: Draft, point: string, { capability, partials, replaces }: Rendered): void {
  const { language } = draft.service;
  const snippet = partials.get(point);
  const { file = '', required } = language.points[point] ?? {};
  // A file that no capability has brought yet gets this partial when one does.
  if (!snippet || !draft.laid.some(({ files }) => files.has(file))) return;
  const text = draft.read(file);
  if (text === undefined) {
    if (required)
      throw refuse(`${capability.id} is wired into ${file}, which is missing`, 'restore the file');
    draft.notes.push(`${file} is gone, so ${capability.id} is not described there.`);
    return;
  }
  const partial = file === language.wiring ? draft.laid.reduce(replacedIn, snippet.text) : snippet.text;
  // An addition that was cut short may have left it there, and superseded a part of it too.
  const superseded = language.capabilities.map((other) =>
    replacedIn(partial, { replaces: Object.entries(other.replaces) }),
  );
  if ([partial, ...superseded].some((form) => holds(text, form))) return;
  const wired = insertAt(point, text, partial, replaces[0]?.[1]);
  if (wired === undefined && required) {
    throw refuse(
      `${file} has lost its "specgraph:${point}" comment, where ${capability.id} is wired in`,
      'put the comment back on a line of its own',
    );
  }
  draft.files.set(file, withImportsOf(snippet, wired ?? appendTo(text, partial), language));
}

/** Puts a capability's code in the place of what it supersedes, unless the user has done away with that. */
function supersede(draft: Draft, part: Rendered): void {
  const { wiring } = draft.service.language;
  const [old, replacement = ''] = part.replaces[0] ?? [];
  const text = draft.read(wiring);
  if (!old || text === undefined) return;
  const wasWired = draft.laid.some(({ partials }) =>
    [...partials.values()].some((each) => each.text.includes(old)),
  );
  if (text.includes(old)) draft.files.set(wiring, replacedIn(text, part));
  else if (wasWired && !text.includes(replacement))
    draft.notes.push(`${wiring} no longer has ${old}, so put ${replacement} where you want it.`);
}

function mergedEntry(draft: Draft, present: string, text: string, owner: string): string {
  const { file, call } = draft.service.language.entry;
  if (draft.laid.some(({ files }) => files.get(file) === present)) return text;
  if (call) {
    draft.notes.push(`${file} has your edits and was left alone; to run the service, end main with ${call}.`);
    return present;
  }
  draft.notes.push(`${file} has your edits, so the code of ${owner} was put after them.`);
  return holds(present, text) ? present : appendTo(present, text);
}

/** What a capability's file should hold, given that the project may have one of that name. */
function mergedFile(draft: Draft, path: string, text: string, owner: string): string {
  const { entry, points } = draft.service.language;
  const present = draft.read(path);
  if (present === undefined || present === text) return text;
  if (path === entry.file) return mergedEntry(draft, present, text, owner);
  const canBeWired = Object.entries(points).some(
    ([point, { file, required }]) => file === path && (!required || hasMarker(point, present)),
  );
  if (canBeWired) return present;
  throw refuse(`${path} exists already, and ${owner} has a file of that name`, 'rename yours');
}

function lay(draft: Draft, part: Rendered): void {
  const { capability, files } = part;
  const { points, adapter, runtime } = draft.service.language;
  for (const [path, text] of files) draft.files.set(path, mergedFile(draft, path, text, capability.id));
  draft.laid.push(part);
  supersede(draft, part);
  for (const [point, { file }] of Object.entries(points)) {
    for (const source of files.has(file) ? draft.laid : [part]) wire(draft, point, source);
  }
  const manifest = draft.read(adapter.manifest) ?? '';
  const extended = adapter.withPackages(manifest, capability, draft.service);
  draft.files.set(adapter.manifest, extended);
  const [before, after] = [manifest, extended].map((text) => adapter.read(text).version);
  if (before !== after)
    draft.notes.push(
      `${adapter.manifest} now asks for ${runtime.name} ${after}; raise it in the Dockerfile too.`,
    );
}

/**
 * Lays capabilities one by one over a project that has the `present` ones. A new service is the same over an
 * empty folder, so creating it with a capability and adding that later cannot come to differ.
 */
export function plan(service: Service, onDisk: Reader, present: Rendered[], added: Rendered[]): Plan {
  const files = new Map<string, string>();
  const read: Reader = (path) => files.get(path) ?? onDisk(path);
  const draft: Draft = { service, files, read, notes: [], laid: [...present] };
  for (const part of added) lay(draft, part);
  return { files: new Map([...files].filter(([path, text]) => text !== onDisk(path))), notes: draft.notes };
}
