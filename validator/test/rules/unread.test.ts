import { expect, test } from 'vitest';
import { lines, project } from '../support/project.js';

const FOLDER = 'specs/001-export';
const listOf = (box, first) => lines(...[0, 1, 2].map((n) => `- [${box}] T00${first + n} Export a part`));
const severities = async (files) =>
  (await project(files).findings('unread-content')).map((finding) => finding.split(' ')[0]);

test.each([
  ['open work in another form', ' ', '- T004 Zip it', 'WARNING'],
  ['a log of finished work', ' ', '- T004 DONE Zip it', 'INFO'],
  ['another form in a spec that is carried out', 'x', '- T004 Zip it', 'INFO'],
  ['a box that has come off its line, even there', 'x', 'Then - [x] T004 Zip it', 'WARNING'],
])('%s', async (_, box, line, severity) => {
  expect(await severities({ [`${FOLDER}/tasks.md`]: listOf(box, 1) + lines('', line) })).toEqual([severity]);
});

test('a further list of tasks is a note if the spec names it', async () => {
  const files = { [`${FOLDER}/tasks.md`]: listOf(' ', 1), [`${FOLDER}/tasks-later.md`]: listOf(' ', 4) };
  expect(await severities(files)).toEqual(['WARNING']);
  const named = listOf(' ', 1) + lines('', 'The rest is in tasks-later.md.');
  expect(await severities({ ...files, [`${FOLDER}/tasks.md`]: named })).toEqual(['INFO']);
});
