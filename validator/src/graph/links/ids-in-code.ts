import { qualifiedName, type FileFacts } from '../../code/facts.js';
import { groupBy, memoize, uniqueBy } from '../../model/collections.js';
import { nameOf } from '../../model/paths.js';
import type { Spec } from '../../model/spec.js';
import { codebaseOf } from '../../project/locate.js';
import { citationFinder, type Cited } from './citations.js';
import type { CodeLink, Found, LinkSource } from './link.js';
import { nodesOf, type Node } from '../nodes.js';

const escaped = (text: string): string => text.replace(/[^\w-]/g, '\\$&');

/** How code names a spec: `004-export`, `specs/login`, `login#FR-001`, `spec 004`, `login spec`. */
const namePattern = memoize((spec: Spec): RegExp => {
  const name = escaped(nameOf(spec.path).replace(/\.md$/i, '') || spec.format);
  const number = /^\d{2,}(?=-)/.exec(name)?.[0];
  const ways = [
    /[-_]/.test(name) ? name : `(?:specs?|features?|changes)[ :/]{1,2}${name}|${name}(?=#| spec)`,
    ...(number ? [`(?:spec|feature)s?[ :#/-]{0,2}${number}`] : []),
  ];
  return new RegExp(`(?<![\\w-])(?:${ways.join('|')})(?![\\w-])`, 'i');
});

/** What a line is about: the declaration or test right below its comment, or else the innermost that holds it. */
function placeFinder(facts: FileFacts): (line: number) => Pick<CodeLink, 'symbol' | 'test'> {
  const commented = new Set(facts.comments.map(({ line }) => line));
  const spans = [
    ...facts.symbols.map((symbol) => ({ ...symbol, place: { symbol: qualifiedName(symbol) } })),
    ...facts.tests.map((test) => ({ ...test, place: { test: test.name } })),
  ].sort((a, b) => a.line - b.line);
  const byLine = new Map(spans.map((span) => [span.line, span]));
  return (line) => {
    const holder = spans.findLast((span) => span.line <= line && line <= span.endLine);
    let last = line;
    // A block comment's empty lines and closing mark say nothing, so they are not among the comments.
    while (!byLine.has(last) && (commented.has(last + 1) || commented.has(last + 2))) last++;
    const isHeader = line <= 2 && !byLine.has(last + 1) && facts.symbols.length > 1;
    const below = byLine.get(last) ?? byLine.get(last + 1) ?? (isHeader ? undefined : byLine.get(last + 2));
    return (below && below.line <= (holder?.endLine ?? Infinity) ? below : holder)?.place ?? {};
  };
}

/** Which item a citation means, from the surest clue to the weakest; nothing if no clue tells. */
function choose(
  { candidates, inferred }: Cited,
  clues: { line: string; isNamedInFile(spec: Spec): boolean; linkedHere: readonly CodeLink[] },
): { node: Node; inferred: boolean } | undefined {
  const tests: [fits: (node: Node) => boolean, isGuess: boolean][] = [
    [() => true, false],
    [({ spec }) => namePattern(spec).test(clues.line), false],
    [({ spec }) => clues.isNamedInFile(spec), true],
    [({ spec }) => clues.linkedHere.some((link) => link.spec === spec), true],
  ];
  for (const [fits, isGuess] of tests) {
    const [node, other] = uniqueBy(candidates.filter(fits), ({ spec }) => spec);
    if (node && !other) return { node, inferred: inferred || isGuess };
  }
  return undefined;
}

/** The links that files make by citing an item in a comment or a test's name. */
export const idsInCode: LinkSource = async ({ project, specs, files, known }) => {
  const finder = citationFinder(nodesOf(specs));
  const namedByPath = groupBy(known, ({ path }) => path);
  const found: Required<Found> = { links: [], ambiguous: [] };
  for (const { path, isTest } of files) {
    if (!finder.mayCite(project.workspace.read(path).text ?? '', isTest)) continue;
    const facts = await codebaseOf(project).facts(path);
    if (!facts || facts.isGenerated) continue;
    const placeOf = placeFinder(facts);
    const allComments = facts.comments.map(({ text }) => text).join('\n');
    const isNamedInFile = memoize((spec: Spec) => namePattern(spec).test(allComments));
    const linkedHere = namedByPath.get(path) ?? [];
    const sayings = [
      ...facts.comments.map(({ text, line }) => ({ text, line, cited: finder.inComment(text) })),
      ...facts.tests.map(({ name, line }) => ({ text: name, line, cited: finder.inTestName(name) })),
    ];
    for (const { text, line, cited } of sayings) {
      for (const citation of cited) {
        const chosen = choose(citation, { line: text, isNamedInFile, linkedHere });
        if (chosen) {
          const place = placeOf(line);
          const isInTest = isTest || place.test !== undefined;
          found.links.push({
            ...chosen,
            ...place,
            spec: chosen.node.spec,
            path,
            line,
            isTest: isInTest,
            source: 'citation',
          });
        } else if (!citation.inferred) {
          found.ambiguous.push({
            id: citation.id,
            at: { file: path, line },
            candidates: citation.candidates,
          });
        }
      }
    }
  }
  return found;
};
