// What a spec says it will make or take away, so that a file's absence is no fault.
import { neighbourQuery } from '../../formats/load.js';
import { pathsInDocument, pathsInItem, type PathMention } from '../../formats/paths.js';
import { codeIn } from '../../markdown/outline.js';
import { groupBy, memoize } from '../../model/collections.js';
import { foldersAbove, nameOf, withoutExtension } from '../../model/paths.js';
import { indexOf } from '../../model/spec-index.js';
import type { Document, Item, Spec } from '../../model/spec.js';
import { endsWith } from '../../project/locate.js';

/** An entry of a drawn folder tree, or the comment that opens a file's listing. */
const DRAWN_NAME = /^[\s│|]{0,100}(?:[├└+`|][─-]{1,3}|\/\/|#)\s?(?:[Ff]ile: )?([\w@.()[\]/-]{1,200})/gm;
const PREFIX = /^(?:\.\.?\/)+|^[@~#]\/|^\//;

const bare = (path: string): string => withoutExtension(path.replace(PREFIX, '').replace(/\/$/, ''));

/** Makes a function that tells whether a path is one of these, however much of either is written. */
export function pathMatcher(paths: Iterable<string>): (path: string) => boolean {
  const byName = groupBy(new Set([...paths].map(bare)), nameOf);
  return (written) => {
    const path = bare(written);
    return (byName.get(nameOf(path)) ?? []).some((other) => endsWith(other, path) || endsWith(path, other));
  };
}

function drawnIn({ outline }: Document): string[] {
  return codeIn(outline.blocks).flatMap(({ text }) =>
    [...text.matchAll(DRAWN_NAME)].flatMap(([, name = '']) => (/[./]/.test(name) ? name : [])),
  );
}

/** A task that names a file with no word of what it does there may well make it. */
function mayMake({ intent }: PathMention, { role }: Document): boolean {
  return intent === 'create' || intent === 'write' || (intent === undefined && role === 'tasks');
}

function madeBy(spec: Spec): string[] {
  return spec.documents
    .flatMap((document) => [
      ...pathsInDocument(document).flatMap((mention) => (mayMake(mention, document) ? mention.path : [])),
      ...drawnIn(document),
    ])
    .flatMap((path) => [path, ...foldersAbove(path).filter(Boolean)]);
}

export const createdTest = memoize((spec: Spec) => pathMatcher(madeBy(spec)));
export const isCreatedByAny = neighbourQuery('created', (spec) => [...new Set(madeBy(spec))], pathMatcher);

const removedBy = ({ documents }: Spec): string[] =>
  documents
    .flatMap(pathsInDocument)
    .flatMap(({ intent, path }) => (intent === 'delete' || intent === 'move' ? path : []));

/** Makes a function that tells whether a path, or a folder above it, is one of these. */
function removalMatcher(removed: readonly string[]): (path: string) => boolean {
  const isRemoved = pathMatcher(removed);
  return (path) => [path, ...foldersAbove(path).filter((folder) => folder.includes('/'))].some(isRemoved);
}

export const removedTest = memoize((spec: Spec) => removalMatcher(removedBy(spec)));
export const isRemovedByAny = neighbourQuery('removed', removedBy, removalMatcher);

/** Tells whether a spec gives a path without relying on it, as the heading of a component does. */
export const namedTest = memoize((spec: Spec) =>
  pathMatcher(spec.documents.flatMap(pathsInDocument).flatMap(({ intent, path }) => (intent ? [] : path))),
);

/** Ticked to close it, not because it was done. */
const NOT_DONE =
  /\b(?:SKIP(?:PED)?|N\/A|DEFERRED|CANCELL?ED|OBSOLETE|SUPERSEDED)\b|[([](?:skip|deferred|cancel|not needed|won't)|スキップ|跳过|건너/;

/** The author says where the work went: "(merged into the cart)". */
const DONE_ELSEWHERE =
  /(?:[([]|\s[-–—]\s)(?:already |now )?(?:integrated|merged|combined|consolidated|folded|included|inlined|covered|handled|implemented) (?:in|into|with|by|as|via|inline)\b/i;

/** A bare name with no verb may be any file that the product handles. A folder proves nothing: git keeps no empty one. */
function isPromise({ path, kind, hedged, intent }: PathMention): boolean {
  if (kind !== 'file' || hedged) return false;
  return intent ? intent === 'create' || intent === 'write' || intent === 'change' : path.includes('/');
}

/** The files that each ticked task says it wrote to. */
export const promisesOf = memoize((spec: Spec): { task: Item; files: PathMention[] }[] => {
  const index = indexOf(spec);
  return index.ofKind('task').flatMap((task) => {
    const head = task.blocks[0]?.text ?? task.title;
    if (!task.done || NOT_DONE.test(head) || DONE_ELSEWHERE.test(head)) return [];
    const subtasks = index.children(task).filter(({ kind }) => kind === 'task');
    return { task, files: pathsInItem(task, subtasks).filter(isPromise) };
  });
});

export const promisedTest = memoize((spec: Spec) =>
  pathMatcher(promisesOf(spec).flatMap(({ files }) => files.map(({ path }) => path))),
);
