import { marked } from '../../markdown/text.js';
import { codeIn, rowsOf, sectionsIn, tablesIn, titleOf, walk } from '../../markdown/outline.js';
import { memoize } from '../../model/collections.js';
import type { Block, Code, Section } from '../../model/outline.js';
import type { Document } from '../../model/spec.js';

export interface Entity {
  name: string;
  line: number;
  /** The heading, list item or code block that defines it. */
  block: Block;
  fields: string[];
}

const DATA_MODEL =
  /^(?:(?:core|key|new|domain) )?(?:data ?models?|entities|database (?:schema|design)|modelos? de dados|entidades|データモデル|数据模型)(?![a-z])/i;
/** `User`, `Entity: OrderLine (new)`, `scan_events table`, `QR Codes`. */
const ENTITY_TITLE =
  /^(?:(?:Entity|Model|Table)(?: \d+)?: ?)?([A-Za-z]\w{1,60}(?: [A-Z]\w{1,30})??)(?: (?:[Ee]ntity|[Mm]odel|[Tt]able|[Cc]ollection))?(?: ?\(.*)?$/;
const NOT_AN_ENTITY =
  /^domain$|\b(?:overview|summary|notes?|relations(?:hips?)?|ind(?:exes|ices|exing)|migrations?|changes?|schemas?|diagrams?|erd?|validations?|constraints|rules|storage|persistence|flows?|transitions|strategy|models|entities|types|fields|attributes|enums?|examples?|purpose|description|scope|none|data|considerations|lifecycle|invariants|structures?|compatibility|decision|rationale|new|existing|modified|no)\b/i;
const LIST_ENTRY = /^([A-Z]\w{1,60}|[a-z]+(?:_[a-z]+)+)(?:$|:| [-–—] | \()/;

const DECLARATION =
  /^\s{0,8}(?:(?:export|public|final|pub|data) ){0,3}(?:interface|type|struct|class|model|CREATE TABLE(?: IF NOT EXISTS)?) (?:\w+\.)?"?(\w+)/;
const FIELD_LINE =
  /^\s{0,20}(?:(?:readonly|public|private|pub|let|var|val) ){0,2}["']?([A-Za-z_]\w*)["']?(?:\??:|\s{1,40}[A-Za-z[*])/;
const INLINE_FIELD = /[{,;]\s{0,4}["']?([A-Za-z_]\w*)["']?\??:/g;
const LEADING_NAME = /^[A-Za-z_]\w*/;

const inlineFields = (text: string): string[] =>
  [...text.matchAll(INLINE_FIELD)].map(([, name = '']) => name);

/** The keys and members that a piece of code declares. */
function fieldsInCode(code: string): string[] {
  return code.split('\n').flatMap((line) => {
    const leading = DECLARATION.test(line) ? undefined : FIELD_LINE.exec(line)?.[1];
    return [...(leading ? [leading] : []), ...inlineFields(line)];
  });
}

function declaredIn(block: Code): Entity[] {
  const entities: Entity[] = [];
  for (const [offset, text] of block.text.split('\n').entries()) {
    const name = DECLARATION.exec(text)?.[1];
    if (name) entities.push({ name, line: block.line + 1 + offset, block, fields: [] });
    for (const field of fieldsInCode(text)) entities.at(-1)?.fields.push(field);
  }
  return entities;
}

function fieldsOf(block: Block): string[] {
  const leading = (text = ''): string[] => LEADING_NAME.exec(text)?.slice(0, 1) ?? [];
  return [
    ...tablesIn(block.children).flatMap((table) => rowsOf(table).flatMap((row) => leading(row.cells[0]))),
    ...walk(block.children).flatMap((child) => (child.kind === 'item' ? leading(child.text) : [])),
    ...codeIn(block.children).flatMap((code) => fieldsInCode(code.text)),
    ...walk([block]).flatMap((each) => marked(each, 'code').flatMap(({ text }) => leading(text))),
    ...inlineFields(block.text),
  ];
}

function entitiesUnder(section: Section): Entity[] {
  const isBare = section.children.every((child) => child.kind === 'item');
  return section.children.flatMap((block): Entity[] => {
    if (block.kind === 'code') return declaredIn(block);
    const pattern = block.kind === 'section' ? ENTITY_TITLE : isBare ? LIST_ENTRY : undefined;
    const name = pattern?.exec(titleOf(block))?.[1];
    const declared = codeIn(block.children).flatMap(declaredIn);
    if (name && !NOT_AN_ENTITY.test(name) && !declared.length)
      return [{ name, line: block.line, block, fields: fieldsOf(block) }];
    const isGroup = block.kind === 'section' && (declared.length > 0 || DATA_MODEL.test(titleOf(block)));
    if (!isGroup) return [];
    return declared.length && !DATA_MODEL.test(titleOf(block)) ? declared : entitiesUnder(block);
  });
}

/** The outermost sections about the data model. */
const dataModelIn = memoize(({ outline }: Document): Section[] => {
  const outermost: Section[] = [];
  for (const section of sectionsIn(outline.blocks)) {
    const isInside = section.line <= (outermost.at(-1)?.endLine ?? 0);
    if (!isInside && DATA_MODEL.test(titleOf(section))) outermost.push(section);
  }
  return outermost;
});

/** The entities of a design's data model, whether written as headings, as a list or as code. */
export const entitiesIn = memoize((document: Document): Entity[] =>
  dataModelIn(document).flatMap(entitiesUnder),
);
