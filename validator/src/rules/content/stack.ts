// The stack that a project's constitution or steering files lay down, and where a plan departs from it.
import { sectionsAt, walk } from '../../markdown/outline.js';
import { groupBy, uniqueBy } from '../../model/collections.js';
import type { Problem } from '../../model/finding.js';
import { folderOf, nameOf } from '../../model/paths.js';
import { quote, type Document } from '../../model/spec.js';
import { isAffirmed, mentionsIn, sentenceOf, type Mention } from './prose.js';
import { isChoice, usesIn, type Use } from './technologies.js';
import { BINDING, EXCEPTION, FORBIDDING, STACK } from './words/context.js';
import { LANGUAGE, VERSIONED, WITH_MINOR } from './words/technologies.js';

interface Version {
  name: string;
  numbers: number[];
  isFloor: boolean;
  mention: Mention;
}

const FLOOR_BEFORE = /(?:minimum|at least|min\.?)\W*(?:\w+\W+){0,2}$/;
const FLOOR_AFTER =
  /^(?:\.x)?\+|^(?:\.x)? ?(?:lts ?)?(?:\+(?! \w)|\(?(?:or|and) (?:later|newer|higher|above|greater|up)|\(?minimum|以上|以降)/;
const MORE_VERSIONS = /^(?:\.x)? ?(?:[-–/,]|or|and|to|through) ?v?\d/;
const CLAUSE_END = /[,;、。]|\.\s/;

function isInStack({ document, at, statement }: Mention): boolean {
  const key = statement.text.slice(0, Math.max(0, statement.text.slice(0, 40).indexOf(':')));
  const headings = sectionsAt(document.outline, at.line).map(({ text }) => text);
  return [key, ...headings].some((text) => STACK.test(text.toLowerCase()));
}

const isLaidDown = (mention: Mention): boolean => isInStack(mention) || BINDING.test(sentenceOf(mention));

const isForbidden = ({ before, after }: Mention): boolean =>
  FORBIDDING.test(before.split(CLAUSE_END).at(-1) ?? '') ||
  /^[^.;]{0,30}(?:forbidden|prohibited|banned|not allowed|must not (?:be (?:used|added|introduced)|appear)|禁止)/.test(
    after,
  );

/** A plan's check against the constitution repeats its words, those that forbid included. */
const echoesRules = ({ document, at }: Mention): boolean =>
  sectionsAt(document.outline, at.line).some(({ text }) => /constitution|steering|[宪憲][法章]/i.test(text));

/** What a plan is built with: what its part on the stack says or, if it has none, what it says anywhere. */
function chosenAmong<T extends { mention: Mention }>(uses: readonly T[]): T[] {
  const own = uses.filter(({ mention }) => !echoesRules(mention));
  const inStack = own.filter(({ mention }) => isInStack(mention));
  return inStack.length ? inStack : own;
}

function versionsIn(document: Document): Version[] {
  return mentionsIn(document, VERSIONED).map((mention) => {
    const [, written = '', sign, digits = ''] = mention.match;
    const name = written.replace(/\.?js$|ql$|^go\b|lang$/, (end) => (end === 'go' ? end : ''));
    const numbers = digits
      .split('.')
      .slice(0, WITH_MINOR.test(name) ? 2 : 1)
      .map(Number);
    const { before, after } = mention;
    const isFloor =
      sign !== undefined || FLOOR_BEFORE.test(before) || FLOOR_AFTER.test(after) || MORE_VERSIONS.test(after);
    return { name, numbers, isFloor, mention };
  });
}

function fits(planned: Version, ruled: Version): boolean {
  const difference =
    planned.numbers.map((number, at) => number - (ruled.numbers[at] ?? number)).find(Boolean) ?? 0;
  return difference === 0 || (difference > 0 ? ruled.isFloor : planned.isFloor);
}

function* versionBreaches(plan: Document, rules: readonly Document[]): Generator<[Mention, Mention]> {
  const ruled = groupBy(rules.flatMap(versionsIn), ({ name }) => name);
  const chosen = chosenAmong(versionsIn(plan).filter(({ mention }) => isAffirmed(mention)));
  for (const [name, planned] of groupBy(chosen, (version) => version.name)) {
    const allowed = (ruled.get(name) ?? []).filter(({ mention }) => !isForbidden(mention));
    const demanded = allowed.find(({ mention }) => isAffirmed(mention) && isLaidDown(mention));
    const isMet = planned.some((version) => allowed.some((each) => fits(version, each)));
    if (demanded && planned[0] && !isMet) yield [planned[0].mention, demanded.mention];
  }
}

function* rivalBreaches(plan: Document, rules: readonly Document[]): Generator<[Mention, Mention]> {
  const ruled = groupBy(rules.flatMap(usesIn), ({ rival }) => rival.purpose);
  for (const [purpose, uses] of groupBy(usesIn(plan).filter(isChoice), ({ rival }) => rival.purpose)) {
    const chosen = chosenAmong(uses);
    const named = ruled.get(purpose) ?? [];
    const allowed = named.filter(({ mention }) => !isForbidden(mention));
    const isAllowed = (use: Use): boolean => allowed.some(({ rival }) => rival === use.rival);
    const demanded = allowed.find((use) => isChoice(use) && isLaidDown(use.mention));
    for (const use of uniqueBy(chosen, ({ rival }) => rival).filter((each) => !isAllowed(each))) {
      const rule =
        named.find(({ rival }) => rival === use.rival) ?? (chosen.some(isAllowed) ? undefined : demanded);
      if (rule) yield [use.mention, rule.mention];
    }
  }
}

/** A plan's `Language:` that the rules never name, where they have a `Language:` of their own. */
function* languageBreaches(plan: Document, rules: readonly Document[]): Generator<[Mention, Mention]> {
  const isDeclared = ({ statement }: Mention): boolean =>
    /^(?:\w+ )?languages?(?:\/\w+)?:/i.test(statement.text);
  const named = rules.flatMap((document) => mentionsIn(document, LANGUAGE));
  const planned = mentionsIn(plan, LANGUAGE).filter(
    (mention) => isDeclared(mention) && !mention.before.includes('e.g.'),
  );
  const familyOf = ({ match }: Mention): string =>
    match[0].replace(/^(?:typescript|node)$/, 'javascript').replace('golang', 'go');
  const [demanded, first] = [named.find(isDeclared), planned[0]];
  if (demanded && first && !planned.some((one) => named.some((other) => familyOf(one) === familyOf(other))))
    yield [first, demanded];
}

function recordsException(plan: Document, { found }: Mention): boolean {
  const [name = ''] = found.toLowerCase().split(' ');
  return walk(plan.outline.blocks).some(({ text, line }) => {
    const lower = text.toLowerCase();
    if (!lower.includes(name)) return false;
    const heading = sectionsAt(plan.outline, line).at(-1)?.text.toLowerCase() ?? '';
    return EXCEPTION.test(lower) || EXCEPTION.test(heading) || heading.includes('complexity tracking');
  });
}

export function* stackBreaches(plan: Document, rules: readonly Document[]): Generator<Problem> {
  for (const find of [versionBreaches, rivalBreaches, languageBreaches]) {
    for (const [used, rule] of find(plan, rules)) {
      if (recordsException(plan, used)) continue;
      const cited = `${quote(rule.statement.text)} (${rule.at.file}:${rule.at.line})`;
      yield {
        at: used.at,
        description: `${used.found} goes against ${cited}`,
        suggestion: 'Follow the rule, record the exception in the plan, or bring the rule up to date',
        cause: {
          description: `${used.found} in the plans of {names} goes against ${cited}`,
          name: nameOf(folderOf(plan.file)),
          acrossSpecs: true,
        },
      };
    }
  }
}
