import { citationStyleFor } from '../../formats/cite.js';
import { formatNamed } from '../../formats/index.js';
import { isTraced } from '../../graph/coverage.js';
import { specNodes } from '../../graph/nodes.js';
import { citedInWords, handleOf, untracedIn } from '../../graph/untraced.js';
import { indexOf } from '../../model/spec-index.js';
import type { Item, Spec } from '../../model/spec.js';
import type { Workspace } from '../../workspace/workspace.js';

export interface Proposal {
  id: string;
  title: string;
  location: string;
  /** False for what may be cited but need not be, such as an outcome that is measured after launch. */
  required: boolean;
  /** Its criteria, which a task may cite in its place. */
  parts: string[];
  /** Guessed from wording, best first. */
  tasks: { task: string; title: string; location: string }[];
}

export interface Tracing {
  path: string;
  format: string;
  files: string[];
  /** Why its tasks cannot cite its requirements, if they cannot. */
  obstacle?: string;
  /** The obstacle, or how many of each kind the tasks cite. */
  standing: string;
  /** How many requirements and stories need a task, and how many of those a task cites. */
  required: number;
  traced: number;
  untraced: Proposal[];
}

function obstacleIn(spec: Spec): string | undefined {
  const { cites, citesNone = 'it has no place for an ID in a task' } = formatNamed(spec.format);
  if (!cites) return `Tasks in the ${spec.format} format have no way to cite a requirement: ${citesNone}`;
  if (!indexOf(spec).ofKind('task').length) return 'It has no tasks yet';
  return spec.items.some((item) => citationStyleFor(spec, item))
    ? undefined
    : 'Its requirements have no IDs; give each one first';
}

/** Which of a spec's requirements no task cites, each with the tasks that may serve it. `beside` are other files to read. */
export function tracingOf(spec: Spec, { display }: Workspace, beside: readonly string[] = []): Tracing {
  const locationOf = ({ at }: Item): string => `${display(at.file)}:${at.line}`;
  const isCitable = (item: Item): boolean => citationStyleFor(spec, item) !== undefined;
  const isRequired = (item: Item): boolean => isCitable(item) && !item.optional && item.kind !== 'criterion';
  const obstacle = obstacleIn(spec);
  const untraced = (obstacle ? [] : untracedIn(spec))
    .filter(({ item }) => isCitable(item))
    .map(({ node, item, likely }) => ({
      id: item.id,
      title: node.title,
      location: locationOf(item),
      required: isRequired(item),
      parts: node.parts.flatMap((part) => (part.item && isCitable(part.item) ? part.item.id : [])),
      tasks: likely.map((task) => ({
        task: handleOf(spec, task),
        title: task.title,
        location: locationOf(task),
      })),
    }));
  const required = obstacle
    ? 0
    : specNodes(spec).nodes.filter((node) => isTraced(node) && node.item && isRequired(node.item)).length;
  return {
    path: display(spec.path),
    format: spec.format,
    files: [...spec.documents.map(({ file }) => display(file)), ...beside],
    ...(obstacle && { obstacle }),
    standing: obstacle ?? citedInWords(spec) ?? 'Nothing in it needs a task',
    required,
    traced: required - untraced.filter((each) => each.required).length,
    untraced,
  };
}
