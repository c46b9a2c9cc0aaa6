// How the text output of `trace` and `impact` names things.
import { groupBy, uniqueBy } from '../../model/collections.js';
import { quote } from '../../model/spec.js';
import { listOf, plural } from '../../model/phrases.js';
import { columns, safe } from '../../report/terminal.js';
import type { AmbiguousCitation, FileLink, ItemSummary, Source } from '../../graph/results.js';

const MOST_AMBIGUOUS = 5;

const HOW: Record<Source, string> = {
  reference: 'listed in the spec',
  mention: 'named in the spec',
  citation: 'cited',
  archive: 'from an archived change',
  document: 'named in a document',
  history: 'from history',
  name: 'by name',
  test: 'tests a linked file',
  wording: 'by wording',
};

type Known = Partial<Pick<FileLink, 'source' | 'through' | 'inferred'>>;

/** How a link is known: `cited`, `inferred: by name`. Where it was reached through a guess, that is what counts. */
export function howKnown({ source, through = source, inferred }: Known): string {
  return [inferred && 'inferred', through && HOW[through]].filter(Boolean).join(': ');
}

export const marked = (text: string, link: Known): string =>
  link.inferred ? `${text} (${howKnown(link)})` : text;

/** Each file once, by its first link, and named with its symbols where the links are to those alone. */
export function withNames(links: readonly FileLink[]): (FileLink & { name: string })[] {
  const byPath = groupBy(links, ({ path }) => path);
  return uniqueBy(links, ({ path }) => path).map((first) => {
    const same = byPath.get(first.path) ?? [];
    const symbols = same.flatMap(({ symbol }) => symbol ?? []).map(shortened);
    const name = symbols.length === same.length ? `${first.path} (${listOf(symbols, 'and', 2)})` : first.path;
    return { ...first, name };
  });
}

/** An ID or a symbol as it is; words in quotation marks, and cut short. */
export const shortened = (name: string): string => (/\s|[^ -~]/.test(name) ? quote(name, 40) : name);

/** The label, with the title where that says more. */
export function itemName({ label, title, id, kind }: ItemSummary): string {
  if (kind === 'section') return `Section ${quote(title, 56)}`;
  return id && title && title !== id ? `${label} ${quote(title, 56)}` : label;
}

export function ambiguityLines(citations: readonly AmbiguousCitation[], verbose = false): string[] {
  const shown = verbose ? citations : citations.slice(0, MOST_AMBIGUOUS);
  const [example] = citations[0]?.candidates ?? [];
  if (!example) return [];
  const rows = shown.map(({ file, line, id, candidates }) => [
    `  ${file}:${line}`,
    `${id} is in ${plural(candidates.length, 'spec')}`,
  ]);
  return [
    safe(
      `Cited in the code but not linked; name the spec beside the ID, as in ${example.slice(example.lastIndexOf('/', example.indexOf('#')) + 1)}`,
    ),
    ...columns(rows),
    ...(shown.length < citations.length
      ? [`  and ${citations.length - shown.length} more (--format json lists them)`]
      : []),
  ];
}
