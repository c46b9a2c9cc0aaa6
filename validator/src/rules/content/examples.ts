import type { Example } from '../rule.js';

interface Parts {
  requirement?: string;
  design?: string;
  tasks?: string;
}

/** A small spec in three documents. */
export function specExample({
  requirement = 'The system must export a report as CSV',
  design,
  tasks,
}: Parts): Example {
  return {
    '.specs/export/requirement.md': `[REQ-001] ${requirement}`,
    ...(design && { '.specs/export/design.md': design }),
    ...(tasks && { '.specs/export/tasks.md': tasks }),
  };
}
