import { blocksAt, sectionsAt } from '../../markdown/outline.js';
import { memoize, uniqueBy } from '../../model/collections.js';
import type { Problem } from '../../model/finding.js';
import type { Block } from '../../model/outline.js';
import { quote, type ItemKind, type Spec } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { specExample } from './examples.js';
import { documentsOf, isQuoted, mentionsIn, proseOf, sentenceOf, type Mention } from './prose.js';
import { BINDING, REQUIREMENTS_TITLE } from './words/context.js';
import { together } from '../../text/pattern.js';
import { EXPLAINING, MEANS, TRIGGER, VAGUENESS } from './words/vague.js';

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

function isRequired(mention: Mention, spec: Spec): boolean {
  const { document, at } = mention;
  if (BINDING.test(sentenceOf(mention))) return true;
  if (blocksAt(document.outline.blocks, at.line).some((block) => requiringBlocks(spec).has(block)))
    return true;
  const section = sectionsAt(document.outline, at.line).at(-1);
  return section !== undefined && section.level > 1 && REQUIREMENTS_TITLE.test(section.text.toLowerCase());
}

const isNoDemand = (mention: Mention): boolean =>
  mention.isAside ||
  EXPLAINING.test(mention.before) ||
  TRIGGER.test(mention.before) ||
  isQuoted(mention) ||
  AIM.test(mention.statement.text);

function problemOf(mention: Mention, spec: Spec): Problem[] {
  const { at, found, block, before, after, match, document, statement } = mention;
  if (isNoDemand(mention)) return [];
  const kind = KINDS.find(({ words }) => {
    words.lastIndex = match.index;
    return words.test(proseOf(document).lower);
  });
  if (!kind || (!kind.despiteNumber && hasNumber(block))) return [];
  if (!kind.anywhere && MEANS.test(`${before} ${after}`)) return [];
  const required = isRequired(mention, spec);
  const isTask = document.role === 'tasks' && block.kind === 'item';
  const counts = kind.anywhere
    ? required || isTask || kind.despiteNumber
    : required && document.role === 'requirements';
  if (!counts) return [];
  return [
    {
      at,
      description: `${quote(found)} ${kind.fault}: ${quote(statement.text)}`,
      suggestion: kind.suggestion,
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
    for (const document of documentsOf(spec)) {
      const problems = mentionsIn(document, VAGUE).flatMap((mention) => problemOf(mention, spec));
      yield* uniqueBy(problems, ({ at }) => at.line);
    }
  },
});
