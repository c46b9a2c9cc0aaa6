import { groupBy } from '../../model/collections.js';
import { quote } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { specExample } from './examples.js';
import { oddOneOut, pathsNamed } from './naming.js';

const FILE = /^(.*\/)([^/.]+)[^/]*(\.\w+)$/;

export const mixedNaming = defineRule({
  name: 'mixed-naming',
  severity: 'INFO',
  advises: true,
  why: 'Files named in two styles in one folder are hard to guess and easy to import wrongly.',
  question: 'Do the names of functions, types, tables and constants each keep to one style?',
  examples: {
    pass: specExample({ design: 'Add `src/a-b.ts`, `src/c-d.ts` and `src/e-f.ts`' }),
    fail: specExample({ design: 'Add `src/a-b.ts`, `src/c-d.ts` and `src/e_f.ts`' }),
  },
  reports: ['design.md:1 "e_f" is in snake_case, but most of src/*.ts in this spec is in kebab-case'],
  *check({ spec }) {
    const files = pathsNamed(spec).flatMap(({ name: path, at }) => {
      const [, folder, name, extension] = FILE.exec(path) ?? [];
      return name ? { name, at, peers: `${folder}*${extension}` } : [];
    });
    for (const [peers, names] of groupBy(files, ({ peers }) => peers)) {
      const odd = oddOneOut(names);
      if (!odd) continue;
      yield {
        at: odd.at,
        description: `${quote(odd.name)} is in ${odd.style}, but most of ${peers} in this spec is in ${odd.usual}`,
        suggestion: `Name it in ${odd.usual}`,
      };
    }
  },
});
