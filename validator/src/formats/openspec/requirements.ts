import { sectionsAt, sectionsIn, titleOf, walk } from '../../markdown/outline.js';
import { statementsOf } from '../../markdown/statements.js';
import { cutAt } from '../../markdown/text.js';
import { uniqueBy } from '../../model/collections.js';
import type { Problem } from '../../model/finding.js';
import type { Block, RichText, Section } from '../../model/outline.js';
import { isPartial, quote, type Document, type Item } from '../../model/spec.js';
import { nearest } from '../../text/nearest.js';
import { itemAt } from '../items.js';
import {
  mentionAt,
  operationNamed,
  OPERATIONS,
  plainName,
  scenarioName,
  scenariosOf,
  type Literal,
  type Operation,
} from './literal.js';
import { isEntry, isStruckOut, slipsAround, typedName, unseen, type Views } from './slips.js';

export interface Requirement extends Item {
  /** Its name as typed, inline markdown included, which is what OpenSpec compares. */
  name: string;
  /** What a delta does to it. For RENAMED, the item has the old name. */
  operation?: Operation;
  /** As typed. */
  renamedTo?: string;
  /** The level-2 section that holds it. */
  under?: Section;
  /** The names of its scenarios as typed, by line, those with no body included. */
  scenarios: Map<number, string>;
  /** The blocks between its heading and its first scenario. */
  statement: Block[];
}

export interface Reading {
  requirements: Requirement[];
  scenarios: Item[];
  malformed: Problem[];
}

/** One file, part read. */
interface Reader extends Views, Reading {
  scope: string;
  /** The main spec that a delta is for. */
  base(): Literal;
  /** The FROM and TO lines. */
  renames: number[];
  operation?: Operation;
  /** The requirement whose scenarios are being read, and the level of its heading. */
  open?: { requirement: Requirement; level: number };
}

const REQUIREMENT = /^Requirement ?:\s*(.*)/i;
const NEARLY_REQUIREMENT = /^Requ\w{4,9}(?: \d[\d.]*)?\s*[:\-–—]\s*/i;
const SCENARIO = /^Scenario\b[^:]{0,12}:\s*(.*)/i;
const RENAME = /^(FROM|TO) ?:\s*(?:#{1,4}\s*)?(?:Requirement ?:\s*)?(.+)/i;
const NEXT_SIDE = /(?<=\s)(?:FROM|TO) ?:/g;
const LISTED_REQUIREMENT = /^(?:#{1,4}\s*)?Requirement ?:\s*(.+)/i;
const VERBS = { ADDED: 'ADD', MODIFIED: 'MODIFY', REMOVED: 'REMOVE', RENAMED: 'RENAME' };

/** The operation that a heading names or, misspelt, was meant to. */
export function operationOf(section: Section): Operation | undefined {
  const [, first = '', second = ''] = /^([A-Za-z]+)(?: +([A-Za-z]+))?:?$/.exec(titleOf(section)) ?? [];
  if (second ? !nearest(second, ['Requirements']) : first !== first.toUpperCase()) return undefined;
  return OPERATIONS.find(
    (each) => each === nearest(first, OPERATIONS) || first.toUpperCase() === VERBS[each],
  );
}

const underOf = ({ outline }: Document, { line }: Block): Section | undefined =>
  sectionsAt(outline, line).find(({ level }) => level === 2);

const lineBlock = (line: number, text: string): Block => ({
  kind: 'prose',
  line,
  endLine: line,
  text,
  lines: [],
  children: [],
});

function addRequirement(reader: Reader, block: Block, id: string): Requirement {
  const { document, literal, scope } = reader;
  const entry = literal.entries.get(block.line);
  const operation = document.variant === 'delta' ? (reader.operation ?? entry?.operation) : undefined;
  const under = underOf(document, block);
  // A delta that was copied over a main spec still lists what it took out.
  const meant = operation ?? (under && operationOf(under));
  const requirement = {
    ...itemAt(document, block, 'requirement', id, id),
    name: entry?.name ?? mentionAt(literal, block.line, operation) ?? typedName(block, id),
    scope,
    operation,
    under,
    statement: block.children.filter((child) => child.kind !== 'section'),
    optional:
      meant === 'REMOVED' ||
      meant === 'RENAMED' ||
      document.variant === 'stray' ||
      isStruckOut(literal, block.line),
    scenarios: new Map((entry ? scenariosOf(entry) : []).map((each) => [each.line, scenarioName(each)])),
  };
  reader.requirements.push(requirement);
  return requirement;
}

/** One block may hold both sides of a rename, or several renames. */
function renameSteps(block: Block): RichText[] {
  if (block.kind === 'code') return [];
  return cutAt(block, [...new Set([0, ...[...block.text.matchAll(NEXT_SIDE)].map(({ index }) => index)])]);
}

function readRenames(reader: Reader, section: Section): void {
  const { document, literal, malformed } = reader;
  const steps = walk([section])
    .flatMap(renameSteps)
    .flatMap(({ text, line }) => {
      const [, side, name = ''] = RENAME.exec(text) ?? [];
      return side ? [{ side: side.toUpperCase(), name, line }] : [];
    });
  for (const [at, { side, name, line }] of steps.entries()) {
    reader.renames.push(line);
    const partner = steps[side === 'FROM' ? at + 1 : at - 1];
    const isPaired = partner !== undefined && partner.side !== side;
    if (side === 'FROM') {
      const requirement = addRequirement(reader, lineBlock(line, name), name);
      if (isPaired) requirement.renamedTo = mentionAt(literal, partner.line, 'RENAMED') ?? partner.name;
    }
    if (!isPaired) {
      malformed.push({
        at: { file: document.file, line },
        description: `The rename ${side} ${quote(name)} has no ${side === 'FROM' ? 'TO' : 'FROM'} line`,
        suggestion: 'Write each rename as a FROM line with its TO line right below',
      });
    } else if (!mentionAt(literal, line, 'RENAMED'))
      malformed.push(unseen(reader, line, `- ${side}: \`### Requirement: ${name}\``));
  }
}

/** Removed requirements may be a bare list of names. One with no label is told from a remark by the main spec. */
function readRemovals(reader: Reader, section: Section): void {
  const known = new Set([...reader.base().entries.values()].map(({ name }) => plainName(name)));
  for (const block of section.children) {
    const isHeading = block.kind === 'section';
    if (isHeading && isRequirement(reader, block)) continue;
    for (const { text, line } of statementsOf(block)) {
      const bare = text.replace(/^#+\s*/, '').replace(NEARLY_REQUIREMENT, '');
      const name = LISTED_REQUIREMENT.exec(text)?.[1] ?? (known.has(plainName(bare)) ? bare : undefined);
      if (!name) continue;
      addRequirement(reader, line === block.line && !isHeading ? block : lineBlock(line, name), name);
      if (mentionAt(reader.literal, line, 'REMOVED')) continue;
      const wanted = `### Requirement: ${name}`;
      reader.malformed.push(unseen(reader, line, block.kind === 'item' ? `- \`${wanted}\`` : wanted));
    }
  }
}

function readOperation(reader: Reader, section: Section, operation: Operation): void {
  [reader.operation, reader.open] = [operation, undefined];
  if (operationNamed(reader.literal.headings.get(section.line)) !== operation)
    reader.malformed.push(unseen(reader, section.line, `## ${operation} Requirements`));
  if (operation === 'RENAMED') readRenames(reader, section);
  if (operation === 'REMOVED') readRemovals(reader, section);
}

function isRequirement({ operation, document }: Reader, section: Section): boolean {
  if (REQUIREMENT.exec(titleOf(section))?.[1]) return true;
  if (section.level !== 3 || SCENARIO.test(titleOf(section))) return false;
  if (operation === 'REMOVED') return section.children.some(({ text }) => /^Reason ?:/i.test(text));
  const below = section.children.flatMap((child) => (child.kind === 'section' ? [titleOf(child)] : []));
  if (below.some((title) => SCENARIO.test(title))) return true;
  // In a main spec, OpenSpec needs neither label.
  const isInPlace =
    document.variant === 'main' && /^requirements$/i.test(underOf(document, section)?.text ?? '');
  return isInPlace && below.length > 0 && !below.some((title) => REQUIREMENT.test(title));
}

/** With no label it is fine in a main spec. In a delta it is lost, unless it rides along with an added one. */
function unlabelled(reader: Reader, section: Section): Problem[] {
  const { document, literal, operation, requirements } = reader;
  if (document.variant !== 'delta' && literal.headings.has(section.line)) return [];
  // Outside every delta section, its place is what is wrong, and it may not be meant as a requirement at all.
  if (document.variant === 'delta' && !operation && !NEARLY_REQUIREMENT.test(section.text)) return [];
  const problem = unseen(
    reader,
    section.line,
    `### Requirement: ${section.text.replace(NEARLY_REQUIREMENT, '')}`,
  );
  const above = literal.entries.get(requirements.at(-1)?.at.line ?? 0);
  const rides = operation === 'ADDED' && above?.headings.some(({ line }) => line === section.line);
  return [
    {
      ...problem,
      fix: NEARLY_REQUIREMENT.test(section.text) ? problem.fix : undefined,
      severity: rides ? 'WARNING' : undefined,
    },
  ];
}

function readRequirement(reader: Reader, section: Section): void {
  const name = REQUIREMENT.exec(titleOf(section))?.[1];
  if (reader.operation === 'RENAMED') {
    if (!section.children.some(({ kind }) => kind === 'section')) return;
    reader.malformed.push({
      at: { file: reader.document.file, line: section.line },
      description: `OpenSpec reads only FROM and TO lines under RENAMED, and drops ${quote(name || section.text)}`,
      suggestion: 'Move it under "## MODIFIED Requirements", with its new name',
    });
    return;
  }
  if (!name) reader.malformed.push(...unlabelled(reader, section));
  else if (!isEntry(reader.literal, section.line))
    reader.malformed.push(unseen(reader, section.line, `### Requirement: ${typedName(section, name)}`));
  reader.open = { requirement: addRequirement(reader, section, name || section.text), level: section.level };
}

/** Reads any other heading as a scenario of the open requirement, if it is one. */
function readBelow(reader: Reader, section: Section, { requirement, level }: Required<Reader>['open']): void {
  const named = SCENARIO.exec(titleOf(section))?.[1];
  if (named === undefined && section.level !== level + 1) {
    if (section.level <= level) reader.open = undefined;
    return;
  }
  const isNested = section.level > 4 && reader.scenarios.at(-1)?.parent === requirement && level === 3;
  if (isNested) return;
  const title = named ?? section.text;
  if (reader.literal.headings.get(section.line)?.level !== 4) {
    const wanted = section.lines[0]?.raw ?? section.text;
    reader.malformed.push(unseen(reader, section.line, `#### ${wanted}`));
  }
  if (section.level <= level) requirement.blocks.push(section);
  if (!requirement.scenarios.has(section.line))
    requirement.scenarios.set(section.line, typedName(section, title));
  if (section.children.length)
    reader.scenarios.push({
      ...itemAt(reader.document, section, 'scenario', '', title),
      parent: requirement,
    });
}

function readSection(reader: Reader, section: Section): void {
  const operation = reader.document.variant === 'delta' ? operationOf(section) : undefined;
  if (operation) return readOperation(reader, section, operation);
  if (isRequirement(reader, section)) return readRequirement(reader, section);
  if (reader.open) readBelow(reader, section, reader.open);
  if (!reader.open && reader.literal.headings.get(section.line)?.level === 2) reader.operation = undefined;
}

/** The requirements of a main spec or a delta. A slip in a heading is noted, and then read as it was meant. */
export function readRequirements(views: Views, scope: string, base: Reader['base']): Reading {
  const reader: Reader = {
    ...views,
    scope,
    base,
    renames: [],
    requirements: [],
    scenarios: [],
    malformed: [],
  };
  for (const section of sectionsIn(views.document.outline.blocks)) readSection(reader, section);
  const { requirements, scenarios, malformed } = reader;
  // A file that is in the wrong place, or was not read whole, has its finding.
  if (views.document.variant === 'stray' || isPartial(views.document))
    return { requirements, scenarios, malformed: [] };
  const read = new Set([
    ...requirements.map(({ at }) => at.line),
    ...malformed.map(({ at }) => at.line),
    ...reader.renames,
  ]);
  const all = [...malformed, ...slipsAround(views, read)];
  return { requirements, scenarios, malformed: uniqueBy(all, ({ at }) => at.line) };
}
