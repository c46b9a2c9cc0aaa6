import { sourceFileAt } from '../../code/source-files.js';
import { folderOf, isWithin, nameOf, pathIn } from '../../model/paths.js';
import type { Item, Link } from '../../model/spec.js';
import type { Candidate, Format } from '../format.js';
import type { Project } from '../../project/project.js';
import { noBoundaries, fixedPartOf, type ArchitectureSpec, type Boundaries } from './boundaries.js';

const VERIKT = 'verikt.yaml';

async function readBoundaries(file: string, { workspace, cache }: Project): Promise<Boundaries> {
  const { text, defect } = workspace.read(file);
  if (defect) return noBoundaries([defect]);
  return cache.remember('boundaries', text, async () => (await import('./parse.js')).parseBoundaries(text));
}

/** The config's components replace those of a verikt.yaml. The root's files are found from any folder. */
function boundaryFiles(files: string[], { config, workspace }: Project): string[] {
  if (config.file && config.components?.length) return [config.file];
  const isFixture = (file: string): boolean | undefined => sourceFileAt(`${file}.go`)?.isTest;
  const nested = files.filter((file) => file !== VERIKT && nameOf(file) === VERIKT && !isFixture(file));
  return workspace.kindOf(VERIKT) === 'file' ? [VERIKT, ...nested] : nested;
}

export const architecture: Format = {
  name: 'architecture',
  isReference: true,
  readsCode: true,
  places: { marks: [VERIKT] },
  async find(files, project) {
    const candidates: Candidate[] = [];
    for (const file of boundaryFiles(files, project)) {
      const { components, outline, misfits } = await readBoundaries(file, project);
      if (!components.length && !outline.defects.length && !misfits.length) continue;
      const stems = components.flatMap(({ globs }) => globs.map(fixedPartOf)).filter(Boolean);
      candidates.push({
        path: file,
        files: [file],
        folders: stems.map((stem) => pathIn(folderOf(file), stem)),
      });
    }
    return candidates;
  },
  concerns(candidate, path) {
    if (sourceFileAt(path)) return isWithin(path, folderOf(candidate.path));
    const folders = nameOf(path).includes('.') ? [] : (candidate.folders ?? []);
    return folders.some((folder) => isWithin(path, folder) || isWithin(folder, path));
  },
  async read({ path: file }, project): Promise<ArchitectureSpec> {
    const boundaries = await readBoundaries(file, project);
    const items: Item[] = [];
    const links: Link[] = [];
    for (const { name, line, mayDependOn } of boundaries.components) {
      const from: Item = {
        kind: 'component',
        id: name,
        title: name,
        at: { file, line },
        blocks: [],
        fields: [],
      };
      items.push(from);
      // A permission is no order of work, so it is not a `depends-on` link.
      for (const other of mayDependOn)
        links.push({
          kind: 'mentions',
          from,
          to: other.name,
          expects: ['component'],
          at: { file, line: other.line },
        });
    }
    return {
      format: 'architecture',
      path: file,
      documents: [{ file, role: 'data', outline: boundaries.outline }],
      items,
      links,
      invalidValues: boundaries.misfits.map(({ line, ...words }) => ({ at: { file, line }, ...words })),
      boundaries,
    };
  },
  living: true,
  expects: {},
};
