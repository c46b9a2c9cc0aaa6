import { blocksAt, sectionsAt } from '../../markdown/outline.js';
import { groupBy, memoize } from '../../model/collections.js';
import type { Problem } from '../../model/finding.js';
import type { Block } from '../../model/outline.js';
import { quote, type ItemKind, type Spec } from '../../model/spec.js';
import { isCarriedOut, stageOf } from '../../graph/stage.js';
import { defineRule } from '../rule.js';
import { specExample } from './examples.js';
import { documentsOf, isQuoted, mentionsIn, proseOf, sentenceOf, type Mention } from './prose.js';
import { BINDING, REQUIREMENTS_TITLE } from './words/context.js';
import { together } from '../../text/pattern.js';
import { EXPLAINING, MEANS, PRESENTATION, TRIGGER, VAGUENESS, type Vagueness } from './words/vague.js';

const VAGUE = together(VAGUENESS.map(({ words }) => words));
const KINDS = VAGUENESS.map((kind) => ({ ...kind, words: new RegExp(kind.words, 'y') }));
/** `200 ms` and `<3s`, but not the digits of `FR-001`, `T012`, `p95` or a leading `1.2`. */
const NUMBER =
  /(?<![\w.-]|^\W{0,3}|(?:requirements?|要件):? ?)\d|\b(?:two|three|five|ten|one (?:second|click|step))\b/i;
/** `Maintainability: it should be easy to extend` names an aim, and nobody means to test it. */
const AIM = /^\W*[a-z]+bility\W*:.*\bshould\b/i;
const REQUIRING: readonly ItemKind[] = ['requirement', 'criterion', 'scenario', 'constraint'];

const requiringBlocks = memoize(
  (spec: Spec) =>
    new Set(spec.items.filter(({ kind }) => REQUIRING.includes(kind)).flatMap(({ blocks }) => blocks)),
);

/** A number in the statement or right below it, where a heading or a lead-in has its details. */
const hasNumber = memoize((block: Block): boolean =>
  [block, ...block.children].some(({ text }) => NUMBER.test(text)),
);

function isDemanded(mention: Mention, spec: Spec): boolean {
  const { document, at } = mention;
  if (BINDING.test(sentenceOf(mention))) return true;
  if (blocksAt(document.outline.blocks, at.line).some((block) => requiringBlocks(spec).has(block)))
    return true;
  const section = document.role === 'requirements' && sectionsAt(document.outline, at.line).at(-1);
  return !!section && section.level > 1 && REQUIREMENTS_TITLE.test(section.text.toLowerCase());
}

const isNoDemand = (mention: Mention): boolean =>
  mention.isAside ||
  EXPLAINING.test(mention.before) ||
  TRIGGER.test(mention.before) ||
  isQuoted(mention) ||
  AIM.test(mention.statement.text);

function vaguenessOf(mention: Mention, spec: Spec): Vagueness | undefined {
  const { block, before, after, match, document } = mention;
  const kind = KINDS.find(({ words }) => {
    words.lastIndex = match.index;
    return words.test(proseOf(document).lower);
  });
  if (!kind || isNoDemand(mention) || (!kind.despiteNumber && hasNumber(block))) return undefined;
  if (kind.anywhere) return kind.despiteNumber || isDemanded(mention, spec) ? kind : undefined;
  if (document.role !== 'requirements' || MEANS.test(`${before} ${after}`)) return undefined;
  return isDemanded(mention, spec) ? kind : undefined;
}

/** The one word of a statement to report, if any. */
function problemOf(mentions: Mention[], spec: Spec): Problem[] {
  const vague = mentions.flatMap((mention) => {
    const kind = vaguenessOf(mention, spec);
    return kind ? { kind, mention } : [];
  });
  const grave = vague.find(
    ({ kind, mention }) => !kind.mild && (kind.anywhere ?? !PRESENTATION.test(sentenceOf(mention))),
  );
  const chosen = grave ?? (vague.length > 1 ? vague[0] : undefined);
  if (!chosen) return [];
  const { at, found, statement } = chosen.mention;
  return [
    {
      at,
      description: `${quote(found)} ${chosen.kind.fault}: ${quote(statement.text)}`,
      suggestion: chosen.kind.suggestion,
      cause: {
        description: 'No test can settle {names}',
        suggestion: 'Say what a tester would see, count or time',
        name: quote(found.toLowerCase()),
      },
    },
  ];
}

export const vagueWording = defineRule({
  name: 'vague-wording',
  severity: 'INFO',
  advises: true,
  why: 'Vague wording with no number beside it is built one way and tested another.',
  question:
    'Could two engineers read a requirement differently, or does "all" or "any" in it hide unbounded work?',
  examples: {
    pass: specExample({ requirement: 'The export must be fast: under 2 seconds for 10,000 rows' }),
    fail: specExample({ requirement: 'The export must be fast' }),
  },
  reports: ['requirement.md:1 "fast" has no number beside it: "[REQ-001] The export must be fast"'],
  *check({ spec }) {
    // What a living spec says is built already, so there is one way to read it.
    if (stageOf(spec) === 'living' || isCarriedOut(spec)) return;
    const mentions = documentsOf(spec).flatMap((document) => mentionsIn(document, VAGUE));
    for (const ofOne of groupBy(mentions, ({ statement }) => statement).values())
      yield* problemOf(ofOne, spec);
  },
});
