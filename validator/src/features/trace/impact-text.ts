import { groupBy, uniqueBy } from '../../model/collections.js';
import { listOf, plural } from '../../model/phrases.js';
import { columns, safe, unpainted, type Paint } from '../../report/terminal.js';
import { ambiguityLines, itemName, marked, withNames } from './names.js';
import type { FileLink, Impact, ImpactedItem } from '../../graph/results.js';

const ORDER = ['requirement', 'capability', 'design', 'task'];
const MOST_NAMED = 12;

function specLines(spec: string, impact: Impact, paint: Paint): string[] {
  const items = impact.items.filter((item) => item.spec === spec);
  const wholes = impact.specs
    .filter((hit) => hit.spec === spec)
    .map((hit) => ['  The spec as a whole', marked(hit.reason, hit)]);
  const isWaiting = ({ relation, layer }: ImpactedItem): boolean =>
    relation === 'dependent' && layer === 'task';
  const waiting = items.filter(isWaiting).map(({ id, label }) => id || label);
  const rows = items
    .filter((item) => !isWaiting(item))
    .sort((a, b) => ORDER.indexOf(a.layer) - ORDER.indexOf(b.layer))
    .map((item) => [`  ${itemName(item)}`, marked(item.reason, item)]);
  return [
    paint('bold', safe(spec)),
    ...columns([...rows, ...wholes]),
    ...(waiting.length ? [safe(`  Waiting on these: ${listOf(waiting, 'and', MOST_NAMED)}`)] : []),
  ];
}

const fileNames = (links: FileLink[]): string[] => withNames(links).map((link) => marked(link.name, link));

function summary({ changes, items, unclaimed }: Impact): string {
  const cosmetic = changes.filter((change) => change.cosmetic).length;
  const counts = [...groupBy(items, ({ kind }) => kind)].map(([kind, same]) =>
    plural(same.length, kind, kind === 'criterion' ? 'criteria' : `${kind.replace(/y$/, 'ie')}s`),
  );
  if (!changes.length && !items.length)
    return 'Nothing has changed. Name IDs or --files, or compare with --since <ref>.';
  return [
    changes.length && plural(changes.length, 'changed file') + (cosmetic ? ` (${cosmetic} cosmetic)` : ''),
    counts.length ? `${listOf(counts)} affected` : 'no item affected',
    unclaimed.length && `${unclaimed.length} unclaimed`,
  ]
    .filter(Boolean)
    .join('; ');
}

export function renderImpact(impact: Impact, paint: Paint = unpainted): string {
  const list = (title: string, entries: string[]): string[] =>
    entries.length ? [paint('bold', title), ...entries.map((entry) => `  ${safe(entry)}`)] : [];
  const checks = uniqueBy(impact.checks, ({ command, description }) => command ?? description);
  return [
    ...[...new Set([...impact.items, ...impact.specs].map(({ spec }) => spec))].map((spec) =>
      specLines(spec, impact, paint),
    ),
    list('Code to read again', fileNames(impact.code)),
    list('Tests', fileNames(impact.tests)),
    list(
      'Checks',
      checks.map(({ command, description }) => command ?? `By hand: ${description}`),
    ),
    list('Changed source files that nothing claims', impact.unclaimed),
    ambiguityLines(impact.ambiguous),
    [summary(impact)],
  ]
    .filter((part) => part.length)
    .map((part) => part.join('\n'))
    .join('\n\n');
}
