import type { Spec } from '../../model/spec.js';
import type { Node } from '../nodes.js';

/** Something that may be a capability, as one source tells of it. */
export interface Candidate {
  title: string;
  /** What its file should be named after, where that is not the title. */
  slug?: string;
  /** The group that its source puts it in. */
  area?: string;
  summary?: string;
  /** The file or folder that it was drawn from. */
  source: string;
  /** The specs that are about it alone. */
  specs: Spec[];
  /** Its requirements and tasks in other specs. */
  nodes: Node[];
  /** The code that bears its name. */
  files: string[];
  /** The spec that lists it, where it is one of several features of that spec. */
  listedIn?: Spec;
  /** Whether a list of features has it, whether that is only a brief's list of aims, and whether it is marked unfinished. */
  isListed?: boolean;
  isAim?: boolean;
  isUnderWay?: boolean;
}

export const candidate = (known: Pick<Candidate, 'title' | 'source'> & Partial<Candidate>): Candidate => ({
  specs: [],
  nodes: [],
  files: [],
  ...known,
});
