import { groupBy, memoize, uniqueBy } from '../../model/collections.js';
import { nameOf } from '../../model/paths.js';
import { quote, type Document } from '../../model/spec.js';
import { tellingTermsOf } from '../../text/terms.js';
import { defineRule } from '../rule.js';
import { specExample } from './examples.js';
import { documentsOf, isOneFeature, mentionsIn, sentenceOf, type Mention } from './prose.js';
import { ABOUT_TESTS } from './words/context.js';
import { BOUNDING, MEASURES, NO_LIMIT, UNITS, type Measure } from './words/quantities.js';

interface Figure {
  mention: Mention;
  dimension: string;
  amount: number;
}

const REQUIREMENT = 'The system must support 100 concurrent users';
const FIGURE = new RegExp(
  `(?<![\\w.,/-])(\\d{1,3}(?:,\\d{3}){1,3}|\\d{1,9}(?:\\.\\d{1,4})?)(k(?= )|万)?[ -]?(?:${UNITS.map(({ words }) => `(${words})`).join('|')})(?![a-z])`,
  'g',
);
const MULTIPLES: Record<string, number | undefined> = { k: 1000, 万: 10_000 };
/** Past this many figures of one dimension, a document is a table of data, and comparing each pair is slow. */
const MOST_FIGURES = 100;
/** The share of their words that two statements have in common when they say the same thing. */
const RESTATED = 0.75;
const RELATED = 0.2;
const AT_MOST = /(?:[<≤]=?|under|within|less than) ?$/;
const AT_LEAST = /(?:[>≥]=?|at least|more than) ?$/;
/** `Unit tests: 60% of test coverage` divides the tests up, and sets no target. */
const PART_OF_SUITE = /^ of (?:all |the )?test/;
const ROUGHLY = /(?:[~≈]|\b(?:about|around|roughly|approximately)) ?$/;

const figuresIn = memoize((document: Document): Figure[] =>
  mentionsIn(document, FIGURE).flatMap((mention) => {
    const [, digits = '', multiple = '', ...units] = mention.match;
    const unit = UNITS[units.findIndex(Boolean)];
    const amount = Number(digits.replaceAll(',', '')) * (MULTIPLES[multiple] ?? 1) * (unit?.factor ?? 1);
    return unit ? { mention, dimension: unit.dimension, amount: Number(amount.toPrecision(9)) } : [];
  }),
);

const subjectOf = memoize(({ mention: { before, after } }: Figure) =>
  tellingTermsOf(`${before} ${after}`.replace(BOUNDING, ' ').replace(/\b[a-z]+-?\d+\b/g, ' ')),
);

const measureOf = memoize(({ mention, dimension }: Figure): Measure | undefined => {
  const near = mention.before.slice(-40) + mention.match[0] + mention.after.slice(0, 25);
  return MEASURES.find((measure) => measure.dimension === dimension && measure.words.test(near));
});

const isLimit = memoize((figure: Figure): boolean => {
  const sentence = sentenceOf(figure.mention);
  const isSample = NO_LIMIT.test(sentence) || (ABOUT_TESTS.test(sentence) && figure.dimension !== 'share');
  return !figure.mention.isAside && !isSample && !PART_OF_SUITE.test(figure.mention.after);
});

const isBeside = ({ mention: { at: a } }: Figure, { mention: { at: b } }: Figure): boolean =>
  a.file === b.file && Math.abs(a.line - b.line) <= 1;

/** A ticked box that holds to a tighter limit has met the looser one. */
const isMetBy = ({ mention: { block, before }, amount }: Figure, limit: Figure): boolean =>
  block.kind === 'item' && block.box === 'x' && AT_MOST.test(before) && amount < limit.amount;

/** `60%+` is a floor, which an estimate of `~70%` clears. */
const isClearedBy = ({ mention: { before, after }, amount }: Figure, estimate: Figure): boolean =>
  (after.startsWith('+') || AT_LEAST.test(before)) &&
  ROUGHLY.test(estimate.mention.before) &&
  amount < estimate.amount;

function likeness(a: Figure, b: Figure): { shared: number; share: number } {
  const [ours, theirs] = [subjectOf(a), subjectOf(b)];
  const shared = [...ours].filter((word) => theirs.has(word)).length;
  return { shared, share: shared / (ours.size + theirs.size - shared || 1) };
}

/** The figure upstream that `figure` gives another amount for. Each list holds one document's, of one dimension. */
function contradicted(figure: Figure, own: Figure[], upstream: Figure[]): Figure | undefined {
  const measure = measureOf(figure);
  const candidates = upstream.filter(isLimit);
  const sameMeasure = candidates.filter((other) => measure && measureOf(other) === measure);
  const isSole = new Set(sameMeasure.map(({ amount }) => amount)).size === 1;
  return candidates.find((other) => {
    const kept = own.filter(({ amount }) => amount === other.amount);
    if (kept.some(({ mention }) => mention.block === figure.mention.block)) return false;
    if (isMetBy(figure, other) || isClearedBy(figure, other) || isClearedBy(other, figure)) return false;
    // Neighbouring lines that give both figures tell two things apart, such as a queue and its dead letters.
    if (kept.some((each) => measure && measureOf(each) === measure && isBeside(each, figure))) return false;
    const { shared, share } = likeness(figure, other);
    if (shared >= 2 && share >= RESTATED) return true;
    if (!isSole || !sameMeasure.includes(other)) return false;
    // A plan that answers faster than is required meets the requirement.
    if (measure?.name === 'response time' && figure.amount < other.amount) return false;
    // Several things may each have a response time, so there the statements must be about the same one.
    const isOneOfMany = figure.dimension === 'time' && share < RELATED;
    return !isOneOfMany && (!kept.length || share >= RELATED);
  });
}

export const conflictingNumber = defineRule({
  name: 'conflicting-number',
  severity: 'WARNING',
  advises: true,
  why: 'Where two documents give different figures for one thing, the build meets one and the tests check the other.',
  examples: {
    pass: specExample({ requirement: REQUIREMENT, design: 'One server handles 100 concurrent users.' }),
    fail: specExample({ requirement: REQUIREMENT, design: 'One server handles 1000 concurrent users.' }),
  },
  reports: [
    'design.md:1 The number of users is "1000 concurrent users" here, but "100 concurrent users" in requirement.md',
  ],
  *check({ spec }) {
    const documents = documentsOf(spec);
    if (documents.length < 2) return;
    for (const figures of groupBy(documents.flatMap(figuresIn), ({ dimension }) => dimension).values()) {
      const byRole = [...groupBy(figures, ({ mention }) => mention.document.role).values()];
      for (const [rank, own] of byRole.entries()) {
        const upstream = byRole.slice(0, rank).flat();
        if (!upstream.length || own.length > MOST_FIGURES || upstream.length > MOST_FIGURES) continue;
        const fresh = own.filter(
          (figure) =>
            upstream.every(({ amount }) => amount !== figure.amount) &&
            isLimit(figure) &&
            (isOneFeature(spec) || measureOf(figure)),
        );
        const pairs = fresh.flatMap((figure) => {
          const other = contradicted(figure, own, upstream);
          return other ? { figure, other: other.mention } : [];
        });
        for (const { figure, other } of uniqueBy(pairs, (pair) => pair.figure.amount)) {
          const source = nameOf(other.at.file);
          yield {
            at: figure.mention.at,
            description: `The ${measureOf(figure)?.name ?? 'figure'} is ${quote(figure.mention.found)} here, but ${quote(other.found)} in ${source}`,
            suggestion: `Use one figure here and at ${source}:${other.at.line}, or say what each applies to`,
          };
        }
      }
    }
  },
});
