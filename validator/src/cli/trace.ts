import type { Command } from 'commander';
import { trace, type TraceOptions } from '../check/trace.js';
import { CannotRun } from '../model/cannot-run.js';
import { MOST_ARROWS, renderMermaid } from '../features/trace/trace-mermaid.js';
import { renderSummary, renderTrace } from '../features/trace/trace-text.js';
import { examples, formatOption, paint, printResult, tell, withOutput, type OutputFlags } from './output.js';

interface Flags extends TraceOptions, OutputFlags {
  format: string;
  verbose?: boolean;
  summary?: boolean;
}

async function run({ format, verbose, summary, output, force, ...options }: Flags): Promise<void> {
  if (output !== undefined && format !== 'html' && format !== 'mermaid')
    throw new CannotRun('--output saves a page; add --format html or --format mermaid.');
  const deliver = async (page: string): Promise<void> =>
    (await import('./save.js')).printOrSave(page, { output, force });
  if (format === 'html')
    return deliver(await (await import('../features/trace/trace-html.js')).tracePage(options));
  const result = await trace(options);
  if (format !== 'mermaid')
    return printResult(format, result, () =>
      summary ? renderSummary(result) : renderTrace(result, { verbose, paint }),
    );
  const { text, arrows } = renderMermaid(result);
  await deliver(text);
  if (arrows > MOST_ARROWS)
    tell(
      `This chart has ${arrows} arrows and Mermaid draws ${MOST_ARROWS} at most; name one spec, or use --format html.`,
    );
}

export function register(program: Command): void {
  withOutput(program.command('trace'))
    .description('show each requirement with its design, tasks, code and tests')
    .argument('[paths...]', 'spec files or folders')
    .addOption(formatOption('html', 'mermaid'))
    .option('--summary', 'only the figures, one line for each spec')
    .option('--verbose', 'name every link')
    .option('--no-cache', 'neither read nor write the cache')
    .addHelpText(
      'after',
      examples('specgraph trace specs/004-export', 'specgraph trace --format html --output trace.html'),
    )
    .action((paths: string[], flags: Flags) => run({ ...flags, paths }));
}
