import { statementsIn } from '../../markdown/statements.js';
import { lineAt } from '../../markdown/text.js';
import { uniqueBy } from '../../model/collections.js';
import { label } from '../../model/spec.js';
import { reach } from '../../model/walks.js';
import { ido4Example } from '../ido4/examples.js';
import { defineRule, formatsAsking, type Example } from '../rule.js';

/** `after EXP-01`, `built in Task 1.2.A`. */
const NEEDS =
  /\b(?:after|once|requires|needs|depends on|builds on|(?:built|created|defined) (?:in|by)|from)\s(?:task\s)?([A-Z]{1,8}-\d[\dA-Z]{0,5}|\d{1,3}\.\d{1,3}\.[A-Z])\b/gi;

const twoTasks = (metadata: string): Example =>
  ido4Example({ metadata: `effort: M\n### EXP-02: Mail it\n> ${metadata}\n\nSends the file from EXP-01` });

export const undeclaredDependency = defineRule({
  name: 'undeclared-dependency',
  severity: 'INFO',
  advises: true,
  formats: formatsAsking('undeclared-dependency'),
  why: 'Work is ordered by declared dependencies, so one that is only in prose is not waited for.',
  question: "Does a task use another task's result without depending on it?",
  examples: { pass: twoTasks('depends_on: EXP-01'), fail: twoTasks('depends_on: -') },
  reports: ['export-tech-spec.md:9 EXP-02 speaks of needing EXP-01 but does not depend on it'],
  *check({ index }) {
    for (const task of index.ofKind('task')) {
      const named = statementsIn(task.blocks).flatMap((statement) =>
        [...statement.text.matchAll(NEEDS)].map(({ 1: id = '', index: at }) => ({
          line: lineAt(statement, at),
          needed: index.find(id, ['task']),
        })),
      );
      for (const { line, needed } of uniqueBy(named, ({ needed }) => needed)) {
        if (
          !needed ||
          reach([task], index.prerequisites).has(needed) ||
          reach([needed], index.prerequisites).has(task)
        )
          continue;
        yield {
          at: { file: task.at.file, line },
          description: `${label(task)} speaks of needing ${label(needed)} but does not depend on it`,
          suggestion: `Add ${needed.id} to its dependencies`,
        };
      }
    }
  },
});
