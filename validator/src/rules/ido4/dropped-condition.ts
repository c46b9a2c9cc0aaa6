import { carryOver } from '../../formats/carry-over.js';
import { carrierFinder, strategicSpecBehind, strategicSpecOf } from '../../formats/ido4/upstream.js';
import { itemAt } from '../../formats/items.js';
import { fieldsIn } from '../../markdown/fields.js';
import { firstLine, textOf } from '../../markdown/outline.js';
import type { Problem } from '../../model/finding.js';
import type { Block } from '../../model/outline.js';
import { indexOf } from '../../model/spec-index.js';
import { label, quote, type Document, type Item, type Spec } from '../../model/spec.js';
import { plural } from '../../model/phrases.js';
import { defineRule } from '../rule.js';
import { canvasExample } from './canvas-examples.js';
import { technicalOf } from './technical.js';

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');

function conditionsOf({ blocks }: Item): Block[] {
  return fieldsIn(blocks.flatMap((block) => block.children))
    .filter(({ key }) => key === 'success conditions')
    .flatMap(({ items }) => items);
}

function* notCopied(canvas: Spec, strategic: Spec): Generator<Problem> {
  const carrierOf = carrierFinder(canvas.items);
  for (const capability of indexOf(strategic).ofKind('capability')) {
    const carrier = carrierOf(capability);
    if (!carrier) continue;
    const carried = lettersOf(textOf(carrier));
    const [first, ...rest] = conditionsOf(capability).filter(
      ({ text }) => !carried.includes(lettersOf(text)),
    );
    if (first === undefined) continue;
    const others = rest.length ? ` and ${plural(rest.length, 'other')}` : '';
    yield {
      at: carrier.at,
      description: `${label(carrier)} lacks the success condition ${quote(first.text)}${others} from the strategic spec`,
      suggestion: 'Copy its success conditions word for word into its Strategic Context',
    };
  }
}

/** Tasks restate a condition in their own words, so only one that leaves little trace is a warning. */
function* notMet(spec: Spec, technical: Document, strategic: Spec): Generator<Problem> {
  const [source] = strategic.documents;
  if (!source) return;
  const carrierOf = carrierFinder(spec.items);
  const conditions = indexOf(strategic)
    .ofKind('capability')
    .flatMap((parent) =>
      conditionsOf(parent).map((block) => ({
        ...itemAt(source, block, 'criterion', '', block.text),
        parent,
      })),
    );
  for (const { item, status } of carryOver(conditions, source, technical, () => [])) {
    if (!item.parent || (status !== 'MISSING' && status !== 'CONSOLIDATED')) continue;
    const claim = status === 'MISSING' ? 'No task seems to meet' : 'The tasks may meet only a part of';
    const owner = `${label(item.parent)} in the strategic spec`;
    yield {
      at: carrierOf(item.parent)?.at ?? { file: technical.file, line: firstLine(technical.outline) },
      severity: status === 'MISSING' ? undefined : 'INFO',
      description: `${claim} the success condition ${quote(item.title)} of ${owner}`,
      suggestion: 'Make it a success condition of the task that meets it, or say that it is deferred',
      cause: {
        description: `${claim} the success conditions {names} of ${owner}`,
        name: quote(item.title, 40),
      },
    };
  }
}

export const droppedCondition = defineRule({
  name: 'dropped-condition',
  severity: 'WARNING',
  formats: ['ido4'],
  needsWholeSpec: true,
  why: 'A success condition that the canvas rewords, or that it or the technical spec leaves out, is not built as it was agreed.',
  question:
    "Do the tasks of each capability meet all its upstream success conditions, and the project's constraints?",
  examples: { pass: canvasExample({}), fail: canvasExample({ condition: 'The file is usable' }) },
  reports: [
    'export-tech-canvas.md:3 EXP-01 lacks the success condition "The file opens in a spreadsheet" from the strategic spec',
  ],
  async *check({ spec, project }) {
    const technical = technicalOf(spec);
    if (!technical && spec.documents[0]?.variant !== 'canvas') return;
    const strategic = await (technical ? strategicSpecBehind : strategicSpecOf)(spec, project);
    if (strategic) yield* technical ? notMet(spec, technical, strategic) : notCopied(spec, strategic);
  },
});
