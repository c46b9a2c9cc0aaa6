// What OpenSpec itself sees in a file. It goes line by line and knows no markdown but `#` at the margin and
// code fences, so this is the one reader that looks at the text as typed: the outline has lost the difference.
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import { inEnglish } from './dialect.js';

export const OPERATIONS = ['ADDED', 'MODIFIED', 'REMOVED', 'RENAMED'] as const;
export type Operation = (typeof OPERATIONS)[number];
/** The heading of a delta section, as it renders. */
export const DELTA_TITLE = new RegExp(`^(?:${OPERATIONS.join('|')}) requirements$`, 'i');

export interface Heading {
  line: number;
  level: number;
  /** As typed, with its inline markdown. */
  title: string;
  /** The last line before the next heading of its level or above. */
  endLine: number;
  children: Heading[];
}

/** A `### Requirement:` line and what follows, up to the next such line or `##` heading. Archive moves it whole. */
export interface Entry {
  line: number;
  name: string;
  /** The `##` heading above it, and the operation which that names. */
  under?: Heading;
  operation?: Operation;
  headings: Heading[];
  lines: string[];
}

export interface Literal {
  lines: string[];
  /** The rest are by line. */
  headings: Map<number, Heading>;
  entries: Map<number, Entry>;
  /** The FROM and TO lines, and the listed removals, that stand where they count. */
  mentions: Set<number>;
  /** The line that opens the code fence which a line is in. */
  fences: Map<number, number>;
  /** The line of a fence that is still open at the end. */
  openFence?: number;
}

const FENCE = /^\s*(`{3,}|~{3,})(.*)/;
const HEADING = /^(#{1,6})\s(.*)/;
const ENTRY = /^###\s*Requirement:(.+)/i;
const MENTIONS: Partial<Record<Operation, RegExp>> = {
  REMOVED: /^[-*+]\s*`?###\s*Requirement:(.+?)`?$/,
  RENAMED: /^(?:[-*+]\s*)?(?:FROM|TO):\s*`?###\s*Requirement:(.+?)`?$/,
};
const CLOSING_MARKS = /[ \t]#+$/;

const nameIn = (typed: string): string => typed.trimEnd().replace(CLOSING_MARKS, '').trim();

/** A name as it reads, whatever its case, spacing and inline markdown. */
export const plainName = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s`*_\\]/g, '');

const isTitled = ({ title }: Heading, wanted: string): boolean =>
  title.toLowerCase() === wanted.toLowerCase();

export function operationNamed(heading: Heading | undefined): Operation | undefined {
  return OPERATIONS.find((each) => heading?.level === 2 && isTitled(heading, `${each} Requirements`));
}

export const scenarioName = ({ title }: Heading): string => nameIn(title).replace(/^Scenario:\s*/i, '');

/** Every level-4 heading counts, whatever it says. */
export const scenariosOf = ({ headings }: Entry): Heading[] => headings.filter(({ level }) => level === 4);

/** The name on a line that is a sound rename or removal in itself, whatever the heading above it. */
export function mentionAt(
  { lines, fences }: Literal,
  line: number,
  operation?: Operation,
): string | undefined {
  const name = operation && MENTIONS[operation]?.exec(lines[line - 1]?.trim() ?? '')?.[1];
  return name && !fences.has(line) ? nameIn(name) : undefined;
}

export function hasBody({ lines }: Literal, { line, endLine }: Heading): boolean {
  return lines.slice(line, endLine).some((text) => text.trim());
}

function fencesIn(lines: string[]): Pick<Literal, 'fences' | 'openFence'> {
  const fences = new Map<number, number>();
  let open: { line: number; mark: string } | undefined;
  for (const [index, text] of lines.entries()) {
    const [, mark, rest = ''] = FENCE.exec(text) ?? [];
    const closes = open && mark?.startsWith(open.mark) && !rest.trim();
    if (mark) open ??= { line: index + 1, mark };
    if (open) fences.set(index + 1, open.line);
    if (closes) open = undefined;
  }
  return { fences, openFence: open?.line };
}

function headingsIn(lines: string[], fences: Literal['fences']): Literal['headings'] {
  const headings = new Map<number, Heading>();
  let open: Heading[] = [];
  for (const [index, text] of lines.entries()) {
    const [, marks, title = ''] = HEADING.exec(text) ?? [];
    if (!marks || !title.trim() || fences.has(index + 1)) continue;
    const level = marks.length;
    const heading = { line: index + 1, level, title: title.trim(), endLine: lines.length, children: [] };
    for (const above of open) if (above.level >= level) above.endLine = index;
    open = open.filter((above) => above.level < level);
    open.at(-1)?.children.push(heading);
    open.push(heading);
    headings.set(heading.line, heading);
  }
  return headings;
}

function entriesIn({
  lines,
  fences,
  headings,
}: Pick<Literal, 'lines' | 'fences' | 'headings'>): Pick<Literal, 'entries' | 'mentions'> {
  const [entries, mentions] = [new Map<number, Entry>(), new Set<number>()];
  let place: Pick<Entry, 'under' | 'operation'> = {};
  let entry: Entry | undefined;
  for (const [index, text] of lines.entries()) {
    const line = index + 1;
    const [heading, seen] = [headings.get(line), fences.has(line) ? '' : text];
    const name = ENTRY.exec(seen)?.[1];
    if (place.operation && MENTIONS[place.operation]?.test(seen.trim())) mentions.add(line);
    if (heading?.level === 2)
      [place, entry] = [{ under: heading, operation: operationNamed(heading) }, undefined];
    else if (name) {
      entry = { ...place, line, name: nameIn(name), headings: [], lines: [] };
      entries.set(line, entry);
    } else if (heading) entry?.headings.push(heading);
    entry?.lines.push(text);
  }
  return { entries, mentions };
}

export const literalOf = query((project: Project, file: string): Literal => {
  const lines = (inEnglish(project, file) ?? project.workspace.read(file).text ?? '').split('\n');
  const fenced = fencesIn(lines);
  const headings = headingsIn(lines, fenced.fences);
  return { lines, headings, ...fenced, ...entriesIn({ lines, headings, ...fenced }) };
});

export const mainSpecFile = (home: string, capability: string): string =>
  `${home}/specs/${capability}/spec.md`;

const firstTitled = ({ headings }: Literal, title: string): Heading | undefined =>
  [...headings.values()].find((heading) => isTitled(heading, title));

export const purposeOf = (literal: Literal): Heading | undefined => firstTitled(literal, 'Purpose');

/** The `## Requirements` heading of a main spec, below which archive looks for entries. */
export function requirementsOf({ headings }: Literal): Heading | undefined {
  return [...headings.values()].find((heading) => heading.level === 2 && isTitled(heading, 'Requirements'));
}

/** Validation takes each heading right below the first one titled "Requirements" for a requirement. */
export function withoutScenario(literal: Literal): Heading[] {
  const taken = firstTitled(literal, 'Requirements')?.children ?? [];
  return taken.filter(({ children }) => !children.some((child) => hasBody(literal, child)));
}

/** Whether there is text between an entry's heading and the next. */
export function hasStatement({ fences }: Literal, { line, lines, headings }: Entry): boolean {
  const end = headings[0] ? headings[0].line - line : undefined;
  return lines.slice(1, end).some((text, offset) => text.trim() && !fences.has(line + 1 + offset));
}
