import { isMap, type Capability } from '../../formats/capabilities/capability.js';
import { filesAtPath } from '../../formats/capabilities/gaps.js';
import { pathOfReference } from '../../formats/capabilities/references.js';
import { graphOf } from '../../graph/graph.js';
import type { Node } from '../../graph/nodes.js';
import { downstream } from '../../graph/walk.js';
import { uniqueBy } from '../../model/collections.js';
import { quote } from '../../model/spec.js';
import { digest } from '../../workspace/cache.js';
import type { OpenMap } from './open.js';
import { keywordsOf, mentions, passageOf, type Passage } from '../../text/terms.js';
import { withHumpsParted } from '../../text/words.js';

export interface Evidence {
  file: string;
  line: number;
  text: string;
}

const CITATION = /^(.+?):(\d{1,7})(?:-(\d{1,7}))?$/;
const MOST = { lines: 3, files: 200, lineLength: 300 };

const hashOf = (lines: readonly string[]): string =>
  digest(lines.map((line) => line.trim()).join('\n')).slice(0, 12);

/**
 * The lines that `path:line` or `path:from-to` cites, or why they are not there. With the `hash` that they
 * had when they were saved, they are followed if they have moved within their file.
 */
export function citedLines(
  citation: string,
  { map, project: { workspace } }: OpenMap,
  hash?: string,
): (Evidence & { hash: string }) | string {
  const [, typed = '', from = '', to = from] = CITATION.exec(citation.trim()) ?? [];
  const path = typed && pathOfReference(map.base, typed);
  if (!path) return `${quote(citation)} is not a path:line inside the project`;
  if (path.startsWith(`${map.path}/`)) return `${typed} is part of the map, which cannot be its own evidence`;
  const text = workspace.kindOf(path) === 'file' ? workspace.read(path).text : undefined;
  if (text === undefined) return `${typed} is not a readable file in the project`;
  const lines = text.split('\n');
  const span = (start: number): string[] => lines.slice(start, start + Number(to) - Number(from) + 1);
  const stated = Number(from) - 1;
  const start =
    hash === undefined || hashOf(span(stated)) === hash
      ? stated
      : lines.findIndex((_, at) => hashOf(span(at)) === hash);
  if (start < 0 && hash) return `${citation} has changed since the review`;
  const shown = span(start).find((line) => line.trim());
  if (start < 0 || !shown || (!hash && Number(to) > lines.length))
    return `${citation} is blank or past the end of the file`;
  return {
    file: workspace.display(path),
    line: start + 1,
    text: shown.trim().slice(0, MOST.lineLength),
    hash: hashOf(span(start)),
  };
}

/** Finds the lines in a capability's references that share most words with a criterion. */
export async function keywordFinder(
  { references }: Capability,
  { map, project: { workspace } }: OpenMap,
): Promise<(criterion: string) => Evidence[]> {
  const paths = references.flatMap((reference) => pathOfReference(map.base, reference) ?? []);
  const files = (await Promise.all(paths.map((path) => filesAtPath(path, workspace)))).flatMap(
    (found) => found ?? [],
  );
  const lines = [...new Set(files)].slice(0, MOST.files).flatMap((file) =>
    (workspace.read(file).text ?? '')
      .split('\n')
      .flatMap((source, index): (Evidence & { words: Passage })[] => {
        const text = source.trim().slice(0, MOST.lineLength);
        const words = passageOf(withHumpsParted(text).replaceAll('_', ' '));
        return text ? [{ file: workspace.display(file), line: index + 1, text, words }] : [];
      }),
  );
  return (criterion) => {
    const keywords = [...new Set(keywordsOf(criterion))];
    return lines
      .map(({ words, ...evidence }) => ({
        evidence,
        hits: keywords.filter((word) => mentions(words, word)).length,
      }))
      .filter(({ hits }) => hits > 0 && hits >= Math.min(2, keywords.length))
      .sort((a, b) => b.hits - a.hits)
      .slice(0, MOST.lines)
      .map(({ evidence }) => evidence);
  };
}

/** The code that a requirement's own spec leads to. What the map says is no evidence for the map. */
export async function linkedCode(requirement: Node, { project }: OpenMap): Promise<Evidence[]> {
  const graph = await graphOf(project);
  const links = graph
    .linksOn(downstream([requirement], graph.edges))
    .filter(({ spec }) => !isMap(spec))
    .sort((a, b) => Number(a.inferred) - Number(b.inferred) || Number(a.isTest) - Number(b.isTest));
  return uniqueBy(links, ({ path }) => path)
    .slice(0, MOST.lines)
    .map(({ path, line = 1, node }) => ({
      file: project.workspace.display(path),
      line,
      text: `Linked through ${(node ?? requirement).label}`,
    }));
}
