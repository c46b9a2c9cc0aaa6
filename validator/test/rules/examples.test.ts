import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { RULE_NAMES, RULES } from '../../src/check/registry.js';
import { validate } from '../../src/check/validate.js';
import { isAtLeast } from '../../src/model/finding.js';
import { gravestOf } from '../../src/rules/rule.js';
import { project } from '../support/project.js';

async function findingsOf(rule, example) {
  const config = rule.offByDefault && { 'specgraph.yaml': `rules: { ${rule.name}: ${rule.severity} }` };
  const { findings } = await validate({ cwd: project({ ...example, ...config }).root });
  return findings.filter((finding) => finding.rule === rule.name);
}

test('every rule has its own name', () => {
  expect(RULE_NAMES.filter((name, at) => RULE_NAMES.indexOf(name) !== at)).toEqual([]);
});

test('a rule that is off by default leaves a question to the review', () => {
  expect(RULES.filter((rule) => rule.offByDefault && !rule.question).map(({ name }) => name)).toEqual([]);
});

describe.each(RULES)('$name', (rule) => {
  test('is silent on its passing example', async () => {
    expect(await findingsOf(rule, rule.examples.pass)).toEqual([]);
  });

  test('reports its failing example on the line and in the words that it states, with a fix to try', async () => {
    const findings = await findingsOf(rule, rule.examples.fail);
    expect(findings).not.toEqual([]);
    expect(findings.map(({ file, line, description }) => `${basename(file)}:${line} ${description}`)).toEqual(
      rule.reports,
    );
    for (const { file, line, description, suggestion, severity } of findings) {
      expect(line).toBeLessThanOrEqual(rule.examples.fail[file].split('\n').length);
      expect(description).toMatch(/^\S.*[^.]$/);
      expect(suggestion).toMatch(/^\S.*[^.]$/);
      expect(isAtLeast(gravestOf(rule), severity)).toBe(true);
    }
  });
});
