import type { Example } from '../rule.js';

/** A YAML map of one capability, with these lines after its required ones. */
export function yamlExample(more: string, status = 'planned'): Example {
  return {
    '.capabilities/account/login.capability.yaml': `title: Log in
status: ${status}
summary: Customers log in with a password.
intent: Keep each customer's orders private.
${more}`,
  };
}

export const ACCEPTANCE = 'acceptance:\n  - A wrong password is refused.\n';

/** A markdown map of one entry, with these lines in its front matter and this count in the root index. */
export function markdownExample(more: string, count = 1): Example {
  return {
    '.capabilities/CLAUDE.md': `| Domain | Capabilities |\n|---|---|\n| account | ${count} |`,
    '.capabilities/account/CLAUDE.md': '| Capability | Status |\n|---|---|\n| [login](login.md) | active |',
    '.capabilities/account/login.md': `---\ntitle: Log in\nstatus: active\n${more}\n---\n# Log in`,
  };
}
