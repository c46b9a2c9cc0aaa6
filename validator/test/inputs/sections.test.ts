import fc from 'fast-check';
import { expect, test } from 'vitest';
import { skeleton } from '../../src/markdown/skeleton.js';
import { parseWhole, treeOf } from '../../src/markdown/tree.js';

const LINES = [
  '',
  '',
  '# A',
  '## B',
  'text',
  '- item',
  '  - inner',
  '1. first',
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

test('a file parsed in parts has the tree that it has parsed whole', () => {
  const property = fc.property(
    fc.array(fc.constantFrom(...LINES), { maxLength: 25, size: 'max' }),
    (lines) => {
      const bones = skeleton(['', ...lines]);
      expect(treeOf(bones)).toEqual(parseWhole(`${bones.join('\n')}\n`));
    },
  );
  fc.assert(property, { seed: 7, numRuns: 500 * Number(process.env.FUZZ ?? 1) });
});
