// The survey and the feature briefs, as entries for the map.
import { subjectOf } from '../../code/source-files.js';
import { specNodes, type Node } from '../../graph/nodes.js';
import { addressOf } from '../../graph/survey/from-specs.js';
import type { Progress } from '../../graph/survey/status.js';
import { areasOf } from '../../graph/survey/areas.js';
import { surveyOf, type Surveyed } from '../../graph/survey/survey.js';
import { groupBy, uniqueBy } from '../../model/collections.js';
import { foldersAbove, pathIn } from '../../model/paths.js';
import { listOf } from '../../model/phrases.js';
import { codebaseOf } from '../../project/codebase.js';
import type { Project } from '../../project/project.js';
import { linksFor, readArtifacts, type Links } from './artifacts.js';
import { fileNameOf } from './store.js';

export interface Proposal extends Partial<Links> {
  title: string;
  area: string;
  slug: string;
  /** The file or folder that it was drawn from. */
  source: string;
  summary: string;
  intent: string;
  status: Progress;
  isBuilt: boolean;
  /** Only where it has no requirements to refer to. */
  acceptance?: string[];
  references?: string[];
}

/** Past this many references, a folder stands for its files where nearly all of them are meant. */
const BY_FOLDER = { references: 12, files: 3, share: 0.8 };
const MOST_ROUTES = 8;

/** Makes a function that shortens a list of files. No folder that holds most of the project is used. */
function folderShortener(project: Project): (paths: readonly string[]) => string[] {
  const all = codebaseOf(project).files();
  const sizes = groupBy(
    all.flatMap(({ path }) => foldersAbove(path)),
    (folder) => folder,
  );
  return (paths) => {
    if (paths.length <= BY_FOLDER.references) return [...paths];
    const own = groupBy(paths.flatMap(foldersAbove), (folder) => folder);
    const isMeant = (folder: string): boolean => {
      const [count, size] = [own.get(folder)?.length ?? 0, sizes.get(folder)?.length ?? 0];
      return (
        folder !== '' && count >= Math.max(BY_FOLDER.files, size * BY_FOLDER.share) && size * 2 <= all.length
      );
    };
    return [...new Set(paths.map((path) => foldersAbove(path).findLast(isMeant) ?? path))];
  };
}

/** Its ID alone, where no other requirement of its spec has that. */
function shortNameOf({ spec, item, name }: Node): string {
  const namesakes = specNodes(spec).nodes.filter(
    (other) => other.layer === 'requirement' && other.item?.id === item?.id,
  );
  return item?.id && namesakes.length === 1 ? item.id : name;
}

function fromSurvey(
  found: Surveyed,
  shortened: (paths: readonly string[]) => string[],
  base: string,
): Omit<Proposal, 'area'> {
  const { title, specs, requirements, routes, status, code, tests, listedIn } = found;
  const inMap = (path: string): string => (base ? path.slice(base.length + 1) || '.' : path);
  const source = inMap(found.source);
  const served = `Serves ${listOf(routes, 'and', 3)}.`;
  const summary =
    found.summary ??
    (listedIn || specs.length
      ? title
      : routes.length
        ? served
        : `Made of ${listOf([...new Set(code.map(subjectOf))], 'and', 4)}.`);
  const own =
    routes.length && !found.summary
      ? routes.slice(0, MOST_ROUTES).map((route) => `It serves ${route}.`)
      : [summary];
  return {
    title,
    slug: found.slug ?? title,
    source,
    summary,
    intent: `${listedIn || specs.length ? 'Specified' : 'Found'} in ${source}.`,
    status,
    isBuilt: status === 'implemented',
    acceptance: requirements.length ? [] : own,
    references: shortened([...code, ...tests]).map(inMap),
    specRefs: [
      ...specs.map((spec) => inMap(addressOf(spec))),
      ...requirements.flatMap((node) =>
        specs.includes(node.spec) ? [] : `${inMap(addressOf(node.spec))}#${shortNameOf(node)}`,
      ),
    ],
  };
}

async function fromBriefs(project: Project, base: string): Promise<Proposal[]> {
  const artifacts = await readArtifacts(project, base);
  const briefs = artifacts.features.map(({ name, title, summary }) => {
    const links = linksFor(`${name} ${title}`, artifacts);
    const isBuilt = Boolean(project.workspace.kindOf(pathIn(base, `.feature/_archive/${name}`)));
    const source = `.feature/${isBuilt ? '_archive/' : ''}${name}`;
    return {
      ...{ ...links, features: [name], title, slug: name, area: links.specRefs[0], source, isBuilt },
      summary: summary || title,
      intent: `Described in ${source}.`,
      status: isBuilt ? ('implemented' as const) : ('planned' as const),
      acceptance: [summary || title],
    };
  });
  const areas = areasOf(briefs);
  return briefs.map((brief) => ({ ...brief, area: areas.get(brief) ?? brief.title }));
}

/** What the project's briefs, specs, README and code suggest, an area at a time. */
export async function proposalsFor(project: Project, base: string): Promise<Proposal[]> {
  const shortened = folderShortener(project);
  const surveyed = (await surveyOf(project, base)).capabilities.map((found) => ({
    ...fromSurvey(found, shortened, base),
    area: found.area,
  }));
  const all = [...(await fromBriefs(project, base)), ...surveyed]
    .filter(({ slug }) => /[\p{L}\p{N}]/u.test(slug))
    .map((each) => ({ ...each, slug: fileNameOf(each.slug) }));
  return [
    ...groupBy(
      uniqueBy(all, ({ slug }) => slug),
      ({ area }) => area,
    ).values(),
  ].flat();
}
