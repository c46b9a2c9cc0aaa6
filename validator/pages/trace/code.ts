// The view from the code: folders, and the specs that claim them.
import { howKnown } from '../../src/features/trace/names.js';
import { groupBy, uniqueBy } from '../../src/model/collections.js';
import { plural } from '../../src/model/phrases.js';
import { data, fileLinksOf, strengthOf, type Strength } from './data.js';
import { html, type Child } from './dom.js';
import { bar, fold, legend, muted, specLink } from './parts.js';

const MOST_SPECS = 3;

/** For each file, each spec's surest link to it. */
const claims = groupBy(
  data.specs.flatMap((spec) =>
    uniqueBy(
      fileLinksOf(spec).toSorted((a, b) => Number(a.inferred) - Number(b.inferred)),
      ({ path }) => path,
    ).map((link) => ({ ...link, spec: spec.path })),
  ),
  ({ path }) => path,
);
const claimsOn = (path: string) => claims.get(path) ?? [];
const strengthAt = (path: string): Strength => strengthOf(claimsOn(path));

export function fileLine(path: string, name = path): HTMLElement {
  const specs = claimsOn(path).map((claim) =>
    html('span', {}, [specLink(claim.spec), ' ', muted(howKnown(claim))]),
  );
  return html('div', { class: 'file' }, [
    html('span', {}, [html('i', { class: strengthAt(path) }), html('code', {}, [name])]),
    html('span', { class: 'claims' }, specs.length ? specs : [muted('no spec')]),
  ]);
}

/** How much of these paths is the same, in whole folders. */
function sharedLength([first = '', ...others]: readonly string[]): number {
  let length = first.lastIndexOf('/') + 1;
  while (length && !others.every((other) => other.startsWith(first.slice(0, length))))
    length = first.lastIndexOf('/', length - 2) + 1;
  return length;
}

function folderLine(paths: string[], from: number): HTMLElement {
  const to = sharedLength(paths);
  const bySpec = [...groupBy(paths.flatMap(claimsOn), ({ spec }) => spec)].sort(
    (a, b) => b[1].length - a[1].length,
  );
  const named = bySpec
    .slice(0, MOST_SPECS)
    .map(([spec, own]) => html('span', {}, [specLink(spec), ' ', muted(String(own.length))]));
  const rest = bySpec.length - named.length;
  const summary = [
    html('span', { class: 'name' }, [
      html('code', {}, [paths[0]?.slice(from, to) ?? '']),
      ' ',
      muted(plural(paths.length, 'file')),
    ]),
    bar(paths.map(strengthAt), 'files'),
    html('span', { class: 'claims' }, [
      ...named,
      rest ? muted(`+${rest}`) : '',
      named.length ? '' : muted('no spec'),
    ]),
  ];
  const isMost = paths.length > data.sources.length / 2;
  return fold(summary, () => entries(paths, to), { class: 'folder', ...(isMost && { open: '' }) });
}

function entries(paths: readonly string[], from: number): HTMLElement[] {
  const byFolder = groupBy(paths, (path) => path.slice(0, path.indexOf('/', from) + 1));
  return [
    ...[...byFolder].flatMap(([folder, own]) => (folder ? folderLine(own, from) : [])),
    ...(byFolder.get('') ?? []).map((path) => fileLine(path, path.slice(from))),
  ];
}

export function codeView(): Child[] {
  const claimed = data.sources.filter((path) => claims.has(path)).length;
  return [
    html('h2', {}, [`${claimed} of ${plural(data.sources.length, 'source file')} belong to a spec`]),
    legend(),
    html('div', { class: 'tree' }, entries(data.sources, 0)),
  ];
}
