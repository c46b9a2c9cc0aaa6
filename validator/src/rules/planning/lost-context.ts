import { nameOf } from '../../model/paths.js';
import { quote } from '../../model/spec.js';
import { defineRule, formatsAsking } from '../rule.js';
import { phasedExample } from './examples.js';

export const lostContext = defineRule({
  name: 'lost-context',
  severity: 'INFO',
  mayWarn: true,
  formats: formatsAsking('lost-context'),
  needsWholeSpec: true,
  why: 'Each document is written from the one before, so what one drops is never built.',
  question:
    'Is each upstream item with no clear match carried on in other words, put off on purpose, or lost?',
  examples: {
    pass: phasedExample({}),
    fail: phasedExample({ product: '- Export orders as CSV\n- Email weekly invoices to accountants' }),
  },
  reports: ['PRODUCT_SPEC.md:4 CTX-002 "Email weekly invoices to accountants" is not in TECHNICAL_SPEC.md'],
  *check({ spec }) {
    for (const { id, item, into, status, sure } of spec.carried?.context ?? []) {
      if (status !== 'MISSING') continue;
      yield {
        at: item.at,
        // A constraint, such as where to host, can be met with no word of it downstream.
        severity: sure && item.kind === 'requirement' ? 'WARNING' : 'INFO',
        description: `${id} ${quote(item.title)} ${sure ? 'is not' : 'may not be'} in ${nameOf(into)}`,
        suggestion: `Carry it into ${nameOf(into)}, or say there that it is deferred`,
        cause: {
          description: `{names} ${sure ? 'are not' : 'may not be'} in ${nameOf(into)}`,
          suggestion: `Carry them into ${nameOf(into)}, or say there that they are deferred`,
          name: `${id} ${quote(item.title, 40)}`,
        },
      };
    }
  },
});
