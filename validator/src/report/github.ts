import type { Report } from '../model/finding.js';
import { alsoAt } from './fold.js';
import { safe } from './terminal.js';
import { tally } from './text.js';

const COMMANDS = { ISSUE: 'error', WARNING: 'warning', INFO: 'notice' } as const;

const message = (text: string): string => safe(text).replaceAll('%', '%25');
const property = (text: string): string => message(text).replace(/[:,]/g, encodeURIComponent);

/** Workflow commands, which GitHub Actions shows on the lines of a pull request. Notes need `verbose`. */
export function renderGithub({ findings, verdict }: Report, verbose = false): string[] {
  const annotations = findings
    .filter(({ severity }) => verbose || severity !== 'INFO')
    .map((finding) => {
      const { severity, file, line, rule, description, suggestion } = finding;
      const body = [description, suggestion, ...alsoAt(finding)].map(message).join('%0A');
      return `::${COMMANDS[severity]} file=${property(file)},line=${line},title=${property(rule)}::${body}`;
    });
  return [...annotations, `${verdict}  ${tally(findings)}`];
}
