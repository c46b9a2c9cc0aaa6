import { neighbourQuery } from '../../formats/load.js';
import { intentBetween, isHedged, sentenceAround } from '../../formats/path-intents.js';
import { codeIn, sectionsIn } from '../../markdown/outline.js';
import { statementsIn } from '../../markdown/statements.js';
import { lineAt, markAt } from '../../markdown/text.js';
import { groupBy, memoize } from '../../model/collections.js';
import type { Place, Spec } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { groundedExample } from './examples.js';
import { instructionTest } from './instructions.js';
import { bindingDocuments, isHeldToCode } from './scope.js';
import { isNamedInCode, typesDeclaredIn, typeSpeltLike } from './type-index.js';

interface TypeMention {
  name: string;
  at: Place;
  /** `existing`: said to be there already. `named`: called a type, with no word of whether it is new. */
  claim?: 'existing' | 'named' | 'new';
}

/** `UserProfile`, but not `User`, `HTTP` or the start of a path. */
const TYPE_NAME = /(?<![\w./-])[A-Z][a-z\d]+(?:[A-Z][a-z\d]*)+(?![\w/-]|\.\w)/g;
const SAID_TO_EXIST =
  /(?:\b(?:existing|reuses?|reutilizar)|既存の|现有的?|已有的?|기존)\s*(?:the |type |interface |class )?$/i;
const EXISTS_AFTER = /^ (?:existente|\(existing\))/;
const CHANGED = /\b(?:extends?|update|modify)\s+(?:the )?$/i;
const TYPE_WORD =
  /^\s*(?:(?:type|interface|class|struct|enum|model|entity)\b|型|クラス|インターフェース|类|接口|타입|클래스)/;

/** These live in a database, a console or another repository as often as in the code. */
const NO_TYPE =
  /^ (?:[\w-]+ )?(?:table|column|collection|endpoint|API|queue|topic|bucket|role|policy|stack|library|package|app|repo(?:sitory)?|project)s?\b/;

function claimOf(before: string, after: string, quoted: boolean): TypeMention['claim'] {
  if (NO_TYPE.test(after)) return undefined;
  const isType = TYPE_WORD.test(after);
  if ((SAID_TO_EXIST.test(before) || EXISTS_AFTER.test(after)) && (quoted || isType))
    return isHedged(before) ? undefined : 'existing';
  if (isType && CHANGED.test(before)) return 'existing';
  const intent = intentBetween(before, after);
  if (intent && intent !== 'read' && intent !== 'change') return 'new';
  return isType && quoted && !isHedged(before) ? 'named' : undefined;
}

const mentionsIn = memoize((spec: Spec): TypeMention[] =>
  bindingDocuments(spec).flatMap(({ file, outline }) =>
    statementsIn(outline.blocks).flatMap((statement) =>
      [...statement.text.matchAll(TYPE_NAME)].map(({ 0: name, index }) => ({
        name,
        at: { file, line: lineAt(statement, index) },
        claim: claimOf(
          ...sentenceAround(statement.text, index, index + name.length),
          markAt(statement, 'code', index) !== undefined,
        ),
      })),
    ),
  ),
);

/** The types that a spec brings: shown in code, given a heading or an entry, or said to be new. */
const introducedBy = (spec: Spec): string[] => [
  ...mentionsIn(spec).flatMap(({ name, claim }) => (claim === 'new' ? name : [])),
  ...spec.items.flatMap(({ kind, title }) =>
    kind === 'entity' || kind === 'component' ? (title.match(TYPE_NAME) ?? []) : [],
  ),
  ...spec.documents.flatMap(({ outline: { blocks } }) => [
    ...codeIn(blocks).flatMap(({ text }) => typesDeclaredIn(text)),
    ...sectionsIn(blocks).flatMap(({ text }) => text.match(TYPE_NAME) ?? []),
  ]),
];

const isIntroduced = neighbourQuery('types', introducedBy, (names) => {
  const known = new Set(names);
  return (name: string) => known.has(name);
});

export const unknownType = defineRule({
  name: 'unknown-type',
  severity: 'WARNING',
  advises: true,
  needsWholeSpec: true,
  why: 'A design that builds on a type which the code lacks cannot be carried out as written.',
  examples: {
    pass: groundedExample('Create a `ReportFormat` type.'),
    fail: groundedExample('Reuse the existing `ReportFormat` type.'),
  },
  reports: ['plan.md:1 The spec builds on ReportFormat, which is nowhere in the code'],
  async *check(context) {
    const { spec, project } = context;
    if (!(await isHeldToCode(spec, project))) return;
    const isInstruction = await instructionTest(project, spec);
    for (const [name, mentions] of groupBy(mentionsIn(spec), (mention) => mention.name)) {
      const live = mentions.filter(({ at }) => isInstruction(at));
      const mention =
        live.find(({ claim }) => claim === 'existing') ?? live.find(({ claim }) => claim === 'named');
      if (!mention || mentions.some(({ claim }) => claim === 'new')) continue;
      if ((await isNamedInCode(project, name)) || (await isIntroduced(context, name))) continue;
      const similar = await typeSpeltLike(project, name);
      const isClaimed = mention.claim === 'existing';
      // A type that is only named is most often a new one.
      if (!isClaimed && !similar) continue;
      yield {
        at: mention.at,
        severity: isClaimed ? 'WARNING' : 'INFO',
        description: `The spec ${isClaimed ? 'builds on' : 'names'} ${name}, which is nowhere in the code`,
        suggestion: similar ? `Did you mean ${similar}?` : 'Correct the name, or say that the type is new',
        cause: isClaimed
          ? { description: 'The spec builds on {names}, which are nowhere in the code', name }
          : undefined,
      };
    }
  },
});
