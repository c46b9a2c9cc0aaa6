import { isOfKind, type ExpectedItems } from '../../formats/format.js';
import { stageOf } from '../../graph/stage.js';
import { firstLine } from '../../markdown/outline.js';
import { statementsIn } from '../../markdown/statements.js';
import { groupBy } from '../../model/collections.js';
import type { Cause, Problem, Severity } from '../../model/finding.js';
import { folderOf, nameOf, pathIn } from '../../model/paths.js';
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

function adviceFor({ outline: { blocks } }: Document, { example }: ExpectedItems): string {
  return blocks.length === 1 && blocks[0]?.kind === 'code'
    ? 'Take away the code fence around the whole file: what is in one is read as an example'
    : `Write each one like this: ${example}`;
}

/** A word that demands, or a line that leads with an ID. A file with neither is prose by its author's choice. */
const LOOKS_LISTED = /\b(?:MUST|SHALL)\b|^\W{0,12}[A-Z]{1,8}-?\d{1,4}\b/m;

async function severityOf(
  document: Document,
  expected: ExpectedItems,
  context: RuleContext,
): Promise<Severity | undefined> {
  const { spec, project } = context;
  // One file may be in a form of its own. Where several are and no other was read, the spec would pass unread.
  const isAllUnread =
    spec.documents.filter((each) => isOfKind(each, expected)).length >= SEVERAL &&
    !spec.items.some(({ kind }) => expected.kinds.includes(kind));
  if (isAllUnread) return undefined;
  if (expected.severity) return expected.severity;
  // Nobody rewrites a file in a form of its own once it is history.
  const isSettled = project.mayHold(document.file, LOOKS_LISTED) ? isHistory : isLeftBehind;
  return isStandIn(document) || (await isSettled(context)) ? 'INFO' : undefined;
}

async function unrecognised(
  document: Document,
  expected: ExpectedItems,
  context: RuleContext,
): Promise<Problem> {
  const { file, outline } = document;
  const none = `No ${listOf(expected.kinds, 'or')} was recognised in`;
  // Each change that its tool refuses fails by itself.
  const isAlone = expected.severity === 'ISSUE' && stageOf(context.spec) !== 'living';
  // Files in a form of their own come of one template, or one way of writing.
  const cause: Cause = { description: `${none} {names}`, name: nameOf(file) };
  return {
    at: { file, line: firstLine(outline) },
    severity: await severityOf(document, expected, context),
    description: `${none} this file`,
    suggestion: adviceFor(document, expected),
    cause: isAlone
      ? undefined
      : expected.severity === 'INFO'
        ? cause
        : { ...cause, name: pathIn(nameOf(folderOf(file)), nameOf(file)), acrossSpecs: true },
  };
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
      const expected = expects.items?.find((each) => isOfKind(document, each));
      if (!outline.blocks.length && !outline.frontMatter && document.role !== 'notes') {
        // Nobody fills in a stub that the project has left behind.
        const isFaded = expected?.severity !== 'ISSUE' && (await isLeftBehind(context));
        yield {
          at: { file, line: firstLine(outline) },
          severity: expected?.severity === 'ISSUE' ? 'ISSUE' : isFaded ? 'INFO' : undefined,
          description: 'The file is empty',
          suggestion: expected ? adviceFor(document, expected) : 'Fill it in or delete it',
        };
      } else if (expected && !itemsByFile.get(file)?.some((item) => expected.kinds.includes(item.kind)))
        yield await unrecognised(document, expected, context);
    }
  },
});
