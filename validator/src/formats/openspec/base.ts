// What archive asks of the main spec that a delta is applied to.
import {
  hasBody,
  hasStatement,
  operationNamed,
  purposeOf,
  requirementsOf,
  withoutScenario,
  type Entry,
  type Literal,
} from './literal.js';

interface Fault {
  line: number;
  /** Goes on from "the main spec, which". */
  what: string;
}

function* faultsOf(base: Literal, replaced: ReadonlySet<Entry>): Generator<Fault> {
  const [purpose, home] = [purposeOf(base), requirementsOf(base)];
  if (!purpose || !hasBody(base, purpose)) yield { line: purpose?.line ?? 1, what: 'has no Purpose' };
  for (const heading of base.headings.values())
    if (operationNamed(heading)) yield { line: heading.line, what: 'holds a delta heading' };
  const names = new Set<string>();
  const gone = new Set<number>();
  for (const entry of base.entries.values()) {
    const { line, name, under, headings } = entry;
    if (!home || under !== home) yield { line, what: 'has a requirement outside "## Requirements"' };
    if (names.has(name)) yield { line, what: 'has two requirements of one name' };
    names.add(name);
    if (replaced.has(entry)) for (const each of [entry, ...headings]) gone.add(each.line);
    else if (!hasStatement(base, entry)) yield { line, what: 'has a requirement with no text' };
  }
  for (const { line } of withoutScenario(base))
    if (!gone.has(line)) yield { line, what: 'has a requirement with no scenario' };
}

/** The first fault of a main spec that stops an archive. A delta mends those of the entries that it replaces. */
export function blockingFault(base: Literal, replaced: ReadonlySet<Entry>): Fault | undefined {
  const [first] = faultsOf(base, replaced);
  return first;
}

const BULLET = /^\s*(?:[-*+]|\d+[.)])\s/;
const SCENARIO_HEADING = /^####\s+Scenario:/i;
const MORE_THAN_PROSE = /^\s*(?:[|<]|#{1,3}\s|[-=]+\s*$)/;

/** An entry may hold prose, and then scenarios that are one unbroken list each. */
function strayLineIn({ fences }: Literal, { line: first, lines }: Entry): number | undefined {
  let part: 'statement' | 'heading' | 'list' | 'after' = 'statement';
  for (const [offset, text] of lines.entries()) {
    if (!offset || fences.has(first + offset)) continue;
    if (!text.trim()) part = part === 'list' ? 'after' : part;
    else if (SCENARIO_HEADING.test(text)) part = 'heading';
    else if (MORE_THAN_PROSE.test(text) || part === 'after') return first + offset;
    else if (part === 'heading' && BULLET.test(text)) part = 'list';
    else if (part === 'heading' || (part === 'list' && /^[#>]/.test(text))) return first + offset;
  }
  return undefined;
}

/** OpenSpec deletes a spec only if it holds just a title, a Purpose and entries. Gives the first other line. */
export function textLostOnRetiring(base: Literal): number | undefined {
  const purpose = purposeOf(base);
  const title = [...base.headings.values()].find(
    ({ level, line }) => level === 1 && line < (purpose?.line ?? 0),
  );
  const known = new Set([title?.line, requirementsOf(base)?.line]);
  for (const entry of base.entries.values()) {
    const stray = strayLineIn(base, entry);
    if (stray) return stray;
    for (const offset of entry.lines.keys()) known.add(entry.line + offset);
  }
  const isPurpose = (line: number): boolean =>
    purpose?.level === 2 && line >= purpose.line && line <= purpose.endLine;
  const index = base.lines.findIndex((text, at) => text.trim() && !known.has(at + 1) && !isPurpose(at + 1));
  return index < 0 ? undefined : index + 1;
}
