// The first words for what a scan finds. They stand until a person or a model writes better ones.
import { byFrequency, groupBy } from '../../model/collections.js';
import { folderOf } from '../../model/paths.js';
import { listOf, plural } from '../../model/phrases.js';
import { keyOf, singular, wordsOf } from '../../text/words.js';
import { componentsOf, guessHashOf, isWritten, largestFirst, nextNumbered, pathsOf } from './entries.js';
import type { Component, DocIndex, Feature } from './schema.js';
import type { Source } from './sources.js';
import { PLAIN_WORDS } from '../../graph/survey/code-words.js';

const MOST_NAMED = 3;
const MOST_REQUIREMENTS = 3;
const MOST_TAGS = 5;

const routesOf = (component: Component): string[] =>
  component.codeLocations.flatMap(({ routes = [] }) => routes);

function responsibilityOf(component: Component, files: Source[]): string {
  const declarations = files
    .flatMap((file) => file.declarations)
    .sort((a, b) => b.endLine - b.line - (a.endLine - a.line));
  const namesake = declarations.find(({ name }) => keyOf(wordsOf(name)) === keyOf(wordsOf(component.name)));
  const doc = (namesake ?? (declarations.length === 1 ? declarations[0] : undefined))?.doc;
  const routes = routesOf(component);
  if (doc) return doc;
  if (routes.length) return `Serves ${listOf(routes, 'and', MOST_NAMED)}.`;
  const names = [...new Set(declarations.map(({ name }) => name))];
  return names.length ? `Defines ${listOf(names, 'and', MOST_NAMED)}.` : '';
}

export function describeComponent(component: Component, files: Source[]): void {
  if (isWritten(component.responsibility, component.guessHash)) return;
  component.responsibility = responsibilityOf(component, files);
  component.guessHash = guessHashOf(component.responsibility);
}

export function describeFeature(index: DocIndex, feature: Feature): void {
  if (isWritten(feature.description, feature.guessHash)) return;
  const components = componentsOf(index, feature);
  const paths = components.flatMap(pathsOf);
  const folders = byFrequency(paths.map((path) => folderOf(path) || 'the root')).map(({ value }) => value);
  const routes = components.flatMap(routesOf).length;
  const serving = routes ? `, serving ${plural(routes, 'route')}` : '';
  feature.description =
    feature.summary ??
    (paths.length
      ? `${feature.name}: ${plural(paths.length, 'file')} in ${listOf(folders, 'and', 2)}${serving}.`
      : '');
  feature.guessHash = guessHashOf(feature.description);
}

/** What a feature must do, going by its routes and then by what is written of its largest parts. */
function requirementsOf(components: Component[]): { title: string; components: Component[] }[] {
  const served = components.flatMap((component) =>
    routesOf(component).map((route) => ({ component, route, method: route.slice(0, route.indexOf(' ')) })),
  );
  const isRead = (method: string): boolean => method === 'GET' || method === 'HEAD';
  const byRoute = [...groupBy(served, ({ method }) => isRead(method)).values()].map((same) => {
    const routes = [...new Set(same.map(({ route }) => route))].sort((a, b) => a.length - b.length);
    return {
      title: `Serves ${listOf(routes, 'and', MOST_NAMED)}`,
      components: [...new Set(same.map(({ component }) => component))],
    };
  });
  const byPart = largestFirst(
    components.filter(({ responsibility }) => /^(?!Defines |Serves )./.test(responsibility)),
  ).map((part) => ({
    title: `${part.name}: ${part.responsibility.replace(/\.$/, '')}`,
    components: [part],
  }));
  return [...byRoute, ...byPart].slice(0, MOST_REQUIREMENTS);
}

/** Gives a newly found feature its tags and its inferred requirements. */
export function furnishFeature(index: DocIndex, feature: Feature): void {
  const components = componentsOf(index, feature);
  const words = components.flatMap(({ name }) => wordsOf(name).map(singular));
  const frequent = byFrequency(words.filter((word) => word.length > 2 && !PLAIN_WORDS.has(word)));
  const own = wordsOf(feature.name).filter((word) => word !== 'and');
  feature.tags = [...new Set([...own.map(singular), ...frequent.map(({ value }) => value)])].slice(
    0,
    MOST_TAGS,
  );
  for (const { title, components: parts } of requirementsOf(components)) {
    const id = nextNumbered('IREQ', index.requirements);
    const inferred = { source: 'inferred', priority: 'inferred', sourcePath: null };
    const techComponentIds = parts.map((part) => part.id);
    index.requirements.push({ id, title, ...inferred, techComponentIds, featureId: feature.id });
    feature.requirementIds.push(id);
  }
}
