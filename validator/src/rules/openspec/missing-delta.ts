import { isOpenspec } from '../../formats/openspec/read.js';
import { firstLine } from '../../markdown/outline.js';
import { nameOf } from '../../model/paths.js';
import { defineRule } from '../rule.js';
import { deltaExample } from './examples.js';

const PROPOSAL = {
  'openspec/changes/add-export/proposal.md':
    '## Why\nPeople retype reports.\n## What Changes\nAdd an export.',
};

export const missingDelta = defineRule({
  name: 'missing-delta',
  severity: 'ISSUE',
  formats: ['openspec'],
  needsWholeSpec: true,
  why: 'OpenSpec rejects a change that neither alters a spec nor says that it alters none.',
  examples: { pass: { ...PROPOSAL, ...deltaExample('ADDED Requirements') }, fail: PROPOSAL },
  reports: ['proposal.md:1 Change add-export has no delta'],
  *check({ spec }) {
    if (!isOpenspec(spec) || !spec.isChange) return;
    const delta = spec.documents.find(({ role }) => role === 'requirements');
    const shown = delta ?? spec.documents.find(({ role }) => role === 'proposal') ?? spec.documents[0];
    const at = shown
      ? { file: shown.file, line: firstLine(shown.outline) }
      : { file: `${spec.path}/.openspec.yaml`, line: 1 };
    const change = `Change ${nameOf(spec.path)}`;
    if (delta && spec.skipsSpecs) {
      yield {
        at,
        description: `${change} sets skip_specs, but has a delta`,
        suggestion: 'Remove skip_specs from .openspec.yaml, or delete the delta',
      };
    } else if (!delta && !spec.skipsSpecs) {
      const suggestion =
        'Add specs/<capability>/spec.md with "## ADDED Requirements", or set skip_specs: true in .openspec.yaml';
      // With no document yet, it has only just been created.
      yield {
        at,
        description: `${change} has no delta`,
        suggestion,
        severity: shown ? undefined : 'WARNING',
      };
    }
  },
});
