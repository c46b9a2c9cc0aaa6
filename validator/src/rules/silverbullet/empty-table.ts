import { DESIGN_SECTIONS, isUnfilled } from '../../formats/silverbullet/shapes.js';
import { findSection, rowsOf, tablesIn } from '../../markdown/outline.js';
import { defineRule } from '../rule.js';
import { designExample } from './examples.js';
import { FORMATS, withRole } from './parts.js';

const TABLES = [
  ['Behavior Specifications', 'DESIGN-F30'],
  ['State Definitions', 'DESIGN-F40'],
] as const;

export const emptyTable = defineRule({
  name: 'empty-table',
  severity: 'ISSUE',
  formats: FORMATS,
  needsWholeSpec: true,
  why: 'With no behaviour or state written down, the design says only how things look.',
  examples: { pass: designExample({}), fail: designExample({ behaviour: '' }) },
  reports: ['DESIGN.md:14 Behavior Specifications has no filled-in table row'],
  *check({ spec }) {
    for (const { file, outline } of withRole(spec, 'design')) {
      for (const [name, code] of TABLES) {
        const section = findSection(outline.blocks, DESIGN_SECTIONS[name]);
        if (!section) continue;
        const rows = tablesIn(section.children).flatMap(rowsOf);
        if (rows.some(({ cells }) => cells.filter((cell) => !isUnfilled(cell)).length > 1)) continue;
        yield {
          at: { file, line: section.line },
          code,
          description: `${name} has no filled-in table row`,
          suggestion: 'Add a row for a real case',
        };
      }
    }
  },
});
