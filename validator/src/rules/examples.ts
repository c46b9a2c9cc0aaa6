import type { Example } from './rule.js';

const SPECKIT_SPEC = `# Feature Specification: Export
### User Story 1 - Download a report (Priority: P1)
1. **Given** a report, **When** I export it, **Then** I get a CSV file
## Requirements
- **FR-001**: The system MUST export a report as CSV
`;

const KIRO_REQUIREMENTS = `### Requirement 1: Export
#### Acceptance Criteria
1. WHEN a user exports a report THEN the system SHALL send a CSV file
`;

/** A small Spec Kit feature with these tasks. */
export function speckitExample(tasks: string, spec = SPECKIT_SPEC): Example {
  return { 'specs/001-export/spec.md': spec, 'specs/001-export/tasks.md': tasks };
}

/** A small Kiro spec with these tasks, and more requirements after the first. */
export function kiroExample(tasks: string, moreRequirements = ''): Example {
  return {
    '.kiro/specs/export/requirements.md': KIRO_REQUIREMENTS + moreRequirements,
    '.kiro/specs/export/tasks.md': tasks,
  };
}
