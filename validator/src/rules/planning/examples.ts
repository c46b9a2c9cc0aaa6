import type { Example } from '../rule.js';

interface Parts {
  product?: string;
  technical?: string;
  task?: string;
}

export const THREE_CRITERIA =
  '**Acceptance Criteria:**\n- [ ] It has a header\n- [ ] It has one row an order\n- [ ] It is UTF-8';

/** A product spec, and the documents written from it that are given. */
export function phasedExample({ product = '- Export orders as CSV', technical, task }: Parts): Example {
  return {
    'PRODUCT_SPEC.md': `# Shop\n## Features\n${product}`,
    'TECHNICAL_SPEC.md': `# Shop\n${technical ?? '## Export\nOrders export as CSV'}`,
    ...(task && { 'EXECUTION_PLAN.md': `# Plan\n#### Task 1.1.A: Export orders as CSV\n${task}` }),
  };
}
