import { priorityIn } from '../../formats/ccw/read.js';
import { rowsOf, tablesIn } from '../../markdown/outline.js';
import { groupBy } from '../../model/collections.js';
import type { Place } from '../../model/finding.js';
import type { Document } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { ccwExample } from './examples.js';

const PRIORITY_COLUMN = /^(?:priority|优先级)$/i;

function listedPriorities({ file, outline }: Document): { id: string; value: string; at: Place }[] {
  return tablesIn(outline.blocks).flatMap((table) => {
    const column = table.header.findIndex((name) => PRIORITY_COLUMN.test(name));
    return rowsOf(table).map(({ cells, line }) => ({
      id: cells[0] ?? '',
      value: cells[column] ?? '',
      at: { file, line },
    }));
  });
}

export const conflictingPriority = defineRule({
  name: 'conflicting-priority',
  severity: 'WARNING',
  formats: ['ccw'],
  why: 'A priority is written in up to three places, and the scope of a release depends on which one is read.',
  examples: { pass: ccwExample(), fail: ccwExample({ row: '| REQ-001 | Export a report | Could |' }) },
  reports: ['_index.md:3 REQ-001 is both a Must and a Could'],
  *check({ spec }) {
    const lists = spec.documents.filter(({ variant }) => variant === 'list');
    const listed = groupBy(lists.flatMap(listedPriorities), ({ id }) => id);
    for (const { id, fields, at } of spec.items.filter(({ parent }) => !parent)) {
      const own = fields
        .filter(({ key }) => key === 'priority')
        .map(({ value, line }) => ({ value, at: { file: at.file, line } }));
      const [first, ...others] = [...own, ...(listed.get(id) ?? [])].flatMap(({ value, at: place }) => {
        const priority = priorityIn(value);
        return priority ? { priority, place } : [];
      });
      const other = others.find(({ priority }) => priority !== first?.priority);
      if (!first || !other) continue;
      yield {
        at: other.place,
        description: `${id} is both a ${first.priority} and a ${other.priority}`,
        suggestion: `Make this agree with ${first.place.file.slice(spec.path.length + 1)}:${first.place.line}`,
      };
    }
  },
});
