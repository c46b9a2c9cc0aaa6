import { codeIn } from '../../markdown/outline.js';
import { documentsOf } from '../content/prose.js';
import { defineRule, formatsAsking, type Example } from '../rule.js';
import { phasedExample } from './examples.js';

const STATEMENT = /^\s*(?:if|for|while|return|try|await)\b/gm;
const LANGUAGE = /^(?:[jt]sx?|javascript|typescript|py|python|go|rust|java|swift|kotlin)$/i;
const MOST_STATEMENTS = 8;

const withCode = (code: string): Example =>
  phasedExample({ technical: `## Export\n\`\`\`ts\n${code}\`\`\`` });

export const codeInSpec = defineRule({
  name: 'code-in-spec',
  severity: 'INFO',
  advises: true,
  formats: formatsAsking('code-in-spec'),
  why: 'An implementation in a spec is never run, and is out of date after the first commit.',
  examples: {
    pass: withCode('interface Export { id: string }\n'),
    fail: withCode('await write(row);\n'.repeat(9)),
  },
  reports: ['TECHNICAL_SPEC.md:3 This block is an implementation, not a contract'],
  *check({ spec }) {
    for (const { file, outline } of documentsOf(spec, ['requirements', 'design'])) {
      for (const { language, text, line } of codeIn(outline.blocks)) {
        if (LANGUAGE.test(language) && (text.match(STATEMENT)?.length ?? 0) > MOST_STATEMENTS)
          yield {
            at: { file, line },
            description: 'This block is an implementation, not a contract',
            suggestion: 'Keep the signature and say what it must do',
          };
      }
    }
  },
});
