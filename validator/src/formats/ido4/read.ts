import { fieldsIn } from '../../markdown/fields.js';
import { sectionsAt, sectionsIn, walk } from '../../markdown/outline.js';
import { blanked, lineAt } from '../../markdown/text.js';
import type { Problem } from '../../model/finding.js';
import { nearest } from '../../text/nearest.js';
import type { Block, Outline, Section } from '../../model/outline.js';
import { quote, type Document, type Field, type Item, type Link, type Spec } from '../../model/spec.js';
import type { Candidate } from '../format.js';
import { itemAt } from '../items.js';
import type { Project } from '../../project/project.js';

export type Variant = 'technical' | 'strategic';

export interface Marker {
  line: number;
  format: string;
  version: string;
  /** Right below the title, where ido4's parser looks for it. */
  isInPlace: boolean;
}

const MARKER = /(?:^|\s)format ?:\s*([\w-]+)\s*(?:\|\s*version ?:\s*([^\s|]*)|$)/i;
/** A key after a bar or at the start of a line. Where a formatter has joined the lines, only ido4's own are known. */
const KEY = /(?<=^|[|\s])([a-z][\w-]{0,30}) ?:/gi;
const OWN_KEY = /^(?:effort|risk|type|ai|depends_on|size|priority|format|version)$/;
const SENTENCE = /^[^,] \p{Lu}[\p{Ll} ]/u;
const MOST_KEYS = 50;
const REF = /^[A-Z]{2,5}-\d{2,3}[A-Z]?$/;
const REF_LIKE = /^([A-Za-z]{1,12}[-_]?\d{1,6}[A-Za-z]{0,2})(?![\w.])\s*([:\-–—]?)\s*(.*)/;
const NO_DEPENDENCY = /^(?:[-–—]|none|n\/a|\[\])?$/i;
const GROUP_WORDS = { technical: 'Capability', strategic: 'Group' } as const;

export function markerOf(outline: Outline): Marker | undefined {
  for (const block of walk(outline.blocks).filter((each) => each.kind === 'prose' && each.quoted)) {
    const found = MARKER.exec(blanked(block, 'code'));
    if (!found) continue;
    const [, format = '', version = ''] = found;
    const line = lineAt(block, found.index + 1);
    const title = sectionsAt(outline, line).at(-1);
    return {
      line,
      format,
      version,
      isInPlace: title?.level === 1 && title.children.slice(0, 2).includes(block),
    };
  }
  return undefined;
}

function pairsIn(block: Block): Field[] {
  const { text, wraps = [] } = block;
  const lineStarts = new Set([0, ...wraps.map(({ at }) => at)]);
  const keys = [...text.matchAll(KEY)].filter(({ 1: key = '', index }) => {
    if (OWN_KEY.test(key) || text.slice(Math.max(0, index - 2), index).includes('|')) return true;
    return lineStarts.has(index) && (/^[a-z]/.test(key) || text.slice(index, index + 60).includes('|'));
  });
  if (!keys[0] || !lineStarts.has(keys[0].index)) return [];
  return keys.slice(0, MOST_KEYS).map(({ 0: label, 1: key = '', index }, nth) => {
    const start = index + label.length;
    const [value = ''] = text.slice(start, keys[nth + 1]?.index).split('|', 1);
    // A sentence may follow on a line of its own.
    const sentence = wraps.find(
      ({ at }) => at > start + 1 && at < start + value.length && SENTENCE.test(text.slice(at - 2, at + 2)),
    );
    return {
      key: key.toLowerCase(),
      value: value.slice(0, sentence && sentence.at - start).trim(),
      line: lineAt(block, index),
    };
  });
}

/** The `> key: value | key: value` lines right below a heading. */
export function metadataOf(section: Block): Field[] {
  const end = section.children.findIndex((block) => !(block.kind === 'prose' && block.quoted));
  return section.children.slice(0, end < 0 ? undefined : end).flatMap(pairsIn);
}

/** Which kind of spec this is, if it is one. A guide that only quotes the marker is none. */
export function variantOf(outline: Outline): Variant | undefined {
  const marker = markerOf(outline);
  const described = sectionsIn(outline.blocks)
    .filter((section) => REF_LIKE.test(section.text))
    .flatMap(metadataOf);
  const hasCapability = sectionsIn(outline.blocks).some(({ text }) => /^Capability ?:/i.test(text));
  if (marker && (marker.isInPlace || described.length)) {
    if (/^strategic-spec$/i.test(marker.format)) return 'strategic';
    if (/^tech-spec$/i.test(marker.format)) return 'technical';
  }
  return hasCapability && described.some(({ key }) => key === 'effort') ? 'technical' : undefined;
}

function withMetadata(item: Item, section: Section): Item {
  const metadata = metadataOf(section);
  const lines = new Set(metadata.map(({ line }) => line));
  return {
    ...item,
    fields: [...metadata, ...fieldsIn(section.children).filter(({ line }) => !lines.has(line))],
  };
}

function readGroup(
  document: Document,
  section: Section,
  variant: Variant,
  malformed: Problem[],
): Item | undefined {
  const word = GROUP_WORDS[variant];
  const [, typed = '', colon, name = ''] = /^([A-Za-z]+)\s*([:\-–—]?)\s*(.*)/.exec(section.text) ?? [];
  if (!name || !nearest(typed, [word]) || (!colon && !metadataOf(section).length)) return undefined;
  if (typed !== word || colon !== ':' || section.level !== 2) {
    const description = `The heading ${quote(section.text)} is not in the form "## ${word}: Name"`;
    malformed.push({
      at: { file: document.file, line: section.line },
      description,
      suggestion: `Write it as "## ${word}: ${name}"`,
    });
  }
  const [, id = '', title = name] = /^([A-Z]{2,5}-\d{2,3}[A-Z]?):\s*(.*)/.exec(name) ?? [];
  return withMetadata(
    itemAt(document, section, variant === 'technical' ? 'capability' : 'group', id, title),
    section,
  );
}

function readEntry(
  document: Document,
  section: Section,
  variant: Variant,
  malformed: Problem[],
): Item | undefined {
  const [, id = '', colon, title = section.text] = REF_LIKE.exec(section.text) ?? [];
  const isWellFormed = REF.test(id) && colon === ':' && section.level === 3;
  const looksLikeOne = metadataOf(section).some(({ key }) => /^(?:effort|depends_on|priority)$/.test(key));
  if (!isWellFormed && !looksLikeOne && !(id.includes('-') && colon === ':' && section.level === 3))
    return undefined;
  if (!isWellFormed) {
    const mended = id
      .toUpperCase()
      .replace(
        /^([A-Z]+)[-_]?(\d+)/,
        (_, prefix: string, number: string) => `${prefix}-${number.padStart(2, '0')}`,
      );
    malformed.push({
      at: { file: document.file, line: section.line },
      description: `The heading ${quote(section.text)} is not in the form "### ABC-01: Title", so ido4 would drop it`,
      suggestion: REF.test(mended)
        ? `Write it as "### ${mended}: ${title}"`
        : 'Start it with 2 to 5 capitals, a hyphen, 2 or 3 digits and a colon',
    });
  }
  return withMetadata(
    itemAt(document, section, variant === 'technical' ? 'task' : 'capability', id, title),
    section,
  );
}

function dependenciesOf(from: Item): Link[] {
  return from.fields
    .filter(({ key }) => key === 'depends_on')
    .flatMap(({ value, line }) => {
      const targets = value
        .split(/[,、]/)
        .map((ref) => ref.trim())
        .filter((ref) => !NO_DEPENDENCY.test(ref));
      return targets.map((to): Link => ({
        kind: 'depends-on',
        from,
        to,
        expects: [from.kind],
        at: { file: from.at.file, line },
      }));
    });
}

export async function readIdo4({ path }: Candidate, project: Project): Promise<Spec> {
  const variant = variantOf(await project.outline(path)) ?? 'technical';
  const document = await project.document(path, variant === 'technical' ? 'tasks' : 'requirements', variant);
  const items: Item[] = [];
  const malformed: Problem[] = [];
  let parent: Item | undefined;
  for (const section of sectionsIn(document.outline.blocks).filter(({ level }) => level > 1)) {
    const group = readGroup(document, section, variant, malformed);
    if (group || section.level === 2) parent = group;
    const item = group ?? readEntry(document, section, variant, malformed);
    if (item) items.push(group ?? { ...item, parent, ...(item.kind === 'task' && { done: false }) });
  }
  return {
    format: 'ido4',
    path,
    documents: [document],
    items,
    links: items.flatMap(dependenciesOf),
    malformed,
  };
}
