import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { expect, onTestFinished, test } from 'vitest';
import { BINARY, project } from '../support/project.js';
import { BROKEN, FAULTY, TASKS } from '../support/specs.js';

test('the tools are read-only and give what the commands give', async () => {
  const here = project({ ...BROKEN, ...FAULTY.capabilities.files });
  await here.run(['knowledge', 'add', 'Use X']);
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
    expect(JSON.parse((await call(name, input)).content[0].text)).toEqual(await here.json(args));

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
