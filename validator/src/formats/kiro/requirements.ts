import { sectionsIn, titleOf, walk } from '../../markdown/outline.js';
import type { Block, ListItem, Section } from '../../model/outline.js';
import type { Document, Item } from '../../model/spec.js';
import { splitProse } from '../definitions.js';
import { itemAt } from '../items.js';

const NUMBER = '\\d{1,4}(?:\\.\\d{1,3})?[A-Za-z]?';
const REST = '(?![\\w]|\\.\\d)\\s*[-–—:.)]?\\s*(.*)';
const REQUIREMENT_WORD =
  '(?:Requirement|Req\\.?|R|要件|要求|需求|요구 ?사항|Requisito|Requerimiento|Exigence|Anforderung|Требование)';
const NAMED_HEADING = new RegExp(`^${REQUIREMENT_WORD}[ -]?#?(${NUMBER})${REST}`, 'i');
const CODED_HEADING = new RegExp(`^(?:${REQUIREMENT_WORD} )?([A-Z]{1,5}(?:-[A-Z]{1,8})?-?${NUMBER})${REST}`);
/** `1. Title` or `Story 1: Title`: a requirement only where no heading is called one. */
const NUMBERED_HEADING = new RegExp(`^(?:\\p{L}[\\p{L} ]{0,24} )?(${NUMBER})${REST}`, 'u');
/** A criterion that spells out its own number: `1.2 WHEN …`, `AC 1.2: …`. */
const OWN_NUMBER = /^(?:AC[ -]?)?(\d{1,4}[A-Za-z]?(?:\.\d{1,3}){1,2}[a-z]?)(?![\w%]|\.[\da-z])[.:)]?\s*(.*)/;
const CRITERIA_LABEL =
  /^(?:acceptance|criteria|受け?入れ?(?:基準|条件)|验收|驗收|(?:수용|승인|인수) ?(?:기준|조건)|crit[eéè]r|Akzeptanz|Критерии)/i;

/** `REQ-001` and `R1` are requirement 1. */
export function plainNumber(id: string): string {
  return id.replace(/^(?:REQ-?|Req-?|R-?)(?=\d)/, '').replace(/^0+(?=\d)/, '');
}

const isItem = (block: Block): block is ListItem => block.kind === 'item';

/** The list items that are a requirement's criteria: those after the label if it has one, or else the numbered. */
function criterionBlocks(section: Section, requirements: Set<Block>): Block[] {
  const flatten = (blocks: Block[]): Block[] =>
    blocks.flatMap((block) =>
      requirements.has(block) ? [] : block.kind === 'section' ? [block, ...flatten(block.children)] : block,
    );
  const body = flatten(section.children);
  const labelAt = body.findIndex((block) => block.lines.some((line) => CRITERIA_LABEL.test(titleOf(line))));
  const label = body[labelAt];
  const after = label?.kind === 'item' ? label.children : body.slice(labelAt + 1);
  const spelt = after.flatMap((block) =>
    block.kind === 'prose'
      ? splitProse(block, ({ text }) => OWN_NUMBER.test(text))
      : OWN_NUMBER.test(block.text)
        ? block
        : [],
  );
  const numbered = after.filter((block) => isItem(block) && block.ordinal !== undefined);
  if (numbered.length || spelt.length) return numbered.length ? numbered : spelt;
  const rows = after.flatMap((block) => (block.kind === 'table' ? block.children : []));
  const worded = after.flatMap((block) =>
    block.kind === 'prose'
      ? splitProse(block, ({ text }) => /^(?:WHEN|IF|WHILE|WHERE|GIVEN|THE)\b/.test(text))
      : [],
  );
  return [after.filter(isItem), rows, worded].find((blocks) => blocks.length) ?? [];
}

function criteriaOf(requirement: Item, blocks: Block[], document: Document): Item[] {
  let position = 0;
  return blocks.map((block) => {
    const [, own, title = block.text] = OWN_NUMBER.exec(block.text) ?? [];
    // A list numbered 1, 1, 1 is shown as 1, 2, 3, and is cited as it is shown.
    position = Math.max(position + 1, (isItem(block) && block.ordinal) || 0);
    const isOwn = own?.startsWith(`${requirement.id}.`) ?? false;
    const id = own && isOwn ? own : `${requirement.id}.${position}`;
    return { ...itemAt(document, block, 'criterion', id, isOwn ? title : block.text), parent: requirement };
  });
}

function requirementHeadings(document: Document): Map<Section, { id: string; title: string }> {
  const sections = sectionsIn(document.outline.blocks).filter((section) => section.level > 1);
  const read = (
    candidates: Section[],
    match: (section: Section) => RegExpExecArray | null,
  ): Map<Section, { id: string; title: string }> =>
    new Map(
      candidates.flatMap((section) => {
        const [, id, title = ''] = match(section) ?? [];
        return id ? [[section, { id: plainNumber(id), title }] as const] : [];
      }),
    );
  const named = read(
    sections,
    (section) => NAMED_HEADING.exec(titleOf(section)) ?? CODED_HEADING.exec(titleOf(section)),
  );
  if (named.size) return named;
  const hasCriteria = (section: Section): boolean =>
    section.children.some(
      (block) =>
        (isItem(block) && block.ordinal !== undefined) ||
        block.lines.some((line) => CRITERIA_LABEL.test(titleOf(line))),
    );
  return read(sections.filter(hasCriteria), (section) => NUMBERED_HEADING.exec(section.text));
}

/** A bugfix spec has no requirement headings, only lines that number themselves. */
function looseCriteria(document: Document): Item[] {
  const blocks = walk(document.outline.blocks).flatMap((block) =>
    block.kind === 'prose'
      ? splitProse(block, ({ text }) => OWN_NUMBER.test(text))
      : block.kind === 'code'
        ? []
        : block,
  );
  return blocks.flatMap((block) => {
    const [, id, title = ''] = OWN_NUMBER.exec(block.text) ?? [];
    return id ? [itemAt(document, block, 'criterion', id, title)] : [];
  });
}

/** Each requirement, followed by its criteria. Criterion 6.5 is the fifth under requirement 6. */
export function readRequirements(document: Document): Item[] {
  const headings = requirementHeadings(document);
  if (!headings.size) return looseCriteria(document);
  const sections = new Set<Block>(headings.keys());
  const parents = new Map<Block, Item>();
  return [...headings].flatMap(([section, { id, title }]) => {
    const parent = parents.get(section);
    const isPart = parent !== undefined && id.startsWith(`${parent.id}.`);
    const item = itemAt(document, section, isPart ? 'criterion' : 'requirement', id, title);
    item.title ||= /\bI want (?:to )?(.+?)(?:,? so that|$)/i.exec(section.children[0]?.text ?? '')?.[1] ?? '';
    Object.assign(item, { parent });
    for (const inner of section.children) parents.set(inner, item);
    return [item, ...criteriaOf(item, criterionBlocks(section, sections), document)];
  });
}
