import { formatNamed } from '../../formats/index.js';
import { stageOf } from '../../graph/stage.js';
import { loadSpecs } from '../../formats/load.js';
import { scanFeatures } from '../docindex/features/scanned.js';
import { pathsInItem } from '../../formats/paths.js';
import type { Project } from '../../project/project.js';
import { groupBy, uniqueBy } from '../../model/collections.js';
import { indexOf } from '../../model/spec-index.js';
import { folderOf, isWithin, nameOf, pathIn } from '../../model/paths.js';
import type { Spec } from '../../model/spec.js';
import { documentsOf } from '../../rules/content/prose.js';
import { appliesTo } from '../../rules/rule.js';
import { linksFor, openingOf, type Artifacts, type Links } from './artifacts.js';
import { fileNameOf } from './store.js';

export interface Proposal extends Partial<Links> {
  title: string;
  area: string;
  slug: string;
  /** The file or folder that it was drawn from. */
  source: string;
  summary: string;
  isBuilt: boolean;
  tags?: string[];
  acceptance?: string[];
  references?: string[];
}

const GENERAL_AREA = 'general';
const MOST_REFERENCES = 12;
/** `004-`, `prd-`, `2026-03-01-`: what a layout puts before a feature's name. */
const FOLDER_PREFIX = /^(?:prd-|SPEC-|\d+-)+/;

const spoken = (slug: string): string =>
  slug.replace(/[-_]+/g, ' ').replace(/^./, (letter) => letter.toUpperCase());

function fromSpec(spec: Spec, { workspace }: Project, base: string): Proposal[] {
  const graph = indexOf(spec);
  const [document] = documentsOf(spec);
  // A change will be merged into a living spec, which is the one to draw from.
  const isChange = formatNamed(spec.format).archive !== undefined && stageOf(spec) !== 'living';
  if (!document || !spec.items.length || isChange) return [];
  const inMap = (path: string): string => (base ? path.slice(base.length + 1) : path);
  const source = inMap(spec.path) || nameOf(document.file);
  const tasks = graph.ofKind('task');
  const isBuilt = tasks.length
    ? tasks.every(({ done, optional }) => done || optional)
    : stageOf(spec) === 'living';
  const paths = tasks.flatMap((task) => pathsInItem(task).map(({ path }) => path));
  const common = { source, area: GENERAL_AREA, isBuilt, specRefs: [source] };
  const parts = graph.ofKind('capability');
  if (parts.length) return parts.map(({ title }) => ({ ...common, title, slug: title, summary: title }));
  const opening = openingOf(document.outline);
  const name = nameOf(spec.path).replace(FOLDER_PREFIX, '');
  const title = /^[^.]/.test(name) ? spoken(name) : (opening.title ?? spoken(nameOf(workspace.root)));
  const stated = graph.ofKind('requirement').filter(({ optional }) => !optional);
  return [
    {
      ...common,
      title,
      slug: title,
      summary: opening.summary || title,
      acceptance: (stated.length ? stated : graph.ofKind('criterion'))
        .map((item) => item.title)
        .filter(Boolean),
      references: [...new Set(paths)]
        .filter((path) => workspace.kindOf(pathIn(base, path)) === 'file')
        .slice(0, MOST_REFERENCES),
    },
  ];
}

/** Specs whose names start with the same word make an area, as `cli-init` and `cli-list` do. */
export function sharedAreas(slugs: readonly string[]): (slug: string) => string {
  const firstWord = (slug: string): string => fileNameOf(slug).split('-')[0] ?? '';
  const groups = groupBy(slugs, firstWord);
  return (slug) =>
    (groups.get(firstWord(slug))?.length ?? 0) > 1 && !/^(?:add|fix|update|new)$/.test(firstWord(slug))
      ? firstWord(slug)
      : GENERAL_AREA;
}

async function fromCode(project: Project, base: string): Promise<Proposal[]> {
  return (await scanFeatures(project, base)).map(({ name, description, tags, files, requirements }) => ({
    title: name,
    slug: name,
    area: GENERAL_AREA,
    source: folderOf(files[0] ?? '') || '.',
    summary: description || name,
    isBuilt: true,
    tags,
    acceptance: requirements,
    references: files.slice(0, MOST_REFERENCES).map((file) => (base ? file.slice(base.length + 1) : file)),
  }));
}

/** What the project's briefs and specs suggest or, where it has neither, its code. */
export async function proposalsFor(
  project: Project,
  base: string,
  artifacts: Artifacts,
): Promise<Proposal[]> {
  const { specs } = await loadSpecs({ cwd: project.workspace.root, lenient: true, wholeProject: true });
  const briefs = artifacts.features.map(({ name, title, summary }): Proposal => {
    const links = linksFor(`${name} ${title}`, artifacts);
    const isBuilt = Boolean(project.workspace.kindOf(pathIn(base, `.feature/_archive/${name}`)));
    return {
      ...links,
      features: [name],
      title,
      slug: name,
      area: links.specRefs[0] ?? GENERAL_AREA,
      source: `.feature/${isBuilt ? '_archive/' : ''}${name}`,
      summary: summary || title,
      isBuilt,
    };
  });
  const written = specs
    .filter(({ format, path }) => appliesTo({}, format) && isWithin(path, base))
    .flatMap((spec) => fromSpec(spec, project, base));
  const all = (
    briefs.length || written.length ? [...briefs, ...written] : await fromCode(project, base)
  ).filter(({ slug }) => /[\p{L}\p{N}]/u.test(slug));
  const areaOf = sharedAreas(all.map(({ slug }) => slug));
  const placed = all.map((each) => ({
    ...each,
    slug: fileNameOf(each.slug),
    area: each.area === GENERAL_AREA ? areaOf(each.slug) : each.area,
  }));
  return uniqueBy(placed, ({ slug }) => slug);
}
