import type { Defect, Outline } from '../../model/outline.js';
import type { Spec } from '../../model/spec.js';

export interface Component {
  name: string;
  line: number;
  /** Relative to the folder of the file that declares them. One that starts with `!` takes files out. */
  globs: string[];
  mayDependOn: { name: string; line: number }[];
}

export const DEFAULT_THRESHOLDS = { function_lines: 60, parameters: 5, complexity: 15, module_lines: 500 };
export type Thresholds = typeof DEFAULT_THRESHOLDS;

/** What a specgraph.yaml or a verikt.yaml says about the code. */
export interface Boundaries {
  components: Component[];
  thresholds: Partial<Thresholds>;
  /** Globs for the files that are not checked. */
  excluded: string[];
  /** The file's comments, and what kept it from being read. */
  outline: Outline;
  misfits: Omit<Defect, 'kind'>[];
}

export interface ArchitectureSpec extends Spec {
  boundaries: Boundaries;
}

export const isArchitecture = (spec: Spec): spec is ArchitectureSpec => 'boundaries' in spec;

/** For a file that gives no components, because it is broken. */
export function noBoundaries(defects: Defect[], misfits: Boundaries['misfits'] = []): Boundaries {
  return {
    components: [],
    thresholds: {},
    excluded: [],
    outline: { blocks: [], comments: [], defects },
    misfits,
  };
}

/** The part of a glob that has no wildcard: `src/domain` for `src/domain/**`. */
export function fixedPartOf(glob: string): string {
  const parts = glob.split(/[\\/]/).filter((part) => part !== '' && part !== '.');
  const wild = parts.findIndex((part) => /[*?[{]/.test(part));
  return parts.slice(0, wild < 0 ? undefined : wild).join('/');
}
