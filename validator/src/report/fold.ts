import { groupBy } from '../model/collections.js';
import type { Finding } from '../model/finding.js';
import { listOf } from '../model/phrases.js';
import type { Unnumbered } from './build.js';

const MOST_NAMED = 5;
const SLOT = /\{(names|count)\}/g;

function merged(repeats: Unnumbered[]): Unnumbered[] {
  const [first] = repeats;
  if (!first?.cause || repeats.length === 1) return repeats;
  const names = [...new Set(repeats.flatMap(({ cause }) => cause?.name ?? []))];
  const filled = (text: string): string =>
    text.replace(SLOT, (_, slot) =>
      slot === 'names' ? listOf(names, 'and', MOST_NAMED) : String(names.length || repeats.length),
    );
  const places = repeats.map(({ location, file, line, description, fix }) => ({
    location,
    file,
    line,
    description,
    ...(fix && { fix }),
  }));
  // The cause is worded for several. One thing met in several places keeps its own words.
  if (names.length === 1) return [{ ...first, places }];
  const { description, suggestion = first.suggestion } = first.cause;
  return [{ ...first, description: filled(description), suggestion: filled(suggestion), places }];
}

/** One finding for each cause, at the first of its places. Comments, fixes and baselines act before this, on each place. */
export function folded(findings: readonly Unnumbered[]): Omit<Unnumbered, 'cause'>[] {
  const byCause = groupBy(findings, (finding) => {
    const { cause, rule, severity } = finding;
    const scope = cause?.perFile ? finding.file : (cause?.acrossSpecs ?? cause?.spec);
    return cause ? [scope, rule, severity, cause.description].join('\n') : finding;
  });
  return [...byCause.values()].flatMap(merged).map((finding) => {
    const copy = { ...finding };
    delete copy.cause;
    return copy;
  });
}

/** Where else a folded finding holds: `12` for a line of its own file, `file:line` for another. */
function otherPlaces({ file, location, places = [] }: Finding): string[] {
  const others = places.filter((place) => place.location !== location);
  return [...new Set(others.map((place) => (place.file === file ? String(place.line) : place.location)))];
}

/** `Also at line 12, 14 and design.md:3`, or nothing for a finding with one place. */
export function alsoAt(finding: Finding, most = Infinity): string[] {
  const others = otherPlaces(finding);
  if (!others.length) return [];
  const [lines, files] = [others.filter((at) => !at.includes(':')), others.filter((at) => at.includes(':'))];
  const unit = lines.length ? (lines.length > 1 ? 'lines ' : 'line ') : '';
  return [`Also at ${unit}${listOf([...lines, ...files], 'and', most)}`];
}
