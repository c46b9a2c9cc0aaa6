import type { Example } from '../rule.js';

const SPEC =
  '---\nspec-version: 1\n---\n# Export\n## User Stories\n- As a clerk I press the export button\n## Acceptance Criteria\n- [ ] A file downloads';

export function manifestExample(rows: string, moreSpec = '', header = 'run-id: 2026-03-01T10:00'): Example {
  return {
    '.planning/SPEC.md': `${SPEC}\n${moreSpec}`,
    '.planning/INGESTION_MANIFEST.md': `---\n${header}\n---\n# Ingestion Manifest\n| Artifact | Status | Reason |\n|---|---|---|\n${rows}`,
  };
}

interface DesignParts {
  linked?: string;
  purpose?: string;
  component?: string;
  behaviour?: string;
}

export function designExample({
  linked = '.planning/SPEC.md',
  purpose = 'Lists the orders',
  component = 'Export Button',
  behaviour = '| Click | Always | A file downloads |',
}: DesignParts): Example {
  return {
    '.planning/SPEC.md': SPEC,
    '.planning/DESIGN.md': [
      `---\nlinked-spec: ${linked}\n---`,
      `## Screens\n### Orders\n**Purpose:** ${purpose}\n**Entry point:** The menu\n**Exit points:** Back`,
      `## Components\n### ${component}\n**Type:** button\n**State variants:** idle, busy\n**Behavior:** Acts on a click`,
      `## Behavior Specifications\n| Trigger | Condition | Response |\n|---|---|---|\n${behaviour}`,
      '## State Definitions\n| State | Description |\n|---|---|\n| Busy | A spinner shows |',
    ].join('\n'),
  };
}
