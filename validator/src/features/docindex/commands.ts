import { allSpecs } from '../../formats/load.js';
import { graphOf } from '../../graph/graph.js';
import { CannotRun } from '../../model/cannot-run.js';
import { didYouMean } from '../../text/nearest.js';
import { isWithin, nameOf } from '../../model/paths.js';
import { quote } from '../../model/spec.js';
import { listOf } from '../../model/phrases.js';
import { formatNamed } from '../../formats/index.js';
import { appliesTo } from '../../rules/rule.js';
import type { Written } from '../../workspace/write-together.js';
import { componentsOf, isWritten, pathsOf, prune } from './entries.js';
import { addSpec } from './from-specs.js';
import { describeFeature } from './guesses.js';
import { pagePath } from './pages.js';
import { mapCode, scanInto } from './scan.js';
import { INDEX_FILE, type DocIndex } from './schema.js';
import { openSources } from './sources.js';
import { changeIndex, type IndexOptions } from './store.js';
import { summaryOf, type IndexSummary } from './summary.js';

/** Forgets what was inferred. What came from specs, and all that someone described or linked, stays. */
function forgetGuesses(index: DocIndex): void {
  const fromSpec = ({ source }: { source?: string }): boolean => source === 'spec';
  const described = index.features.filter(({ description, guessHash }) => isWritten(description, guessHash));
  const chosen = new Set([
    ...described.flatMap((feature) => componentsOf(index, feature).map(({ id }) => id)),
    ...index.requirements.flatMap(({ linkedBy, techComponentIds }) =>
      linkedBy === 'review' ? techComponentIds : [],
    ),
  ]);
  index.technicalComponents = index.technicalComponents.filter(
    ({ id, responsibility, guessHash }) => chosen.has(id) || isWritten(responsibility, guessHash),
  );
  index.features = index.features.filter(
    (feature) =>
      fromSpec(feature) ||
      isWritten(feature.description, feature.guessHash) ||
      componentsOf(index, feature).length,
  );
  index.requirements = index.requirements.filter(
    (each) => fromSpec(each) || index.features.some(({ id }) => id === each.featureId),
  );
  index.architectureDecisions = index.architectureDecisions.filter(fromSpec);
  index.scopes = undefined;
}

export function scanIndex(
  options: IndexOptions & { scope?: string; fromScratch?: boolean },
): Promise<IndexSummary & Written> {
  return changeIndex({ ...options, mayStart: true }, async (index, project) => {
    const scope = options.scope === undefined ? '' : project.workspace.locate(options.scope);
    if (scope === undefined || (scope && project.workspace.kindOf(scope) !== 'folder'))
      throw new CannotRun(`${options.scope} is not a folder of this project.`);
    const sources = await openSources(project, options.progress);
    if (!sources.paths.some((path) => isWithin(path, scope)))
      throw new CannotRun(
        `No source file was found in ${options.scope ?? 'this project'}, so there is nothing to scan.`,
      );
    if (options.fromScratch) forgetGuesses(index);
    await scanInto(index, sources, scope);
    return { result: summaryOf(index) };
  });
}

export interface Built extends IndexSummary {
  specs: string[];
  coverage: Record<'requirements' | 'linked' | 'inferred', number>;
  orphans: Record<'requirements' | 'components' | 'features', string[]>;
}

function coverageOf(index: DocIndex): Pick<Built, 'coverage' | 'orphans'> {
  const stated = index.requirements.filter(({ source }) => source === 'spec');
  const linked = stated.filter(({ techComponentIds }) => techComponentIds.length);
  const used = new Set(linked.flatMap(({ techComponentIds }) => techComponentIds));
  return {
    coverage: {
      requirements: stated.length,
      linked: linked.length,
      inferred: linked.filter(({ linkedBy }) => linkedBy === 'wording').length,
    },
    orphans: {
      requirements: stated.filter(({ techComponentIds }) => !techComponentIds.length).map(({ id }) => id),
      components: index.technicalComponents
        .filter((each) => !used.has(each.id) && pathsOf(each).length)
        .map(({ id }) => id),
      features: index.features.filter((each) => !componentsOf(index, each).length).map(({ id }) => id),
    },
  };
}

export function buildIndex(options: IndexOptions & { spec?: string }): Promise<Built & Written> {
  return changeIndex({ ...options, mayStart: true }, async (index, project) => {
    const all = (await allSpecs(project)).filter(
      ({ format, items }) => appliesTo({}, format) && items.length,
    );
    if (!all.length)
      throw new CannotRun('No spec was found to build from; `specgraph index scan` indexes the code alone.');
    const wanted = options.spec;
    const specs = all.filter(
      ({ path }) => !wanted || nameOf(path) === wanted || path === project.workspace.locate(wanted),
    );
    const names = all.map(({ path }) => nameOf(path));
    if (!specs.length)
      throw new CannotRun(
        `No spec is named ${quote(wanted ?? '')}. ${didYouMean(wanted ?? '', names) ?? `Use ${listOf(names, 'or', 5)}.`}`,
      );
    const sources = await openSources(project, options.progress);
    await mapCode(index, sources);
    const survey = await sources.survey();
    if (!wanted) {
      const isCurrent = ({ spec }: { spec?: string }): boolean =>
        spec === undefined || all.some(({ path }) => path === spec);
      index.requirements = index.requirements.filter(isCurrent);
      index.architectureDecisions = index.architectureDecisions.filter(isCurrent);
      index.features = index.features.filter(isCurrent);
    }
    const graph = await graphOf(project);
    for (const spec of specs) addSpec(index, spec, graph, survey);
    index.build_path = 'spec-first';
    index.spec_session =
      specs
        .filter(({ format }) => formatNamed(format).isSession)
        .map(({ path }) => nameOf(path))
        .at(-1) ?? index.spec_session;
    prune(index);
    for (const feature of index.features) describeFeature(index, feature);
    return { result: { ...summaryOf(index), specs: specs.map(({ path }) => path), ...coverageOf(index) } };
  });
}

export function entryNamed<T extends { id: string }>(entries: readonly T[], id: string, noun: string): T {
  const entry =
    entries.find((each) => each.id === id) ??
    entries.find((each) => each.id.replace(/^(?:tech|feat)-/, '') === id);
  if (entry) return entry;
  throw new CannotRun(
    `The index has no ${noun} ${quote(id)}. ${
      didYouMean(
        id,
        entries.map((each) => each.id),
      ) ?? `See ${INDEX_FILE}.`
    }`,
  );
}

/** With no IDs, every page that differs from the index. */
export function refreshIndex(
  options: IndexOptions & { components?: string[]; features?: string[] },
): Promise<Written> {
  return changeIndex(options, (index) => {
    const components = (options.components ?? []).map((id) =>
      entryNamed(index.technicalComponents, id, 'component'),
    );
    for (const component of components) component.docPath = pagePath('tech-registry', component);
    const features = (options.features ?? []).map((id) => entryNamed(index.features, id, 'feature').id);
    const ids = [...components.flatMap(({ id, featureIds }) => [id, ...featureIds]), ...features];
    return Promise.resolve({ result: {}, affected: ids.length ? new Set(ids) : undefined });
  });
}
