import { groupBy, uniqueBy } from '../../model/collections.js';
import { nameOf } from '../../model/paths.js';
import { quote } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { specExample } from './examples.js';
import { documentsOf, isOneFeature, says } from './prose.js';
import { isChoice, usesIn, type Use } from './technologies.js';

const DESIGN = 'Reports are stored in PostgreSQL.';

/** A statement that names two rivals shows that the author knows of both. */
function areNamedTogether(uses: readonly Use[]): boolean {
  return [...groupBy(uses, ({ mention }) => mention.statement).values()].some((onLine) =>
    onLine.some(({ rival }) => rival !== onLine[0]?.rival),
  );
}

export const conflictingTechnology = defineRule({
  name: 'conflicting-technology',
  severity: 'WARNING',
  advises: true,
  why: 'Where two documents choose different technologies, what gets built depends on which was read last.',
  examples: {
    pass: specExample({ design: DESIGN, tasks: '- [ ] T001: Create the PostgreSQL tables' }),
    fail: specExample({ design: DESIGN, tasks: '- [ ] T001: Create the MySQL tables' }),
  },
  reports: ['tasks.md:1 The database is "MySQL" here, but "PostgreSQL" in design.md'],
  *check({ spec }) {
    const documents = documentsOf(spec);
    if (documents.length < 2 || !isOneFeature(spec)) return;
    for (const [purpose, uses] of groupBy(documents.flatMap(usesIn), ({ rival }) => rival.purpose)) {
      const [first, ...others] = uniqueBy(uses.filter(isChoice), ({ rival }) => rival);
      if (!first) continue;
      const source = first.mention.document;
      for (const { rival, mention } of others) {
        const upstream = documents.slice(0, documents.indexOf(mention.document));
        if (source.role === mention.document.role || says(upstream, rival.words)) continue;
        if (areNamedTogether(uses.filter((use) => use.rival === rival || use.rival === first.rival)))
          continue;
        yield {
          at: mention.at,
          description: `The ${purpose} is ${quote(rival.name)} here, but ${quote(first.rival.name)} in ${nameOf(source.file)}`,
          suggestion: `Use one here and at ${nameOf(source.file)}:${first.mention.at.line}, or say what each is for`,
        };
      }
    }
  },
});
