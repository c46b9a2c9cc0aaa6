import { label, quote } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { ido4Example } from './examples.js';
import { descriptionOf, valueOf } from './technical.js';

const NEEDS_A_PERSON =
  /\b(?:third[- ]party|external (?:api|service|system)|compliance|gdpr|hipaa|pci|payment gateway)\b/i;

export const overtrustedAi = defineRule({
  name: 'overtrusted-ai',
  severity: 'INFO',
  formats: ['ido4'],
  why: 'A task marked "ai: full" is merged with nobody watching.',
  question: 'Is the ai level of each task honest, above all for integrations, security and compliance?',
  examples: {
    pass: ido4Example({ metadata: 'risk: critical | ai: pair' }),
    fail: ido4Example({ metadata: 'risk: critical | ai: full' }),
  },
  reports: ['export-tech-spec.md:4 EXP-01 is "ai: full", but its risk is critical'],
  *check({ index }) {
    for (const task of index.ofKind('task').filter((each) => valueOf(each, 'ai') === 'full')) {
      const risk = valueOf(task, 'risk');
      const subject = NEEDS_A_PERSON.exec(`${task.title}\n${descriptionOf(task)}`)?.[0];
      const cause = ['high', 'critical'].includes(risk)
        ? `its risk is ${risk}`
        : subject && `it involves ${quote(subject)}`;
      if (cause)
        yield {
          at: task.at,
          description: `${label(task)} is "ai: full", but ${cause}`,
          suggestion: 'Use assisted, pair or human',
        };
    }
  },
});
