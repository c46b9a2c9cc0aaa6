import { citationInsertions } from '../../formats/cite.js';
import { coverOf, isTraced } from '../../graph/coverage.js';
import { specNodes, type Node } from '../../graph/nodes.js';
import { titled, type Place } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import type { Action } from './findings.js';
import { specHolding } from './occurrences.js';

/** On a requirement or a task: for each link between them that is only inferred, writing it down. */
export async function citingActions(project: Project, { file, line }: Place): Promise<Action[]> {
  const spec = await specHolding(project, file);
  const nodes = spec ? specNodes(spec).nodes : [];
  const isHere = ({ at }: Node): boolean => at.file === file && at.line === line;
  if (!spec || !nodes.some(isHere)) return [];
  return nodes.filter(isTraced).flatMap((requirement) =>
    coverOf(requirement).tasks.flatMap(({ node: task, inferred }) => {
      if (!inferred || !task.item || !requirement.item || !(isHere(task) || isHere(requirement))) return [];
      const text = project.workspace.read(task.at.file).text ?? '';
      const edits = citationInsertions(spec, task.item, [requirement.item], text).map((insertion) => ({
        file: task.at.file,
        line: insertion.line,
        start: insertion.start,
        end: insertion.start,
        text: insertion.text,
      }));
      const title = isHere(task)
        ? `Cite ${titled(requirement.item)} in ${task.label}`
        : `Cite ${requirement.label} in ${titled(task.item)}`;
      return edits.length ? { title, edits } : [];
    }),
  );
}
