import { groupBy, uniqueBy } from '../../model/collections.js';
import { folderOf } from '../../model/paths.js';
import { defineRule } from '../rule.js';
import { specExample } from './examples.js';
import { pathsNamed } from './naming.js';

/** `util` and `utils`, or `__tests__` and `test`, are one name. */
const folderKey = (folder: string): string => folder.toLowerCase().replace(/__(?=[^/]*$)|s(?:__)?$/g, '');

export const mixedDirectories = defineRule({
  name: 'mixed-directories',
  severity: 'INFO',
  advises: true,
  why: 'Two spellings of one folder split its files between two places.',
  question: 'Are files of one kind put in two different places?',
  examples: {
    pass: specExample({ design: 'Add `src/models/a.ts` and `src/models/b.ts`' }),
    fail: specExample({ design: 'Add `src/models/a.ts` and `src/model/b.ts`' }),
  },
  reports: ['design.md:1 The spec puts files in both src/models/ and src/model/'],
  *check({ spec, project }) {
    const folders = pathsNamed(spec).map(({ name, at }) => ({ name: folderOf(name), at }));
    const distinct = uniqueBy(folders, ({ name }) => name).filter(({ name }) => name);
    for (const [first, second] of groupBy(distinct, ({ name }) => folderKey(name)).values()) {
      if (!first || !second || [first, second].every(({ name }) => project.workspace.kindOf(name))) continue;
      yield {
        at: second.at,
        description: `The spec puts files in both ${first.name}/ and ${second.name}/`,
        suggestion: 'Use one of the two',
      };
    }
  },
});
