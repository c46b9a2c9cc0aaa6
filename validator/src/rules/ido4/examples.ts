import type { Example } from '../rule.js';

/** A technical spec with one task. */
export function ido4Example({
  marker = '> format: tech-spec | version: 1.0',
  metadata = 'effort: M | risk: low',
}: {
  marker?: string;
  metadata?: string;
}): Example {
  return {
    'export-tech-spec.md': `# Export\n${marker}\n## Capability: Export\n### EXP-01: Write the CSV\n> ${metadata}`,
  };
}
