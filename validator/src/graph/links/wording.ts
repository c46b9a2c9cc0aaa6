// From a requirement that no task cites to the tasks that say most nearly what it says.
import { sectionsAt, textOf } from '../../markdown/outline.js';
import { memoize } from '../../model/collections.js';
import type { Spec } from '../../model/spec.js';
import { rarityOf, scorer, weigh, type Weights } from '../../text/ranking.js';
import { termsOf } from '../../text/terms.js';
import { ABOUT_DOCUMENTS, CHORE, CHORE_PHASE } from '../../text/vocabulary.js';
import { ownLines, specNodes, type Node } from '../nodes.js';
import { downstream, edgesOf, STATED, type Edges } from '../walk.js';

const MOST_TASKS = 3;
/** Against a word of the text itself. A story is long, and says the same of all its tasks. */
const WEIGHT = { heading: 0.5, story: 0.07, pair: 0.2, opening: 0.3, chore: 0.75 };
/** Tasks tend to come in the order of the requirements: one at the far end loses this share of the best score. */
const DISTANCE = 0.3;
/** Less than this share of what one word scores that one task alone has, and the best match is most often wrong. */
const LEAST_TELLING = 0.7;
const OPENING_LENGTH = 4;
/** A task that scores less than this share of the best one has only a common word to show. */
const LEAST_SHARE = 0.2;
/** IDs and numbering match by chance. */
const ID = /\b[A-Z]{1,4}-?\d+[a-z]?\b|\b\d+(?:\.\d+)+\b/g;

const termsIn = (text: string): string[] => termsOf(text.replace(ID, ' '));
const termsOfNode = memoize(({ item }: Node): string[] => (item ? termsIn(textOf(item)) : []));
const pairsOf = (terms: string[]): string[] => terms.slice(1).map((term, at) => `${terms[at]} ${term}`);

/** These relate what the stemmer leaves apart, such as `config` and `configure`, and the forms of other languages. */
const openingsOf = (terms: string[]): string[] =>
  terms.flatMap((term) => (term.length < OPENING_LENGTH ? [] : `${term.slice(0, OPENING_LENGTH)}…`));

/** The headings above an item, without the document's title. */
function headingsOf({ spec, at }: Node): string {
  const document = spec.documents.find(({ file }) => file === at.file);
  const sections = document ? sectionsAt(document.outline, at.line) : [];
  return sections.flatMap(({ text, level }) => (level > 1 ? text : [])).join(' ');
}

function saidBy(task: Node): Weights {
  const terms = termsOfNode(task);
  const stories = task.covers.filter(({ node }) => node.kind === 'story');
  return weigh([
    [[...terms, ...pairsOf(terms), ...openingsOf(terms)], 1],
    [termsIn(headingsOf(task)), WEIGHT.heading],
    [stories.flatMap(({ node }) => termsOfNode(node)), WEIGHT.story],
  ]);
}

/** Makes a function that gives what to look for. A word that many requirements share says little of any one. */
function askerFor(requirements: readonly Node[]): (requirement: Node) => Weights {
  const spread = weigh(
    requirements.map((node) => [[...new Set([...termsOfNode(node), ...openingsOf(termsOfNode(node))])], 1]),
  );
  return (requirement) => {
    const terms = termsOfNode(requirement);
    const counts = weigh([
      [terms, 1],
      [pairsOf(terms), WEIGHT.pair],
      [openingsOf(terms), WEIGHT.opening],
      [termsIn(headingsOf(requirement)), WEIGHT.heading],
    ]);
    const damped = (count: number): number => Math.min(count, Math.sqrt(count));
    return new Map(
      [...counts].map(([term, count]) => [term, damped(count) / Math.sqrt(spread.get(term) ?? 1)]),
    );
  };
}

/** Makes a function that gives the tasks that share words with a requirement, best first. */
function rankerFor(requirements: readonly Node[], tasks: readonly Node[]): (requirement: Node) => Node[] {
  const search = scorer(new Map(tasks.map((task) => [task, saidBy(task)])));
  const ask = askerFor(requirements);
  // Setting up, documenting and checking repeat the requirements' words, but build none of them.
  const worth = memoize(
    (task: Node) =>
      WEIGHT.chore ** (Number(CHORE.test(task.title)) + Number(CHORE_PHASE.test(headingsOf(task)))),
  );
  const places = new Map(
    [requirements, tasks].flatMap((all) => all.map((node, at) => [node, at / all.length])),
  );
  const apart = (a: Node, b: Node): number => Math.abs((places.get(a) ?? 0) - (places.get(b) ?? 0));
  return (requirement) => {
    const found = [...search(ask(requirement))];
    const best = found.reduce((most, [, score]) => Math.max(most, score), 0);
    if (best < LEAST_TELLING * rarityOf(1, tasks.length)) return [];
    const isForChore = ABOUT_DOCUMENTS.test(ownLines(requirement).join(' '));
    const distance = places.has(requirement) ? DISTANCE : 0;
    return found
      .filter(([, score]) => score >= best * LEAST_SHARE)
      .map(([task, score]) => ({
        task,
        score: (score / best - distance * apart(requirement, task)) * (isForChore ? 1 : worth(task)),
      }))
      .sort((a, b) => b.score - a.score)
      .map(({ task }) => task);
  };
}

const isUncited = (node: Node): boolean =>
  ![...downstream([node], STATED).keys()].some(({ kind }) => kind === 'task');

const edgesIn = memoize((spec: Spec): Edges => {
  const { nodes } = specNodes(spec);
  const tasks = nodes.filter(({ kind, item }) => kind === 'task' && (item?.done || !item?.optional));
  const wanted = nodes.filter(
    ({ kind, item }) => (kind === 'requirement' || kind === 'story') && !item?.optional,
  );
  const uncited = tasks.length ? wanted.filter(isUncited) : [];
  const rank = uncited.length
    ? rankerFor(
        wanted.filter(({ kind }) => kind === 'requirement'),
        tasks,
      )
    : () => [];
  const pairs = uncited.flatMap((to) =>
    rank(to)
      .slice(0, MOST_TASKS)
      .map((from) => ({ from, to })),
  );
  return edgesOf(pairs, { source: 'wording', inferred: true });
});

/** Worked out for a spec when it is first asked about. */
export const WORDING: Edges = {
  covers: (node) => (node.kind === 'task' ? edgesIn(node.spec).covers(node) : []),
  coveredBy: (node) => (node.layer === 'requirement' ? edgesIn(node.spec).coveredBy(node) : []),
};

/** Makes the search the other way: for any item, the one requirement of its spec that is nearest in wording. */
export const nearestRequirements = memoize((spec: Spec): ((node: Node) => Node[]) => {
  const requirements = specNodes(spec).nodes.filter(({ kind }) => kind === 'requirement');
  const search = scorer(
    new Map(
      requirements.map((node) => [
        node,
        weigh([
          [termsOfNode(node), 1],
          [termsIn(`${node.title} ${node.item?.scope ?? ''}`), 2],
        ]),
      ]),
    ),
  );
  return memoize((node) =>
    [
      ...search(
        weigh([
          [termsOfNode(node), 1],
          [termsIn(headingsOf(node)), 1],
        ]),
      ),
    ]
      .sort((a, b) => b[1] - a[1])
      .slice(0, 1)
      .map(([requirement]) => requirement),
  );
});
