import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import { groupBy, memoize, uniqueBy } from '../../model/collections.js';
import type { Problem } from '../../model/finding.js';
import { titled, type Place, type Spec } from '../../model/spec.js';
import { listOf } from '../../model/phrases.js';
import { acceptedItems, codeNow, type AcceptedItem, type CodeNow } from '../../graph/accepted.js';
import { lockOf } from '../../graph/lock.js';
import { wholesOf } from '../../graph/walk.js';
import { refOf, type Node } from '../../graph/nodes.js';

export interface Comparison {
  /** One side changed and the other did not. */
  drift: Problem[];
  /** Both changed, so the lock can no longer tell whether they agree. */
  stale: Problem[];
}

interface Compared extends AcceptedItem {
  code: CodeNow[];
}

type Display = (path: string) => string;

const MOST_NAMED = 3;
const PLAIN_WORD = /^[\w./#:@~-]+$/;

const acceptCommand = (word: string): string =>
  `\`specgraph accept ${PLAIN_WORD.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`}\``;
const targetOf = ({ file, symbol }: Pick<CodeNow, 'file' | 'symbol'>): string => `${file}\n${symbol ?? ''}`;
const topOf = (spec: Spec): Place => ({ file: spec.documents[0]?.file ?? spec.path, line: 1 });
const differs = ({ state }: CodeNow): boolean => state !== 'same';

function codeNames(code: readonly CodeNow[], display: Display): string {
  const names = code.map(({ file, symbol }) => (symbol ? `${symbol} in ${display(file)}` : display(file)));
  return listOf([...new Set(names)], 'and', MOST_NAMED);
}

function textDrift({ node, name, code }: Compared, spec: Spec, display: Display): Problem {
  const unchanged = `but its code did not (${codeNames(code, display)})`;
  if (node?.item) {
    return {
      at: node.at,
      description: `The text of ${titled(node.item)} changed since it was accepted, ${unchanged}`,
      suggestion: `Change the code to match; if they still agree, run ${acceptCommand(refOf(node))}`,
    };
  }
  return {
    at: topOf(spec),
    description: `${name} left the spec or was renamed since it was accepted, ${unchanged}`,
    suggestion: `Remove or change that code; if it should stay, run ${acceptCommand(display(spec.path))}`,
  };
}

/** One finding for a file, however many items lead to it, at the item nearest to the requirements. */
function codeDrift(file: string, code: CodeNow[], nodes: Node[], spec: Spec, display: Display): Problem[] {
  const wholes = new Set(nodes.flatMap(wholesOf));
  const rank = ({ layer }: Node): number => ['requirement', 'capability', 'design', 'task'].indexOf(layer);
  const named = nodes
    .filter((node) => !wholes.has(node) || node.layer === 'capability')
    .sort((a, b) => rank(a) - rank(b) || a.at.line - b.at.line);
  const [first] = named;
  if (!first) return [];
  const whole = code.filter(({ symbol }) => symbol === undefined);
  const subjects = uniqueBy(whole.length ? whole : code, targetOf);
  const isGone = subjects.every(({ state }) => state === 'gone');
  const [was, is] = subjects.length > 1 ? ['they were', 'are'] : ['it was', 'is'];
  const items = listOf(
    named.map(({ label }) => label),
    'and',
    MOST_NAMED,
  );
  return [
    {
      at: first.at,
      description: isGone
        ? `${codeNames(subjects, display)} ${is} gone since ${was} accepted, but the text of ${items} did not change`
        : `${codeNames(subjects, display)} changed since ${was} accepted, but the text of ${items} did not`,
      suggestion: `Change the spec to match; if they still agree, run ${acceptCommand(display(isGone ? spec.path : file))}`,
    },
  ];
}

async function compare(spec: Spec, project: Project): Promise<Comparison> {
  const { entries: lock = [] } = lockOf(project);
  const { display } = project.workspace;
  const items: Compared[] = [];
  for (const item of acceptedItems(spec, lock, project)) {
    const code: CodeNow[] = [];
    for (const sides of groupBy(item.entries, targetOf).values()) {
      const states = await Promise.all(sides.map((entry) => codeNow(entry, lock, project)));
      code.push(...[...states.filter((now) => !differs(now)), ...states].slice(0, 1));
    }
    items.push({ ...item, code });
  }

  // A whole holds its parts' text, so it changes with them and is no second cause.
  const wholes = new Set(items.flatMap(({ node, isChanged }) => (node && isChanged ? wholesOf(node) : [])));
  const reworded = items.filter(({ node, isChanged }) => isChanged && !(node && wholes.has(node)));
  const together = reworded.filter(({ code }) => code.some(differs));
  const explained = new Set(together.flatMap(({ code }) => code.filter(differs).map(({ file }) => file)));
  const unexplained = items.flatMap(({ node, isChanged, code }) =>
    node && !isChanged
      ? code.filter((now) => differs(now) && !explained.has(now.file)).map((now) => ({ node, now }))
      : [],
  );

  return {
    drift: [
      ...reworded.filter(({ code }) => !code.some(differs)).map((item) => textDrift(item, spec, display)),
      ...[...groupBy(unexplained, ({ now }) => now.file)].flatMap(([file, links]) =>
        codeDrift(
          file,
          links.map(({ now }) => now),
          [...new Set(links.map(({ node }) => node))],
          spec,
          display,
        ),
      ),
    ],
    stale: together.map(({ node, name, code }) => ({
      at: node?.at ?? topOf(spec),
      description: `${node?.label ?? name} and its code (${codeNames(code.filter(differs), display)}) both changed since they were accepted`,
      suggestion: `Check that they agree, then run ${acceptCommand(node ? refOf(node) : display(spec.path))}`,
    })),
  };
}

const comparisons = query((project: Project) => memoize((spec: Spec) => compare(spec, project)));

/** A spec and its code against what the lock recorded of them. */
export function comparisonOf(spec: Spec, project: Project): Promise<Comparison> {
  return comparisons(project)(spec);
}
