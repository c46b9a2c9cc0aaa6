import { firstLine } from '../../markdown/outline.js';
import { groupBy } from '../../model/collections.js';
import { folderOf, nameOf, pathIn } from '../../model/paths.js';
import { speckitExample } from '../examples.js';
import { defineRule, type Example } from '../rule.js';

/** Longer numbers are dates, which features may share. `004-1-cache` has a number of its own. */
const numberOf = (name: string): string | undefined =>
  /^(\d{3}(?:[-_.]\d{1,2}(?=[-_]))?)[-_]/.exec(name)?.[1];
/** So many folders with one number are a habit and no slip. */
const HABIT = 4;
const withFeature = (name: string): Example => ({
  ...speckitExample('- [ ] T001 [US1] Write the CSV'),
  [`specs/${name}/spec.md`]: '- **FR-001**: The system MUST print',
});

export const duplicateFeatureNumber = defineRule({
  name: 'duplicate-feature-number',
  severity: 'WARNING',
  formats: ['speckit'],
  why: "Spec Kit finds a branch's feature by its number, and stops when two folders have it.",
  examples: { pass: withFeature('002-print'), fail: withFeature('001-print') },
  reports: ['spec.md:1 Features 001-export and 001-print are both numbered 001'],
  *check({ spec, project: { workspace } }) {
    const [own, folder, document] = [nameOf(spec.path), folderOf(spec.path), spec.documents[0]];
    const number = numberOf(own);
    if (!number || !document) return;
    const numbered = workspace
      .names(folder)
      .filter((name) => numberOf(name) && workspace.kindOf(pathIn(folder, name)) === 'folder');
    const byNumber = groupBy(numbered, numberOf);
    const [first, second, third] = byNumber.get(number) ?? [];
    const isHabit = [...byNumber.values()].some(({ length }) => length >= HABIT);
    if (first === own || (isHabit && second !== own)) return;
    yield {
      at: { file: document.file, line: firstLine(document.outline) },
      standsAlone: true,
      ...(isHabit && {
        severity: 'INFO',
        cause: {
          description: 'Several features share each of the numbers {names}',
          name: number,
          acrossSpecs: true,
        },
      }),
      description:
        isHabit && third
          ? `Features ${first}, ${own} and others are all numbered ${number}`
          : `Features ${first} and ${own} are both numbered ${number}`,
      suggestion: isHabit
        ? 'Give each folder a number of its own'
        : 'Give one of the folders the next free number',
    };
  },
});
