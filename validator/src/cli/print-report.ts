import { Option } from 'commander';
import type { Checked } from '../check/validate.js';
import type { Report } from '../model/finding.js';
import type { Language } from '../report/markdown/wording.js';
import { renderText } from '../report/text.js';
import { bundle } from '../workspace/installation.js';
import { formatOption, paint, print, printJson, printText } from './output.js';

export interface ReportFlags {
  format: string;
  verbose?: boolean;
  lang?: Language;
}

export const reportFormatOption = (): Option => formatOption('markdown', 'sarif', 'github');
export const languageOption = (): Option =>
  new Option('--lang <language>', 'the language of markdown reports; by default that of the spec').choices([
    'en',
    'ja',
  ]);

/** Each format's code is loaded only when it is asked for. */
export async function printReport(
  report: Report,
  checked: readonly Checked[],
  { format, verbose, lang }: ReportFlags,
): Promise<void> {
  if (format === 'json') return printJson(report);
  const fromTop = async (): Promise<Report> =>
    (await import('../check/from-top.js')).fromTop(report, process.cwd());
  if (format === 'github')
    return print((await import('../report/github.js')).renderGithub(await fromTop(), verbose));
  if (format === 'sarif') {
    const [{ toSarif }, { RULES }] = await Promise.all([
      import('../report/sarif.js'),
      import('../check/registry.js'),
    ]);
    return printJson(
      toSarif(
        await fromTop(),
        bundle?.version ?? 'unbundled',
        new Map(RULES.map(({ name, why }) => [name, why])),
      ),
    );
  }
  if (format === 'text') return (verbose ? print : printText)(renderText(report, { verbose, paint }));
  const { renderMarkdown } = await import('../report/markdown/report.js');
  const { reportLanguage } = await import('../check/write-reports.js');
  print(renderMarkdown(report, reportLanguage(checked, lang)).trimEnd());
}
