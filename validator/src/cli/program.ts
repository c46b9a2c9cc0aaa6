import { Command } from 'commander';
import { bundle } from '../workspace/installation.js';
import { examples } from './output.js';

/** Each module adds its command to the program, and is loaded only when that command may be wanted. */
const COMMANDS: Record<string, () => Promise<{ register(program: Command): void }>> = {
  validate: () => import('./validate.js'),
  list: () => import('./list.js'),
  trace: () => import('./trace.js'),
  impact: () => import('./impact.js'),
  accept: () => import('./accept.js'),
  review: () => import('./review.js'),
  link: () => import('./link.js'),
  rules: () => import('./rules.js'),
  capabilities: () => import('./capabilities/command.js'),
  index: () => import('./index/command.js'),
  knowledge: () => import('./knowledge.js'),
  docs: () => import('./docs/command.js'),
  template: () => import('./template.js'),
  scaffold: () => import('./scaffold/command.js'),
  doctor: () => import('./doctor.js'),
  hook: () => import('./hook/command.js'),
  mcp: () => import('./mcp.js'),
  lsp: () => import('./lsp.js'),
};

/** The command line, with only the `wanted` command if there is one of that name. */
export async function createProgram(wanted = ''): Promise<Command> {
  const program = new Command('specgraph')
    .description('Checks specs, task lists and capability maps as a compiler checks code.')
    .version(bundle?.version ?? 'unbundled')
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: () => undefined })
    .addHelpText('after', examples('specgraph validate', 'specgraph validate --help'));
  for (const [name, load] of Object.entries(COMMANDS)) {
    if (name === wanted || !Object.hasOwn(COMMANDS, wanted)) (await load()).register(program);
  }
  return program;
}
