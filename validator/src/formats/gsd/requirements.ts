import { rowsOf, sectionsAt, tablesIn, titleOf, walk } from '../../markdown/outline.js';
import { statementsIn } from '../../markdown/statements.js';
import { groupBy } from '../../model/collections.js';
import type { Table } from '../../model/outline.js';
import { idKey } from '../../model/spec-index.js';
import type { Document, Item, Place, Total } from '../../model/spec.js';
import { readDefinitions } from '../definitions.js';
import { citationReader, membersOf } from '../ids.js';
import { itemAt } from '../items.js';
import { boxStatus, stepOf, wordStatus } from '../statuses.js';
import { statedIn } from '../totals.js';

/** `AUTH-01`, `I18N-02`, `REQ-API-003a`, `FR-1.2`, `R12`. */
const REQUIREMENT_ID =
  /(?:[A-Z][A-Z\d]{0,14}(?:-[A-Z][A-Z\d]{0,14}){0,2}-[A-Z]?|N?FR|REQ|R)\d{1,4}(?:\.\d{1,3})?[a-z]?/;
const cite = citationReader(REQUIREMENT_ID);
/** When GSD ticks a requirement, it may break the line between the ID and its closing stars. */
const BROKEN_BOLD = new RegExp(`^\\*\\*(${REQUIREMENT_ID.source})$`);
const LATER = /^v\d|future|deferred|backlog|later|stretch/i;
const BACKLOG = /backlog/i;
const OPTIONAL = /\((?:optional|stretch)\b/i;
const STATED_TOTAL = /^(?:(?:v[\d.]+|total|active|milestone) )*requirements: (\d+)(?: total)?(?: ?[✓✅])?$/di;
const STATED_MAPPED = /^Mapped(?: to phases)?: (\d+)(?: ?[✓✅])?$/di;

/** A row of the traceability table, for one requirement. */
export interface Traced {
  id: string;
  /** As written: `Phase 2`. */
  phases: string;
  status: string;
  at: Place;
}

export const requirementsIn = (text: string, defined: readonly string[]): string[] =>
  cite(text).flatMap((citation) => membersOf(citation, defined));

const columnOf = ({ header }: Table, name: RegExp): number => header.findIndex((cell) => name.test(cell));
const phaseColumn = (table: Table): number => columnOf(table, /phase|fase|阶段|フェーズ|단계/i);
const statusColumn = (table: Table): number => columnOf(table, /status|statut|estado|状态|状態|상태/i);

function traceTables({ outline }: Document): Table[] {
  return tablesIn(outline.blocks).filter((table) => phaseColumn(table) > 0);
}

/** The first section of requirements is the milestone's own, whatever its version, unless it is a backlog. Later versions are deferred. */
function deferLater(items: Item[], { outline }: Document): void {
  const sections = groupBy(items, ({ at }) => sectionsAt(outline, at.line).find(({ level }) => level === 2));
  const hasBoxes = (own: Item[]): boolean => own.some(({ statuses }) => statuses?.length);
  for (const [section, own] of sections) {
    const title = section ? titleOf(section) : '';
    if (own[0] === items[0] && !(sections.size > 1 && BACKLOG.test(title))) continue;
    const isBegun = own.some(({ done }) => done);
    if ((LATER.test(title) && !isBegun) || (hasBoxes(items) && !hasBoxes(own)))
      for (const item of own) item.optional = true;
    // A backlog is scheduled for nothing, though some of it may have been delivered.
    else if (BACKLOG.test(title)) for (const item of own) item.optional = !item.done;
  }
}

/** A backlog may keep an entry that a milestone has taken up. */
function withoutPromoted(items: readonly Item[], { outline }: Document): Item[] {
  const isWaiting = ({ at }: Item): boolean =>
    sectionsAt(outline, at.line).some(({ level, text }) => level > 1 && BACKLOG.test(text));
  const taken = new Set(items.filter((item) => !isWaiting(item)).map(({ id }) => id));
  return items.filter((item) => !taken.has(item.id) || !isWaiting(item));
}

export function readRequirements(document: Document): { items: Item[]; traced: Traced[] } {
  const { file } = document;
  const tables = traceTables(document);
  const rows = new Set(tables.flatMap((table) => table.children));
  const broken = walk(document.outline.blocks).flatMap((block, at, all) => {
    const id = BROKEN_BOLD.exec(block.text)?.[1];
    return id
      ? itemAt(document, block, 'requirement', id, all[at + 1]?.text.replace(/^\*\*:?/, '') ?? '')
      : [];
  });
  const defined = [...readDefinitions(document, REQUIREMENT_ID, () => 'requirement'), ...broken].sort(
    (a, b) => a.at.line - b.at.line,
  );
  const listed = defined.filter(({ blocks }) => !blocks.some((block) => rows.has(block)));
  const items = withoutPromoted(listed.length ? listed : defined, document);
  for (const item of items) {
    item.statuses = boxStatus(item.blocks[0], file, "the requirements' boxes");
    item.done = item.statuses[0]?.done;
  }
  deferLater(items, document);

  const ids = items.map(({ id }) => id);
  const traced = tables.flatMap((table) =>
    rowsOf(table).flatMap(({ cells, line }) =>
      requirementsIn(cells[0] ?? '', ids).map((id) => ({
        id,
        phases: cells[phaseColumn(table)] ?? '',
        status: cells[statusColumn(table)] ?? '',
        at: { file, line },
      })),
    ),
  );
  const byId = groupBy(traced, ({ id }) => idKey(id));
  for (const item of items) {
    const [row, ...others] = byId.get(idKey(item.id)) ?? [];
    // A requirement that is split over several rows may be done in only some.
    if (!row || others.length) continue;
    item.statuses?.push(
      ...wordStatus(row.status, row.at, 'the traceability table', 'the traceability table'),
    );
    if ([row.status, row.phases].some((cell) => stepOf(cell) === 'dropped' || OPTIONAL.test(cell)))
      item.optional = true;
  }
  return { items, traced };
}

export function requirementTotals({ file, outline }: Document, items: Item[], traced: Traced[]): Total[] {
  const statements = statementsIn(outline.blocks);
  const wanted = items.filter(({ optional }) => !optional);
  const boxed = items.filter(({ blocks: [block] }) => block?.kind === 'item' && block.box !== undefined);
  const mapped = new Set(traced.filter(({ phases }) => /\d/.test(phases)).map(({ id }) => id));
  const sections = groupBy(items, ({ at }) => sectionsAt(outline, at.line).find(({ level }) => level === 2));
  // A second total is that of another version.
  const [whole] = statements.flatMap((text) => statedIn(text, STATED_TOTAL));
  const [placed] = statements.flatMap((text) => statedIn(text, STATED_MAPPED));
  const version = /^v[\d.]+/i.exec(whole?.text.text ?? '')?.[0] ?? '';
  const own = [...sections].flatMap(([section, members], nth) =>
    nth === 0 || (version && section?.text.startsWith(`${version} `)) ? [members] : [],
  );
  const counts = [wanted, boxed, items, ...own].map(({ length }) => length).filter(Boolean);
  const by = 'REQUIREMENTS.md';
  // Where all are mapped, the two totals are one, and so is a finding about them.
  const noun = mapped.size === counts[0] ? 'requirements' : 'mapped requirements';
  return [
    whole ? { ...whole, file, by, noun: 'requirements', counts } : [],
    placed && mapped.size ? { ...placed, file, by, noun, counts: [mapped.size, ...counts] } : [],
  ].flat();
}
