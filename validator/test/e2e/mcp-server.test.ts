import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { expect, onTestFinished, test } from 'vitest';
import { BINARY, project } from '../support/project.js';
import { BROKEN, FAULTY, TASKS } from '../support/specs.js';

async function connect(here) {
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(
    new StdioClientTransport({
      command: process.execPath,
      args: [BINARY, 'mcp'],
      cwd: here.root,
      env: { HOME: here.home },
    }),
  );
  onTestFinished(() => client.close());
  return client;
}

test('the tools are read-only and give what the commands give', async () => {
  const here = project({ ...BROKEN, ...FAULTY.capabilities.files });
  await here.run(['knowledge', 'add', 'Use X']);
  const client = await connect(here);
  const call = (name, input) => client.callTool({ name, arguments: input });
  const archetype = (await here.json(['docs'])).archetypes[0].id;
  const pairs = [
    ['validate', {}, ['validate']],
    ['search_capabilities', { question: 'export' }, ['capabilities', 'search', 'export']],
    ['inspect_capability', { id: 'shop/export' }, ['capabilities', 'inspect', 'shop/export']],
    ['impact', { ids: ['T001'] }, ['impact', 'T001']],
    ['load_knowledge', {}, ['knowledge', 'load']],
    ['get_standard_docs', { type: archetype }, ['docs', archetype]],
  ];

  const { tools } = await client.listTools();
  expect(tools.map(({ name, annotations }) => [name, annotations.readOnlyHint])).toEqual(
    pairs.map(([name]) => [name, true]),
  );
  for (const [name, input, args] of pairs)
    expect(JSON.parse((await call(name, { ...input, all: true })).content[0].text)).toEqual(
      await here.json(args),
    );

  expect(await call('inspect_capability', { id: 'shop/exprot' })).toMatchObject({
    isError: true,
    content: [{ text: expect.stringContaining('shop/export') }],
  });
  expect(await call('validate', { paths: [here.home] })).toMatchObject({
    isError: true,
    content: [{ text: expect.stringContaining('outside') }],
  });
  here.write({ [TASKS]: '- [ ] T001 Write it' });
  expect(JSON.parse((await call('validate', { paths: [TASKS] })).content[0].text).verdict).toBe('PASS');
});

test('a long report loses its notes, then its last findings, says so, and is whole on request', async () => {
  const tasks = (count, text) =>
    Array.from({ length: count }, (_, at) => `- [ ] T${at + 1} ${text(at)}`).join('\n');
  const dangling = (at) => `Send it (depends on T${at + 900})`;
  const here = project({
    [TASKS]: tasks(150, dangling),
    'specgraph.yaml': 'rules: { unknown-reference: info }',
  });
  const client = await connect(here);
  async function validate(input) {
    const { content, structuredContent } = await client.callTool({ name: 'validate', arguments: input });
    expect(JSON.parse(content[0].text)).toEqual(structuredContent);
    expect(content[0].text).toMatch(/"findings":.*"specs":/);
    expect(content[0].text.length > 20_000).toBe(Boolean(input.all));
    return structuredContent;
  }
  expect(await validate({})).toMatchObject({
    findings: [],
    leftOut: expect.stringMatching(/150 notes.*"all": true/),
  });
  expect((await validate({ all: true })).findings).toHaveLength(150);
  here.write({ 'specgraph.yaml': 'version: 1' });
  const { verdict, findings, leftOut } = await validate({});
  expect([verdict, leftOut]).toEqual([
    'FAIL',
    expect.stringContaining(`last ${150 - findings.length} of 150 findings`),
  ]);
});
