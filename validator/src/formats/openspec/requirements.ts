import { linesIn, listItemsIn, sectionsAt, sectionsIn, titleOf } from '../../markdown/outline.js';
import type { Problem } from '../../model/finding.js';
import { nearest } from '../../model/nearest.js';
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

/** The requirements of a main spec or a delta. A slip in a heading is noted, and then read as it was meant. */
export function readRequirements(document: Document, scope: string): Reading {
  const reading: Reading = { requirements: [], scenarios: [], malformed: [] };
  const { requirements, scenarios, malformed } = reading;
  const isDelta = document.variant === 'delta';
  let operation: Operation | undefined;
  let current: { requirement: Requirement; level: number } | undefined;

  for (const section of sectionsIn(document.outline.blocks)) {
    const delta = isDelta ? operationOf(section) : undefined;
    const name = REQUIREMENT.exec(titleOf(section))?.[1];
    const scenario = SCENARIO.exec(titleOf(section))?.[1];
    const hasScenarios = section.children.some(
      (child) => child.kind === 'section' && SCENARIO.test(child.text),
    );
    if (delta) {
      [operation, current] = [delta.operation, undefined];
      if (!delta.isExact) malformed.push(misheaded(document, section, 2, `${operation} Requirements`));
      if (operation === 'RENAMED') readRenames(document, section, scope, reading);
      for (const item of operation === 'REMOVED'
        ? listItemsIn(section.children.filter(({ kind }) => kind === 'item'))
        : []) {
        const listed = LISTED_REQUIREMENT.exec(item.text)?.[1];
        if (listed) requirements.push(requirementAt(document, item, listed, scope, operation));
      }
    } else if (name || (section.level === 3 && scenario === undefined && hasScenarios)) {
      if (operation === 'RENAMED') continue;
      const requirement = requirementAt(document, section, name || section.text, scope, operation);
      if (name ? section.level !== 3 : isDelta) {
        const meant = section.text.replace(/^Requ\w{4,9}\s*[:\-–—]\s*/i, '');
        malformed.push({
          ...misheaded(document, section, 3, `Requirement: ${meant}`),
          ...(!name && { fix: undefined, severity: 'WARNING' }),
        });
      }
      requirements.push(requirement);
      current = { requirement, level: section.level };
    } else if (current && (scenario !== undefined || section.level === current.level + 1)) {
      const { requirement } = current;
      const isNested = section.level > 4 && requirement.scenarios.length > 0;
      if (isNested && current.level === 3) continue;
      if (section.level !== 4) malformed.push(misheaded(document, section, 4, section.text));
      if (section.level <= current.level) requirement.blocks.push(section);
      requirement.scenarios.push(scenario ?? section.text);
      if (section.children.length)
        scenarios.push({
          ...itemAt(document, section, 'scenario', '', scenario ?? section.text),
          parent: requirement,
        });
    } else if (current && section.level <= current.level) current = undefined;
  }
  return reading;
}
