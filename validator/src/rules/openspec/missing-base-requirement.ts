import { plainName } from '../../formats/openspec/literal.js';
import { mergesOf, type Merge } from '../../formats/openspec/merge.js';
import { isOpenspec } from '../../formats/openspec/read.js';
import type { Requirement } from '../../formats/openspec/requirements.js';
import { isFinished, touchesElsewhere, type Touch } from '../../formats/openspec/touches.js';
import { groupBy, uniqueBy } from '../../model/collections.js';
import type { Problem } from '../../model/finding.js';
import { nameOf } from '../../model/paths.js';
import { plural } from '../../model/phrases.js';
import { quote } from '../../model/spec.js';
import { speller } from '../../text/nearest.js';
import { defineRule } from '../rule.js';
import { deltaExample, mainExample, requirementText } from './examples.js';

type Missing = Merge['missing'][number];

/** The open change that brings in the name which an edit needs. */
function bringerOf(edit: Requirement, touches: readonly Touch[] = []): Touch | undefined {
  return touches.find(({ operation, renamedTo }) => operation === 'ADDED' || renamedTo === edit.name);
}

function waitsFor({ change, isFinished: isDone }: Touch, { edit }: Missing, count: number): Problem {
  return {
    at: edit.at,
    // Until that change is done, there is nothing to do about it.
    severity: isDone ? 'WARNING' : 'INFO',
    description: `This delta alters ${plural(count, 'requirement')} that ${nameOf(change)} has yet to bring into the main spec of ${edit.scope}`,
    suggestion: `Archive ${nameOf(change)} first`,
    cause: {
      description: `Deltas alter requirements that ${nameOf(change)} has yet to bring into the main spec of {names}`,
      name: edit.scope,
      acrossSpecs: true,
    },
  };
}

/** Edits of a requirement that the main spec has under a heading which archive does not look at. */
function* unlabelled({ base, capability }: Merge, missing: Missing[]): Generator<Problem> {
  const others = [...(base?.headings.values() ?? [])].filter(
    ({ line, level }) => level > 2 && !base?.entries.has(line),
  );
  const byName = groupBy(others, ({ title }) => plainName(title).replace(/^\W*requirement\W/, ''));
  for (const { edit } of missing) {
    const [heading] = byName.get(plainName(edit.name)) ?? [];
    if (!heading?.children.length) continue;
    yield {
      at: edit.at,
      description: `${edit.operation} requirement ${quote(edit.id)} is not in the main spec of ${capability} as OpenSpec reads it`,
      suggestion: `Write line ${heading.line} of that spec as "### Requirement: ${edit.name}"`,
    };
  }
}

function* notInBase({ base, capability }: Merge, missing: Missing[], isSynced: boolean): Generator<Problem> {
  const names = [...(base?.entries.values() ?? [])].map(({ name }) => name);
  const [byPlain, { nearest }] = [groupBy(names, plainName), speller()];
  for (const { edit, twin } of missing) {
    const { at, id, name, operation } = edit;
    const alike = byPlain.get(plainName(name))?.filter((each) => each !== name) ?? [];
    const same = twin ?? (alike.length === 1 ? alike[0] : undefined);
    const likely = same ?? nearest(name, names);
    const otherwise =
      operation === 'MODIFIED' ? 'move it under "## ADDED Requirements"' : 'delete this entry';
    yield {
      at,
      severity: operation === 'REMOVED' && isSynced && !same ? 'WARNING' : undefined,
      description: `${operation} requirement ${quote(id)} is not in the main spec of ${capability}`,
      suggestion:
        likely && likely !== name
          ? `Did you mean "${likely}"?${same ? ' OpenSpec compares names as they are typed' : ''}`
          : `Use the name that the main spec has, or ${otherwise}`,
      cause: likely
        ? undefined
        : {
            description: `${operation} requirements {names} are not in the main spec of ${capability}`,
            name: quote(id, 40),
          },
      fix: same ? { after: 'equirement:', find: name, replace: same } : undefined,
    };
  }
}

function noBase({ capability }: Merge, { edit }: Missing, all: Missing[]): Problem {
  const operations = new Set(all.map((each) => each.edit.operation));
  const advice = [
    ...(operations.has('MODIFIED') ? ['put the MODIFIED entries under "## ADDED Requirements"'] : []),
    ...[...operations].filter((each) => each !== 'MODIFIED').map((each) => `delete the ${each} entries`),
  ];
  return {
    at: edit.at,
    // OpenSpec takes a removal from nothing as done.
    severity: operations.size === 1 && operations.has('REMOVED') ? 'WARNING' : undefined,
    description: `This delta alters ${plural(all.length, 'requirement')} of ${capability}, which has no main spec`,
    suggestion: `Add specs/${capability}/spec.md first, or ${advice.join(' and ')}`,
  };
}

export const missingBaseRequirement = defineRule({
  name: 'missing-base-requirement',
  severity: 'ISSUE',
  formats: ['openspec'],
  why: 'A change that modifies, removes or renames a requirement that does not exist cannot be archived.',
  examples: {
    pass: { ...mainExample(), ...deltaExample('MODIFIED Requirements') },
    fail: { ...mainExample(), ...deltaExample('MODIFIED Requirements', requirementText('CSV exports')) },
  },
  reports: ['spec.md:2 MODIFIED requirement "CSV exports" is not in the main spec of export'],
  async *check(context) {
    const { spec, project } = context;
    if (!isOpenspec(spec)) return;
    for (const merge of await mergesOf(project, spec)) {
      if (!merge.missing.length) continue;
      const others = await touchesElsewhere(context, spec);
      const bringerFor = ({ edit }: Missing): Touch | undefined => bringerOf(edit, others.get(edit));
      for (const missing of groupBy(merge.missing, (each) => bringerFor(each)?.change).values()) {
        const [first] = missing;
        const bringer = first && bringerFor(first);
        if (first && bringer) yield waitsFor(bringer, first, missing.length);
        else if (first && !merge.base) yield noBase(merge, first, missing);
        else {
          // A finished change may have had its removals synced already.
          const problems = [...unlabelled(merge, missing), ...notInBase(merge, missing, isFinished(spec))];
          yield* uniqueBy(problems, ({ at }) => at.line);
        }
      }
    }
  },
});
