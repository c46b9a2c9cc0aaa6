import { carrierFinder, strategicSpecOf } from '../../formats/ido4/upstream.js';
import { fieldsIn } from '../../markdown/fields.js';
import { textOf } from '../../markdown/outline.js';
import { indexOf } from '../../model/spec-index.js';
import { label, quote, type Item } from '../../model/spec.js';
import { plural } from '../../model/phrases.js';
import { defineRule } from '../rule.js';
import { canvasExample } from './canvas-examples.js';

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');

function conditionsOf({ blocks }: Item): string[] {
  return fieldsIn(blocks.flatMap((block) => block.children))
    .filter(({ key }) => key === 'success conditions')
    .flatMap(({ items }) => items.map(({ text }) => text));
}

export const droppedCondition = defineRule({
  name: 'dropped-condition',
  severity: 'WARNING',
  formats: ['ido4'],
  needsWholeSpec: true,
  why: 'A success condition that the canvas leaves out or rewords does not reach the tasks as it was agreed.',
  question:
    "Do the tasks of each capability meet all its upstream success conditions, and the project's constraints?",
  examples: { pass: canvasExample({}), fail: canvasExample({ condition: 'The file is usable' }) },
  reports: [
    'export-tech-canvas.md:3 EXP-01 lacks the success condition "The file opens in a spreadsheet" from the strategic spec',
  ],
  async *check({ spec, project }) {
    const strategic = spec.documents[0]?.variant === 'canvas' && (await strategicSpecOf(spec, project));
    if (!strategic) return;
    const carrierOf = carrierFinder(spec.items);
    for (const capability of indexOf(strategic).ofKind('capability')) {
      const carrier = carrierOf(capability);
      if (!carrier) continue;
      const carried = lettersOf(textOf(carrier));
      const [first, ...rest] = conditionsOf(capability).filter((text) => !carried.includes(lettersOf(text)));
      if (first === undefined) continue;
      const others = rest.length ? ` and ${plural(rest.length, 'other')}` : '';
      yield {
        at: carrier.at,
        description: `${label(carrier)} lacks the success condition ${quote(first)}${others} from the strategic spec`,
        suggestion: 'Copy its success conditions word for word into its Strategic Context',
      };
    }
  },
});
