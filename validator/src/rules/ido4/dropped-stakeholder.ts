import { carrierFinder } from '../../formats/ido4/upstream.js';
import { wholeText } from '../../formats/keywords.js';
import { upstreamOf } from '../../formats/ido4/upstream.js';
import { indexOf } from '../../model/spec-index.js';
import { nameOf } from '../../model/paths.js';
import { label } from '../../model/spec.js';
import { listOf } from '../../model/phrases.js';
import { defineRule } from '../rule.js';
import { downstreamExample } from './against-canvas.js';

/** `Per Finance:`, `Per the Support Lead (2026):`. */
const ATTRIBUTION =
  /\bPer (?:the )?(\p{Lu}[\p{L}'-]{1,30}(?: \p{Lu}[\p{L}'-]{1,30}){0,2})(?: \([^)]{1,60}\))?[:,]/gu;
const ASKED = 'Per Finance: totals must add up';

export const droppedStakeholder = defineRule({
  name: 'dropped-stakeholder',
  severity: 'INFO',
  formats: ['ido4'],
  needsWholeSpec: true,
  why: 'Without the name of who asked, nobody knows whom to ask when a task is unclear.',
  examples: {
    pass: downstreamExample(ASKED, `effort: M\n\n${ASKED}`),
    fail: downstreamExample(ASKED, 'effort: M'),
  },
  reports: ['export-tech-spec.md:4 EXP-01 no longer says what came from Finance'],
  async *check({ spec, project }) {
    const upstream = await upstreamOf(spec, project);
    if (!upstream) return;
    const carrierOf = carrierFinder(spec.items);
    const text = spec.documents.map(({ outline }) => wholeText(outline.blocks)).join('\n');
    for (const source of indexOf(upstream).ofKind('capability')) {
      const carrier = carrierOf(source);
      const named = new Set([...wholeText(source.blocks).matchAll(ATTRIBUTION)].map(([, name = '']) => name));
      const lost = [...named].filter((name) => !text.includes(name));
      if (!carrier || !lost.length) continue;
      yield {
        at: carrier.at,
        description: `${label(carrier)} no longer says what came from ${listOf(lost)}`,
        suggestion: `Carry the attribution over from ${nameOf(upstream.path)}`,
      };
    }
  },
});
