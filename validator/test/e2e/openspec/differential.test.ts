// SPECGRAPH_CASES=500 runs more cases, and SPECGRAPH_SEED=1000 others.
import { execFileSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { pinnedProgram } from '../../../scripts/pinned.js';
import { brief, project } from '../../support/project.js';
import { caseOf, CHANGE, lossIn, MAIN } from './cases.js';

const COUNT = Number(process.env.SPECGRAPH_CASES ?? 120);
const FIRST = Number(process.env.SPECGRAPH_SEED ?? 1);
const CASES = [0, ...Array.from({ length: COUNT }, (_, index) => FIRST + index)].map(caseOf);
const RUNNER = fileURLToPath(new URL('run-openspec.mjs', import.meta.url));

/** The rules by which we block what OpenSpec lets through. docs/openspec.md gives the reasons. */
const STRICTER = ['malformed-heading', 'misplaced-requirement', 'duplicate-id', 'invalid-value'];

/** Each case as we judge it, and as OpenSpec does. */
async function compare(...flags) {
  const here = project({ 'specgraph.yaml': 'version: 1\n' });
  for (const { seed, files } of CASES)
    here.write(
      Object.fromEntries(Object.entries(files).map(([file, text]) => [`cases/${seed}/${file}`, text])),
    );
  const { findings } = await here.validate(...flags);
  const home = join(realpathSync(await pinnedProgram('openspec')), '../..');
  const env = { PATH: process.env.PATH, HOME: here.home, OPENSPEC_TELEMETRY: '0', DO_NOT_TRACK: '1' };
  const theirs = JSON.parse(
    execFileSync(process.execPath, [RUNNER, home, here.path('cases')], {
      env,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    }),
  );
  return CASES.map(({ seed, edits, marks }) => {
    const issuesIn = (folder) =>
      findings.filter(
        ({ severity, file }) => severity === 'ISSUE' && file.startsWith(`cases/${seed}/${folder}`),
      );
    const main = `cases/${seed}/${MAIN}`;
    const loss = lossIn(existsSync(here.path(main)) ? here.read(main) : '', marks);
    const { specs, change } = theirs[seed];
    return { seed, edits, issues: issuesIn(''), ofChange: issuesIn(CHANGE), specs, change, loss };
  });
}

function silentPasses(results) {
  return results.flatMap(({ seed, edits, issues, ofChange, specs, change, loss }) => {
    const missed = (ofChange.length ? undefined : change) ?? (issues.length ? undefined : (specs ?? loss));
    return missed ? [`${seed} (${edits}): ${missed.replace(/\s+/g, ' ').slice(0, 500)}`] : [];
  });
}

test('what we pass, OpenSpec validates and archives with nothing lost', async () => {
  const results = await compare();
  expect(results[0]).toMatchObject({ issues: [], specs: undefined, change: undefined, loss: undefined });
  expect.soft(silentPasses(results)).toEqual([]);

  const accepted = results.filter(({ specs, change, loss }) => !(specs ?? change ?? loss));
  const stricter = accepted.filter(({ issues }) => issues.length);
  const unlisted = stricter
    .filter(({ issues }) => !issues.some(({ rule }) => STRICTER.includes(rule)))
    .flatMap(({ issues }) => brief(issues));
  expect.soft(unlisted).toEqual([]);
  // Edits that all pass, or all fail, would prove nothing.
  expect(Math.min(accepted.length - stricter.length, results.length - accepted.length)).toBeGreaterThan(
    COUNT / 10,
  );
  console.info(
    `${results.length} cases: OpenSpec takes ${accepted.length} whole, and we block ${stricter.length} of those`,
  );
});

test('the same holds for what we pass after --fix', async () => {
  expect(silentPasses(await compare('--fix'))).toEqual([]);
});
