import { lines } from './project.js';
import { FAULTY_TRACKERS } from './trackers.js';

export const SPEC = 'specs/001-export/spec.md';
export const TASKS = 'specs/001-export/tasks.md';

export const BROKEN = { [TASKS]: lines('- [ ] T001 Write the CSV', '- [ ] T002 Send it (depends on T009)') };

export const openspecRequirement = (name, level = '####') =>
  lines(
    `### Requirement: ${name}`,
    `The system SHALL do ${name}.`,
    `${level} Scenario: It works`,
    '- WHEN asked',
    '- THEN done',
  );

export const OPENSPEC_BASE = {
  'openspec/specs/export/spec.md': lines(
    '# Export',
    '## Purpose',
    'Clerks need their orders in a spreadsheet, without retyping any of them.',
    '## Requirements',
    openspecRequirement('Download'),
  ),
};

export const openspecChange = (name, delta) => ({
  [`openspec/changes/${name}/proposal.md`]: lines(
    '## Why',
    'Clerks retype every order today, which is slow and brings in mistakes.',
    '## What Changes',
    '- Export',
  ),
  [`openspec/changes/${name}/specs/export/spec.md`]: delta,
});

/** For each format: its files, the one with a planted fault, and the finding that the fault must give. */
export const FAULTY = {
  speckit: {
    files: {
      [SPEC]: lines('# Export', '## Requirements', '- **FR-001**: It MUST export, as a café would'),
      [TASKS]: lines('# Tasks', '- [x] T001 Write it (FR-001)', '- [ ] T002 Send it (FR-002)'),
    },
    file: TASKS,
    found: ['unknown-reference', 3],
  },
  kiro: {
    files: {
      '.kiro/specs/export/requirements.md': lines(
        '# Requirements',
        '### Requirement 1',
        '#### Acceptance Criteria',
        '1. WHEN asked THEN the system SHALL export',
      ),
      '.kiro/specs/export/tasks.md': lines('# Plan', '- [ ] 1. Write it', '  - _Requirements: 1.1, 1.2_'),
    },
    file: '.kiro/specs/export/tasks.md',
    found: ['unknown-reference', 3],
  },
  dotspecs: {
    files: {
      '.specs/export/requirement.md': lines('# 要件', '[REQ-001] 注文を出力する'),
      '.specs/export/tasks.md': lines(
        '# タスク',
        '- [ ] T001 出力する [REQ-001]',
        '- [ ] T002 送信する [REQ-002]',
      ),
    },
    file: '.specs/export/tasks.md',
    found: ['unknown-reference', 3],
  },
  openspec: {
    files: {
      ...OPENSPEC_BASE,
      ...openspecChange('mail', lines('# Delta', '## MODIFIED Requirements', openspecRequirement('Mail'))),
    },
    file: 'openspec/changes/mail/specs/export/spec.md',
    found: ['missing-base-requirement', 3],
  },
  ido4: {
    files: {
      'export-tech-spec.md': lines(
        '# Export',
        '> format: tech-spec | version: 1.0',
        '## Capability: Export',
        '### EXP-01: Write it',
        '> effort: M',
        '> depends_on: EXP-09',
      ),
    },
    file: 'export-tech-spec.md',
    found: ['unknown-reference', 6],
  },
  phased: {
    files: {
      'PRODUCT_SPEC.md': lines('# Shop', '## Features', '- Export orders'),
      'EXECUTION_PLAN.md': lines('# Plan', '#### Task 1.1.A: Export orders', '**Dependencies:** Task 1.1.B'),
    },
    file: 'EXECUTION_PLAN.md',
    found: ['unknown-reference', 3],
  },
  prd: {
    files: {
      'tasks/prd-export/prd.md': lines(
        '# Export',
        '## Functional Requirements',
        '- FR-1: Export orders',
        '- FR-1: Mail orders',
      ),
    },
    file: 'tasks/prd-export/prd.md',
    found: ['duplicate-id', 4],
  },
  silverbullet: {
    files: {
      '.planning/INGESTION_MANIFEST.md': lines(
        '# Ingestion Manifest',
        '',
        '| Artifact | Status | Error |',
        '|---|---|---|',
        '| SHOP-7 | failed | -- |',
      ),
    },
    file: '.planning/INGESTION_MANIFEST.md',
    found: ['missing-reason', 5],
  },
  capabilities: {
    files: {
      '.capabilities/shop/export.capability.yaml': lines(
        'title: Export',
        'status: planned',
        'summary: A café',
        'intent: Why',
        'acceptance: [It exports]',
        'depends_on: shop/mail',
      ),
    },
    file: '.capabilities/shop/export.capability.yaml',
    found: ['unknown-reference', 6],
  },
  knowledge: {
    files: { '.ccw/specs/learnings.md': lines('---', 'title: Café', '---', '- [bgu:api] A route gave 502') },
    file: '.ccw/specs/learnings.md',
    found: ['malformed-entry', 4],
  },
  ...FAULTY_TRACKERS,
};

/** Those whose faulty file is markdown with no front matter of its own. */
export const FAULTY_MARKDOWN = Object.entries(FAULTY).filter(
  ([, { files, file }]) => file.endsWith('.md') && !files[file].startsWith('---'),
);
