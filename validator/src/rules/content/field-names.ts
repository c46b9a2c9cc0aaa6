import { groupBy, uniqueBy } from '../../model/collections.js';
import type { Problem } from '../../model/finding.js';
import { nameOf } from '../../model/paths.js';
import { quote, type Document, type Spec } from '../../model/spec.js';
import { documentsOf, mentionsIn, type Mention } from './prose.js';
import { SAME_ENDINGS } from './words/terms.js';

const ENDINGS = [...new Set(SAME_ENDINGS.flat())];
const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
/** `dueBackAt` or `due_back_at`, but no call, type or file. */
const FIELD = new RegExp(
  `(?<![\\w/-])([a-z]\\w{2,60}?)(?:_(${ENDINGS.join('|')})|(${ENDINGS.map(capitalised).join('|')}))(?![\\w(/]|\\.[a-z])`,
  'g',
);
/** These name what a function does or a flag says. */
const NOT_A_FIELD = /^(?:get|set|use|is|has|on|to|handle|update|format|parse)[A-Z_]/;

interface FieldName {
  stem: string;
  ending: string;
  mention: Mention;
}

const fieldNamesIn = (document: Document): FieldName[] =>
  mentionsIn(document, FIELD, 'text')
    .filter(({ found }) => !NOT_A_FIELD.test(found))
    .map((mention) => {
      const [, stem = '', snake, camel] = mention.match;
      return {
        stem: stem.replaceAll('_', '').toLowerCase(),
        ending: (snake ?? camel ?? '').toLowerCase(),
        mention,
      };
    });

/** A field of the requirements that a later document calls by a name which the requirements never use. */
export function* renamedFields(spec: Spec): Generator<Problem> {
  const required = groupBy(documentsOf(spec, ['requirements']).flatMap(fieldNamesIn), ({ stem }) => stem);
  if (!required.size) return;
  const later = groupBy(documentsOf(spec, ['design', 'tasks']).flatMap(fieldNamesIn), ({ stem }) => stem);
  for (const [stem, uses] of later) {
    const known = required.get(stem) ?? [];
    for (const { ending, mention } of uniqueBy(uses, (use) => use.ending)) {
      if (known.some((name) => name.ending === ending)) continue;
      const first = known.find((name) =>
        SAME_ENDINGS.some((same) => same.includes(ending) && same.includes(name.ending)),
      );
      if (!first) continue;
      // Both names in one breath are a pair, or a rename that is planned.
      const withFirst = new Set(
        uses.filter((use) => use.ending === first.ending).map((use) => use.mention.block),
      );
      if (uses.some((use) => use.ending === ending && withFirst.has(use.mention.block))) continue;
      const { found, at } = first.mention;
      yield {
        at: mention.at,
        description: `${quote(mention.found)} is ${quote(found)} in ${nameOf(at.file)}`,
        suggestion: 'Use one name in both, or say that they are two fields',
      };
    }
  }
}
