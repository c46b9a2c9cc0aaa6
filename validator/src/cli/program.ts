import { Command } from 'commander';
import { bundle } from '../workspace/installation.js';
import { examples } from './output.js';

/** Each module adds its command to the program, and is loaded only when that command may be wanted. */
const COMMANDS: Record<string, () => Promise<{ register(program: Command): void }>> = {
  validate: () => import('./commands/validate.js'),
  trace: () => import('./commands/trace.js'),
  impact: () => import('./commands/impact.js'),
  accept: () => import('./commands/accept.js'),
  review: () => import('./commands/review.js'),
  rules: () => import('./commands/rules.js'),
  capabilities: () => import('./commands/capabilities.js'),
  index: () => import('./commands/index.js'),
  knowledge: () => import('./commands/knowledge.js'),
  docs: () => import('./commands/docs.js'),
  scaffold: () => import('./commands/scaffold.js'),
  doctor: () => import('./commands/doctor.js'),
  hook: () => import('./commands/hook.js'),
  mcp: () => import('./commands/mcp.js'),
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
