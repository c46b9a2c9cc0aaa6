import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { validate } from '../../src/check/validate.js';
import { noise, runs } from '../support/noise.js';
import { project } from '../support/project.js';
import { FAULTY, FAULTY_MARKDOWN } from '../support/specs.js';

test.each(Object.entries(FAULTY))('no bytes crash the %s reader', async (_, { files, file }) => {
  const here = project(files);
  const spliced = fc
    .tuple(fc.nat(files[file].length), noise)
    .map(([at, text]) => files[file].slice(0, at) + text + files[file].slice(at));
  const property = fc.asyncProperty(
    fc.oneof({ weight: 4, arbitrary: spliced }, { weight: 1, arbitrary: fc.uint8Array() }),
    async (content) => {
      writeFileSync(here.path(file), content);
      const { findings } = await validate({ cwd: here.root, cache: false, lenient: true });
      for (const { line } of findings) expect(line).toBeGreaterThan(0);
    },
  );
  await fc.assert(property, runs(40));
});

const REWRITES = [
  (text) => text.replace(/^(#+|-|>) /gm, '$1\u00a0'),
  (text) => text.replaceAll('\n', ' \n'),
  (text) => text.replace(/^- /gm, '* '),
  (text) => text.replace(/^(#+ .*?) *$/gm, '$1 ##'),
  (text) => text.replace(/^(?=#)/gm, '\n'),
  (text) => `${text}\n\n<!-- FR-404 -->\n`,
  (text) => `${text}\n\n~~~\n- [ ] T404 TODO\n~~~\n`,
];

test.each(FAULTY_MARKDOWN)('harmless rewrites change no %s finding', async (format, { files, file }) => {
  const here = project(files);
  const found = async () =>
    (await validate({ cwd: here.root, cache: false })).findings
      // OpenSpec itself cannot read some of these headings, and that is reported.
      .filter(({ rule }) => format !== 'openspec' || rule !== 'malformed-heading')
      .map(({ rule, severity }) => `${severity} ${rule}`)
      .sort();
  const before = await found();
  const property = fc.asyncProperty(fc.shuffledSubarray(REWRITES), async (rewrites) => {
    here.write({ [file]: rewrites.reduce((text, rewrite) => rewrite(text), files[file]) });
    expect(await found()).toEqual(before);
  });
  await fc.assert(property, runs(15));
});
