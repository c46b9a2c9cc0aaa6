import { createHash } from 'node:crypto';
import type { Finding } from '../model/finding.js';

const LINE_NUMBERS = /\blines? \d+(?:(?:,| and| to|-) ?\d+)*|(?<=\.[a-z]{1,5}):\d+/g;

/** What a finding says, without the line numbers that change when text above it does. */
export const gistOf = ({ description }: Pick<Finding, 'description'>): string =>
  description.replace(LINE_NUMBERS, '#');

/** One for each finding, the same from run to run. Findings that say the same in one file are counted off. */
export function fingerprints(findings: readonly Omit<Finding, 'id'>[]): string[] {
  const seen = new Map<string, number>();
  return findings.map((finding) => {
    const key = `${finding.rule}\n${finding.file}\n${gistOf(finding)}`;
    const count = (seen.get(key) ?? 0) + 1;
    seen.set(key, count);
    return `${createHash('sha256').update(key).digest('hex').slice(0, 32)}:${count}`;
  });
}
