import { isOfKind, type ExpectedItems } from '../../formats/format.js';
import { isCarriedOut } from '../../graph/stage.js';
import { statementsIn } from '../../markdown/statements.js';
import { groupBy, memoize, uniqueBy } from '../../model/collections.js';
import type { Cause, Problem } from '../../model/finding.js';
import { familyOf, idKey, type SpecIndex } from '../../model/spec-index.js';
import { literally } from '../../text/pattern.js';
import { didYouMean } from '../../text/nearest.js';
import { nameOf } from '../../model/paths.js';
import {
  isPartial,
  label,
  type Document,
  type Item,
  type ItemKind,
  type Link,
  type Spec,
} from '../../model/spec.js';
import { plural } from '../../model/phrases.js';
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import { speckitExample } from '../examples.js';
import { isLeftBehind, isOver } from '../grounding/instructions.js';
import { defineRule, type RuleContext } from '../rule.js';
import { setAsideBorrowed } from './earlier-feature.js';

const VERBS = { 'depends-on': 'depends on', covers: 'cites', 'part-of': 'is part of', mentions: 'mentions' };

/** Past this many, looking for each one's likely target costs more than it helps. */
const MOST_SUGGESTED = 200;

const FURTHER_SPEC =
  /^(?!.*(?:old|back|legacy|draft|check|review|report)).*(?:spec|requirements|prd|stories)[^/]*\.md$/i;
const ASKED: readonly ItemKind[] = ['requirement', 'story'];
/** So many unknown IDs, with no known one among them, are of another numbering and no slips. */
const FEWEST_OF_A_NUMBERING = 3;
/** `T011d-e` is T011d and T011e. */
const LETTER_RANGE = /^(.+\d[a-z])-[a-z]$/;
const SHORT_NUMBER = /^\d{1,2}(?:\.\d{1,2})+$/;

/** `T009 [P] Set up…`, but not `T009 depends on…`. */
const BOXLESS = /(?<=^\W{0,8})T-?\d+(?=\]? \p{Lu}\p{L}{2})|\bT-?\d+(?=\]? (?:\[\w+\] )+\p{Lu}\p{Ll})/gu;

/** In a numbered list, every ID is a digit away from some other. Only the same digits suggest a slip. */
const digitsOf = (id: string): string => (id.match(/[1-9.]/g) ?? []).sort().join('');

const groupOf = ({ to }: Link): string => to.replace(/(?<=\d)\.\d+$/, '');

/** `T036-T039 Use the built-in login` is one entry for four tasks. */
function isInRange({ to }: Link, { id, title }: Item): boolean {
  const [first, wanted] = [id, to].map((each) => /^(\D+)(\d+)$/.exec(each));
  const last = /^[-–~]\D{0,2}(\d+)\b/.exec(title)?.[1];
  if (!first || !wanted || first[1] !== wanted[1]) return false;
  return Number(first[2]) < Number(wanted[2]) && Number(wanted[2]) <= Number(last);
}

/**
 * Whether running text means no item of this spec by an ID: it is lower than all of the spec's own, which carry on an
 * earlier list, or it opens a line that was not read, which has a finding of its own.
 */
function isNoMention({ loose, to, expects, at }: Link, spec: Spec, index: SpecIndex): boolean {
  if (index.find(LETTER_RANGE.exec(to)?.[1] ?? '', expects)?.id) return true;
  const [, family, digits] = /^(\D+)(\d+)$/.exec(to) ?? [];
  if (!loose || !family) return false;
  const own = index.ofKind(...expects).filter(({ id }) => id.startsWith(family));
  if (
    own.length > 1 &&
    own.every(({ id }) => parseInt(id.slice(family.length)) > Number(digits)) &&
    Number(digits) > 2
  )
    return true;
  const document = spec.documents.find(({ file, role }) => file === at.file && role === 'tasks');
  return document !== undefined && boxlessIn(document).has(to);
}

const boxlessIn = memoize(
  ({ outline }: Document): Set<string> =>
    new Set(statementsIn(outline.blocks).flatMap(({ text }) => text.match(BOXLESS) ?? [])),
);

/** An ID this little past the end of its list is one that was never added, and no slip for another. */
const JUST_PAST = 5;

/** The last item of the list that an unknown ID would carry on. */
function endBefore({ to, expects }: Link, index: SpecIndex): Item | undefined {
  const [, family, digits] = /^(\D+)(\d+)$/.exec(to) ?? [];
  if (!family) return undefined;
  const at = (step: number): Item | undefined =>
    index.find(family + String(Number(digits) + step).padStart(digits?.length ?? 0, '0'), expects);
  const steps = Array.from({ length: JUST_PAST }, (_, nth) => nth + 1);
  return steps.some(at) ? undefined : steps.map((step) => at(-step)).find(Boolean);
}

/** The cause that a link shares with those to other IDs: a requirement that is gone, or a summary that has aged. */
function widerCause(link: Link, fellows: readonly Link[], index: SpecIndex): Cause | undefined {
  if (fellows.every(({ to }) => to === link.to)) return undefined;
  const name = link.to;
  if (link.loose)
    return {
      description: `${nameOf(link.at.file)} mentions {names}, which are not defined`,
      suggestion: 'Define each, or remove the reference',
      name,
    };
  const end = endBefore(link, index);
  if (end)
    return {
      description: `{names} are cited, but the list stops at ${end.id}`,
      suggestion: 'Define each, or remove the reference',
      name,
    };
  const group = groupOf(link);
  const kind = index.find(group, link.expects)?.kind ?? link.expects[0];
  const fact =
    index.find(group, link.expects) || index.find(`${group}.1`, link.expects)
      ? 'has no such parts'
      : 'is not defined';
  const suggestion =
    fact === 'is not defined' ? `Define ${kind} ${group}, or cite what took its place` : undefined;
  return { description: `{names} are cited, but ${kind} ${group} ${fact}`, suggestion, name };
}

/** The same for links that may have one cause. */
function kinIn(link: Link, index: SpecIndex): string {
  if (link.loose) return link.at.file;
  return (link.expects.includes('task') ? undefined : endBefore(link, index)?.id) ?? groupOf(link);
}

function describe(link: Link, index: SpecIndex, home: string | undefined, suggest: boolean): Problem {
  const { at, to, from, expects } = link;
  const verb = link.reversed ? 'comes before' : VERBS[link.kind as keyof typeof VERBS];
  const target = /^\d/.test(to) ? `${expects[0]} ${to}` : to;
  const claim = `${from ? label(from) : nameOf(at.file)} ${verb} ${target}`;
  const cause = (fact: string): Cause => ({
    description: `{names} refer to ${target}, ${fact}`,
    name: from ? label(from) : nameOf(at.file),
    perFile: from?.kind === 'capability',
  });

  const whole = index.find(/^(.+)\.\d+$/.exec(to)?.[1] ?? '', expects);
  const parts = whole ? index.children(whole).filter((part) => part.id && expects.includes(part.kind)) : [];
  const numberOf = (id: string): number => Number(id.split('.').at(-1));
  parts.sort((a, b) => numberOf(a.id) - numberOf(b.id));
  const [first, last] = [parts[0], parts.at(-1)];
  if (whole && first && last && !(numberOf(last.id) > numberOf(to))) {
    const choice = first === last ? first.id : `one of ${first.id} to ${last.id}`;
    const fact = `but ${whole.kind} ${whole.id} ends at ${last.id}`;
    return {
      at,
      description: `${claim}, ${fact}`,
      cause: cause(fact),
      suggestion: `Cite ${choice}, or add the ${last.kind} to ${nameOf(whole.at.file)}`,
    };
  }
  // Every short number is one keystroke from some other, so nearness says nothing of `7.3`.
  const isGuessable = suggest && !SHORT_NUMBER.test(to) && !endBefore(link, index);
  const known = isGuessable ? index.ofKind(...expects) : [];
  // SC-005 is no slip for FR-005 where the spec has FRs too.
  const fellows = known.filter(({ id }) => familyOf(id) === familyOf(to));
  const others = (fellows.length ? fellows : known).filter(
    (item) => item !== from && item.id && digitsOf(item.id) === digitsOf(to),
  );
  const suggestion =
    didYouMean(
      to,
      others.map((item) => item.id),
    ) ?? `Define ${to}${home ? ` in ${home}` : ''}, or remove the reference`;
  return {
    at,
    description: `${claim}, which is not defined`,
    cause: cause('which is not defined'),
    suggestion,
  };
}

/** The files such as `spec-phase-2.md` or `product/prd.md` in the spec's folder, which were not read. */
const furtherSpecsOf = query(({ workspace }: Project, spec: Spec): string[] =>
  (spec.path && workspace.kindOf(spec.path) === 'folder' ? workspace.files(spec.path) : [])
    .filter((file) => FURTHER_SPEC.test(file.slice(spec.path.length)))
    .filter((file) => !spec.documents.some((each) => each.file === file)),
);

function furtherSpecWith({ to, expects }: Link, context: RuleContext): string | undefined {
  const { spec, project } = context;
  // A format that assigns requirements keeps a whole project in its folder, and its reader looks there itself.
  if (context.expects.assignment || /^\d/.test(to) || !expects.some((kind) => ASKED.includes(kind)))
    return undefined;
  const definition = new RegExp(`^(?:\\d+\\.)?\\W{0,8}${literally(to)}\\W{0,2} ?[:|–—-]`, 'm');
  return furtherSpecsOf(project, spec).find((file) => project.mayHold(file, definition));
}

function seenElsewhere({ at, to, seenIn, expects: [kind] }: Link): Problem[] {
  if (!seenIn) return [];
  const [name, file] = [/^\d/.test(to) ? `${kind} ${to}` : to, nameOf(seenIn)];
  return [
    {
      at,
      severity: 'INFO',
      description: `${name} is cited, and only ${file} seems to define it, so its coverage is not checked`,
      suggestion: `Define it where the spec defines each other ${kind}`,
      cause: { description: `{names} are cited, and only ${file} seems to define them`, name },
    },
  ];
}

/** `US1b` may be a half of US1 that only the tasks tell apart. */
function isHalf({ to, expects }: Link, index: SpecIndex): boolean {
  const whole = /^(.*\d)[a-z]$/.exec(to)?.[1];
  return whole !== undefined && index.find(whole, expects)?.kind === 'story';
}

/** Whether a link may well mean something other than an item of this spec. */
const isDoubtful = (link: Link, index: SpecIndex): boolean => link.loose === true || isHalf(link, index);

/** The kind of file that would define a link's target. */
function homeOf(link: Link, { spec, expects }: RuleContext): ExpectedItems | undefined {
  const homes = expects.items?.filter(({ kinds }) => kinds.some((kind) => link.expects.includes(kind)));
  return homes?.find((home) => spec.documents.some((document) => isOfKind(document, home))) ?? homes?.[0];
}

/** A summary that repeats what a task says adds nothing, and nobody reads that of work which is left behind. */
async function worthTelling(links: Link[], context: RuleContext): Promise<Link[]> {
  const sure = new Set(links.filter(({ loose }) => !loose).map(({ to }) => to));
  const telling = links.filter(({ loose, to }) => !loose || !sure.has(to));
  const firm = telling.filter((link) => !isDoubtful(link, context.index));
  return firm.length < telling.length && (await isLeftBehind(context)) ? firm : telling;
}

function* described(links: Link[], file: string | undefined, context: RuleContext): Generator<Problem> {
  const { spec, index } = context;
  const kin = groupBy(links, (link) => kinIn(link, index));
  const orderings = links.filter(({ kind, loose }) => kind === 'depends-on' && !loose);
  // Tasks that were given one another's IDs have lost their own.
  const isRenumbered =
    orderings.length > FEWEST_OF_A_NUMBERING &&
    index.ofKind('task').some((task) => task.id && !task.scope && index.find(task.id, ['task']) !== task);
  const strangers = new Set([...ofOtherNumbering(links, context), ...(isRenumbered ? orderings : [])]);
  const ofDoubt = isCarriedOut(spec) ? 'INFO' : 'WARNING';
  for (const [nth, link] of uniqueBy(links, ({ at, to }) => `${at.file}:${at.line} ${to}`).entries()) {
    // `T032` may be short for `T032-MIN`.
    const isShortened = nth < MOST_SUGGESTED && spec.items.some(({ id }) => id.startsWith(`${link.to}-`));
    const problem = describe(link, index, file, nth < MOST_SUGGESTED);
    yield {
      ...problem,
      cause: strangers.has(link)
        ? { ...OTHER_NUMBERING, name: link.to }
        : (widerCause(link, kin.get(kinIn(link, index)) ?? [], index) ?? problem.cause),
      severity: isDoubtful(link, index) ? ofDoubt : isShortened ? 'WARNING' : undefined,
    };
  }
}

/** The links of a family of IDs, such as US-401 to US-409, of which not one leads anywhere. */
function ofOtherNumbering(links: Link[], { spec, index }: RuleContext): Link[] {
  const covers = ({ kind }: Link): boolean => kind === 'covers';
  const found = new Set(
    spec.links
      .filter(covers)
      .flatMap(({ to, expects }) => (index.find(to, expects) ? familyOf(idKey(to)) : [])),
  );
  return [...groupBy(links.filter(covers), ({ to }) => familyOf(idKey(to)))].flatMap(([family, own]) =>
    family && !found.has(family) && new Set(own.map(({ to }) => to)).size >= FEWEST_OF_A_NUMBERING ? own : [],
  );
}

const OTHER_NUMBERING = {
  description: '{names} are cited, but the spec defines none of them',
  suggestion: 'Cite the IDs that the spec defines, or define these in it',
};

async function* unknownIn(
  home: ExpectedItems | undefined,
  links: Link[],
  context: RuleContext,
): AsyncGenerator<Problem> {
  const { spec, index } = context;
  const documents = spec.documents.filter((document) => home && isOfKind(document, home));
  const [[first], [only, second]] = [links, documents];
  if (home && first && !only) {
    const count = plural(new Set(links.map(({ to }) => to)).size, 'ID');
    yield {
      at: first.at,
      description: `${nameOf(first.at.file)} cites ${count}, such as ${first.to}, but the spec has no ${home.file}`,
      suggestion: `Add ${home.file} and define them there`,
      severity: (await isOver(context)) ? 'INFO' : 'WARNING',
    };
    return;
  }
  // Another rule has already said why the file that would define these gave nothing.
  if (home && (!index.ofKind(...home.kinds).length || documents.some(isPartial))) return;
  yield* described(
    await worthTelling(links, context),
    only && !second ? nameOf(only.file) : undefined,
    context,
  );
}

export const unknownReference = defineRule({
  name: 'unknown-reference',
  severity: 'ISSUE',
  formats: 'all',
  why: 'A link to an ID that does not exist hides work that nobody will do.',
  examples: {
    pass: speckitExample('- [ ] T012 [US1] Send the file (depends on T013)\n- [ ] T013 [US1] Write the CSV'),
    fail: speckitExample('- [ ] T012 [US1] Send the file (depends on T031)\n- [ ] T013 [US1] Write the CSV'),
  },
  reports: ['tasks.md:1 T012 depends on T031, which is not defined'],
  async *check(context) {
    const { spec, index, project } = context;
    const ranges = index.ofKind('task').filter(({ title }) => /^[-–~]/.test(title));
    const dangling = index.dangling
      .filter((link) => !ranges.some((task) => isInRange(link, task)) && !isNoMention(link, spec, index))
      .map((link) => ({ ...link, seenIn: link.seenIn ?? furtherSpecWith(link, context) }));
    yield* uniqueBy(dangling, ({ to, seenIn }) => `${to} ${seenIn}`).flatMap(seenElsewhere);
    const { notes, rest } = await setAsideBorrowed(
      dangling.filter(({ seenIn }) => !seenIn),
      spec,
      project,
    );
    yield* notes;
    for (const [home, links] of groupBy(rest, (link) => homeOf(link, context)))
      yield* unknownIn(home, links, context);
  },
});
