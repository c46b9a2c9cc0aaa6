import { nameOf } from '../../model/paths.js';
import { moduleExample } from './examples.js';
import { defineSourceRule } from './source-rule.js';

const CODE = 'export function place() {}\nexport function refund() {}\nexport function ship() {}';
const MEASURED = ['TypeScript', 'JavaScript', 'Go'];

export const oversizedModule = defineSourceRule({
  name: 'oversized-module',
  severity: 'WARNING',
  why: 'A file with many jobs is in the way of every change, and no boundary can be drawn inside it.',
  examples: { pass: moduleExample(CODE, 'module_lines: 3'), fail: moduleExample(CODE, 'module_lines: 2') },
  reports: ['orders.ts:1 orders.ts has more than 2 lines of code'],
  *check({ files, thresholds: { module_lines: most } }) {
    for (const { path, language, component, facts } of files) {
      if (!component || !facts || !MEASURED.includes(language) || facts.codeLines <= most) continue;
      yield {
        at: { file: path, line: 1 },
        description: `${nameOf(path)} has more than ${most} lines of code`,
        suggestion: `It has ${facts.codeLines}; split it by job, or raise thresholds.module_lines`,
      };
    }
  },
});
