import type { Project } from '../../project/project.js';
import { matcher } from '../../workspace/globs.js';

/** Folders whose content says nothing of the project itself: samples, tests, others' code, agents' prompts. */
const NOT_ITS_OWN =
  /(?:^|\/)(?:_*(?:tests?|fixtures?|mocks?|snapshots?)_*|testdata|e2e|examples?|samples?|demos?|benchmarks?|benches|third[-_]?party|external|extern|deps|archived?|skills|\.claude|\.agents?|\.cursor|\.codex|\.specify|\.specgraph|\.?_?bmad[\w-]*|ISSUE_TEMPLATE)\//i;

const depthOf = (path: string): number => path.split('/').length;

export interface OwnFiles {
  /** Nearest the root first, since that is where a project keeps what holds for all of it. */
  paths: string[];
  includes(path: string): boolean;
  /** The first path that one of the globs matches, whatever its case, and that `accept` lets through. */
  first(globs: readonly string[], accept?: (path: string) => boolean): Promise<string | undefined>;
}

export async function ownFiles({ workspace, config }: Project): Promise<OwnFiles> {
  const isIgnored = await matcher(config.ignore ?? []);
  const includes = (path: string): boolean => !NOT_ITS_OWN.test(path) && !isIgnored(path);
  const paths = workspace
    .files()
    .filter(includes)
    .sort((a, b) => depthOf(a) - depthOf(b));
  return {
    paths,
    includes,
    async first(globs, accept = () => true) {
      if (!globs.length) return undefined;
      const matches = await matcher(globs.map((glob) => glob.toLowerCase()));
      return paths.find((path) => matches(path.toLowerCase()) && accept(path));
    },
  };
}
