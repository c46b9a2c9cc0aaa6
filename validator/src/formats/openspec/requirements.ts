import { linesIn, listItemsIn, sectionsAt, sectionsIn, titleOf } from '../../markdown/outline.js';
import type { Problem } from '../../model/finding.js';
import { nearest } from '../../text/nearest.js';
import type { Block, Section } from '../../model/outline.js';
import { quote, type Document, type Item } from '../../model/spec.js';
import { itemAt } from '../items.js';

const OPERATIONS = ['ADDED', 'MODIFIED', 'REMOVED', 'RENAMED'] as const;
export type Operation = (typeof OPERATIONS)[number];

export interface Requirement extends Item {
  /** What a delta does to it. For RENAMED, the item has the old name. */
  operation?: Operation;
  renamedTo?: string;
  /** The level-2 section that holds it. */
  under?: Section;
  /** The names of its scenarios, those with no body included. */
  scenarios: string[];
  /** The blocks between its heading and its first scenario. */
  statement: Block[];
}

export interface Reading {
  requirements: Requirement[];
  scenarios: Item[];
  malformed: Problem[];
}

const REQUIREMENT = /^Requirement ?:\s*(.*)/i;
const SCENARIO = /^Scenario\b[^:]{0,12}:\s*(.*)/i;
const RENAME = /^(FROM|TO) ?:\s*(?:#{3}\s*)?(?:Requirement ?:\s*)?(.+)/i;
const LISTED_REQUIREMENT = /^(?:#{3}\s*)?Requirement ?:\s*(.+)/i;

/** The operation that a heading names or, misspelt, was meant to. */
export function operationOf(section: Section): { operation: Operation; isExact: boolean } | undefined {
  const [, first = '', second = ''] = /^([A-Za-z]+)(?: +([A-Za-z]+))?:?$/.exec(titleOf(section)) ?? [];
  const meant = OPERATIONS.find(
    (each) =>
      each === nearest(first, OPERATIONS) ||
      first.toUpperCase() ===
        { ADDED: 'ADD', MODIFIED: 'MODIFY', REMOVED: 'REMOVE', RENAMED: 'RENAME' }[each],
  );
  if (!meant || (second ? !nearest(second, ['Requirements']) : first !== first.toUpperCase()))
    return undefined;
  return {
    operation: meant,
    isExact: titleOf(section).toLowerCase() === `${meant.toLowerCase()} requirements` && section.level === 2,
  };
}

function misheaded({ file }: Document, section: Section, level: number, text: string): Problem {
  const [raw = '', wanted] = [section.lines[0]?.raw, `${'#'.repeat(level)} ${text}`];
  const typed = '#'.repeat(section.level);
  return {
    at: { file, line: section.line },
    description: `OpenSpec does not recognise the heading ${quote(`${typed} ${section.text}`)}`,
    suggestion: `Write it as "${wanted}"`,
    fix:
      text === section.text
        ? { find: `${typed} `, replace: `${'#'.repeat(level)} ` }
        : {
            find: level === section.level ? raw : `${typed} ${raw}`,
            replace: level === section.level ? text : wanted,
          },
  };
}

function requirementAt(
  document: Document,
  block: Block,
  name: string,
  scope: string,
  operation?: Operation,
): Requirement {
  const statement = block.children.filter((child) => child.kind !== 'section');
  const under = sectionsAt(document.outline, block.line).find(({ level }) => level === 2);
  const optional = operation === 'REMOVED' || operation === 'RENAMED' || document.variant === 'stray';
  return {
    ...itemAt(document, block, 'requirement', name, name),
    scope,
    operation,
    under,
    statement,
    optional,
    scenarios: [],
  };
}

function readRenames(
  document: Document,
  section: Section,
  scope: string,
  { requirements, malformed }: Reading,
): void {
  const steps = linesIn(section.children).flatMap(({ text, line }) => {
    const [, side, name = ''] = RENAME.exec(text) ?? [];
    return side ? [{ side: side.toUpperCase(), name, line }] : [];
  });
  steps.forEach(({ side, name, line }, at) => {
    const partner = steps[side === 'FROM' ? at + 1 : at - 1];
    const isPaired = partner !== undefined && partner.side !== side;
    const block: Block = { kind: 'prose', line, endLine: line, text: name, lines: [], children: [] };
    if (side === 'FROM')
      requirements.push({
        ...requirementAt(document, block, name, scope, 'RENAMED'),
        renamedTo: isPaired ? partner.name : undefined,
      });
    if (isPaired) return;
    const description = `The rename ${side} ${quote(name)} has no ${side === 'FROM' ? 'TO' : 'FROM'} line`;
    malformed.push({
      at: { file: document.file, line },
      description,
      suggestion: 'Write each rename as a FROM line with its TO line right below',
    });
  });
}

/** The requirement whose scenarios are being read, and the level of its heading. */
interface Open {
  requirement: Requirement;
  level: number;
}

/** Removed requirements may be a bare list of names. */
function readRemovals(document: Document, section: Section, scope: string, { requirements }: Reading): void {
  for (const item of listItemsIn(section.children.filter(({ kind }) => kind === 'item'))) {
    const listed = LISTED_REQUIREMENT.exec(item.text)?.[1];
    if (listed) requirements.push(requirementAt(document, item, listed, scope, 'REMOVED'));
  }
}

function isRequirement(section: Section): boolean {
  if (REQUIREMENT.exec(titleOf(section))?.[1]) return true;
  const hasScenarios = section.children.some(
    (child) => child.kind === 'section' && SCENARIO.test(child.text),
  );
  return section.level === 3 && !SCENARIO.test(titleOf(section)) && hasScenarios;
}

function headingFaults(document: Document, section: Section, isNamed: boolean): Problem[] {
  if (isNamed ? section.level === 3 : document.variant !== 'delta') return [];
  const meant = section.text.replace(/^Requ\w{4,9}\s*[:\-–—]\s*/i, '');
  const problem = misheaded(document, section, 3, `Requirement: ${meant}`);
  return [isNamed ? problem : { ...problem, fix: undefined, severity: 'WARNING' }];
}

/** Reads a heading after a requirement's own as its scenario, if it is one. Gives nothing once the requirement ends. */
function readBelow(
  document: Document,
  section: Section,
  open: Open,
  { scenarios, malformed }: Reading,
): Open | undefined {
  const { requirement, level } = open;
  const named = SCENARIO.exec(titleOf(section))?.[1];
  if (named === undefined && section.level !== level + 1) return section.level > level ? open : undefined;
  const isNested = section.level > 4 && requirement.scenarios.length > 0;
  if (isNested && level === 3) return open;
  const title = named ?? section.text;
  if (section.level !== 4) malformed.push(misheaded(document, section, 4, section.text));
  if (section.level <= level) requirement.blocks.push(section);
  requirement.scenarios.push(title);
  if (section.children.length)
    scenarios.push({ ...itemAt(document, section, 'scenario', '', title), parent: requirement });
  return open;
}

/** The requirements of a main spec or a delta. A slip in a heading is noted, and then read as it was meant. */
export function readRequirements(document: Document, scope: string): Reading {
  const reading: Reading = { requirements: [], scenarios: [], malformed: [] };
  let operation: Operation | undefined;
  let current: Open | undefined;
  for (const section of sectionsIn(document.outline.blocks)) {
    const delta = document.variant === 'delta' ? operationOf(section) : undefined;
    if (delta) {
      [operation, current] = [delta.operation, undefined];
      if (!delta.isExact)
        reading.malformed.push(misheaded(document, section, 2, `${operation} Requirements`));
      if (operation === 'RENAMED') readRenames(document, section, scope, reading);
      if (operation === 'REMOVED') readRemovals(document, section, scope, reading);
    } else if (isRequirement(section)) {
      if (operation === 'RENAMED') continue;
      const name = REQUIREMENT.exec(titleOf(section))?.[1];
      current = {
        requirement: requirementAt(document, section, name || section.text, scope, operation),
        level: section.level,
      };
      reading.requirements.push(current.requirement);
      reading.malformed.push(...headingFaults(document, section, Boolean(name)));
    } else current = current && readBelow(document, section, current, reading);
  }
  return reading;
}
