import fc from 'fast-check';
import { format as prettier } from 'prettier';
import { remark } from 'remark';
import remarkFrontmatter from 'remark-frontmatter';
import { describe, expect, test } from 'vitest';
import { FORMATS } from '../../src/formats/index.js';
import { loadSpecs } from '../../src/formats/load.js';
import { lines, project } from '../support/project.js';
import { FAULTY, SPEC, TASKS } from '../support/specs.js';
import { PRD, ROADMAP, SOUND } from '../support/trackers.js';

const CCW = '.workflow/.spec/SPEC-export';

/** Forms that a formatter changes: fields on adjacent lines, long sentences, boxes, underscores and brackets. */
const WRITTEN = {
  ...Object.fromEntries(Object.entries(FAULTY).map(([format, { files }]) => [format, files])),
  ...SOUND,
  speckit: {
    [SPEC]: lines(
      '### User Story 1 - Download the orders of a day (Priority: P1)',
      '1. **Given** a day with orders, **When** I export it, **Then** I get a file',
      '## Requirements',
      '**FR-001**: The system MUST export for anyone who can log in',
      '**FR-002**: The system MUST mail the file',
    ),
    [TASKS]: lines(
      '- [x] T001 [P] [US1] Write the rows of the file, with `order_id` first (FR-001)',
      '- [ ]* T002 [US1] Send the file to the clerk who asked for it (depends on T001, T003; FR-002)',
      '- [ ] T003 Log it',
      '  - **Depends on**: T001',
      '## Dependencies',
      'T002 depends on T001, T003 depends on T001, and nothing else waits.',
    ),
  },
  kiro: {
    '.kiro/specs/export/requirements.md': lines(
      '### Requirement 1',
      '**User Story:** As a clerk, I want a file of the orders, so that I need not retype them.',
      '#### Acceptance Criteria',
      '1.1 WHEN a clerk asks for the orders of a day THEN the system SHALL send a file',
      '1.2 IF there are none THEN the system SHALL say so',
    ),
    '.kiro/specs/export/tasks.md': lines(
      '- [x] 1. Write the file',
      '  - Put the header first',
      '  _Requirements: 1.1, 1.2_',
      '- [ ] 2. Send the file',
      '  - [ ]* 2.1 Test the mail (Requirements 1.1, 1.2)',
      '    - _Depends on: 1_',
      '    - **Validates: Requirements 1.1, 1.2**',
    ),
  },
  dotspecs: {
    '.specs/export/requirement.md': lines(
      '# 要件',
      '[REQ-001] 注文を出力する。',
      '[REQ-002] 注文を送信する。',
    ),
    '.specs/export/tasks.md': lines(
      '### T001: 出力する',
      '- 要件ID: REQ-001',
      '### T002: 送信する',
      '**要件ID:** REQ-001, REQ-002',
      '**依存関係:** T001',
    ),
  },
  ido4: {
    'export-tech-spec.md': lines(
      '# Export',
      '> format: tech-spec | version: 1.0',
      '## Capability: Export',
      '> size: M | risk: low',
      '### EXP-01: Write it',
      '> effort: M | risk: low | type: feature | ai: full',
      '> depends_on: -',
      '### EXP-02: Send it',
      '> effort: S | risk: medium | type: infrastructure | ai: assisted',
      '> depends_on: EXP-01, EXP-09',
    ),
  },
  phased: {
    'PRODUCT_SPEC.md': lines('# Shop', '## Features', '- Export the orders of one day as a file'),
    'EXECUTION_PLAN.md': lines(
      '#### Task 1.1.A: Export orders',
      '**Acceptance Criteria:**',
      '- [x] The file has a row for each order of the day',
      '#### Task 1.1.B: Mail orders',
      '**Spec Reference:** Features',
      '**Dependencies:** Task 1.1.A, which writes the file',
    ),
  },
  prd: {
    'tasks/prd-export/prd.md': lines(
      '## Functional Requirements',
      'FR-1: Export the orders that a clerk has asked for',
      'FR-2: Mail the orders',
    ),
    'tasks/prd-export/techspec.md': lines(
      '## Key Decisions',
      '- **Streams**: rows are written one at a time, since a day may hold many (FR-1)',
    ),
    'tasks/prd-export/tasks.md': lines('- [x] 1.0 Write the file (FR-1)', '- [ ] 2.0 Send the file (FR-2)'),
  },
  ccw: {
    [`${CCW}/requirements/REQ-001-export.md`]: lines('---', 'id: REQ-001', '---', '# REQ-001: Export'),
    [`${CCW}/epics/EPIC-001-write.md`]: lines('# EPIC-001: Write', '', '**Requirements**: REQ-001'),
    [`${CCW}/epics/EPIC-002-send.md`]: lines(
      '# EPIC-002: Send',
      '**Priority**: Must',
      '**Depends on**: EPIC-001',
      '**Requirements**: REQ-001, REQ-007',
    ),
  },
  capabilities: {
    '.capabilities/CLAUDE.md': '# Capabilities\n',
    '.capabilities/shop/export.md': lines(
      '---',
      'title: Export',
      'status: planned',
      'depends_on: [shop/mail]',
      '---',
      '# Export',
      'Saves the orders of a day as a file, with order_id first.',
    ),
  },
  silverbullet: {
    '.planning/SPEC.md': lines(
      '---',
      'spec-version: 1',
      '---',
      '## User Stories',
      '- As a clerk, I want the orders of a day as a file, so that I need not retype them',
      '## Acceptance Criteria',
      '- [ ] AC-01: The file has a row for each order of the day',
    ),
  },
  gsd: {
    ...SOUND.gsd,
    [ROADMAP]: lines(
      SOUND.gsd[ROADMAP],
      '### Phase 2: Schedule',
      '**Depends on**: Phase 1',
      '**Success Criteria** (what must be TRUE):',
      '  1. The file is sent each night',
    ),
  },
  bmad: {
    ...SOUND.bmad,
    [PRD]: lines(
      '# Shop',
      '## Functional Requirements',
      'FR1: A clerk can log in',
      'FR2: A clerk can mail orders',
    ),
  },
};

/** These have no markdown, or no items. */
const WITHOUT_GRAPH = ['architecture', 'taskmaster', 'knowledge', 'markdown'];

async function graphIn({ root }, format) {
  const { specs } = await loadSpecs({ cwd: root, cache: false });
  const name = (item) => item && `${item.kind} ${item.id || item.title}`;
  return specs
    .filter((spec) => spec.format === format)
    .flatMap(({ items, links }) => [
      ...items.map((item) => [name(item), item.title, item.done, item.optional, name(item.parent)].join('|')),
      ...new Set(
        links.map((link) => [name(link.from), link.kind, link.to, link.reversed, link.loose].join('|')),
      ),
    ])
    .sort();
}

describe.each(FORMATS.map(({ name }) => name).filter((name) => !WITHOUT_GRAPH.includes(name)))(
  '%s',
  (format) => {
    async function formatter() {
      const here = project(WRITTEN[format]);
      const before = await graphIn(here, format);
      expect(before).not.toEqual([]);
      return async (rewrite) => {
        for (const [file, text] of Object.entries(WRITTEN[format]))
          if (file.endsWith('.md')) here.write({ [file]: await rewrite(text) });
        expect(await graphIn(here, format)).toEqual(before);
      };
    }

    test('has the same graph after Prettier at any width', async () => {
      const isSameAfter = await formatter();
      const property = fc.asyncProperty(fc.integer({ min: 10, max: 120 }), (printWidth) =>
        isSameAfter((text) => prettier(text, { parser: 'markdown', proseWrap: 'always', printWidth })),
      );
      // FUZZ=50 tries fifty times as many widths.
      await fc.assert(property, {
        seed: 7,
        numRuns: 5 * Number(process.env.FUZZ ?? 1),
        examples: [[1000], [80]],
      });
    });

    test("has the same graph after remark's stringifier", async () => {
      const isSameAfter = await formatter();
      await isSameAfter(async (text) => String(await remark().use(remarkFrontmatter).process(text)));
    });
  },
);
