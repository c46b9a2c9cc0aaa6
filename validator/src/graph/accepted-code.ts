// Finds again the code that a lock recorded, though files or declarations have moved, and says what changed in it.
import type { Part } from '../code/facts.js';
import { editOf, type Edit } from '../code/sketch.js';
import { sourceFileAt } from '../code/source-files.js';
import { groupBy } from '../model/collections.js';
import { folderOf, nameOf } from '../model/paths.js';
import { codebaseOf } from '../project/codebase.js';
import { locatorOf } from '../project/locate.js';
import type { Project } from '../project/project.js';
import { query } from '../project/query.js';
import { codeHash, guessedParts, partHashes } from './fingerprint.js';
import { lockOf, type LockEntry } from './lock.js';

export interface CodeNow {
  state: 'same' | 'changed' | 'gone';
  /** Where it is now or, if it is gone, where it was. */
  file: string;
  /** The file as the lock names it. */
  was: string;
  symbol?: string;
  /** The names of the parts that differ, where they were recorded. */
  changed: string[];
  removed: string[];
  /** How they changed, where the lock has their sketches. */
  edits: Edit[];
}

type Target = Pick<LockEntry, 'file' | 'symbol' | 'parts' | 'code'>;

/** Each must be parsed. */
const MOST_HEIRS = 200;
const LAST_WORD = /(?:^|\.)([\w$]+)$/;
const ONCE_GUESSED = /\.(?:vue|svelte|astro|cs)$/;
/** What a statement passes to a call, unless that is a text such as a route. */
const ARGUMENTS = /(?:\((?!")|\[).*/;

/** Earlier locks have these files cut by their braces alone. */
const isGuessed = (file: string, parts: readonly Part[]): boolean =>
  ONCE_GUESSED.test(file) && !parts.some(({ logic }) => logic);

/** The parts of a file, cut as the recorded ones were. */
const partsLike = async (parts: readonly Part[], file: string, project: Project): Promise<Part[]> =>
  isGuessed(file, parts) ? guessedParts(project, file) : partHashes(project, file);

function isAmong(parts: readonly Part[]): (part: Part) => boolean {
  const hashes = new Set(parts.flatMap(({ hash, logic = hash }) => [hash, logic]));
  return ({ hash, logic = hash }) => hashes.has(hash) || hashes.has(logic);
}

/** The files that a missing one may have become, the likeliest first. */
function heirsOf(file: string, project: Project): string[] {
  const extension = /\.\w+$/.exec(file)?.[0] ?? nameOf(file);
  const language = sourceFileAt(file)?.language;
  const locked = new Set(lockOf(project).entries.map((entry) => entry.file));
  const likeness = (path: string): number =>
    2 * Number(nameOf(path) === nameOf(file)) + Number(folderOf(path) === folderOf(file));
  return project.workspace
    .files()
    .filter((path) => (language ? sourceFileAt(path)?.language === language : path.endsWith(extension)))
    .filter((path) => !locked.has(path))
    .sort((a, b) => likeness(b) - likeness(a))
    .slice(0, MOST_HEIRS);
}

/** The parts that are not among `now`. Two sides of a merge give a name two hashes, and either will do. */
function lostParts(parts: readonly Part[], now: readonly Part[]): Part[] {
  const isKept = isAmong(now);
  const present = groupBy(now, ({ name }) => name);
  return [...groupBy(parts, ({ name }) => name)].flatMap(([name, own]) => {
    const lost = own.filter((part) => !isKept(part));
    const isEitherSide = lost.length < own.length && present.get(name)?.length === 1 && LAST_WORD.test(name);
    return isEitherSide ? [] : lost;
  });
}

/** The declarations among these that stand unchanged in another file, each with that file. */
async function movedParts(parts: readonly Part[], project: Project): Promise<Map<Part, string>> {
  const codebase = codebaseOf(project);
  const byWord = groupBy(parts, ({ name }) => LAST_WORD.exec(name)?.[1] ?? '');
  byWord.delete('');
  const moved = new Map<Part, string>();
  for (const [word, paths] of byWord.size ? codebase.search([...byWord.keys()]) : []) {
    for (const path of paths.slice(0, MOST_HEIRS)) {
      const isThere = isAmong(await partsLike(parts, path, project));
      for (const part of byWord.get(word) ?? []) if (isThere(part)) moved.set(part, path);
    }
  }
  return moved;
}

/** Where a file is now: in its place, where git renamed it to, or wherever its content is. */
async function placeOf(
  { file, symbol, parts = [], code }: Target,
  project: Project,
): Promise<string | undefined> {
  if (project.workspace.kindOf(file) === 'file') return file;
  const location = await locatorOf(project).fromRoot(file);
  if (location.kind === 'found' && location.how === 'renamed') return location.path;
  for (const path of heirsOf(file, project)) {
    const isHeir = code
      ? codeHash(await codebaseOf(project).facts(path), symbol) === code
      : lostParts(parts, await partsLike(parts, path, project)).length * 2 < parts.length;
    if (isHeir) return path;
  }
  return undefined;
}

/** Version 1 recorded one hash, so any change counts, an addition too. */
async function lookWhole(
  { file, symbol, code }: Target,
  place: string | undefined,
  project: Project,
): Promise<CodeNow> {
  const codebase = codebaseOf(project);
  const now = { file: place ?? file, was: file, symbol, changed: [], removed: [], edits: [] };
  const hash = codeHash(await codebase.facts(now.file), symbol);
  if (hash) return { ...now, state: hash === code ? 'same' : 'changed' };
  const word = symbol?.slice(symbol.lastIndexOf('.') + 1);
  for (const path of word ? (codebase.search([word]).get(word) ?? []) : [])
    if (codeHash(await codebase.facts(path), symbol) === code) return { ...now, state: 'same', file: path };
  return { ...now, state: 'gone' };
}

/** Parts that share a name are paired in the order of the file, unless some came or went. */
function editsAmong(lost: readonly Part[], fresh: readonly Part[]): Edit[] {
  const byName = groupBy(fresh, ({ name }) => name);
  return [...groupBy(lost, ({ name }) => name)].flatMap(([name, own]) => {
    const later = byName.get(name);
    return later?.length === own.length
      ? later.flatMap((now, at) => (own[at] && editOf(own[at], now)) ?? [])
      : [];
  });
}

async function lookAtParts(
  { file, symbol, parts = [] }: Target,
  place: string | undefined,
  project: Project,
): Promise<CodeNow> {
  const now = place === undefined ? [] : await partsLike(parts, place, project);
  const [lost, fresh] = [lostParts(parts, now), lostParts(now, parts)];
  // The names of such parts mean nothing in markup, nor where a namespace made one part of a whole C# file.
  if (place && lost.length && isGuessed(file, parts) && (parts.length === 1 || !file.endsWith('.cs')))
    return { state: 'changed', file: place, was: file, changed: [''], removed: [], edits: [] };
  const headOf = ({ name }: Part): string => name.replace(ARGUMENTS, '');
  const names = new Set(
    [...now.map(({ name }) => name), ...fresh.map(headOf)].map((name) => name.toLowerCase()),
  );
  const isPresent = (part: Part): boolean =>
    [part.name, headOf(part)].some((name) => names.has(name.toLowerCase()));
  const absent = lost.filter((part) => !isPresent(part));
  const moved = await movedParts(absent, project);
  const namesOf = (some: Part[]): string[] => [...new Set(some.map(({ name }) => name))];
  const changed = namesOf(lost.filter(isPresent));
  const removed = namesOf(absent.filter((part) => !moved.has(part)));
  const isGone = symbol === undefined ? place === undefined : removed.includes(symbol);
  const differs = changed.length + removed.length > 0;
  const isElsewhere = !differs && absent.length === parts.length;
  return {
    state: differs ? (isGone ? 'gone' : 'changed') : 'same',
    file: (isElsewhere ? [...moved.values()][0] : undefined) ?? place ?? file,
    was: file,
    symbol,
    changed,
    removed,
    edits: editsAmong(lost, fresh),
  };
}

const look = query(async (project: Project, key: string): Promise<CodeNow> => {
  const target = JSON.parse(key) as Target;
  const place = await placeOf(target, project);
  return target.code ? lookWhole(target, place, project) : lookAtParts(target, place, project);
});

/** What has become of the code of one entry. */
export function codeNow({ file, symbol, parts, code }: LockEntry, project: Project): Promise<CodeNow> {
  return look(project, JSON.stringify({ file, symbol, parts, code }));
}
