// From a requirement that no task cites to the tasks that say most nearly what it says.
import { sectionsAt, textOf } from '../../markdown/outline.js';
import { groupBy, memoize } from '../../model/collections.js';
import type { Spec } from '../../model/spec.js';
import { scorer, weigh, type Weights } from '../../text/ranking.js';
import { termsOf } from '../../text/terms.js';
import { specNodes, type Edge, type Node } from '../nodes.js';
import { downstream, STATED, type Edges } from '../walk.js';

const MOST_TASKS = 3;

function taskText(task: Node): Weights {
  const document = task.spec.documents.find(({ file }) => file === task.at.file);
  const headings = document ? sectionsAt(document.outline, task.at.line).slice(1) : [];
  return weigh([
    [termsOf(task.item ? textOf(task.item) : ''), 1],
    [
      termsOf([...headings.map(({ text }) => text), ...task.covers.map(({ node }) => node.title)].join(' ')),
      0.5,
    ],
  ]);
}

const isUncited = (node: Node): boolean =>
  node.kind === 'requirement' && ![...downstream([node], STATED).keys()].some(({ kind }) => kind === 'task');

export const wordingOf = memoize((spec: Spec): Edges => {
  const { nodes } = specNodes(spec);
  const tasks = nodes.filter(({ kind }) => kind === 'task');
  const requirements = tasks.length ? nodes.filter(isUncited) : [];
  const search = scorer(new Map(requirements.length ? tasks.map((task) => [task, taskText(task)]) : []));
  const pairs = requirements.flatMap((requirement) =>
    [...search(weigh([[termsOf(requirement.item ? textOf(requirement.item) : ''), 1]]))]
      .sort((a, b) => b[1] - a[1])
      .slice(0, MOST_TASKS)
      .map(([task]) => ({ requirement, task })),
  );
  const [byTask, byRequirement] = [
    groupBy(pairs, ({ task }) => task),
    groupBy(pairs, ({ requirement }) => requirement),
  ];
  const edgeTo = (node: Node): Edge => ({ node, inferred: true, source: 'wording' });
  return {
    covers: (node) => (byTask.get(node) ?? []).map(({ requirement }) => edgeTo(requirement)),
    coveredBy: (node) => (byRequirement.get(node) ?? []).map(({ task }) => edgeTo(task)),
  };
});
