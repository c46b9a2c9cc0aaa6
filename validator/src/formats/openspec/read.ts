import { uniqueBy } from '../../model/collections.js';
import { folderOf, nameOf } from '../../model/paths.js';
import type { Document, Role, Spec } from '../../model/spec.js';
import type { Candidate } from '../format.js';
import { outlineOf, type Project } from '../../project/project.js';
import { NUMBERED_TASK, readTasks } from '../tasks.js';
import { inEnglish } from './dialect.js';
import { asLeftover } from './leftover.js';
import { literalOf, mainSpecFile } from './literal.js';
import { METADATA_FILE, readMetadata, type Metadata } from './metadata.js';
import { readRequirements, type Requirement } from './requirements.js';

export interface OpenspecSpec extends Spec, Pick<Metadata, 'skipsSpecs' | 'retires'> {
  /** The `openspec` folder. */
  home: string;
  isChange: boolean;
  isArchived: boolean;
  requirements: Requirement[];
  /** For a folder that only groups changes, the first file of each. OpenSpec does not look that deep. */
  nested: string[];
}

const PLACE = /^(.*?(?:^|\/)openspec)\/(specs|changes)\/(.+)$/i;
const CHANGE_FILES: Record<string, Role | undefined> = {
  'proposal.md': 'proposal',
  'design.md': 'design',
  'tasks.md': 'tasks',
};
const DELTA_SIGN = /^#{2,3}\s+(?:ADDED|MODIFIED|REMOVED|RENAMED)\s+Requirements/im;

export const isSpecFile = (file: string): boolean => nameOf(file).toLowerCase() === 'spec.md';

export function isOpenspec(spec: Spec): spec is OpenspecSpec {
  return spec.format === 'openspec';
}

/** Where a file lies in an `openspec` folder. `rest` is its path below `specs/`, or below its change. */
export function placeOf(
  file: string,
): { home: string; area: string; change?: string; rest: string } | undefined {
  const [, home, area = '', rest = ''] = PLACE.exec(file) ?? [];
  if (home === undefined) return undefined;
  if (area.toLowerCase() === 'specs') return { home, area: 'specs', rest };
  // An archived change is one level deeper, and is read only when it is named.
  const name = /^(?:archive\/)?[^/]+(?=\/)/.exec(rest)?.[0];
  return {
    home,
    area: 'changes',
    change: name && `${home}/${area}/${name}`,
    rest: rest.slice((name?.length ?? -1) + 1),
  };
}

/** The capability that a main spec or a delta is about, which is its folder below `specs/`. */
export function capabilityOf(file: string): string {
  const { area, rest = '' } = placeOf(file) ?? {};
  return folderOf(area === 'changes' ? rest.replace(/^specs\//i, '') : rest);
}

/** OpenSpec compares these names by their letters, on every system. */
const DELTA_PLACE = /^specs\/.+\/spec\.md$/;
const MAIN_PLACE = /.\/spec\.md$/;
const NESTED_CHANGE = /^(.+?)\/(?:(?:proposal|design|tasks)\.md$|\.openspec\.yaml$|specs\/)/;

async function requirementsAt(file: string, project: Project, variant: string): Promise<Document> {
  const text = inEnglish(project, file);
  if (text === undefined) return project.document(file, 'requirements', variant);
  return { file, role: 'requirements', variant, outline: await outlineOf({ text }, project.cache) };
}

function documentOf(file: string, project: Project): Promise<Document>[] {
  const { area, rest = '' } = placeOf(file) ?? {};
  if (area === 'specs') return [requirementsAt(file, project, MAIN_PLACE.test(rest) ? 'main' : 'stray')];
  const role = CHANGE_FILES[rest.toLowerCase()];
  if (role) return [project.document(file, role)];
  if (DELTA_PLACE.test(rest)) return [requirementsAt(file, project, 'delta')];
  const isStray = /^specs\/.*\.md$/i.test(rest)
    ? isSpecFile(file) || project.mayHold(file, DELTA_SIGN)
    : isSpecFile(file) && project.mayHold(file, DELTA_SIGN);
  return isStray ? [requirementsAt(file, project, 'stray')] : [];
}

function nestedIn(path: string, files: string[]): string[] {
  const below = (file: string): string => file.slice(path.length + 1);
  const isOwn = (rest: string): boolean => rest === METADATA_FILE || /^(?:specs\/|[^./][^/]*$)/i.test(rest);
  if (files.map(below).some(isOwn)) return [];
  const inChanges = files.filter((file) => NESTED_CHANGE.test(below(file)));
  return uniqueBy(inChanges, (file) => NESTED_CHANGE.exec(below(file))?.[1]);
}

/** A rename is no second definition of a name that the change then gives to a new requirement. */
function definitionsIn(requirements: Requirement[]): Requirement[] {
  const added = new Set(requirements.flatMap(({ operation, id }) => (operation === 'ADDED' ? [id] : [])));
  return requirements.filter(({ operation, id }) => operation !== 'RENAMED' || !added.has(id));
}

export async function readOpenspec({ path, files }: Candidate, project: Project): Promise<OpenspecSpec> {
  const { home = '', area } = placeOf(files[0] ?? '') ?? {};
  const isChange = area === 'changes';
  const nested = isChange ? nestedIn(path, files) : [];
  const documents = await Promise.all(
    nested.length ? [] : files.flatMap((file) => documentOf(file, project)),
  );
  const { unreadable, faults, ...marks } = await readMetadata(path, home, project);
  const readings = documents
    .filter(({ role }) => role === 'requirements')
    .map((document) => {
      const [capability, literal] = [capabilityOf(document.file), literalOf(project, document.file)];
      return readRequirements({ document, literal }, capability, () =>
        literalOf(project, mainSpecFile(home, capability)),
      );
    });
  const tasks = documents
    .filter(({ role }) => role === 'tasks')
    .flatMap((document) => readTasks(document, { id: NUMBERED_TASK, countsUnnumbered: true }));
  return {
    format: 'openspec',
    path,
    home,
    isChange,
    isArchived: isChange && nameOf(folderOf(path)) === 'archive',
    nested,
    ...marks,
    documents: unreadable ? [...documents, unreadable] : documents,
    requirements: readings.flatMap((reading) => reading.requirements),
    items: [
      ...readings.flatMap(({ requirements, scenarios }) => [...definitionsIn(requirements), ...scenarios]),
      ...tasks,
    ],
    links: [],
    mismatches: isChange ? asLeftover(path, documents, project) : [],
    invalidValues: faults,
    malformed: readings.flatMap((reading) => reading.malformed),
  };
}
