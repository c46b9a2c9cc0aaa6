import { boldSections, sectionsAt, sectionsIn, titleOf, walk } from '../../markdown/outline.js';
import { statementsOf } from '../../markdown/statements.js';
import type { Block, ListItem, Section } from '../../model/outline.js';
import type { Document, Item } from '../../model/spec.js';
import { isInRecap, readDefinitions } from '../definitions.js';
import { entryCutter, partsOf } from '../entries.js';
import { itemAt } from '../items.js';
import { readAsPrd } from '../prd/requirements.js';

const NUMBER = '\\d{1,4}(?:\\.\\d{1,3})?[A-Za-z]?';
const REST = '(?![\\w]|[.-]\\d)\\s*[-–—:.)]?\\s*(.*)';
const REQUIREMENT_WORD =
  '(?:Requirement|Req\\.?|R|要件|要求|需求|요구 ?사항|Requisito|Requerimiento|Exigence|Anforderung|Требование)';
const NAMED_HEADING = new RegExp(`^${REQUIREMENT_WORD}[ -]?#?(${NUMBER})${REST}`, 'i');
const CODED_HEADING = new RegExp(`^(?:${REQUIREMENT_WORD} )?([A-Z]{1,5}(?:-[A-Z]{1,8})?-?${NUMBER})${REST}`);
/** `1. Title` or `Story 1: Title`: a requirement only where no heading is called one. */
const NUMBERED_HEADING = new RegExp(`^(?:\\p{L}[\\p{L} ]{0,24} )?(${NUMBER})${REST}`, 'u');
/** A criterion that spells out its own number: `1.2 WHEN …`, `AC 1.2: …`. */
const NUMBER_OPENING = /(?:AC[ -]?)?(\d{1,4}[A-Za-z]?(?:\.\d{1,3}){1,2}[a-z]?)(?![\w%]|\.[\da-z])[.:)]?\s*/;
const OWN_NUMBER = new RegExp(`^${NUMBER_OPENING.source}(.*)`);
/** `FR-1`, `REQ-MCP-001`: where no heading is a requirement, a list item or a row may be. */
const LISTED_ID = /(?:N?FR|REQ|R|AC|US)(?:-[A-Z]{1,8})?-?\d{1,4}(?:\.\d{1,3})?[a-z]?/;
const EARS_WORD = /\b(?:WHEN|IF|WHILE|WHERE|GIVEN|THE|SHALL)\b/g;
const LIST_TITLE = /^(?:(?:functional )?requirements|acceptance criteria)$/i;
const DEFECT_TITLE = /current behaviou?r|defect|現在の|当前行为|현재/i;
const CRITERIA_LABEL =
  /^(?:acceptance|criteria|受け?入れ?(?:基準|条件)|验收|驗收|(?:수용|승인|인수) ?(?:기준|조건)|crit[eéè]r|Akzeptanz|Критерии)/i;

/** `REQ-001` and `R1` are requirement 1. */
export function plainNumber(id: string): string {
  return id.replace(/^(?:REQ-?|Req-?|R-?)(?=\d)/, '').replace(/^0+(?=\d)/, '');
}

const numberedEntries = entryCutter(NUMBER_OPENING);
/** `**NFR-1.2**: …` in a paragraph below the heading of NFR-1. */
const codedEntries = entryCutter(/([A-Z]{1,5}-\d{1,4}\.\d{1,3})(?!\w|\.\d):/);
const hasCriteriaLabel = (block: Block): boolean =>
  statementsOf(block).some((each) => CRITERIA_LABEL.test(titleOf(each)));
const isItem = (block: Block): block is ListItem => block.kind === 'item';

/** Criteria with neither bullet nor number: each starts with a word of EARS, once the one before has its SHALL. */
function wordedEntries(block: Block): Block[] {
  const starts: number[] = [];
  let isComplete = true;
  for (const { 0: word, index } of block.text.matchAll(EARS_WORD)) {
    if (word === 'SHALL') isComplete = true;
    else if (isComplete) {
      starts.push(index);
      isComplete = false;
    }
  }
  return partsOf(block, starts);
}

/** The list items that are a requirement's criteria: those after the label if it has one, or else the numbered. */
function criterionBlocks(section: Section, requirements: Set<Block>): Block[] {
  const flatten = (blocks: Block[]): Block[] =>
    blocks.flatMap((block) =>
      requirements.has(block) ? [] : block.kind === 'section' ? [block, ...flatten(block.children)] : block,
    );
  const body = flatten(section.children);
  const labelAt = body.findIndex(hasCriteriaLabel);
  const label = body[labelAt];
  // A paragraph may hold both the label and the criteria.
  const after =
    label?.kind === 'item' ? label.children : body.slice(labelAt + (label?.kind === 'prose' ? 0 : 1));
  const spelt = after.flatMap((block) =>
    block.kind === 'prose' ? numberedEntries(block) : OWN_NUMBER.test(block.text) ? block : [],
  );
  const numbered = after.filter((block) => isItem(block) && block.ordinal !== undefined);
  if (numbered.length || spelt.length) return numbered.length ? numbered : spelt;
  const rows = after.flatMap((block) => (block.kind === 'table' ? block.children : []));
  const worded = after.flatMap((block) => (block.kind === 'prose' ? wordedEntries(block) : []));
  const coded = after.flatMap((block) => (block.kind === 'prose' ? codedEntries(block) : []));
  return [coded, after.filter(isItem), rows, worded].find((blocks) => blocks.length) ?? [];
}

function criteriaOf(requirement: Item, blocks: Block[], document: Document): Item[] {
  const typed = blocks.map((block) => (isItem(block) && block.ordinal) || 0);
  const keepsNumbers = !typed.includes(0) && new Set(typed).size === typed.length;
  let position = 0;
  return blocks.map((block, nth) => {
    const [, own, title = block.text] = OWN_NUMBER.exec(block.text) ?? [];
    // A list numbered 1, 1, 1 is shown as 1, 2, 3, and is cited as it is shown.
    position = Math.max(keepsNumbers ? 0 : position + 1, typed[nth] ?? 0);
    const isOwn = own?.startsWith(`${requirement.id}.`) ?? false;
    const id = own && isOwn ? own : `${requirement.id}.${position}`;
    return { ...itemAt(document, block, 'criterion', id, isOwn ? title : block.text), parent: requirement };
  });
}

function requirementHeadings(document: Document): Map<Section, { id: string; title: string }> {
  const { blocks } = document.outline;
  const sections = sectionsIn(blocks).filter(({ level, text }) => level > 1 || NAMED_HEADING.test(text));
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
  const defined = new Set<string>();
  for (const [section, { id }] of named) {
    // A chapter of acceptance criteria heads each requirement again.
    const isInCriteria = sectionsAt(document.outline, section.line).some(
      (above) => above.level === 2 && CRITERIA_LABEL.test(titleOf(above)),
    );
    if (defined.has(id) && (isInCriteria || isInRecap(document, section))) named.delete(section);
    defined.add(id);
  }
  if (named.size) return named;
  const bold = read(boldSections(blocks, NAMED_HEADING), (section) => NAMED_HEADING.exec(section.text));
  if (bold.size) return bold;
  const hasCriteria = (section: Section): boolean =>
    section.children.some(
      (block) => (isItem(block) && block.ordinal !== undefined) || hasCriteriaLabel(block),
    );
  return read(sections.filter(hasCriteria), (section) => NUMBERED_HEADING.exec(section.text));
}

/** A bugfix spec has only clauses that number themselves. Those that describe the defect ask for nothing. */
function readClauses(document: Document): Item[] {
  const blocks = walk(document.outline.blocks).flatMap((block) =>
    block.kind === 'prose'
      ? numberedEntries(block)
      : block.kind === 'code' || block.kind === 'table'
        ? []
        : block,
  );
  return blocks.flatMap((block) => {
    const [, id, title = ''] = OWN_NUMBER.exec(block.text) ?? [];
    if (!id) return [];
    const isDefect = sectionsAt(document.outline, block.line).some(
      ({ level, text }) => level > 1 && DEFECT_TITLE.test(text),
    );
    return [
      itemAt(document, block, isDefect || block.kind === 'section' ? 'criterion' : 'requirement', id, title),
    ];
  });
}

/** One numbered list, whose items are the requirements and hold their criteria. */
function readList(document: Document): Item[] {
  const numbered = (blocks: Block[]): ListItem[] =>
    blocks.filter(isItem).filter(({ ordinal }) => ordinal !== undefined);
  const lists = sectionsIn(document.outline.blocks).filter((section) => LIST_TITLE.test(titleOf(section)));
  return (lists.map(({ children }) => numbered(children)).find((list) => list.length) ?? []).flatMap(
    (block, nth) => {
      const item = itemAt(
        document,
        block,
        'requirement',
        String(Math.max(nth + 1, block.ordinal ?? 0)),
        block.text,
      );
      return [item, ...criteriaOf(item, numbered(block.children), document)];
    },
  );
}

function withoutHeadings(document: Document): Item[] {
  const clauses = readClauses(document);
  if (clauses.length) return clauses;
  const listed = readDefinitions(document, LISTED_ID, () => 'requirement');
  if (listed.length) return listed.map((item) => ({ ...item, id: plainNumber(item.id) }));
  const list = readList(document);
  return list.length ? list : readAsPrd(document);
}

/** The criteria's heading may be as high as the requirement's own, and so stand beside it. */
function criteriaBeside(following: readonly Section[], requirements: Set<Block>): Block[] {
  const end = following.findIndex((section) => requirements.has(section));
  const labelled = following.slice(0, end < 0 ? undefined : end).find(hasCriteriaLabel);
  return labelled ? criterionBlocks(labelled, requirements) : [];
}

/** Each requirement, followed by its criteria. Criterion 6.5 is the fifth under requirement 6. */
export function readRequirements(document: Document): Item[] {
  const headings = requirementHeadings(document);
  if (!headings.size) return withoutHeadings(document);
  const sections = new Set<Block>(headings.keys());
  const all = sectionsIn(document.outline.blocks);
  const places = new Map(all.map((section, nth) => [section, nth]));
  const parents = new Map<Block, Item>();
  return [...headings].flatMap(([section, { id, title }]) => {
    const parent = parents.get(section);
    const isPart = parent !== undefined && id.startsWith(`${parent.id}.`);
    const item = itemAt(document, section, isPart ? 'criterion' : 'requirement', id, title);
    item.title ||= /\bI want (?:to )?(.+?)(?:,? so that|$)/i.exec(section.children[0]?.text ?? '')?.[1] ?? '';
    item.parent = parent;
    for (const inner of section.children) parents.set(inner, item);
    const next = (places.get(section) ?? all.findLastIndex(({ line }) => line < section.line)) + 1;
    const beside = criteriaBeside(
      all.slice(next, next + 2).filter(({ line }) => line > section.endLine),
      sections,
    );
    const own = criterionBlocks(section, sections);
    const hasOwn =
      section.children.some(hasCriteriaLabel) || own.some((block) => isItem(block) && block.ordinal);
    return [item, ...criteriaOf(item, hasOwn || !beside.length ? own : beside, document)];
  });
}
