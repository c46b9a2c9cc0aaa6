import { notableComponents } from './components.js';
import { openProject, type Project } from '../../project/project.js';
import { CannotRun } from '../../model/cannot-run.js';
import { readText } from '../../workspace/read.js';
import { openWorkspace, type Workspace } from '../../workspace/workspace.js';
import { applyChanges, type Written } from '../../workspace/write-together.js';
import { withLock, writablePath } from '../../workspace/write.js';
import { orphanedText, pageText } from './page-text.js';
import { pagePath, pagesOf, type Page } from './pages.js';
import { readIndex } from './read.js';
import { emptyIndex, INDEX_FILE, INDEX_FOLDER, indexSchema, type DocIndex } from './schema.js';
import type { Progress } from './sources.js';

export interface IndexOptions {
  cwd?: string;
  cache?: boolean;
  dryRun?: boolean;
  minimal?: boolean;
  progress?: Progress;
}

export interface IndexWork<T> {
  result: T;
  /** The components, features and actions whose pages to write; by default all. Overviews always follow. */
  affected?: ReadonlySet<string>;
}

function pageChanges(
  workspace: Workspace,
  before: DocIndex,
  index: DocIndex,
  { affected, minimal }: Pick<IndexWork<unknown>, 'affected'> & IndexOptions,
): Map<string, string | undefined> {
  const earlier = new Map(pagesOf(before).map((page) => [page.path, page]));
  const changes = new Map<string, string | undefined>();
  const change = ({ path }: Page, how: (text: string | undefined) => string | undefined): void => {
    const file = `${INDEX_FOLDER}/${path}`;
    const reading = workspace.kindOf(file) ? readText(writablePath(workspace, file), 2 ** 26) : undefined;
    if (reading?.defect) throw new CannotRun(`${file}: ${reading.defect.description}. Nothing was changed.`);
    const text = how(reading?.text);
    if (text !== reading?.text) changes.set(file, text);
  };
  for (const page of pagesOf(index)) {
    if (!affected || !page.id || affected.has(page.id) || !earlier.has(page.path))
      change(page, (text) => pageText(page, text, earlier.get(page.path), minimal));
    earlier.delete(page.path);
  }
  for (const page of earlier.values()) change(page, (text) => text && orphanedText(text, page));
  return changes;
}

/** Runs `work` on the index under its lock, then writes what differs. A run that changes nothing writes no byte. */
export async function changeIndex<T extends object>(
  options: IndexOptions & { mayStart?: boolean },
  work: (index: DocIndex, project: Project) => Promise<IndexWork<T>>,
): Promise<T & Written> {
  const workspace = openWorkspace(options.cwd ?? process.cwd());
  const change = async (): Promise<T & Written> => {
    const stored = readIndex(workspace);
    if (!stored && !options.mayStart)
      throw new CannotRun(
        'There is no index yet; make one with `specgraph index scan` or `specgraph index build`.',
      );
    const before = stored ?? emptyIndex();
    const index = structuredClone(before);
    const { result, affected } = await work(index, await openProject(workspace, options));
    for (const component of notableComponents(index))
      component.docPath = pagePath('tech-registry', component);
    for (const feature of index.features) feature.docPath = pagePath('feature-maps', feature);
    const changes = pageChanges(workspace, before, index, { ...options, affected });
    // The schema puts keys in one order, whichever code set them.
    const ordered = indexSchema.parse(index);
    if (!stored || JSON.stringify(ordered) !== JSON.stringify(before))
      changes.set(
        INDEX_FILE,
        `${JSON.stringify({ ...ordered, last_updated: new Date().toISOString() }, null, 2)}\n`,
      );
    return { ...result, ...(await applyChanges(workspace, changes, options)) };
  };
  return withLock(writablePath(workspace, INDEX_FOLDER), change, options.dryRun);
}
