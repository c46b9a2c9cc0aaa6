import { codeIn } from '../../markdown/outline.js';
import type { Problem } from '../../model/finding.js';
import type { Code } from '../../model/outline.js';
import { speckitExample } from '../examples.js';
import { defineRule } from '../rule.js';

const OPENER = /^\s*```\w/;
const TASK = /^\s*[-*] \[[ xX]\] /;
/** Of a file with no requirements or tasks, so small a share at its end is no loss. */
const FOOTER = 1 / 30;

/** A fence that lacks its partner ends at that of the next code block, and hides the tasks between. */
function strayFence(file: string, { text, line, language }: Code): Problem[] {
  const lines = text.split('\n');
  const next = lines.findIndex((each) => OPENER.test(each));
  const hidden = lines.slice(0, Math.max(next, 0)).filter((each) => TASK.test(each)).length;
  if (hidden < 2 || /^(?:markdown|md|mdx)$/.test(language)) return [];
  const description = `This code fence is still open where another starts on line ${line + next + 1}, so ${hidden} tasks are read as an example`;
  return [{ at: { file, line }, severity: 'WARNING', description, suggestion: 'Close it or remove it' }];
}

export const unclosedBlock = defineRule({
  name: 'unclosed-block',
  severity: 'ISSUE',
  formats: 'all',
  readsWithdrawn: true,
  why: 'A fence or comment that is never closed hides everything below it from every reader.',
  examples: {
    pass: speckitExample('```sh\nnpm test\n```\n- [ ] T001 [US1] Write the CSV'),
    fail: speckitExample('```sh\nnpm test\n\n- [ ] T001 [US1] Write the CSV'),
  },
  reports: ['tasks.md:1 This code fence is never closed, so the rest of the file is read as an example'],
  *check({ spec }) {
    for (const { file, role, outline } of spec.documents) {
      if (role === 'tasks') yield* codeIn(outline.blocks).flatMap((code) => strayFence(file, code));
      for (const { kind, line, description, suggestion, harmless } of outline.defects) {
        const isFooter =
          (role === 'notes' || role === 'design') &&
          (outline.blocks.at(-1)?.endLine ?? line) - line < line * FOOTER;
        const severity = isFooter ? 'INFO' : harmless || role === 'notes' ? 'WARNING' : 'ISSUE';
        if (kind === 'unclosed') yield { at: { file, line }, description, suggestion, severity };
      }
    }
  },
});
