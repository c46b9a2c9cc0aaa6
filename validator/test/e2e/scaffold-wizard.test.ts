import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BINARY, project } from '../support/project.js';
import { launch } from './scaffold/processes.js';
import { debianProgram } from './support/programs.js';

const [ENTER, DOWN, CTRL_C] = ['\r', '\x1b[B', '\x03'];

/** Runs `scaffold new` on a real pseudo-terminal. */
async function wizard(p, args = '') {
  const command = 'stty cols 120 rows 40; exec "$NODE" "$BINARY" scaffold new --no-install --no-git';
  const env = { PATH: process.env.PATH, HOME: p.home, TERM: 'xterm', NODE: process.execPath, BINARY };
  const script = await debianProgram('script', 'bsdutils');
  const terminal = launch(script, ['-qec', `${command} ${args}`, '/dev/null'], { cwd: p.root, env });
  return Object.assign(terminal, {
    async answer(question, keys) {
      await terminal.said(question);
      terminal.child.stdin.write(keys);
    },
  });
}

test('the wizard asks for a name, an architecture and capabilities, and offers suggestions', async () => {
  const p = project();
  const terminal = await wizard(p);
  await terminal.answer(/Name of the service/, `orders${ENTER}`);
  await terminal.answer(/On Node, with Express/, ENTER);
  await terminal.answer(/Standard CRUD APIs/, DOWN + ENTER);
  await terminal.answer(/An Express server/, `${DOWN}${DOWN} ${ENTER}`);
  await terminal.answer(/health +Lets a load balancer/, ` ${ENTER}`);
  await terminal.answer(/Create it\?/, ENTER);
  expect(await terminal.exited).toBe(0);
  expect(p.read('orders/.specgraph/scaffold.yaml')).toContain(
    'architecture: layered\ncapabilities:\n  - platform\n  - bootstrap\n  - http-api\n  - health\n',
  );
});

test('for Go, the wizard asks for the module, and offers only what the version allows', async () => {
  const p = project();
  const terminal = await wizard(p, 'orders --arch flat --go 1.24');
  await terminal.answer(/Module path/, `example.com/shop/orders${ENTER}`);
  await terminal.answer(/A net\/http server/, ENTER);
  await terminal.answer(/Create it\?/, ENTER);
  expect(await terminal.exited).toBe(0);
  expect(terminal.output).toContain('Go 1.24 is too old for postgres');
  expect(p.read('orders/go.mod')).toBe('module example.com/shop/orders\n\ngo 1.24.0\n');
});

test('Go can be picked in the wizard, and gets a module path by default', async () => {
  const p = project();
  const terminal = await wizard(p, 'orders --cap platform,bootstrap');
  await terminal.answer(/On the standard library/, DOWN + ENTER);
  await terminal.answer(/Module path/, ENTER);
  await terminal.answer(/Standard CRUD APIs/, ENTER);
  await terminal.answer(/Create it\?/, ENTER);
  expect(await terminal.exited).toBe(0);
  expect(p.read('orders/go.mod')).toMatch(/^module example.com\/orders\n/);
});

test('Ctrl-C in the wizard writes nothing', async () => {
  const p = project();
  const terminal = await wizard(p, 'orders --language typescript');
  await terminal.answer(/Standard CRUD APIs/, CTRL_C);
  expect(await terminal.exited).toBe(2);
  expect(terminal.output).toContain('Cancelled; nothing was written.');
  expect(readdirSync(p.root)).toEqual([]);
});

test('--yes asks nothing on a terminal', async () => {
  const terminal = await wizard(project(), 'orders --yes');
  expect(await terminal.exited).toBe(0);
  expect(terminal.output).toMatch(/^Created orders: a hexagonal service/);
});
