import { firstLine } from '../../markdown/outline.js';
import { idKey } from '../../model/spec-index.js';
import { isPartial, titled } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { ccwExample } from './examples.js';

export const unlistedItem = defineRule({
  name: 'unlisted-item',
  severity: 'WARNING',
  formats: ['ccw'],
  why: 'Readers and agents start from _index.md, so they miss an item that it leaves out.',
  examples: { pass: ccwExample(), fail: ccwExample({ row: '' }) },
  reports: ['REQ-001-export.md:5 requirements/_index.md does not list REQ-001 "Export a report"'],
  *check({ spec }) {
    for (const list of spec.documents.filter((each) => each.variant === 'list' && !isPartial(each))) {
      const files = new Set(spec.documents.filter(({ role }) => role === list.role).map(({ file }) => file));
      const items = spec.items.filter(
        ({ at, parent, optional }) => files.has(at.file) && !parent && !optional,
      );
      const listed = new Set(spec.links.filter(({ at }) => at.file === list.file).map(({ to }) => idKey(to)));
      const unlisted = items.filter(({ id }) => !listed.has(idKey(id)));
      const name = list.file.slice(spec.path.length + 1);
      if (unlisted.length > 1 && unlisted.length === items.length) {
        yield {
          at: { file: list.file, line: firstLine(list.outline) },
          description: `${name} lists none of the ${items.length} files beside it`,
          suggestion: 'Add a row with the ID of each',
        };
        continue;
      }
      for (const item of unlisted)
        yield {
          at: item.at,
          description: `${name} does not list ${titled(item)}`,
          suggestion: `Add a row for ${item.id} to ${name}`,
        };
    }
  },
});
