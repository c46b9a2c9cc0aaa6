import type { Command } from 'commander';
import { diagnose, type Diagnosis } from '../check/doctor.js';
import { safe } from '../report/terminal.js';
import { HOOK_EVENTS } from './hook/run-hook.js';
import { examples, formatOption, paint, printResult } from './output.js';

const STYLES = { ok: 'green', warning: 'yellow', failed: 'red' } as const;

function diagnosisText({ checks, next, allow }: Diagnosis): string[] {
  const lines = checks.flatMap(({ name, status, detail, remedy }) => [
    `${paint(STYLES[status], status.padEnd(7))}  ${name.padEnd(8)}  ${safe(detail)}`,
    ...(remedy && remedy !== next ? [`${' '.repeat(19)}${remedy}`] : []),
  ]);
  return [
    ...lines,
    '',
    'So that Claude Code never asks about specgraph, add these once with /permissions:',
    `  ${allow.join('  ')}`,
    '',
    `Next: ${next}`,
  ];
}

export function register(program: Command): void {
  program
    .command('doctor')
    .description('check this installation and the project, and say what to do next')
    .addOption(formatOption())
    .addHelpText('after', examples('specgraph doctor'))
    .action(async ({ format }: { format: string }) => {
      const diagnosis = await diagnose(process.cwd(), HOOK_EVENTS);
      process.exitCode = diagnosis.healthy ? 0 : 1;
      printResult(format, diagnosis, () => diagnosisText(diagnosis));
    });
}
