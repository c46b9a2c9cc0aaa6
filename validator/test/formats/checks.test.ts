import { expect, test } from 'vitest';
import { RULES } from '../../src/check/registry.js';
import { QUESTIONS } from '../../src/features/review/questions.js';
import { FORMATS } from '../../src/formats/index.js';

test('every check that a format asks for is a rule or a question', () => {
  const asked = FORMATS.flatMap(({ expects }) => expects.checks ?? []);
  expect([...RULES, ...QUESTIONS].map(({ name }) => name)).toEqual(expect.arrayContaining(asked));
  expect(asked).toContain('task-order');
});
