// What each file below `.planning/` is, told from its path alone.

/** A project, or one of its workstreams. */
export const PLANNING = /^(?:.*?\/)??\.planning(?:\/workstreams\/[^/]+)?(?=\/|$)/;

export interface Page {
  kind: 'requirements' | 'roadmap' | 'state';
  file: string;
  /** The finished milestone that it was put away with. */
  milestone?: string;
}

export interface PhaseFile {
  kind: 'plan' | 'summary';
  file: string;
  milestone?: string;
  /** As its folder writes it: `02`, `02.1`. `QUICK` for a task outside the roadmap. */
  phase: string;
  /** The name of that folder. */
  folder: string;
  /** Its number or letter in the phase. Absent for a file that is the whole phase's. */
  plan?: string;
  /** It has a word for a number, and so may be a paper such as a test plan. */
  isWorded?: boolean;
}

export const QUICK = 'quick';

const PAGE = /^(?:(?:milestones|archived?)\/([^/]+)[-/])?(REQUIREMENTS|ROADMAP|STATE)\.md$/i;
const IN_PHASE =
  /^(?:(?:milestones|archived?)\/([^/]+?)(?:-phases|\/phases)?|phases)\/((?:[A-Z]{1,8}-|phase-)?(\d+[A-Z]?(?:\.\d+)*)(?:[-_][^/]*)?)\/(?:plans\/)?([^/]+)$/i;
/** `02-01-PLAN.md`, `02-01-export-PLAN.md`, `02-P01-PLAN.md`, `01-PLAN-A.md`, `PLAN.md`; not `02-PLAN-CHECK.md`. */
const PLAN_NAME =
  /^(?:P?(\d[\d.]*[A-Z]?)-(?:P?(\d+[A-Z]?(?:\.\d+)?|[A-Z])-(?:.+-)?)?)?(PLAN|SUMMARY)(?:-(\d+[A-Z]?|[A-Z])(?:-.+)?)?\.md$/i;
/** GSD takes any name that ends so: `02-export-PLAN.md`. */
const WORDED_NAME = /^\d[\d.]*-([a-z][\w-]*)-(PLAN|SUMMARY)\.md$/i;
const IN_QUICK = /^(?:(?:milestones|archived?)\/([^/]+)[-/])?quick\/([^/]+)\/(?:[^/]+-)?(PLAN|SUMMARY)\.md$/i;
/** `phases/02-PLAN.md`, whose phase has no folder. */
const LOOSE = /^phases\/(?=(\d[\d.]*)-[^/]+$)/;

/** `02.1` and `2.1` are one phase, and `02-01` and `2-1` one plan. */
export const numberKey = (id: string): string => id.toUpperCase().replace(/(?<!\d)0+(?=\d)/g, '');

const kindOf = (word: string): PhaseFile['kind'] => (/plan/i.test(word) ? 'plan' : 'summary');

function planIn(name: string, phase: string): Pick<PhaseFile, 'kind' | 'plan' | 'isWorded'> | undefined {
  const [, first, second, kind, last] = PLAN_NAME.exec(name) ?? [];
  if (!kind) {
    const [, plan, word] = WORDED_NAME.exec(name) ?? [];
    return word ? { kind: kindOf(word), plan, isWorded: true } : undefined;
  }
  // A lone number is the plan's, unless it only repeats the phase's. The first plan of phase 1 may be either.
  const isOwn = first !== undefined && (numberKey(first) !== numberKey(phase) || numberKey(first) === '1');
  return { kind: kindOf(kind), plan: second ?? last ?? (isOwn ? first : undefined) };
}

function phaseFile(file: string, path: string): PhaseFile | undefined {
  const [, shipped, task = '', word] = IN_QUICK.exec(path) ?? [];
  if (word) return { kind: kindOf(word), file, milestone: shipped, folder: task, phase: QUICK, plan: task };
  const [, milestone, folder = '', phase, name = ''] = IN_PHASE.exec(path.replace(LOOSE, 'phases/$1/')) ?? [];
  // An agent may write the whole folder's name for the phase: `02-export-01-SUMMARY.md`.
  const short =
    name.startsWith(`${folder}-`) && /^-\d/.test(name.slice(folder.length))
      ? `${phase}${name.slice(folder.length)}`
      : name;
  const named = phase && planIn(short.replace(/PLAN(-\w+)?-SUMMARY/i, 'SUMMARY$1'), phase);
  return named ? { ...named, file, milestone, folder, phase } : undefined;
}

export function classify(file: string): Page | PhaseFile | undefined {
  const root = PLANNING.exec(file)?.[0];
  const path = root === undefined ? '' : file.slice(root.length + 1);
  const [, milestone, page] = PAGE.exec(path) ?? [];
  return page ? { kind: page.toLowerCase() as Page['kind'], file, milestone } : phaseFile(file, path);
}
