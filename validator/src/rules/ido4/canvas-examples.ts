import type { Example } from '../rule.js';

const STRATEGIC = `# Export
> format: strategic-spec | version: 1.0
## Group: Export
### EXP-01: CSV download
**Success conditions:**
- The file opens in a spreadsheet`;

/** A strategic spec with one capability, and its canvas. */
export function canvasExample({
  capability = 'EXP-01 — CSV download',
  condition = 'The file opens in a spreadsheet',
}: {
  capability?: string;
  condition?: string;
}): Example {
  return {
    'export-strategic-spec.md': STRATEGIC,
    'export-tech-canvas.md': `# Technical Canvas: Export\n> Source: export-strategic-spec.md\n## Capability: ${capability}\n- ${condition}`,
  };
}
