import { label } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { canvasPairs, downstreamExample } from './against-canvas.js';
import { valueOf } from './technical.js';

const LOW = '### Complexity Assessment\nLow: one function';

export const effortMismatch = defineRule({
  name: 'effort-mismatch',
  severity: 'WARNING',
  formats: ['ido4'],
  why: 'When the canvas and the tasks size one thing very differently, one of them has missed something.',
  question: 'Does the effort of each task agree with what the canvas found in the code?',
  examples: { pass: downstreamExample(LOW, 'effort: S'), fail: downstreamExample(LOW, 'effort: XL') },
  reports: ['export-tech-spec.md:4 EXP-01 has effort XL, but the canvas rates EXP-01 as low complexity'],
  async *check({ spec, index, project }) {
    for (const { source, carrier } of await canvasPairs(spec, project)) {
      if (valueOf(source, 'complexity') !== 'low') continue;
      for (const task of [carrier, ...index.children(carrier)].filter(
        (each) => valueOf(each, 'effort') === 'xl',
      )) {
        yield {
          at: task.at,
          description: `${label(task)} has effort XL, but the canvas rates ${label(source)} as low complexity`,
          suggestion: 'Lower the effort, or add to the canvas what makes it large',
        };
      }
    }
  },
});
