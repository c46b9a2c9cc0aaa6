import { touchesElsewhere } from '../../formats/openspec/touches.js';
import { isOpenspec } from '../../formats/openspec/read.js';
import { nameOf } from '../../model/paths.js';
import { quote } from '../../model/spec.js';
import { listOf } from '../../model/phrases.js';
import { defineRule } from '../rule.js';
import { deltaExample, mainExample, requirementText } from './examples.js';

const ONE_CHANGE = { ...mainExample(), ...deltaExample('MODIFIED Requirements') };

export const competingChanges = defineRule({
  name: 'competing-changes',
  severity: 'WARNING',
  formats: ['openspec'],
  why: 'When two open changes rewrite one requirement, the one archived last undoes the other.',
  examples: {
    pass: ONE_CHANGE,
    fail: { ...ONE_CHANGE, ...deltaExample('MODIFIED Requirements', requirementText(), 'zip-export') },
  },
  reports: ['spec.md:2 Requirement "CSV export" is also rewritten by zip-export'],
  async *check(context) {
    const { spec } = context;
    if (!isOpenspec(spec) || !spec.isChange || spec.isArchived) return;
    for (const [own, touches] of await touchesElsewhere(context, spec)) {
      if (!own.operation) continue;
      // One change may add what another then modifies: that is an order, not a conflict.
      const rivals = touches.filter(
        ({ name, operation }) =>
          name === own.name && operation && (operation === 'ADDED') === (own.operation === 'ADDED'),
      );
      const names = [...new Set(rivals.map(({ change }) => nameOf(change)))];
      if (!names.length) continue;
      const also = `also ${own.operation === 'ADDED' ? 'added' : 'rewritten'} by ${listOf(names, 'and', 3)}`;
      yield {
        at: own.at,
        description: `Requirement ${quote(own.id)} is ${also}`,
        cause:
          names.length > 1
            ? {
                description: `Requirement ${quote(own.id)} is in conflict between the open changes {names}`,
                suggestion: 'Archive one change first, then bring the others up to date with it',
                name: nameOf(spec.path),
                acrossSpecs: true,
              }
            : {
                description: `Requirements {names} are in conflict between the open changes ${listOf([nameOf(spec.path), ...names].sort(), 'and')}`,
                name: quote(own.id),
                acrossSpecs: true,
              },
        suggestion: 'Archive one change first, then bring the other up to date with it',
      };
    }
  },
});
