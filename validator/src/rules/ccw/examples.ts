import type { Example } from '../rule.js';

const FOLDER = '.workflow/.spec/SPEC-export/requirements';

/** A spec with one requirement, whose own ID and whose row in the list can be changed. */
export function ccwExample({ id = 'REQ-001', row = '| REQ-001 | Export a report | Must |' } = {}): Example {
  return {
    [`${FOLDER}/_index.md`]: `| ID | Title | Priority |\n|---|---|---|\n${row}`,
    [`${FOLDER}/REQ-001-export.md`]: `---\nid: ${id}\npriority: Must\n---\n# REQ-001: Export a report\n## Acceptance Criteria\n- [ ] The file has a row for each order`,
  };
}
