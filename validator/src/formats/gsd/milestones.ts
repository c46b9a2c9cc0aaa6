// Which milestone and phase each folder of plans belongs to. A finished milestone may leave its folders where they
// were, and the next may count its phases from 1 again.
import { groupBy } from '../../model/collections.js';
import type { Document, Item } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import { termsOf } from '../../text/terms.js';
import { numberKey, QUICK, type Page, type PhaseFile } from './layout.js';
import { putWithin, readPlans, type Plan } from './plans.js';
import { requirementsIn, type Traced } from './requirements.js';

/** The work under way, which has no name, or a finished milestone. */
export interface Milestone {
  name?: string;
  pages: Partial<Record<Page['kind'], Document>>;
  requirements: Item[];
  traced: Traced[];
  phases: Item[];
  plans: Map<Item | string, Plan[]>;
}

/** The name for the phases that the roadmap has folded away, and that no archive has. */
export const SHIPPED = 'shipped';
const CITED = /^requirements:.*(?:\n +- .*)*/m;

/** How many words of a phase's title the name of a folder has. */
function likeness({ title }: Item, folder: string): number {
  const words = new Set(termsOf(folder.replaceAll('-', ' ')));
  return termsOf(title).filter((term) => words.has(term)).length;
}

/** The milestone that a folder was put away with, or else those whose requirements its first plan cites, or else any. */
function homesOf(
  own: readonly PhaseFile[],
  milestones: readonly Milestone[],
  { workspace }: Project,
): readonly Milestone[] {
  const { milestone, phase, file = '' } = own.find(({ kind }) => kind === 'plan') ?? own[0] ?? {};
  if (milestone) return milestones.filter(({ name }) => name === milestone);
  if (phase === QUICK) return milestones;
  const cited = requirementsIn(CITED.exec(workspace.read(file).text ?? '')?.[0] ?? '', []);
  const asking = milestones.filter(({ requirements }) => requirements.some(({ id }) => cited.includes(id)));
  // The phases that the roadmap has folded away have no requirements of their own.
  return asking.length ? [...asking, ...milestones.filter(({ name }) => name === SHIPPED)] : milestones;
}

/** Sets plans apart from others with their numbers. Those of a folder whose phase has another were given up. */
function setApart(plans: readonly Plan[], folder: string, isGivenUp: boolean): void {
  for (const { item, parts, document } of plans) {
    for (const each of [item, ...parts]) {
      putWithin(folder, each);
      each.optional ||= isGivenUp;
    }
    if (document) document.archived ||= isGivenUp;
  }
}

/** Gives each folder to a phase. Names decide between those of one number. */
export async function addPlans(
  milestones: readonly Milestone[],
  files: readonly PhaseFile[],
  project: Project,
): Promise<void> {
  const folders = [...groupBy(files, ({ milestone, folder }) => `${milestone} ${folder}`)].map(
    ([key, own]) => {
      const { phase: number = '', folder = '' } = own[0] ?? {};
      const homes = homesOf(own, milestones, project);
      const choices = milestones
        .flatMap((home) =>
          home.phases
            .filter(({ id }) => id === numberKey(number))
            .map((phase) => ({ home, phase, fit: likeness(phase, folder) })),
        )
        .filter(({ home, fit }) => homes.includes(home) || (fit > 0 && !own[0]?.milestone))
        .sort((a, b) => b.fit - a.fit);
      return { key, own, folder, number, homes, choices, fit: choices[0]?.fit ?? 0 };
    },
  );
  const taken = new Set<string>();
  for (const { key, own, folder, number, homes, choices } of folders.sort((a, b) => b.fit - a.fit)) {
    const { home = homes[0], phase } = choices.find((each) => !each.home.plans.has(each.phase)) ?? {};
    const plans = await readPlans(phase, own, project);
    home?.plans.set(phase ?? key, plans);
    const place = `${home?.name} ${numberKey(number)}`;
    if (!phase && number !== QUICK && (choices.length || taken.has(place)))
      setApart(plans, folder, choices.length > 0);
    taken.add(place);
  }
  for (const { phases, plans } of milestones) {
    for (const phase of phases) if (!plans.has(phase)) plans.set(phase, await readPlans(phase, [], project));
  }
}
