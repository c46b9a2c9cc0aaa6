import { Argument, type Command } from 'commander';
import { readOwn } from '../workspace/installation.js';
import { examples, formatOption, printResult } from './output.js';

const TEMPLATES = ['strategic-spec', 'tech-canvas', 'tech-spec'];

export function register(program: Command): void {
  program
    .command('template')
    .description("print the outline of a document in ido4's format")
    .addArgument(new Argument('<name>', 'the document').choices(TEMPLATES))
    .addOption(formatOption())
    .addHelpText('after', examples('specgraph template strategic-spec'))
    .action((name: string, { format }: { format: string }) => {
      const text = readOwn(`templates/ido4/${name}.md`);
      printResult(format, { name, text }, () => text.trimEnd());
    });
}
