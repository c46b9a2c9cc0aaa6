// How the text output of `trace` and `impact` names things.
import { groupBy } from '../../model/collections.js';
import { quote } from '../../model/spec.js';
import { listOf, plural } from '../../model/phrases.js';
import { columns, safe } from '../../report/terminal.js';
import type { AmbiguousCitation, FileLink, ItemSummary } from '../../graph/results.js';

const MOST_AMBIGUOUS = 5;

export const marked = (text: string, inferred: boolean): string => (inferred ? `${text} (inferred)` : text);

/** Each file once, with its symbols where the links are to those alone. */
export function fileNames(links: readonly FileLink[]): string[] {
  return [...groupBy(links, ({ path }) => path)].map(([path, same]) => {
    const symbols = same.flatMap(({ symbol }) => symbol ?? []).map(shortened);
    const text = symbols.length === same.length ? `${path} (${listOf(symbols, 'and', 2)})` : path;
    return marked(
      text,
      same.every(({ inferred }) => inferred),
    );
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
