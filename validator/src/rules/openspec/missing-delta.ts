import { isOpenspec } from '../../formats/openspec/read.js';
import { firstLine } from '../../markdown/outline.js';
import type { Cause } from '../../model/finding.js';
import { nameOf } from '../../model/paths.js';
import { defineRule } from '../rule.js';
import { deltaExample } from './examples.js';

const VISIBLE = /(?:^|\/)[^./][^/]*$/;

/** So many show a way of working, which one decision mends. */
const HABIT: Cause = { description: '{count} changes have no delta: {names}', acrossSpecs: true, fewest: 5 };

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
  *check({ spec, project }) {
    if (!isOpenspec(spec) || !spec.isChange || spec.nested.length) return;
    const delta = spec.documents.find(({ role }) => role === 'requirements');
    const shown = delta ?? spec.documents.find(({ role }) => role === 'proposal') ?? spec.documents[0];
    const at = shown
      ? { file: shown.file, line: firstLine(shown.outline) }
      : { file: project.workspace.files(spec.path)[0] ?? spec.path, line: 1 };
    const change = `Change ${nameOf(spec.path)}`;
    const [extra] = spec.skipsSpecs ? project.workspace.files(`${spec.path}/specs`, VISIBLE) : [];
    if (extra) {
      yield {
        at,
        description: `${change} sets skip_specs, but has ${delta ? 'a delta' : `${nameOf(extra)} in specs/`}`,
        suggestion: 'Remove skip_specs from .openspec.yaml, or delete what is in specs/',
      };
    } else if (!delta && !spec.skipsSpecs) {
      const suggestion =
        'Add specs/<capability>/spec.md with "## ADDED Requirements", or set skip_specs: true in .openspec.yaml';
      // With no document, it has only just been created, or is what archiving left behind.
      const cause = {
        description: 'The changes {names} have no proposal, tasks or delta',
        suggestion: 'Write them or, if they have been archived, delete their folders',
        name: nameOf(spec.path),
        acrossSpecs: true as const,
      };
      yield {
        at,
        description: `${change} has no delta`,
        suggestion,
        ...(shown ? { cause: { ...HABIT, name: cause.name } } : { severity: 'WARNING', cause }),
      };
    }
  },
});
