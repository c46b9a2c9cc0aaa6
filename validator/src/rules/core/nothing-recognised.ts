import { isOfKind, type ExpectedItems } from '../../formats/format.js';
import { firstLine } from '../../markdown/outline.js';
import { statementsIn } from '../../markdown/statements.js';
import { groupBy } from '../../model/collections.js';
import { nameOf } from '../../model/paths.js';
import { isPartial, type Document } from '../../model/spec.js';
import { listOf } from '../../model/phrases.js';
import { speckitExample } from '../examples.js';
import { isHistory, isLeftBehind } from '../grounding/instructions.js';
import { defineRule, type RuleContext } from '../rule.js';

const SEVERAL = 3;

const STAND_IN =
  /^\W*(?:status|state|状態|狀態|状态): ?\W*(?:placeholder|archived|legacy|superseded|retired|deprecated)\b/i;

/** The file says at its top that it is kept only to hold a place. */
const isStandIn = ({ outline }: Document): boolean =>
  statementsIn(outline.blocks)
    .slice(0, 4)
    .some(({ text }) => STAND_IN.test(text));

/** Nobody fills in a stub that the project has left behind. */
const fadingIn = async (context: RuleContext): Promise<'INFO' | undefined> =>
  context.spec.documents.length === 1 && (await isLeftBehind(context)) ? 'INFO' : undefined;

function adviceFor({ outline: { blocks } }: Document, { example }: ExpectedItems): string {
  return blocks.length === 1 && blocks[0]?.kind === 'code'
    ? 'Take away the code fence around the whole file: what is in one is read as an example'
    : `Write each one like this: ${example}`;
}

export const nothingRecognised = defineRule({
  name: 'nothing-recognised',
  severity: 'WARNING',
  mayBlock: true,
  formats: 'all',
  why: 'A file in which nothing was recognised passes every other rule without having been checked.',
  examples: {
    pass: speckitExample('- [ ] T001 [US1] Write the CSV'),
    fail: speckitExample('# Tasks\n\nFirst write the CSV, then send it.'),
  },
  reports: ['tasks.md:1 No task was recognised in this file'],
  async *check(context) {
    const { spec, expects } = context;
    const itemsByFile = groupBy(spec.items, (item) => item.at.file);
    for (const document of spec.documents.filter((each) => each.role !== 'data' && !isPartial(each))) {
      const { file, outline } = document;
      const at = { file, line: firstLine(outline) };
      const expected = expects.items?.find((each) => isOfKind(document, each));
      const { severity } = expected ?? {};
      const advice = expected && adviceFor(document, expected);
      if (!outline.blocks.length && !outline.frontMatter && document.role !== 'notes') {
        yield {
          at,
          severity: severity === 'ISSUE' ? severity : await fadingIn(context),
          description: 'The file is empty',
          suggestion: advice ?? 'Fill it in or delete it',
        };
      } else if (advice && !itemsByFile.get(file)?.some((item) => expected.kinds.includes(item.kind))) {
        const description = `No ${listOf(expected.kinds, 'or')} was recognised in this file`;
        const cause = { description: description.replace('this file', '{names}'), name: nameOf(file) };
        // One file may be in a form of its own. Where several are and no other was read, the spec would pass unread.
        const isAllUnread =
          spec.documents.filter((each) => isOfKind(each, expected)).length >= SEVERAL &&
          !spec.items.some(({ kind }) => expected.kinds.includes(kind));
        // Nobody rewrites a file in a form of its own once it is history.
        const own = severity ?? (isStandIn(document) || (await isHistory(context)) ? 'INFO' : undefined);
        const problem = { at, severity: isAllUnread ? undefined : own, description, suggestion: advice };
        yield { ...problem, ...(severity === 'INFO' && { cause }) };
      }
    }
  },
});
