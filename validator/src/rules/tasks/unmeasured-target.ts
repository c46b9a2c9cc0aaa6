import { statedCoverOf } from '../../graph/coverage.js';
import { specNodes } from '../../graph/nodes.js';
import { stageOf } from '../../graph/stage.js';
import { fieldsIn } from '../../markdown/fields.js';
import { sectionsIn, textOf, titleOf, walk } from '../../markdown/outline.js';
import { label, quote, type Document, type Item, type Place, type Spec } from '../../model/spec.js';
import { anyOf } from '../../text/pattern.js';
import { documentsOf, proseOf } from '../content/prose.js';
import { speckitExample } from '../examples.js';
import { defineRule, type Example } from '../rule.js';
import { MEASURING, MEASURING_ELSEWHERE, METRIC, NOT_A_SPEED, SPEED } from './words.js';

interface Target {
  at: Place;
  text: string;
  name?: string;
}

const GOALS = anyOf(
  '^performance(?: (?:goals?|targets?|budgets?|requirements?))?$, 性能(?:目[標标]|要件), パフォーマンス(?:目標|要件)',
);

/** "Within 1 second" is how a template makes one say "at once", which anyone who tries it sees. */
const AT_ONCE = '1s';

const example = (task: string): Example => ({
  ...speckitExample(`- [ ] T001 [US1] ${task}`),
  'specs/001-export/plan.md': '**Performance Goals**: an export takes 300 ms at p95',
});

const speedsIn = (text: string): string[] =>
  [...text.matchAll(SPEED)].map(
    ([, amount, unit = '']) => `${amount}${/^(?:mi?l?l?i?s|ミリ|毫|мс)/.test(unit) ? 'ms' : unit[0]}`,
  );

function goalsIn({ file, outline }: Document): Target[] {
  const sections = sectionsIn(outline.blocks);
  const fields = [outline.blocks, ...sections.map(({ children }) => children)]
    .flatMap(fieldsIn)
    .filter(({ key }) => GOALS.test(key));
  const listed = [
    ...fields.flatMap(({ items }) => items),
    ...sections
      .filter((section) => GOALS.test(titleOf(section).toLowerCase()))
      .flatMap(({ children }) => walk(children)),
  ];
  return [
    ...fields.map(({ line, value }) => ({ at: { file, line }, text: value })),
    ...listed.filter(({ kind }) => kind !== 'code').map(({ line, text }) => ({ at: { file, line }, text })),
  ];
}

function isUncited(spec: Spec, item: Item): boolean {
  const node = specNodes(spec).nodeOf.get(item);
  return !item.optional && !(node && statedCoverOf(node).tasks.length);
}

export const unmeasuredTarget = defineRule({
  name: 'unmeasured-target',
  severity: 'INFO',
  advises: true,
  needsWholeSpec: true,
  why: 'A target that no task measures is called met without anyone having looked.',
  question: 'Does some task measure each performance goal and each measurable success criterion?',
  examples: { pass: example('Write the CSV, and benchmark it'), fail: example('Write the CSV') },
  reports: ['plan.md:1 No task measures "an export takes 300 ms at p95"'],
  *check({ spec, index }) {
    if (stageOf(spec) !== 'open') return;
    const work = index.ofKind('task').map(textOf).join('\n').toLowerCase();
    if (MEASURING.test(work) || MEASURING_ELSEWHERE.test(work)) return;
    const criteria = spec.items
      .filter(({ kind, parent, id }) => (kind === 'criterion' && !parent) || /^NFR/.test(id))
      .filter((item) => speedsIn(item.title.toLowerCase()).length && isUncited(spec, item))
      .map((item): Target => ({ at: item.at, text: item.title, name: label(item) }));
    const inTasks = new Set(speedsIn(work));
    // A plan's template asks for a figure, so one that no requirement backs is most often a filler.
    const required = new Set(
      documentsOf(spec, ['requirements']).flatMap((each) => speedsIn(proseOf(each).lower)),
    );
    const isMeant = (goal: string): boolean =>
      METRIC.test(goal) || speedsIn(goal).some((speed) => required.has(speed));
    const goals = documentsOf(spec, ['design'])
      .flatMap(goalsIn)
      .filter(({ text }) => isMeant(text.toLowerCase()));
    for (const { at, text, name } of [...goals, ...criteria]) {
      const speeds = speedsIn(text.toLowerCase());
      const isSettled = (speed: string): boolean =>
        inTasks.has(speed) || (speed === AT_ONCE && !METRIC.test(text.toLowerCase()));
      if (speeds.every(isSettled) || NOT_A_SPEED.test(text.toLowerCase())) continue;
      yield {
        at,
        description: `No task measures ${name ? `${name} ` : ''}${quote(text)}`,
        suggestion: 'Add a task that measures it, or drop the figure',
        cause: {
          description: 'No task measures {names}',
          suggestion: 'Add a task that measures them, or drop the figures',
          name: name ?? quote(text, 50),
        },
      };
    }
  },
});
