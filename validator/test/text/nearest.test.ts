import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editDistance, nearest, speller } from '../../src/text/nearest.js';

/** The definition, with no short cut. */
function editsBetween(a, b) {
  if (!a || !b) return a.length + b.length;
  const isSwap = a[0] === b[1] && a[1] === b[0];
  return Math.min(
    editsBetween(a.slice(1), b) + 1,
    editsBetween(a, b.slice(1)) + 1,
    editsBetween(a.slice(1), b.slice(1)) + Number(a[0] !== b[0]),
    isSwap ? editsBetween(a.slice(2), b.slice(2)) + 1 : Infinity,
  );
}

test('the short cuts never change a distance that is within the limit', () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', 'A', '語'), maxLength: 5 });
  fc.assert(
    fc.property(word, word, fc.nat(4), (a, b, most) => {
      expect(Math.min(editDistance(a, b, most), most + 1)).toBe(Math.min(editsBetween(a, b), most + 1));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a swap is the likelier slip', () => {
  expect(nearest('T031', ['T001', 'T013'])).toBe('T013');
});

test('a speller stops comparing once its budget is spent', () => {
  const names = Array.from({ length: 2000 }, (_, index) => `Lending of a boat number ${index}`);
  const { didYouMean } = speller();
  const hints = names.map((name) => didYouMean(`${name}.`, names));
  expect([hints[0], hints[9], hints.at(-1)]).toEqual([
    `Did you mean ${names[0]}?`,
    `Did you mean ${names[9]}?`,
    undefined,
  ]);
});
