import { idKey } from '../../model/spec-index.js';
import type { Item, Link, Place } from '../../model/spec.js';
import { awaitedIn, DEPENDENCY_LABEL, entriesUnder } from '../labelled.js';
import { numberKey, QUICK } from './layout.js';
import type { Plan } from './plans.js';
import { requirementsIn, type Traced } from './requirements.js';
import { isDetailed, phasesIn } from './roadmap.js';

/** What is defined, in every milestone. */
export interface Defined {
  requirements: readonly string[];
  phases: ReadonlyMap<string, Item>;
  /** By `numberKey`. */
  plans: ReadonlyMap<string, Item>;
}

const ASIDE = /\([^()]{0,300}\)/g;
const ONLY_PHASES = /^(?:Phases?|and|[\d.,\s])+$/i;
const NOTHING = /^\W*(?:nothing|none|tbd|n\/a)/i;
/** `02-01`, `02-01-PLAN.md`, `02-search-01`, `plan-01`, `A`. */
const AWAITED_PLAN =
  /^(?:plan[ -])?(?:(\d+[A-Z]?(?:\.\d+)*)[-/](?:[a-z][\w-]*?[-/])??)?P?(\d+[A-Z]?(?:\.\d+)?|[A-Z])(?:-PLAN)?(?:\.md)?$/i;

const said = (item: Item, label: RegExp): { text: string; at: Place }[] =>
  (isDetailed(item) ? item.blocks : [])
    .flatMap((block) => entriesUnder(block, label))
    .filter(({ text }) => !NOTHING.test(text))
    .map(({ text, line }) => ({ text, at: { file: item.at.file, line } }));

const covers = (from: Item, text: string, at: Place, { requirements }: Defined): Link[] =>
  requirementsIn(text, requirements).map((to) => ({
    kind: 'covers',
    from,
    to,
    expects: ['requirement'],
    at,
  }));

/** Earlier milestones are often dropped from the roadmap without an archive. */
function isBygone(phase: string, { phases }: Defined): boolean {
  return [...phases.keys()].every((id) => parseFloat(id) > parseFloat(phase));
}

function phaseLinks(
  kind: Link['kind'],
  from: Item | undefined,
  text: string,
  at: Place,
  defined: Defined,
): Link[] {
  return phasesIn(text, [...defined.phases.keys()])
    .filter((to) => !isBygone(to, defined))
    .map((to) => ({ kind, from, to, expects: ['phase'], at }));
}

export function linksOfPhase(phase: Item, defined: Defined): Link[] {
  return [
    ...said(phase, /^requirements?(?: covered| addressed)?$/i).flatMap(({ text, at }) =>
      covers(phase, text.replace(ASIDE, ' '), at, defined),
    ),
    ...said(phase, DEPENDENCY_LABEL).flatMap(({ text, at }) =>
      // "Phase 2; can run beside Phase 4" goes on to other things.
      phaseLinks('depends-on', phase, awaitedIn(text).split(/;| [-–—]+ (?!\d)/, 1)[0] ?? '', at, defined).map(
        (link) => ({ ...link, loose: !ONLY_PHASES.test(text.replace(ASIDE, '')) }),
      ),
    ),
  ];
}

/** The IDs that a phase says it leaves for later. */
export function deferredBy(phase: Item, { requirements }: Defined): string[] {
  return said(phase, /^deferred/i).flatMap(({ text }) => requirementsIn(text, requirements).map(idKey));
}

function awaitedBy(from: Item, value: string, at: Place, defined: Defined): Link[] {
  const link = { kind: 'depends-on', from, at, expects: ['plan'] } as const;
  const named = defined.plans.get(numberKey(value));
  if (named && value.includes('-')) return [{ ...link, to: named.id }];
  const [, phase, plan] = AWAITED_PLAN.exec(value) ?? [];
  if (!plan) return [];
  const own = from.id.split('-', 1)[0] ?? '';
  const id = `${phase ?? own}-${plan}`;
  const target = defined.plans.get(numberKey(id)) ?? defined.plans.get(numberKey(plan.replace('.', '-')));
  // A lone number that would be the plan itself, or no plan, is a phase.
  const isPhase = !phase && (!target || target === from) && defined.phases.has(numberKey(plan));
  if (isPhase)
    return numberKey(plan) === numberKey(own) ? [] : [{ ...link, to: numberKey(plan), expects: ['phase'] }];
  // `07-bridge-01` is no other name for the plan that awaits it.
  if (target === from && /\d-[a-z]{2}.*-\d/i.test(value)) return [];
  if (target) return [{ ...link, to: target.id }];
  const home = numberKey(phase ?? own);
  const hasPlans = [...defined.plans.keys()].some((key) => key.startsWith(`${home}-`));
  const isClearedAway = !hasPlans && (defined.phases.has(home) || isBygone(home, defined));
  return isClearedAway ? [] : [{ ...link, to: id, loose: !phase }];
}

export function linksOfPlan({ item, values }: Plan, defined: Defined): Link[] {
  const under = (key: string): { value: string; at: Place }[] =>
    (values.get(key) ?? []).map(({ value, line }) => ({ value, at: { file: item.at.file, line } }));
  const cited = ['requirements', 'requirements_addressed']
    .flatMap(under)
    .flatMap(({ value, at }) => covers(item, value, at, defined));
  // A quick task stands outside the roadmap, and makes up IDs of its own.
  if (item.id.startsWith(QUICK)) return cited.filter(({ to }) => defined.requirements.includes(to));
  return [...cited, ...under('depends_on').flatMap(({ value, at }) => awaitedBy(item, value, at, defined))];
}

/** The table must name what exists. It stands in for those of its own milestone's phases that list no requirements. */
export function linksOfTable(
  traced: readonly Traced[],
  own: readonly Item[],
  listing: ReadonlySet<Item | undefined>,
  defined: Defined,
): Link[] {
  return traced.flatMap(({ id: to, phases, at }): Link[] => {
    const named = phaseLinks('mentions', undefined, phases.replace(ASIDE, ' '), at, defined);
    const assigned = own.filter(({ id }) => named.some((link) => link.to === id));
    const silent = assigned.filter((phase) => !listing.has(phase));
    // Before its roadmap is written, a milestone that counts from 1 again names phases that are still to come.
    const kind = named.length && !own.length ? 'covers' : 'mentions';
    return [
      { kind, to, expects: ['requirement'], at, loose: true },
      ...named.map((link) => ({ ...link, loose: true })),
      ...(defined.requirements.includes(to)
        ? silent.flatMap((phase) => covers(phase, to, phase.at, defined))
        : []),
    ];
  });
}
