import { formatNamed } from '../../formats/index.js';
import { citedInWords } from '../../graph/untraced.js';
import type { Project } from '../../project/project.js';
import type { Metrics } from '../../model/finding.js';
import { indexOf, type SpecIndex } from '../../model/spec-index.js';
import { metricsOf } from '../../model/metrics.js';
import { fieldOf, type Item, type Role, type Spec } from '../../model/spec.js';
import { reach } from '../../model/walks.js';
import { relatedTo, type Related } from './related.js';
import { unmatchedIn, type Unmatched } from './unmatched.js';

/** What a reviewer should know of a spec's shape before reading it. */
export interface SpecFacts {
  format: string;
  path: string;
  files: { file: string; role: Role | 'upstream' }[];
  related: Related[];
  metrics: Omit<Metrics, 'rootTasks' | 'criticalPath'>;
  /** How many of each kind the tasks cite, as `link` says it. */
  cited?: string;
  rootTasks: string[];
  criticalPath: string[];
  /** What most others wait for: `direct` name it, and `blocks` in all cannot start before it. */
  hubs: { id: string; direct: number; blocks: number }[];
  /** Dependencies between the parts of different capabilities or groups. */
  crossLinks: { from: string; dependsOn: string }[];
  marked: { id: string; mark: string }[];
  unmatched: Unmatched[];
}

const HUBS = { leastDependents: 2, most: 5 };
/** Fields that mean a person must do or watch the task. */
const MARKS = { ai: 'human', risk: 'critical' };

const nameOf = ({ id, title }: Item): string => id || title;

function hubsIn(spec: Spec, graph: SpecIndex): SpecFacts['hubs'] {
  return spec.items
    .map((item) => ({ item, direct: graph.dependents(item).length }))
    .filter(({ direct }) => direct >= HUBS.leastDependents)
    .sort((a, b) => b.direct - a.direct)
    .slice(0, HUBS.most)
    .map(({ item, direct }) => ({ id: nameOf(item), direct, blocks: reach([item], graph.dependents).size }));
}

function crossLinksIn({ dependencies }: SpecIndex): SpecFacts['crossLinks'] {
  const isGrouped = ({ parent }: Item): boolean => parent?.kind === 'capability' || parent?.kind === 'group';
  return dependencies
    .filter(({ dependent: a, prerequisite: b }) => isGrouped(a) && isGrouped(b) && a.parent !== b.parent)
    .map(({ dependent, prerequisite }) => ({ from: nameOf(dependent), dependsOn: nameOf(prerequisite) }));
}

function markedIn(graph: SpecIndex): SpecFacts['marked'] {
  return graph.ofKind('task').flatMap((task) =>
    Object.entries(MARKS)
      .filter(([key, value]) => fieldOf(task, key)?.value.toLowerCase() === value)
      .map(([key, value]) => ({ id: nameOf(task), mark: `${key}: ${value}` })),
  );
}

/** The files that a spec was written from, which are specs of their own. */
async function upstreamFiles(spec: Spec, project: Project): Promise<string[]> {
  const upstream = await formatNamed(spec.format).upstream?.(spec, project);
  return upstream ? [...(await upstreamFiles(upstream, project)), upstream.path] : [];
}

export async function factsOf(spec: Spec, project: Project): Promise<SpecFacts> {
  const { display } = project.workspace;
  const graph = indexOf(spec);
  const { rootTasks, criticalPath, ...metrics } = metricsOf(spec);
  const upstream = (await upstreamFiles(spec, project)).map((file) => ({ file, role: 'upstream' as const }));
  return {
    format: spec.format,
    path: display(spec.path),
    files: [...upstream, ...spec.documents].map(({ file, role }) => ({ file: display(file), role })),
    related: relatedTo(spec, project).filter(
      ({ file }) => !upstream.some((own) => display(own.file) === file),
    ),
    metrics,
    cited: metrics.tasks && formatNamed(spec.format).cites ? citedInWords(spec) : undefined,
    rootTasks,
    criticalPath,
    hubs: hubsIn(spec, graph),
    crossLinks: crossLinksIn(graph),
    marked: markedIn(graph),
    unmatched: unmatchedIn(spec, display),
  };
}
