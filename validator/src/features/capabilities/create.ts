import {
  INDEX_FILE,
  oneLine,
  SETTINGS_FILE,
  type Capability,
  type CapabilityMap,
  type FieldName,
  type Store,
} from '../../formats/capabilities/capability.js';
import { escapeHtml } from '../../formats/knowledge/escapes.js';
import { CannotRun } from '../../model/cannot-run.js';
import { folderOf, nameOf, pathIn } from '../../model/paths.js';
import type { Written } from '../../workspace/write-together.js';
import { toYaml } from '../../workspace/yaml-edit.js';
import { linksFor, readArtifacts, type Links } from './artifacts.js';
import { changeEntry, NO_CRITERIA_YET, type FieldChange } from './change-entry.js';
import { changeMap, type ChangeOptions, type Draft } from './draft.js';
import { ROOT_PAGE } from './index-pages.js';
import { capabilityNamed, MAP_FILE, type MapOptions, type OpenMap } from './open.js';
import { areaFolder, checkedEntry, entryPath, fileNameOf, recordInIndex } from './store.js';

export interface NewCapability {
  name: string;
  area: string;
  slug?: string;
  /** For a new domain's index page. */
  areaDescription?: string;
  changes: FieldChange[];
}

export function startMap(draft: Draft, path: string, store: Store, name?: string): void {
  if (store === 'markdown') return draft.put(pathIn(path, INDEX_FILE), ROOT_PAGE);
  const settings = {
    schema_version: '0.1',
    project: { name: name ?? nameOf(draft.project.workspace.root.replaceAll('\\', '/')) },
    validation: { require_acceptance: true, require_verification: true, allow_verification_gaps: true },
  };
  draft.put(pathIn(path, SETTINGS_FILE), toYaml(settings));
}

export const hasFiles = ({ project }: Draft, { path }: CapabilityMap): boolean =>
  project.workspace.files(path, MAP_FILE).length > 0;

export function initMap(
  options: MapOptions & { store?: Store; name?: string },
): Promise<Written & { store: Store }> {
  return changeMap({ ...options, mayStart: true }, async (draft) => {
    const map = await draft.map();
    const store = hasFiles(draft, map) ? map.store : (options.store ?? 'yaml');
    if (options.store && options.store !== store)
      throw new CannotRun(`${map.path} already holds a ${store} map, and a project keeps the store it has.`);
    if (!draft.project.workspace.kindOf(pathIn(map.path, store === 'yaml' ? SETTINGS_FILE : INDEX_FILE)))
      startMap(draft, map.path, store, options.name);
    return { store };
  });
}

function skeleton(id: string, title: string, store: Store): string {
  if (store === 'yaml')
    return toYaml({
      title,
      status: 'planned',
      summary: 'TODO: say what it does',
      intent: 'TODO: say why it exists',
      acceptance: [NO_CRITERIA_YET],
    });
  const front = toYaml({ title, slug: nameOf(id), domain: folderOf(id), status: 'planned', type: 'core' });
  return `---\n${front}---\n\n# ${escapeHtml(title)}\n\nTODO: say what it does.\n`;
}

/** Puts a new entry in the draft. `ids` gains its ID. */
export async function putNew(
  draft: Draft,
  map: CapabilityMap,
  ids: string[],
  wanted: NewCapability,
): Promise<Capability> {
  const id = `${areaFolder(wanted.area, map)}/${fileNameOf(wanted.slug ?? wanted.name)}`;
  const file = entryPath(map, id, map.store);
  if (ids.includes(id) || draft.text(file) !== undefined)
    throw new CannotRun(
      `${id} exists already; change it with \`specgraph capabilities update\`, or give another --slug.`,
    );
  const text = await changeEntry(skeleton(id, oneLine(wanted.name), map.store), wanted.changes, file);
  const entry = await checkedEntry(file, text, map);
  draft.put(file, text);
  ids.push(id);
  if (map.store === 'markdown')
    await recordInIndex(draft, map.path, ids, entry, {
      note: `New: ${entry.title}`,
      description: wanted.areaDescription,
    });
  return entry;
}

const LINKS: readonly FieldName[] = ['dependsOn', 'composes', 'enables'];

/** Turns each capability that a change names into its ID, or stops with the likely one. */
export function withLinksResolved(changes: readonly FieldChange[], open: OpenMap): FieldChange[] {
  return changes.map((change) =>
    LINKS.includes(change.field) && change.add
      ? { ...change, add: change.add.map((name) => capabilityNamed(open, String(name)).id) }
      : change,
  );
}

export function createCapability(
  wanted: NewCapability,
  options: ChangeOptions,
): Promise<Written & { id: string; links: Links }> {
  return changeMap(options, async (draft) => {
    const map = await draft.map();
    const changes = withLinksResolved(wanted.changes, { map, project: draft.project });
    const entry = await putNew(
      draft,
      map,
      map.capabilities.map(({ id }) => id),
      { ...wanted, changes },
    );
    const artifacts = await readArtifacts(draft.project, map.base);
    return { id: entry.id, links: linksFor([entry.title, ...entry.tags].join(' '), artifacts) };
  });
}
