// Whether what one document asks for turns up in the document written from it.
import { linesIn, sectionsAt, walk } from '../markdown/outline.js';
import type { Fate } from '../model/finding.js';
import { groupBy, memoize } from '../model/collections.js';
import type { Block, Outline } from '../model/outline.js';
import { isPartial, type Carried, type Document, type Item, type Link } from '../model/spec.js';
import { tellingTermsOf } from '../text/terms.js';
import { MENTIONS_PUT_OFF } from '../text/withdrawn.js';
import { isWithdrawnAt } from './withdrawn.js';
import { itemFinder } from './items.js';
import { passageFinder, passageOf, passagesIn, wholeText, type Match } from './keywords.js';

interface Judgement {
  status: Fate;
  /** The section, or for DEFERRED the entry, that shows it. */
  block?: Block;
  /** For MISSING: hardly a word of the item is there. */
  sure?: boolean;
}

/** Shares of an item's keywords that one passage must hold. */
const CLEARLY = 0.75;
const PARTLY = 0.34;
const BY_DETAIL = 0.4;
const PUT_OFF = 0.6;
/** The share of an absent item's words that a document may hold by chance. */
const STRAY_WORDS = 0.4;

export function saysPutOff(text: string): boolean {
  return MENTIONS_PUT_OFF.test(text.toLowerCase());
}

const passagesByIntent = memoize((outline: Outline) => ({
  kept: passagesIn(outline).filter(({ block }) => !isWithdrawnAt(outline, block.line)),
  putOff: walk(outline.blocks)
    .filter((block) => block.kind !== 'code' && block.kind !== 'table')
    .filter((block) => isWithdrawnAt(outline, block.line) || saysPutOff(block.text))
    .map(passageOf),
  vocabulary: new Set(passagesIn(outline).flatMap(({ words }) => [...words])),
}));

const shareOf = (match: Match | undefined): number => match?.share ?? 0;

const ENGLISH_WORD = /\b(?:the|and|with|for|of|to|is)\b/gi;
const OTHER_WORD =
  /\b(?:de|que|para|com|uma?|und|der|les|los)\b|[\u0400-\u04ff\u3040-\u9fff\uac00-\ud7af]{4}/gi;

const isEnglish = memoize((outline: Outline): boolean => {
  const prose = linesIn(outline.blocks)
    .map(({ text }) => text)
    .join('\n');
  return (prose.match(ENGLISH_WORD)?.length ?? 0) >= (prose.match(OTHER_WORD)?.length ?? 0);
});

/** The words of each set that no other set has. */
function ownWords(sets: Set<string>[]): string[][] {
  const holders = groupBy(
    sets.flatMap((set) => [...set]),
    (word) => word,
  );
  return sets.map((set) => [...set].filter((word) => holders.get(word)?.length === 1));
}

/** What became of each of `upstream`'s items in `downstream`, judged by title first and the rest of its text second. */
function judgeByWording(
  items: readonly Item[],
  upstream: Document,
  downstream: Document,
): Map<Item, Judgement> {
  const { outline } = downstream;
  const titles = items.map(({ title }) => tellingTermsOf(title));
  const details = items.map(({ blocks }) => tellingTermsOf(wholeText(blocks)));
  const [ownTitles, ownDetails] = [ownWords(titles), ownWords(details)];
  const { kept, putOff, vocabulary } = passagesByIntent(outline);
  const findTitle = passageFinder(kept, titles);
  const findPutOff = passageFinder(putOff, titles);
  const findDetail = passageFinder(kept, details);
  const known = (words: Iterable<string> = []): number =>
    [...words].filter((word) => vocabulary.has(word)).length / Math.max(1, [...words].length);

  function leavesNoTrace(index: number): boolean {
    const [title, own = []] = [titles[index], ownTitles[index]];
    if (isEnglish(upstream.outline) !== isEnglish(outline) || !title?.size) return false;
    // Code is written in English, so a requirement in another language may be met there in other words.
    if (!isEnglish(outline)) return known(details[index]) <= STRAY_WORDS / 2;
    const isUnnamed = known(title) === 0 || (own.length > 1 && known(own) === 0 && known(title) <= 0.5);
    // A one-word title such as "Robustness" only files the item: what it asks for is in the rest.
    const most = title.size === 1 && (details[index]?.size ?? 0) > 1 ? STRAY_WORDS / 4 : STRAY_WORDS;
    return isUnnamed && known(ownDetails[index]) <= most;
  }

  function judge(index: number): Judgement {
    const [title = new Set<string>(), detail = title] = [titles[index], details[index]];
    const [named, deferred] = [findTitle(title), findPutOff(title)];
    const isNamedThere = deferred && sectionsAt(outline, deferred.block.line).at(-1) === named?.block;
    if (shareOf(deferred) >= PUT_OFF && (shareOf(deferred) > shareOf(named) + 0.01 || isNamedThere))
      return { status: 'DEFERRED', block: deferred?.block };
    if (leavesNoTrace(index)) return { status: 'MISSING', sure: true };
    if (shareOf(named) >= CLEARLY) return { status: 'PRESENT', block: named?.block };
    if (shareOf(named) >= PARTLY) return { status: 'CONSOLIDATED', block: named?.block };
    const described = findDetail(detail);
    if (shareOf(described) >= BY_DETAIL) return { status: 'CONSOLIDATED', block: described?.block };
    return { status: 'MISSING' };
  }

  return new Map(items.map((item, index) => [item, judge(index)]));
}

/** What became of `upstream`'s items in `downstream`. `citedAt` gives the lines there that cite an item's ID. */
export function carryOver(
  items: readonly Item[],
  upstream: Document,
  downstream: Document,
  citedAt: (item: Item) => number[],
): Carried[] {
  const { file, outline } = downstream;
  if (isPartial(downstream) || !outline.blocks.length) return [];
  return [...judgeByWording(items, upstream, downstream)].map(([item, { status, sure = false, block }]) => {
    const shown = (line: number, fate: Fate, cited: boolean): Carried => ({
      ...missing,
      status: fate,
      at: { file, line },
      section: sectionsAt(outline, line).at(-1)?.text ?? '',
      cited,
      sure: false,
    });
    const missing: Carried = { id: '', item, into: file, status: 'MISSING', cited: false, sure };
    const lines = citedAt(item);
    const kept = lines.find((line) => !isWithdrawnAt(outline, line));
    if (kept !== undefined) return shown(kept, 'PRESENT', true);
    if (lines[0] !== undefined) return shown(lines[0], 'DEFERRED', true);
    if (block && status !== 'MISSING') return shown(block.line, status, false);
    const isDropped = item.optional ?? isWithdrawnAt(upstream.outline, item.at.line);
    return isDropped ? { ...missing, status: 'DEFERRED', at: item.at, sure: false } : missing;
  });
}

/** The links that show, in a trace, where wording alone carries an item on. */
export function inferredLinks(carried: readonly Carried[], items: readonly Item[]): Link[] {
  const inferred = carried.filter(({ item, cited, at, into }) => item.id && !cited && at?.file === into);
  return [...groupBy(inferred, ({ into }) => into)].flatMap(([file, own]) => {
    const holderAt = itemFinder(items.filter(({ at, kind }) => at.file === file && kind !== 'criterion'));
    return own.flatMap(({ item, at }): Link[] =>
      at
        ? [{ kind: 'covers', from: holderAt(at.line), to: item.id, expects: [item.kind], at, inferred: true }]
        : [],
    );
  });
}
