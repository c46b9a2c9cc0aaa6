import { isBuilt } from '../../formats/statuses.js';
import { groupBy } from '../../model/collections.js';
import type { Severity } from '../../model/finding.js';
import type { Dependency } from '../../model/spec-index.js';
import { label, type Item } from '../../model/spec.js';
import { cycles } from '../../model/walks.js';
import { speckitExample } from '../examples.js';
import { isOver } from '../grounding/instructions.js';
import { defineRule, type RuleContext } from '../rule.js';

const isSure = ({ link }: Dependency): boolean => !link.loose && !link.inferred;

/** The edges of one cycle for each knot, from its earliest item on. */
function cyclesAmong(items: readonly Item[], dependencies: readonly Dependency[]): Dependency[][] {
  const byDependent = groupBy(dependencies, (edge) => edge.dependent);
  const next = (item: Item): Item[] => (byDependent.get(item) ?? []).map((edge) => edge.prerequisite);
  return (dependencies.length ? cycles(items, next) : []).map((cycle) =>
    cycle.flatMap(
      (item, at) =>
        byDependent.get(item)?.find((edge) => edge.prerequisite === cycle[(at + 1) % cycle.length]) ?? [],
    ),
  );
}

/** A cycle that rests on loose words has held nobody up, once one of them is built or the work is over. */
async function severityOf(edges: readonly Dependency[], context: RuleContext): Promise<Severity | undefined> {
  if (edges.every(isSure)) return undefined;
  const isBegun = edges.some(({ dependent }) => dependent.statuses && isBuilt(dependent));
  return isBegun || (await isOver(context)) ? 'INFO' : 'WARNING';
}

export const dependencyCycle = defineRule({
  name: 'dependency-cycle',
  severity: 'ISSUE',
  formats: 'all',
  why: 'Items that wait for each other can never be started.',
  examples: {
    pass: speckitExample('- [ ] T001 [US1] Write the CSV\n- [ ] T002 [US1] Send it (depends on T001)'),
    fail: speckitExample(
      '- [ ] T001 [US1] Write the CSV (depends on T002)\n- [ ] T002 [US1] Send it (depends on T001)',
    ),
  },
  reports: ['tasks.md:1 Dependencies form a cycle: T001 → T002 → T001'],
  async *check(context) {
    const { spec, index } = context;
    // A drawing or a guess must not turn a stated cycle into a doubtful one.
    const sure = cyclesAmong(spec.items, index.dependencies.filter(isSure));
    const told = new Set(sure.flat().map((edge) => edge.dependent));
    const rest = index.dependencies.every(isSure)
      ? []
      : index.dependencies.filter((edge) => !told.has(edge.dependent));
    const doubtful = cyclesAmong(spec.items, rest);
    for (const edges of [...sure, ...doubtful]) {
      const cycle = edges.map((edge) => edge.dependent);
      // Work is mostly written down in order, so the edge to doubt is the one from the earliest item.
      const [suspect] = edges;
      if (!suspect) continue;
      const [from, to] = [label(suspect.dependent), label(suspect.prerequisite)];
      const chain = [...cycle, suspect.dependent].map((item) => item.id || label(item)).join(' → ');
      yield {
        at: suspect.link.at,
        severity: await severityOf(edges, context),
        description: cycle.length === 1 ? `${from} depends on itself` : `Dependencies form a cycle: ${chain}`,
        suggestion:
          cycle.length === 1
            ? 'Remove that dependency'
            : `Reverse or remove the dependency of ${from} on ${to}`,
      };
    }
  },
});
