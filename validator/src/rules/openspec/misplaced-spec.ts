import { isOpenspec } from '../../formats/openspec/read.js';
import { firstLine } from '../../markdown/outline.js';
import { nameOf } from '../../model/paths.js';
import { defineRule } from '../rule.js';
import { MAIN, mainExample } from './examples.js';

export const misplacedSpec = defineRule({
  name: 'misplaced-spec',
  severity: 'WARNING',
  mayBlock: true,
  formats: ['openspec'],
  why: 'OpenSpec reads only specs/<capability>/spec.md, so requirements in any other file are never applied.',
  examples: { pass: mainExample(), fail: { 'openspec/specs/export.md': mainExample()[MAIN] ?? '' } },
  reports: ['export.md:1 export.md holds requirements, but is not where OpenSpec looks'],
  *check({ spec }) {
    if (!isOpenspec(spec)) return;
    for (const { file, variant, outline } of spec.documents) {
      if (variant !== 'stray' || !spec.requirements.some(({ at }) => at.file === file)) continue;
      yield {
        at: { file, line: firstLine(outline) },
        severity: spec.isChange ? 'ISSUE' : undefined,
        description: `${nameOf(file)} holds requirements, but is not where OpenSpec looks`,
        suggestion: 'Move them to specs/<capability>/spec.md',
      };
    }
  },
});
