// One sentence that says what something is for, in its author's words.
import { fieldsIn } from '../../markdown/fields.js';
import { sectionsIn, titleOf, walk } from '../../markdown/outline.js';
import type { Block } from '../../model/outline.js';
import type { Spec } from '../../model/spec.js';
import { capitalised } from '../../text/spoken.js';
import { isUnspaced } from '../../text/terms.js';
import { specNodes, type Node } from '../nodes.js';
import type { Candidate } from './candidate.js';
import { shareIn, subjectTerms } from './titles.js';
import { PURPOSE } from './wording.js';

const SENTENCE = /^.*?(?:(?<!\b(?:e\.g|i\.e|vs|etc))[.!?](?= \P{Ll}|$)|[。！？]|$)/u;
const LABELLED = /^[\p{L} -]{1,25}[:：]/u;
/** A sentence about the document, one that leads into a list, or one that is yet to be written. */
const NO_SUMMARY =
  /^(?:TBD|TODO|phase [\d.]+:|this (?:\w+ )?(?:document|spec\w*|plan)\b|本(?:文档|文件|書|ドキュメント))|[:：]$/i;
/** An ID, or the subject of "This feature adds …" or "The system SHALL show …", which a summary does without. */
const SELF =
  /^[A-Z]{1,6}-\d[\d.]*:? |^this (?:feature|design|change|story|proposal) (?!is |document|spec)(?=\w+s )|^(?:the )?(?:system|app(?:lication)?) (?:shall|must) (?!not|be |have )/i;
/** A sentence is about what its first words name. */
const openingOf = (text: string): string => text.split(' ', 6).join(' ');
const MOST_DETAILS = 4;
const LENGTH = { least: 12, most: 240 };

export function sentenceOf(text = ''): string | undefined {
  const sentence = SENTENCE.exec(text.slice(0, 2000).replace(/\s+/g, ' ').trim())?.[0] ?? '';
  if (sentence.length < (isUnspaced(sentence) ? LENGTH.least / 2 : LENGTH.least) || NO_SUMMARY.test(sentence))
    return undefined;
  const cut =
    sentence.length > LENGTH.most
      ? `${sentence.slice(0, LENGTH.most).replace(/[\s,;]+\S{0,30}$/, '')}…`
      : sentence;
  return cut.replace(SELF, '').replace(/^[\p{Ll}-]+,? /u, capitalised);
}

/** The first few details, as one sentence. */
export const sumOf = (details: readonly Pick<Block, 'text'>[]): string | undefined =>
  sentenceOf(
    details
      .slice(0, MOST_DETAILS)
      .map(({ text }) => text.replace(/^[^\p{L}\p{N}]+|[.。:：]$/gu, ''))
      .join('; '),
  );

const firstOf = (texts: readonly (string | undefined)[]): string | undefined =>
  texts.map(sentenceOf).find(Boolean);

const proseIn = (blocks: readonly Block[]): string[] =>
  blocks.flatMap((block) =>
    block.kind === 'prose' && !block.quoted && !LABELLED.test(block.text) ? block.text : [],
  );

/** What these blocks give as their purpose, under a label or a heading. */
function purposeIn(blocks: readonly Block[]): string | undefined {
  const sections = sectionsIn(blocks);
  const fields = fieldsIn([...blocks, ...(sections[0]?.children ?? [])]);
  return firstOf([
    ...fields.filter(({ key }) => PURPOSE.test(key)).map(({ value }) => value),
    ...sections
      .filter((section) => PURPOSE.test(titleOf(section)))
      .flatMap(({ children }) => proseIn(children).slice(0, 1)),
  ]);
}

/** The purpose of a section or an item, or else its first paragraph. */
export function summaryOfBlocks(blocks: readonly Block[]): string | undefined {
  return purposeIn(blocks) ?? firstOf(proseIn(blocks[0]?.children ?? []).slice(0, 1));
}

export function summaryOfNodes(nodes: readonly Node[]): string | undefined {
  for (const { item, title } of nodes) {
    const described = item?.text?.split('\n').find((line) => line.trim() && !line.startsWith(title));
    const statement =
      item?.blocks[0]?.kind === 'item' ? item.blocks[0].text.replace(/^\S*\d\S* /, '') : title;
    const summary = summaryOfBlocks(item?.blocks ?? []) ?? firstOf([described, statement]);
    if (summary) return summary;
  }
  return undefined;
}

/** Whether a text says something that the name does not. */
export const saysMore = (text: string | undefined, title: string): text is string =>
  text !== undefined && [...subjectTerms(text)].some((term) => !subjectTerms(title).has(term));

/** Its own summary if that says anything, or else what its items or the README's paragraphs say of it. */
export function summaryOf(
  { title, summary, nodes, listedIn }: Candidate,
  paragraphs: readonly string[],
): string | undefined {
  if (saysMore(summary, title)) return summary;
  const own = subjectTerms(title);
  const items = nodes.filter(({ layer }) => listedIn ?? layer === 'requirement');
  const parts = items.flatMap((node) => [...node.parts, ...node.covers.map((edge) => edge.node)]);
  return [
    ...items.map((node) => summaryOfNodes([node])),
    sumOf(parts.map((part) => ({ text: part.title }))),
    sumOf(items.flatMap(({ item }) => item?.blocks[0]?.children.filter(({ kind }) => kind === 'item') ?? [])),
    ...paragraphs.filter((text) => shareIn(own, subjectTerms(openingOf(text))) === 1).map(sentenceOf),
  ].find((text) => saysMore(text, title));
}

export function summaryOfSpec(spec: Spec): string | undefined {
  const outlines = spec.documents.filter(({ role }) => role !== 'notes').map(({ outline }) => outline.blocks);
  const { nodes } = specNodes(spec);
  const [first = [], ...others] = outlines;
  return (
    purposeIn(first) ??
    summaryOfNodes(nodes.filter(({ kind }) => kind === 'story')) ??
    summaryOfBlocks(first) ??
    others.map(purposeIn).find(Boolean) ??
    summaryOfNodes(nodes.filter(({ kind }) => kind === 'requirement')) ??
    firstOf(proseIn(walk(first)))
  );
}
