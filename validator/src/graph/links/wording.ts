// From a requirement that no task cites to the tasks that say most nearly what it says.
import { sectionsAt, textOf } from '../../markdown/outline.js';
import { memoize } from '../../model/collections.js';
import type { Spec } from '../../model/spec.js';
import { scorer, weigh, type Weights } from '../../text/ranking.js';
import { termsOf } from '../../text/terms.js';
import { CHORE, CHORE_PHASE } from '../../text/vocabulary.js';
import { specNodes, type Node } from '../nodes.js';
import { downstream, edgesOf, STATED, type Edges } from '../walk.js';

const MOST_TASKS = 3;
/** Against a word of the text itself. A story is long, and says the same of all its tasks. */
const WEIGHT = { heading: 0.5, story: 0.07, pair: 0.4, chore: 0.75 };
/** A task that scores less than this share of the best one has only a common word to show. */
const LEAST_SHARE = 0.2;
/** IDs and numbering match by chance. */
const ID = /\b[A-Z]{1,4}-?\d+[a-z]?\b|\b\d+(?:\.\d+)+\b/g;

const termsIn = (text: string): string[] => termsOf(text.replace(ID, ' '));
const termsOfNode = memoize(({ item }: Node): string[] => (item ? termsIn(textOf(item)) : []));
const pairsOf = (terms: string[]): string[] => terms.slice(1).map((term, at) => `${terms[at]} ${term}`);

/** The headings above a task, without the document's title. */
function headingsOf({ spec, at }: Node): string {
  const document = spec.documents.find(({ file }) => file === at.file);
  const sections = document ? sectionsAt(document.outline, at.line) : [];
  return sections.flatMap(({ text, level }) => (level > 1 ? text : [])).join(' ');
}

function saidBy(task: Node): Weights {
  const terms = termsOfNode(task);
  const stories = task.covers.filter(({ node }) => node.kind === 'story');
  return weigh([
    [[...terms, ...pairsOf(terms)], 1],
    [termsIn(headingsOf(task)), WEIGHT.heading],
    [stories.flatMap(({ node }) => termsOfNode(node)), WEIGHT.story],
  ]);
}

/** Makes a function that gives what to look for. A word that many requirements share says little of any one. */
function askerFor(requirements: readonly Node[]): (requirement: Node) => Weights {
  const spread = weigh(requirements.map((node) => [[...new Set(termsOfNode(node))], 1]));
  return (requirement) => {
    const terms = termsOfNode(requirement);
    const counts = weigh([
      [terms, 1],
      [pairsOf(terms), WEIGHT.pair],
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
  return (requirement) => {
    const scores = [...search(ask(requirement))]
      .map(([task, score]) => ({ task, score: score * worth(task) }))
      .sort((a, b) => b.score - a.score);
    const least = (scores[0]?.score ?? 0) * LEAST_SHARE;
    return scores.flatMap(({ task, score }) => (score >= least ? task : []));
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
