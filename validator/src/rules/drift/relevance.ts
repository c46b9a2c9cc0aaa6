// Which changes to a file the items that name it have anything to say about.
import { textOf } from '../../markdown/outline.js';
import { nameOf } from '../../model/paths.js';
import { stemOf } from '../../text/terms.js';
import { wordsOf } from '../../text/words.js';
import type { Change } from './phrases.js';

/** A file with so few parts does one thing, so whoever names the file means all of it. */
const FEW_PARTS = 4;
const PATH = /\S*[/\\]\S*/g;

const stemsOf = (name: string): string[] => wordsOf(name).map(stemOf);

/** The changes narrowed to the parts that each item speaks of. */
export function spokenOf(changes: readonly Change[]): Change[] {
  return changes.flatMap(({ item, now }) => {
    const size = Math.max(
      ...item.entries.map(({ file, parts = [] }) => (file === now.file ? parts.length : 0)),
    );
    if (now.state === 'gone' || now.symbol !== undefined || size <= FEW_PARTS) return [{ item, now }];
    const text = [item.node, ...item.shown].map((node) => (node?.item ? textOf(node.item) : '')).join(' ');
    const said = new Set(
      text
        .replace(PATH, ' ')
        .split(/[^\p{L}\p{N}]+/u)
        .flatMap(stemsOf),
    );
    const title = stemsOf(nameOf(now.file).replace(/\..*/, '')).join();
    const isSaid = (name: string): boolean => {
      const stems = stemsOf(name.slice(name.lastIndexOf('.') + 1));
      return stems.length > 0 && (stems.join() === title || stems.every((stem) => said.has(stem)));
    };
    const [changed, removed] = [now.changed.filter(isSaid), now.removed.filter(isSaid)];
    return changed.length + removed.length ? [{ item, now: { ...now, changed, removed } }] : [];
  });
}
