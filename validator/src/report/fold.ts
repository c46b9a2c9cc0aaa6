import { groupBy } from '../model/collections.js';
import type { Finding } from '../model/finding.js';
import { listOf } from '../model/phrases.js';
import type { Unnumbered } from './build.js';

type Places = NonNullable<Finding['places']>;

const MOST_NAMED = 5;
const SLOT = /\{(names|count)\}/g;

/** One kind of warning or note in so many specs comes of one template, habit or restructuring. */
const FEWEST_OF_A_HABIT = 3;
const WORDS_OF_A_KIND = 3;

const placeOf = ({ location, file, line, description, fix }: Unnumbered): Places[number] => ({
  location,
  file,
  line,
  description,
  ...(fix && { fix }),
});

function merged(repeats: Unnumbered[]): Unnumbered[] {
  const [first] = repeats;
  if (!first?.cause || repeats.length < (first.cause.fewest ?? 2)) return repeats;
  const names = [...new Set(repeats.flatMap(({ cause }) => cause?.name ?? []))];
  const filled = (text: string): string =>
    text.replace(SLOT, (_, slot) =>
      slot === 'names' ? listOf(names, 'and', MOST_NAMED) : String(names.length || repeats.length),
    );
  const places = repeats.map(placeOf);
  // The cause is worded for several. One thing met in several places keeps its own words.
  if (names.length === 1) return [{ ...first, places }];
  const { description, suggestion = first.suggestion } = first.cause;
  return [{ ...first, description: filled(description), suggestion: filled(suggestion), places }];
}

/** The rule, and how its sentence starts once the names are taken out. */
function kindOf({ rule, cause, description }: Unnumbered): string {
  const words = (cause?.description ?? description).replace(/"[^"]*"/g, '').split(/,? /);
  return [rule, ...words.filter((word) => /^[a-z]+$/.test(word)).slice(0, WORDS_OF_A_KIND)].join(' ');
}

function asHabit(alike: Unnumbered[]): Unnumbered[] {
  const [first] = alike;
  const { size } = new Set(alike.map(({ habitIn }) => habitIn));
  if (!first || size < FEWEST_OF_A_HABIT) return alike;
  const places = alike.flatMap((finding) => finding.places ?? placeOf(finding));
  return [{ ...first, description: `${first.description}; ${size - 1} more specs have the like`, places }];
}

function withHabitsFolded(findings: readonly Unnumbered[]): Unnumbered[] {
  const byKind = groupBy(findings, (finding) =>
    finding.severity !== 'ISSUE' && finding.habitIn !== undefined
      ? `${finding.severity} ${kindOf(finding)}`
      : finding,
  );
  const stands = new Map(
    [...byKind.values()].flatMap((alike) => asHabit(alike).map((each, at) => [alike[at], each] as const)),
  );
  return findings.flatMap((finding) => stands.get(finding) ?? []);
}

/** One finding for each cause, at the first of its places. Comments, fixes and baselines act before this, on each place. */
export function folded(findings: readonly Unnumbered[]): Omit<Unnumbered, 'cause' | 'habitIn'>[] {
  const byCause = groupBy(findings, (finding) => {
    const { cause, rule, severity } = finding;
    const scope = cause?.perFile ? finding.file : (cause?.acrossSpecs ?? cause?.spec);
    return cause ? [scope, rule, severity, cause.description].join('\n') : finding;
  });
  return withHabitsFolded([...byCause.values()].flatMap(merged)).map((finding) => {
    const copy = { ...finding };
    delete copy.cause;
    delete copy.habitIn;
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
