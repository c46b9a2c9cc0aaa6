import { type Capability, type CapabilityMap } from '../../formats/capabilities/capability.js';
import { KEYS, valueAt } from '../../formats/capabilities/keys.js';
import { idMeantBy } from '../../formats/capabilities/references.js';
import { asProse } from '../../formats/knowledge/escapes.js';
import { CannotRun } from '../../model/cannot-run.js';
import { folderOf, nameOf, pathIn } from '../../model/paths.js';
import { today } from '../../model/today.js';
import { listOf } from '../../model/phrases.js';
import type { Written } from '../../workspace/write-together.js';
import { parseYamlOrStop, setInYaml } from '../../workspace/yaml-edit.js';
import { changeEntry, inYamlOf, type FieldChange } from './change-entry.js';
import { withLinksResolved } from './create.js';
import { LINK_FIELDS } from './describe.js';
import { changeMap, type ChangeOptions, type Draft } from './draft.js';
import { capabilityNamed } from './open.js';
import { areaFolder, checkedEntry, entryPath, fileNameOf, recordInIndex } from './store.js';

export interface Update {
  id: string;
  area?: string;
  slug?: string;
  /** What changed and why, for the markdown store's dated section. */
  note?: string;
  changes: FieldChange[];
}

/** The keys in which a file may repeat what its path says. */
function withPlace(yaml: string, id: string, { file, store }: Capability): string {
  const { data } = parseYamlOrStop(yaml, file);
  const stated =
    store === 'yaml' ? { id, area: id.split('/')[0] } : { slug: nameOf(id), domain: folderOf(id) };
  return Object.entries(stated).reduce(
    (text, [key, value]) =>
      store === 'yaml' && valueAt(data, [key]) === undefined ? text : setInYaml(text, [key], value, file),
    yaml,
  );
}

/** Rewrites each link to the moved capability, and the moved one's own links that went by slug alone. */
async function relink(
  draft: Draft,
  { capabilities }: CapabilityMap,
  moved: Capability,
  to: string,
): Promise<void> {
  for (const capability of capabilities) {
    const renamed = (name: string): string => {
      const id = idMeantBy(capability, name, capabilities);
      return id === moved.id ? to : capability === moved ? id : name;
    };
    const changes = LINK_FIELDS.filter((field) =>
      capability[field].some((name) => renamed(name) !== name),
    ).map((field) => ({
      field,
      set: capability[field].map(renamed),
    }));
    if (capability.replacement === moved.id)
      draft.put(
        capability.file,
        await changeEntry(
          draft.text(capability.file) ?? '',
          [{ field: 'replacement', set: to }],
          capability.file,
        ),
      );
    if (changes.length)
      draft.put(
        capability.file,
        await changeEntry(draft.text(capability.file) ?? '', changes, capability.file),
      );
  }
}

async function move(draft: Draft, map: CapabilityMap, old: Capability, id: string): Promise<string> {
  const file = entryPath(map, id, old.store);
  if (
    map.capabilities.some((other) => other.id === id) ||
    (file !== old.file && draft.text(file) !== undefined)
  )
    throw new CannotRun(`${id} exists already, so nothing was moved; give another --area or --slug.`);
  const damaged = map.capabilities.find(({ partial }) => partial === 'all');
  if (damaged)
    throw new CannotRun(
      `${damaged.file} cannot be read, so a link in it could not follow the move; mend it first.`,
    );
  await relink(draft, map, old, id);
  const text = inYamlOf(draft.text(old.file) ?? '', old.file, (yaml) => withPlace(yaml, id, old));
  if (file !== old.file) draft.move(old.file, file);
  draft.put(file, text);
  return file;
}

function withUpdateNote(text: string, note: string): string {
  const heading = `## Updates ${today()}`;
  const isOpen = text.match(/^## .*/gm)?.at(-1) === heading;
  return `${text.trimEnd()}\n${isOpen ? '' : `\n${heading}\n\n`}- ${asProse(note)}\n`;
}

function describeUpdate(changes: readonly FieldChange[], from: string | undefined): string {
  const fields = [...new Set(changes.map(({ field }) => KEYS[field][0]?.at(-1) ?? field))];
  return [fields.length && `Changed ${listOf(fields)}`, from && `Moved from ${from}`]
    .filter(Boolean)
    .join('. ');
}

export async function putUpdate(draft: Draft, update: Update): Promise<{ id: string }> {
  const map = await draft.map();
  const open = { map, project: draft.project };
  const old = capabilityNamed(open, update.id);
  if (update.note !== undefined && old.store === 'yaml')
    throw new CannotRun(
      '--note is for the markdown store; a YAML file has no Updates section, so leave it out.',
    );
  const before = draft.text(old.file) ?? '';
  const area = update.area === undefined ? folderOf(old.id) : areaFolder(update.area, map);
  const id = pathIn(area, update.slug === undefined ? nameOf(old.id) : fileNameOf(update.slug));
  const from = id === old.id ? undefined : old.id;
  const file = from ? await move(draft, map, old, id) : old.file;
  const text = await changeEntry(draft.text(file) ?? '', withLinksResolved(update.changes, open), file);
  if (!from && text === before && !update.note) return { id };
  const entry = await checkedEntry(file, text, map, before);
  const note = update.note ?? describeUpdate(update.changes, from);
  draft.put(file, old.store === 'markdown' ? withUpdateNote(text, note) : text);
  if (old.store === 'markdown') {
    const ids = map.capabilities.map((each) => (each === old ? id : each.id));
    await recordInIndex(draft, map.path, ids, entry, {
      note,
      from,
      changed: update.changes.map(({ field }) => field),
    });
  }
  return { id };
}

export function updateCapability(update: Update, options: ChangeOptions): Promise<Written & { id: string }> {
  if (!update.changes.length && [update.area, update.slug, update.note].every((value) => value === undefined))
    throw new CannotRun('Nothing to change; `specgraph capabilities update --help` lists the flags.');
  return changeMap(options, (draft) => putUpdate(draft, update));
}
