import { blockingFault, textLostOnRetiring } from '../../formats/openspec/base.js';
import { mergesOf, type Merge } from '../../formats/openspec/merge.js';
import { isOpenspec } from '../../formats/openspec/read.js';
import type { Problem } from '../../model/finding.js';
import { quote } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { deltaExample, mainExample, requirementText } from './examples.js';

const REMOVAL = deltaExample('REMOVED Requirements', '### Requirement: CSV export\n');

type Obstacle = Omit<Problem, 'at'>;

function emptied({ base, capability }: Merge, retires: boolean, shown: string): Obstacle | undefined {
  if (!retires) {
    return {
      description: `This delta leaves ${capability} with no requirement, which OpenSpec refuses to archive`,
      suggestion: 'To delete its spec, set "retire_capabilities: true" beside "schema" in .openspec.yaml',
    };
  }
  const line = base && textLostOnRetiring(base);
  if (!line) return undefined;
  return {
    description: `OpenSpec will not retire ${capability}, whose spec holds more than a Purpose and requirements`,
    suggestion: `Move or delete the text at ${shown}:${line}`,
  };
}

function unfitBase(
  { base, capability, replaced }: Merge,
  shown: string,
  change: string,
): Obstacle | undefined {
  const fault = base && blockingFault(base, new Set(replaced.keys()));
  return (
    fault && {
      description: `OpenSpec will not archive into the main spec of ${capability}, which ${fault.what}`,
      suggestion: `Mend ${shown}:${fault.line} first`,
      cause: {
        description: `OpenSpec will not archive {count} changes into ${shown}, which ${fault.what}`,
        name: change,
        acrossSpecs: true,
      },
    }
  );
}

/** An entry reaches to the next `### Requirement:` line, so another heading in between goes where it goes. */
function* sweptAway({ replaced }: Merge, shown: string): Generator<Problem> {
  for (const [{ headings }, { at, id, operation, scenarios }] of replaced) {
    const other = headings.find(({ level }) => level < 4);
    // The scenarios below it, if it has any, are a `dropped-scenario`.
    if (!other || (operation === 'MODIFIED' && other.children.length && scenarios.size)) continue;
    yield {
      at,
      description: `${operation} ${quote(id)} would also delete ${quote(other.title)}, which follows it in the main spec`,
      suggestion: `At ${shown}:${other.line}, make that a "### Requirement:" heading or a "##" section`,
    };
  }
}

export const unarchivableChange = defineRule({
  name: 'unarchivable-change',
  severity: 'ISSUE',
  formats: ['openspec'],
  needsWholeSpec: true,
  why: 'Archiving must leave a main spec that OpenSpec accepts, with nothing gone that the change did not name.',
  examples: {
    pass: { ...mainExample(requirementText() + requirementText('PDF export')), ...REMOVAL },
    fail: { ...mainExample(), ...REMOVAL },
  },
  reports: ['spec.md:2 This delta leaves export with no requirement, which OpenSpec refuses to archive'],
  async *check({ spec, project }) {
    if (!isOpenspec(spec)) return;
    for (const merge of await mergesOf(project, spec)) {
      const shown = project.workspace.display(merge.file);
      const isEmptied = merge.isEmptied && merge.edits.every(({ operation }) => operation !== 'MODIFIED');
      const obstacle =
        unfitBase(merge, shown, spec.path) ?? (isEmptied ? emptied(merge, spec.retires, shown) : undefined);
      const [first] = merge.edits;
      if (obstacle && first) yield { at: first.at, ...obstacle };
      else yield* sweptAway(merge, shown);
    }
  },
});
