// What each document of the index says. Only the part between the markers is ours: see page-text.ts.
import { listOf } from '../../model/phrases.js';
import { groupBy } from '../../model/collections.js';
import { bullets, heading, paragraph, table, toMarkdown, type Node } from '../../report/markdown/nodes.js';
import { digest } from '../../workspace/cache.js';
import { componentsOf, neededFeatures, pathsOf } from './entries.js';
import type { Action, Component, DocIndex, Feature } from './schema.js';
import { slugOf } from './words.js';

export interface Page {
  /** From the index's folder. */
  path: string;
  /** The component, feature or action that it is about; none for an overview. */
  id?: string;
  front?: Record<string, unknown>;
  body(): string;
}

const PAGE_PATH = /^(?:tech-registry|feature-maps)\/[^/\\]+\.md$/;

/** An index from another tool may name its own file, but only within the usual folders. */
export function pagePath(folder: string, { id, docPath }: { id: string; docPath?: string | null }): string {
  return docPath && PAGE_PATH.test(docPath)
    ? docPath
    : `${folder}/${slugOf(id.replace(/^(?:tech|feat)-/, '')) || digest(id).slice(0, 8)}.md`;
}

const section = (title: string, entries: readonly string[]): Node[] =>
  entries.length ? [heading(2, title), bullets(entries)] : [];
const tabled = (title: string, columns: string[], rows: string[][]): Node[] =>
  rows.length ? [heading(2, title), table(columns, rows)] : [];
const marked = ({ source, linkedBy }: { source: string; linkedBy?: string }): string =>
  source !== 'spec' ? ' (inferred)' : linkedBy === 'wording' ? ' (link inferred)' : '';

function componentPage(component: Component, index: DocIndex, users: readonly Component[]): Page {
  const { id, name, type, responsibility, codeLocations, dependsOn, featureIds } = component;
  const rows = (): string[][] =>
    codeLocations.map(({ path, lineRange, symbols }) => [
      path,
      lineRange?.join('-') ?? '',
      symbols.join(', '),
    ]);
  return {
    path: pagePath('tech-registry', component),
    id,
    front: { id, name, type, features: featureIds, code_locations: pathsOf(component) },
    body: () =>
      toMarkdown([
        heading(1, name),
        paragraph(responsibility),
        ...tabled('Code Locations', ['File', 'Lines', 'Symbols'], rows()),
        ...section(
          'Routes',
          codeLocations.flatMap(({ routes = [] }) => routes),
        ),
        ...section(
          'Related Requirements',
          index.requirements
            .filter((each) => each.techComponentIds.includes(id))
            .map((each) => `${each.id}: ${each.title}${marked(each)}`),
        ),
        ...section(
          'Architecture Decisions',
          index.architectureDecisions
            .filter((each) => each.componentIds.includes(id))
            .map((each) => `${each.id}: ${each.title}${marked(each)}`),
        ),
        ...section('Depends On', dependsOn),
        ...section(
          'Used By',
          users.map((user) => user.id),
        ),
      ]),
  };
}

function featurePage(feature: Feature, index: DocIndex): Page {
  const { id, name, status, description, requirementIds, tags } = feature;
  const components = componentsOf(index, feature);
  return {
    path: pagePath('feature-maps', feature),
    id,
    front: {
      id,
      name,
      status,
      requirements: requirementIds,
      components: components.map((each) => each.id),
      tags,
    },
    body: () =>
      toMarkdown([
        heading(1, name),
        paragraph(description),
        ...section(
          'Requirements',
          index.requirements
            .filter((each) => requirementIds.includes(each.id))
            .map((each) => `${each.id}: ${each.title}${marked(each)}`),
        ),
        ...tabled(
          'Technical Components',
          ['Component', 'Type', 'Code', 'Responsibility'],
          components.map((each) => [
            each.id,
            each.type,
            listOf(pathsOf(each), 'and', 2),
            each.responsibility,
          ]),
        ),
        ...section('Depends On', neededFeatures(index, feature)),
      ]),
  };
}

function actionPage({ id, description, timestamp, type, affectedComponents }: Action): Page {
  return {
    path: `action-logs/${slugOf(id)}.md`,
    id,
    front: { id, type, timestamp },
    body: () =>
      toMarkdown([
        heading(1, id),
        paragraph(description),
        ...section('Affected Components', affectedComponents),
      ]),
  };
}

function overviews(index: DocIndex): Page[] {
  const {
    project,
    stack,
    features,
    technicalComponents: components,
    actions,
    architectureDecisions,
    glossary,
  } = index;
  const page = (path: string, title: string, nodes: () => Node[]): Page => ({
    path,
    body: () => toMarkdown([heading(1, title), ...nodes()]),
  });
  const featureTable = (): Node[] =>
    tabled(
      'Features',
      ['Feature', 'Status', 'Description', 'Page'],
      features.map((each) => [each.name, each.status, each.description, pagePath('feature-maps', each)]),
    );
  return [
    page('README.md', project || 'Project', () => [
      ...section('Stack', [...(stack?.languages ?? []), ...(stack?.frameworks ?? [])]),
      ...featureTable(),
      ...section(
        'Glossary',
        glossary.map(({ term, definition }) => (definition ? `${term}: ${definition}` : term)),
      ),
    ]),
    page('ARCHITECTURE.md', 'Architecture', () => [
      ...section('Entry Points', stack?.entryPoints ?? []),
      ...tabled(
        'Dependencies Between Features',
        ['Feature', 'Depends on'],
        features.map((each) => [each.id, neededFeatures(index, each).join(', ')]),
      ),
      ...section(
        'Decisions',
        architectureDecisions.map((each) => `${each.id}: ${each.title}${marked(each)}`),
      ),
    ]),
    page('feature-maps/_index.md', 'Feature Maps', featureTable),
    page('tech-registry/_index.md', 'Tech Registry', () =>
      tabled(
        'Components',
        ['ID', 'Component', 'Type', 'Features', 'Page'],
        components.map((each) => [
          each.id,
          each.name,
          each.type,
          each.featureIds.join(', '),
          each.docPath ?? '',
        ]),
      ),
    ),
    page('action-logs/_index.md', 'Action Logs', () =>
      tabled(
        'Actions',
        ['When', 'Action', 'What'],
        actions.map((each) => [each.timestamp, each.id, each.description]),
      ),
    ),
  ];
}

export function pagesOf(index: DocIndex): Page[] {
  const users = groupBy(
    index.technicalComponents.flatMap((user) => user.dependsOn.map((used) => ({ user, used }))),
    ({ used }) => used,
  );
  return [
    ...index.technicalComponents
      .filter(({ docPath }) => docPath !== null)
      .map((each) => componentPage(each, index, users.get(each.id)?.map(({ user }) => user) ?? [])),
    ...index.features.map((each) => featurePage(each, index)),
    // A commit has its own log in git.
    ...index.actions.filter(({ type }) => type === 'update').map(actionPage),
    ...overviews(index),
  ];
}
