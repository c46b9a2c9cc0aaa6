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
  /** As its folder writes it: `02`, `02.1`. */
  phase: string;
  /** The name of that folder. */
  folder: string;
  /** Its number or letter in the phase. Absent for a file that is the whole phase's. */
  plan?: string;
}

const PAGE = /^(?:milestones\/([^/]+)[-/])?(REQUIREMENTS|ROADMAP|STATE)\.md$/i;
const IN_PHASE =
  /^(?:milestones\/([^/]+?)(?:-phases|\/phases)?|phases)\/((?:[A-Z]{1,8}-|phase-)?(\d+[A-Z]?(?:\.\d+)*)(?:[-_][^/]*)?)\/(?:plans\/)?([^/]+)$/i;
/** `02-01-PLAN.md`, `02-01-export-PLAN.md`, `02-P01-PLAN.md`, `01-PLAN-A.md`, `PLAN.md`; not `02-PLAN-CHECK.md`. */
const PLAN_NAME =
  /^(?:P?(\d[\d.]*[A-Z]?)-(?:P?(\d+[A-Z]?(?:\.\d+)?|[A-Z])-(?:.+-)?)?)?(PLAN|SUMMARY)(?:-(\d+[A-Z]?|[A-Z])(?:-.+)?)?\.md$/i;

/** `02.1` and `2.1` are one phase, and `02-01` and `2-1` one plan. */
export const numberKey = (id: string): string => id.toUpperCase().replace(/(?<!\d)0+(?=\d)/g, '');

export function classify(file: string): Page | PhaseFile | undefined {
  const root = PLANNING.exec(file)?.[0];
  const path = root === undefined ? '' : file.slice(root.length + 1);
  const [, putAway, page] = PAGE.exec(path) ?? [];
  if (page) return { kind: page.toLowerCase() as Page['kind'], file, milestone: putAway };

  const [, milestone, folder = '', phase, name = ''] = IN_PHASE.exec(path) ?? [];
  const [, first, second, kind, last] = PLAN_NAME.exec(name) ?? [];
  if (!phase || !kind) return undefined;
  // A lone number is the plan's, unless it only repeats the phase's. The first plan of phase 1 may be either.
  const isOwn = first !== undefined && (numberKey(first) !== numberKey(phase) || numberKey(first) === '1');
  const plan = second ?? last ?? (isOwn ? first : undefined);
  return { kind: kind.toLowerCase() as PhaseFile['kind'], file, milestone, folder, phase, plan };
}
