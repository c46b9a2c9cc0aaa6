import { literalOf, operationNamed } from '../../formats/openspec/literal.js';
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
  *check({ spec, project }) {
    if (!isOpenspec(spec)) return;
    for (const file of spec.nested) {
      yield {
        at: { file, line: 1 },
        severity: 'ISSUE',
        description: `This change is inside the folder ${nameOf(spec.path)}, where OpenSpec does not look`,
        suggestion: 'Move its folder right below openspec/changes/',
      };
    }
    for (const { file, variant, outline } of spec.documents) {
      if (variant !== 'stray') continue;
      const isDelta = spec.isChange && [...literalOf(project, file).headings.values()].some(operationNamed);
      if (!isDelta && !spec.requirements.some(({ at }) => at.file === file)) continue;
      yield {
        at: { file, line: firstLine(outline) },
        severity: spec.isChange ? 'ISSUE' : undefined,
        description: `${nameOf(file)} holds requirements, but is not where OpenSpec looks`,
        suggestion: `Move them to specs/<capability>/spec.md${/spec\.md$/.test(file) ? '' : ', named just so'}`,
        cause: {
          description: '{names} hold requirements, but are not where OpenSpec looks',
          suggestion: 'Move each to specs/<capability>/spec.md, named just so',
          name: nameOf(file),
          // Each change fails by itself.
          ...(!spec.isChange && { acrossSpecs: true }),
        },
      };
    }
  },
});
