import { unreadableOutline } from '../../markdown/outline.js';
import { folderOf, nameOf } from '../../model/paths.js';
import type { Document, Role, Spec } from '../../model/spec.js';
import type { Candidate } from '../format.js';
import type { Project } from '../../project/project.js';
import { NUMBERED_TASK, readTasks } from '../tasks.js';
import { readRequirements, type Requirement } from './requirements.js';

export interface OpenspecSpec extends Spec {
  /** The `openspec` folder. */
  home: string;
  isChange: boolean;
  requirements: Requirement[];
  /** The change declares that it alters no spec. */
  skipsSpecs: boolean;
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

function documentOf(file: string, project: Project): Promise<Document>[] {
  const { area, rest = '' } = placeOf(file) ?? {};
  const isInPlace = isSpecFile(file) && capabilityOf(file) !== '';
  if (area === 'specs') return [project.document(file, 'requirements', isInPlace ? 'main' : 'stray')];
  const role = CHANGE_FILES[rest.toLowerCase()];
  if (role) return [project.document(file, role)];
  if (!/^specs\/.*\.md$/i.test(rest)) return [];
  if (isInPlace) return [project.document(file, 'requirements', 'delta')];
  return isSpecFile(file) || project.mayHold(file, DELTA_SIGN)
    ? [project.document(file, 'requirements', 'stray')]
    : [];
}

/** Whether the change's `.openspec.yaml` sets `skip_specs`, or the document that says why it cannot be read. */
async function readSkipMark(file: string | undefined, project: Project): Promise<boolean | Document> {
  if (!file || !project.mayHold(file, /skip_specs/)) return false;
  const parsed = (await import('../../workspace/yaml.js')).parseYaml(project.workspace.read(file).text ?? '');
  if (parsed.defect) return { file, role: 'data', outline: unreadableOutline(parsed.defect) };
  return (parsed.data as { skip_specs?: unknown } | null)?.skip_specs === true;
}

export async function readOpenspec({ path, files }: Candidate, project: Project): Promise<OpenspecSpec> {
  const { home = '', area } = placeOf(files[0] ?? '') ?? {};
  const documents = await Promise.all(files.flatMap((file) => documentOf(file, project)));
  const skipMark = await readSkipMark(
    files.find((file) => file === `${path}/.openspec.yaml`),
    project,
  );
  const readings = documents
    .filter(({ role }) => role === 'requirements')
    .map((document) => readRequirements(document, capabilityOf(document.file)));
  const tasks = documents
    .filter(({ role }) => role === 'tasks')
    .flatMap((document) => readTasks(document, { id: NUMBERED_TASK, countsUnnumbered: true }));
  return {
    format: 'openspec',
    path,
    home,
    isChange: area === 'changes',
    skipsSpecs: skipMark === true,
    documents: typeof skipMark === 'boolean' ? documents : [...documents, skipMark],
    requirements: readings.flatMap((reading) => reading.requirements),
    items: [...readings.flatMap((reading) => [...reading.requirements, ...reading.scenarios]), ...tasks],
    links: [],
    malformed: readings.flatMap((reading) => reading.malformed),
  };
}
