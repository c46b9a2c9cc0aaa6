// Lays the lock out so that git merges two branches' locks where it merges their code. Git joins two changes only
// if a line that neither touched lies between them. So an empty line parts each thing from the next, a file's parts
// keep the file's order, and specs and files are scattered by a hash of their path, as new ones tend to sort last.
import type { Part } from '../../code/facts.js';
import { isPartOf, LOCK_VERSION, type Lock, type LockEntry } from '../../graph/lock.js';
import { compareText, groupBy } from '../../model/collections.js';
import { digest } from '../../workspace/cache.js';

const SHELVES = [...'0123456789abcdef'];

const spell = (parts: readonly Part[] = []): string =>
  parts.map(({ name, hash }) => `${hash}${name}`).join('\n');

/** Names a link, whatever was recorded of it. */
export const linkOf = ({ spec, item, file, symbol }: LockEntry): string =>
  JSON.stringify([spec, item, file, symbol]);

/** The parts to list for one file: those of the first link to all of it, or else those of each symbol. */
function partsFor(entries: readonly LockEntry[]): Part[] {
  const whole = entries.find(({ symbol, parts }) => symbol === undefined && parts);
  if (whole?.parts) return whole.parts;
  const bySymbol = [...groupBy(entries, ({ symbol = '' }) => symbol)].sort(([a], [b]) => compareText(a, b));
  const listed: Part[] = [];
  for (const [symbol, [first]] of bySymbol)
    if (!listed.some((part) => isPartOf(part, symbol))) listed.push(...(first?.parts ?? []));
  return listed;
}

function lineOf(
  { spec, item, file, symbol, text, open, says, parts, code }: LockEntry,
  listed: Part[],
): string {
  const isListed =
    parts === listed || spell(parts) === spell(listed.filter((part) => isPartOf(part, symbol)));
  return JSON.stringify({
    spec,
    item,
    file,
    symbol,
    text,
    open,
    says,
    code,
    parts: isListed ? undefined : parts,
  });
}

/** Where links to one file recorded it differently, the first says what is listed for it. */
export function formatLock({ entries, started = [] }: Lock): string {
  const files = new Map(
    [...groupBy(entries, ({ file }) => file)].map(([file, own]) => [file, partsFor(own)]),
  );
  const links = [...groupBy(entries, ({ spec, item }) => `${spec}\n${item}`)]
    .sort(([a], [b]) => compareText(a, b))
    .map(([, own]) => ({
      path: own[0]?.spec ?? '',
      text: [...new Set(own.map((entry) => lineOf(entry, files.get(entry.file) ?? [])))].sort().join('\n'),
    }));
  const blocks = [
    ...started.map(({ spec, whole }) => ({ path: spec, text: JSON.stringify({ spec, whole }) })),
    ...links,
    ...[...files].flatMap(([file, parts]) =>
      parts.map((part) => ({ path: file, text: JSON.stringify({ file, ...part }) })),
    ),
  ];
  const groups = [...groupBy(blocks, ({ path }) => path)].sort(([a], [b]) => compareText(a, b));
  const shelves = groupBy(groups, ([path]) => digest(path).charAt(0));
  const body = SHELVES.flatMap((shelf) => [
    `# ${shelf}`,
    ...(shelves.get(shelf) ?? []).flatMap(([, own]) => own.map(({ text }) => `${text}\n`)),
  ]);
  return `# specgraph.lock version ${LOCK_VERSION}. Written by \`specgraph accept\`; commit it.\n${body.join('\n')}\n`;
}
