// The words of the findings on drift.
import type { CodeNow } from '../../graph/accepted-code.js';
import { LOCK_FILE, type LockEntry } from '../../graph/lock.js';
import { refOf, type Node } from '../../graph/nodes.js';
import { isArchived } from '../../graph/stage.js';
import { isMessage } from '../../graph/stated-terms.js';
import { compareText } from '../../model/collections.js';
import type { Problem } from '../../model/finding.js';
import { nameOf } from '../../model/paths.js';
import { listOf, plural } from '../../model/phrases.js';
import { titled, type Place } from '../../model/spec.js';
import { wordsOf } from '../../text/words.js';
import { differs, wordingOf, type Watched } from './watched.js';

/** An item, and code of it that differs. */
export interface Change {
  item: Watched;
  now: CodeNow;
  /** What the item states that the code had, and has no more. */
  lost?: string[];
}

type Display = (path: string) => string;

const MOST_NAMED = 3;
const OPEN_BRACKETS = /[ ([]+$/;
const PLAIN_WORD = /^[\w./#:@~-]+$/;

const few = (names: readonly string[]): string => listOf([...new Set(names)], 'and', MOST_NAMED);

const acceptCommand = (word: string): string =>
  `\`specgraph accept ${PLAIN_WORD.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`}\``;

const codeNames = (code: readonly CodeNow[], display: Display): string =>
  few(code.map(({ file, symbol }) => (symbol ? `${symbol} in ${display(file)}` : display(file))));

/** Nobody reads an archived spec, so what concerns one alone is put at its line of the lock. */
function placeOf({ spec, shown, entries }: Watched, node = shown[0]): Place {
  if (isArchived(node?.spec ?? spec)) return { file: LOCK_FILE, line: entries[0]?.line ?? 1 };
  return node?.at ?? { file: spec.documents[0]?.file ?? spec.path, line: 1 };
}

function acceptItem({ spec, node, code }: Watched, display: Display): string {
  if (isArchived(spec)) return acceptCommand(display(code[0]?.file ?? LOCK_FILE));
  return acceptCommand(node ? refOf(node) : display(spec.path));
}

export function textDrift(item: Watched, display: Display): Problem {
  const { shown, name, code } = item;
  const unchanged = `but its code did not (${codeNames(code, display)})`;
  if (shown[0]?.item) {
    return {
      at: placeOf(item),
      description: `The text of ${titled(shown[0].item)} changed since it was accepted, ${unchanged}`,
      suggestion: `Change the code to match; if they still agree, run ${acceptItem(item, display)}`,
      cause: {
        description: 'The text of {names} changed since they were accepted, but their code did not',
        suggestion: 'Change the code to match; if they still agree, run `specgraph accept` with their IDs',
        name: shown[0].label,
      },
    };
  }
  const suggestion = `Remove or change that code; if it should stay, run ${acceptItem(item, display)}`;
  return {
    at: placeOf(item),
    description: `${name} left the spec or was renamed since it was accepted, ${unchanged}`,
    suggestion,
    cause: {
      description:
        '{names} left the spec or were renamed since they were accepted, but their code did not change',
      name,
    },
  };
}

export function bothChanged(item: Watched, display: Display): Problem {
  const name = item.shown[0]?.label ?? item.name;
  return {
    at: placeOf(item),
    description: `${name} and its code (${codeNames(item.code.filter(differs), display)}) both changed since they were accepted`,
    suggestion: `Check that they agree, then run ${acceptItem(item, display)}`,
    cause: {
      description: '{names} and their code changed since they were accepted',
      suggestion: 'Check that they agree, then run `specgraph accept`',
      name,
    },
  };
}

/** `total in src/cart.ts changed, and tax is gone, since they were accepted`. */
function whatChanged(changes: readonly Change[], display: Display): string {
  const code = changes.map(({ now }) => now);
  const file = display(code[0]?.file ?? '');
  if (code.some(({ state, symbol }) => state === 'gone' && symbol === undefined))
    return `${file} is gone since it was accepted`;
  const namesOf = (side: 'changed' | 'removed', state: CodeNow['state']): string[] => [
    ...new Set(
      code
        .flatMap((now) => (now.state === state && now.symbol && !now[side].length ? [now.symbol] : now[side]))
        .filter(Boolean)
        .map((name) => name.replace(OPEN_BRACKETS, '')),
    ),
  ];
  const removed = namesOf('removed', 'gone');
  const changed = namesOf('changed', 'changed').filter((name) => !removed.includes(name));
  const isGone = `${removed.length > 1 ? 'are' : 'is'} gone`;
  const since = `since ${changed.length + removed.length > 1 ? 'they were' : 'it was'} accepted`;
  if (!removed.length) return `${changed.length ? `${few(changed)} in ` : ''}${file} changed ${since}`;
  const was = display(code.find((now) => now.state === 'gone' || now.removed.length)?.was ?? '');
  if (!changed.length)
    return `${few(removed)} in ${was === file ? file : `${was} (now ${file})`} ${isGone} ${since}`;
  return `${few(changed)} in ${file} changed, and ${few(removed)} ${isGone}, ${since}`;
}

/** How many words of the item stand in the file's path or in the names of what changed. */
function bearingOf({ item, now }: Change): number {
  const said = new Set(wordsOf(wordingOf(item)));
  return wordsOf([now.was, ...now.changed, ...now.removed].join(' ')).filter((word) => said.has(word)).length;
}

/** The items: requirements first, and of those the one that says most about the code. Those of another spec than its own carry that spec's name. */
function itemsOf(changes: readonly Change[]): { at: Place; names: string } {
  const rank = ({ layer, spec }: Node): number =>
    2 * Number(isArchived(spec)) + Number(layer !== 'requirement' && layer !== 'capability');
  const all = changes
    .flatMap((each) => each.item.shown.map((node) => ({ item: each.item, node, bearing: bearingOf(each) })))
    .sort(({ node: a }, { node: b }) => compareText(a.at.file, b.at.file) || a.at.line - b.at.line)
    .sort((a, b) => rank(a.node) - rank(b.node) || b.bearing - a.bearing);
  const [first] = all;
  const at = first ? placeOf(first.item, first.node) : { file: LOCK_FILE, line: 1 };
  const names = all.map(({ node: { label, spec } }) =>
    spec === first?.node.spec && !isArchived(spec) ? label : `${label} of ${nameOf(spec.path)}`,
  );
  return { at, names: few(names) };
}

const acceptFile = (changes: readonly Change[], display: Display): string =>
  acceptCommand(display(changes[0]?.now.file ?? LOCK_FILE));

export function codeDrift(changes: readonly Change[], isFileGone: boolean, display: Display): Problem {
  const losing = changes.filter(({ lost }) => lost?.length);
  const { at, names } = itemsOf(losing.length ? losing : changes);
  const isGone = changes.some(({ now }) => now.state === 'gone' || now.removed.length);
  const contrast = losing.length
    ? `and the code lost ${few(losing.flatMap(({ lost = [] }) => lost.map((term) => (isMessage(term) ? `"${term}"` : term))))}, stated in ${names}`
    : `but the text of ${names} did not${isGone ? ' change' : ''}`;
  return {
    at,
    description: `${whatChanged(changes, display)}, ${contrast}`,
    suggestion: `Change the spec to match; if they still agree, run ${acceptFile(changes, display)}`,
    cause: isFileGone
      ? {
          description:
            '{names} are gone since they were accepted, but the items that name them did not change',
          suggestion:
            'Change the spec to match; if they still agree, run `specgraph accept` with those paths',
          name: display(changes[0]?.now.file ?? ''),
        }
      : undefined,
  };
}

export function staleFile(changes: readonly Change[], reason: string, display: Display): Problem {
  return {
    at: itemsOf(changes).at,
    description: `${whatChanged(changes, display)}, ${reason}`,
    suggestion: `To watch it as it is now, run ${acceptFile(changes, display)}`,
    cause: {
      description: `{names} changed since they were accepted, ${reason}`,
      suggestion: 'To watch them as they are now, run `specgraph accept`',
      name: display(changes[0]?.now.file ?? ''),
    },
  };
}

export function unmatched(path: string, entries: readonly LockEntry[], display: Display): Problem {
  const files = few(entries.map(({ file }) => display(file)));
  return {
    at: { file: LOCK_FILE, line: entries[0]?.line ?? 1 },
    description: `${LOCK_FILE} has ${plural(entries.length, 'link')} of ${display(path)}, which matches no spec, so its code (${files}) is not watched`,
    suggestion: `Restore the spec; if it is gone for good, run ${acceptCommand(display(path))}`,
    cause: {
      description: `${LOCK_FILE} has links of {names}, which match no spec, so their code is not watched`,
      suggestion: 'Restore the specs; if they are gone for good, run `specgraph accept` with their paths',
      name: display(path),
      acrossSpecs: true,
    },
  };
}
