import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseWhole } from '../../src/markdown/remark.js';
import { skeleton } from '../../src/markdown/skeleton.js';
import { treeOf } from '../../src/markdown/tree.js';

const LINES = [
  '',
  '',
  '# A',
  '## B',
  'text',
  '- item',
  '  - inner',
  '1. first',
  '  text',
  '    text',
  '    - deep',
  '   - under a number',
  '10. tenth',
  '  ',
  '\t- tabbed',
  '  <!--',
  '  -->',
  '  ---',
  '  ## C',
  '  > quote',
  '  | a | b |',
  '  |---|---|',
  '> quote',
  '```',
  '  ```',
  '````',
  '~~~',
  '<!--',
  '-->',
  '    code',
  '---',
  '===',
  '| a | b |',
  '|---|---|',
];

test('a file parsed in parts has the tree that it has parsed whole', async () => {
  const property = fc.asyncProperty(
    fc.array(fc.constantFrom(...LINES), { maxLength: 25, size: 'max' }),
    async (lines) => {
      const bones = skeleton(['', ...lines]);
      expect(await treeOf(bones)).toEqual(parseWhole(`${bones.join('\n')}\n`));
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 500 * Number(process.env.FUZZ ?? 1) });
});
