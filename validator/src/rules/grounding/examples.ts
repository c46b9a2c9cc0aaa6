import { speckitExample } from '../examples.js';
import type { Example } from '../rule.js';

const CODE = {
  'package.json': '{ "dependencies": { "zod": "^4.0.0" } }\n',
  'src/report.ts': 'export interface Report {\n  title: string;\n  uid: string;\n}\n',
};

/** A small feature with this plan and these tasks, beside a little code. */
export function groundedExample(plan: string, tasks = '- [ ] T001 [US1] Write the CSV'): Example {
  return { ...speckitExample(tasks), ...(plan && { 'specs/001-export/plan.md': plan }), ...CODE };
}
