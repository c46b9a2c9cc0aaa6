import { mergesOf, type Merge } from '../../formats/openspec/merge.js';
import type { Problem } from '../../model/finding.js';
import { quote } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { deltaExample, mainExample, requirementText } from './examples.js';

function conflict({ edit, name, holder }: Merge['taken'][number], capability: string): Omit<Problem, 'at'> {
  if (edit.operation === 'REMOVED')
    return {
      description: `This change both renames and removes ${quote(name)}`,
      suggestion: 'Keep one of the two',
    };
  if (!holder) {
    return {
      description: `This change gives the name ${quote(name)} to two requirements`,
      suggestion: 'Give each its own name, apart from letter case and spacing',
    };
  }
  const spelling = holder === name ? '' : `, as ${quote(holder)}`;
  if (edit.operation === 'RENAMED') {
    return {
      description: `The new name ${quote(name)} is already in the main spec of ${capability}${spelling}`,
      suggestion: 'Choose another name',
    };
  }
  return {
    description: `ADDED requirement ${quote(edit.id)} is already in the main spec of ${capability}${spelling || ', with other text'}`,
    suggestion: `Move it under "## MODIFIED Requirements"${spelling && ' with that spelling'}, or delete it if it has been applied`,
    cause: spelling
      ? undefined
      : {
          description: `ADDED requirements {names} are already in the main spec of ${capability}, with other text`,
          suggestion: 'Move them under "## MODIFIED Requirements", or delete those that have been applied',
          name: quote(edit.id, 40),
        },
  };
}

export const conflictingDelta = defineRule({
  name: 'conflicting-delta',
  severity: 'ISSUE',
  formats: ['openspec'],
  why: 'OpenSpec refuses to archive a change that gives a requirement a name that is taken.',
  examples: {
    pass: { ...mainExample(), ...deltaExample('ADDED Requirements', requirementText('PDF export')) },
    fail: {
      ...mainExample(),
      ...deltaExample('ADDED Requirements', requirementText('CSV export', 'Empty report')),
    },
  },
  reports: [
    'spec.md:2 ADDED requirement "CSV export" is already in the main spec of export, with other text',
  ],
  async *check({ spec, project }) {
    for (const { capability, taken } of await mergesOf(project, spec))
      for (const each of taken) yield { at: each.edit.at, ...conflict(each, capability) };
  },
});
