import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { RULE_NAMES } from '../src/check/registry.js';
import { createProgram } from '../src/cli/program.js';
import { project, ROOT } from './support/project.js';
import { BROKEN } from './support/specs.js';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const markdownIn = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `${folder}/${file}`);
const PROMPTS = ['skills', 'commands'].flatMap(markdownIn);
const PAGES = ['README.md', ...markdownIn('docs'), ...PROMPTS];

const COMMAND = /(?:^ *(?:bin\/)?|`(?:bin\/)?)specgraph ([a-z-][^`\n]*)/gm;
const WORD = /(?:[^\s'"]|'[^']*'|"[^"]*")+/g;

function commandsIn(page) {
  const text = read(page);
  const inCode = [...text.matchAll(/^ *```sh\n[^]*?\n *```$|`specgraph [^`]*`/gm)].map(([code]) =>
    code.startsWith('`s') ? code.replace(/\s+/g, ' ') : code,
  );
  return [...inCode.join('\n').matchAll(COMMAND)].map(([, line]) => line.split(/ (?:<<|>|\||#)/)[0]);
}

/** Parses as the binary does, without acting. Prose may name a command without its arguments. */
async function refusal(line) {
  const args = line.match(WORD).map((word) => word.replace(/['"]/g, ''));
  const program = await createProgram();
  const disarm = (command) => {
    command.exitOverride().configureOutput({ writeOut() {}, writeErr() {} });
    if (!command.commands.length) command.action(() => {});
    command.commands.forEach(disarm);
  };
  disarm(program);
  const error = await program.parseAsync(args, { from: 'user' }).then(
    () => undefined,
    (thrown) => thrown,
  );
  const isNameAlone = args.length <= 2 && /help|missingArgument|missingMandatory/i.test(error?.code);
  return error && error.exitCode !== 0 && !isNameAlone ? `${line}: ${error.message}` : undefined;
}

test('the check of commands can fail', async () => {
  for (const line of ['validate --nope', 'nope', 'index nope', 'validate --format xml'])
    expect(await refusal(line)).toContain(line);
  expect(PAGES.flatMap(commandsIn).length).toBeGreaterThan(100);
});

test.each(PAGES)('the binary accepts every command in %s, and its links lead somewhere', async (page) => {
  expect((await Promise.all(commandsIn(page).map(refusal))).filter(Boolean)).toEqual([]);
  const links = [...read(page).matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) => target);
  expect(links.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});

test('the README shows what the faulty example gives', async () => {
  const [, sample] = /```text\n([^]*?)```/.exec(read('README.md'));
  const here = project();
  cpSync(join(ROOT, 'examples/faulty'), here.root, { recursive: true });
  expect((await here.run(['validate'])).stdout).toContain(sample.replace('examples/faulty/', ''));
});

test('the map from other tools names only rules that exist', () => {
  const [, ...tables] = read('docs/coming-from.md').split('\n## ');
  const named = [...tables.join().matchAll(/`([a-z-]+)`/g)].map(([, name]) => name);
  expect(named.filter((name) => !RULE_NAMES.includes(name))).toEqual([]);
});

test.each(PROMPTS.filter((file) => file.endsWith('SKILL.md')))(
  '%s works for any agent that has the binary',
  (file) => {
    const [, header, ...body] = read(file).split(/^---$/m);
    const { name, compatibility, 'allowed-tools': tools } = parse(header);
    expect([file, compatibility]).toEqual([
      `skills/${name}/SKILL.md`,
      expect.stringContaining('npm install'),
    ]);
    expect(tools).not.toContain(',');
    expect(body.join()).not.toMatch(/CLAUDE_PLUGIN_ROOT|<<'/);
    expect(tools.includes('Edit(.specgraph-input.yaml)')).toBe(body.join().includes('.specgraph-input.yaml'));
  },
);

test('what the plugin keeps in every conversation is under 3,000 characters', async () => {
  const here = project(BROKEN);
  await here.run(['knowledge', 'add', 'Use X']);
  const listing = PROMPTS.filter((file) => /SKILL.md$|^commands/.test(file)).map(
    (file) => `${file}: ${parse(read(file).split('---')[1]).description}`,
  );
  expect(
    (listing.join('\n') + (await here.run(['hook', 'session-start'], { input: '{}' })).stdout).length,
  ).toBeLessThan(3000);
});

test.each(readdirSync(join(ROOT, 'templates/ido4')))(
  'the template %s is read, and does not pass until it is filled in',
  async (name) => {
    const { specs, findings } = await project({ [`a-${name}`]: read(`templates/ido4/${name}`) }).validate();
    expect([specs[0].format, findings.filter(({ severity }) => severity === 'ISSUE')]).toEqual(['ido4', []]);
    expect(findings.map(({ rule }) => rule)).toContain('placeholder');
  },
);
