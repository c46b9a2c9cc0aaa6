// What creating, updating and moving have in common: file names, the check of the result, and the index.
import {
  INDEX_FILE,
  type Capability,
  type CapabilityMap,
  type Store,
} from '../../formats/capabilities/capability.js';
import { readEntry, type Entry } from '../../formats/capabilities/entry.js';
import { readMarkdownEntry } from '../../formats/capabilities/markdown-entry.js';
import { CannotRun } from '../../model/cannot-run.js';
import { folderOf, nameOf, pathIn } from '../../model/paths.js';
import { quote } from '../../model/spec.js';
import { asReading } from '../../workspace/read.js';
import type { Draft } from './draft.js';
import { domainPage, entryCells, ROOT_PAGE, withDomainCount, withRecent, withRow } from './index-pages.js';

const LONGEST_SLUG = 60;
/** Names that Windows keeps for devices, and that of the index. */
const RESERVED = /^(?:con|prn|aux|nul|com\d|lpt\d|claude)$/;

/** A file name in the name's own script, which holds no separator and no dot. */
export function fileNameOf(name: string): string {
  const words =
    name
      .normalize('NFKC')
      .toLowerCase()
      .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
  const slug = [...words.join('-')].slice(0, LONGEST_SLUG).join('').replace(/-$/, '');
  if (!slug) throw new CannotRun(`${quote(name)} has no letter or digit to make a file name from.`);
  return RESERVED.test(slug) ? `${slug}-capability` : slug;
}

/** The folder for an area. The YAML store may nest them, as in `billing/invoices`. */
export function areaFolder(area: string, { store, capabilities }: CapabilityMap): string {
  if (area && capabilities.some(({ id }) => folderOf(id) === area) && !area.includes('.')) return area;
  const parts = store === 'yaml' ? area.split('/').filter((part) => /[\p{L}\p{N}]/u.test(part)) : [];
  return (parts.length ? parts : [area]).map(fileNameOf).join('/');
}

export const entryPath = (map: CapabilityMap, id: string, store: Store): string =>
  `${map.path}/${id}${store === 'yaml' ? '.capability.yaml' : '.md'}`;

/** Reads an entry as `validate` would, and refuses a change that brings in a fault. */
export async function checkedEntry(
  file: string,
  text: string,
  map: CapabilityMap,
  before?: string,
): Promise<Capability> {
  const read = async (source: string): Promise<Entry> => {
    const isMarkdown = /\.md$/i.test(file);
    const place = {
      file,
      inner: file.slice(map.path.length + 1),
      store: isMarkdown ? 'markdown' : 'yaml',
    } as const;
    return isMarkdown ? readMarkdownEntry(place, asReading(source)) : readEntry(place, asReading(source));
  };
  const known =
    before === undefined ? [] : (await read(before)).problems.map(({ description }) => description);
  const { capability, problems } = await read(text);
  const fault = problems.find(({ description }) => !known.includes(description));
  if (fault) throw new CannotRun(`${fault.description}, so nothing was written. ${fault.suggestion}.`);
  return capability;
}

export interface IndexChange {
  /** For Recently Updated; with none, the change is not listed there. */
  note?: string;
  /** The columns of its row that changed. */
  changed?: string[];
  /** Its ID before a move. */
  from?: string;
  description?: string;
}

/** Brings the markdown store's index in step with one entry. `ids` are those of all entries, as they now are. */
export async function recordInIndex(
  draft: Draft,
  path: string,
  ids: readonly string[],
  entry: Capability,
  change: IndexChange,
): Promise<void> {
  const pageOf = (domain: string): string => pathIn(pathIn(path, domain), INDEX_FILE).replace('//', '/');
  const edit = async (domain: string, how: (text: string) => Promise<string>): Promise<void> =>
    draft.put(
      pageOf(domain),
      await how(draft.text(pageOf(domain)) ?? (domain ? domainPage(domain, change.description) : ROOT_PAGE)),
    );
  const { from, note, changed = [] } = change;
  if (from) await edit(folderOf(from), (text) => withRow(text, 'capabilities', nameOf(from)));
  await edit(folderOf(entry.id), (text) =>
    withRow(text, 'capabilities', nameOf(entry.id), { all: entryCells(entry), changed }),
  );
  for (const domain of new Set([from ?? '', entry.id].map(folderOf).filter(Boolean)))
    await edit('', (text) =>
      withDomainCount(text, domain, ids.filter((id) => folderOf(id) === domain).length),
    );
  if (note) await edit('', (text) => withRecent(text, entry.id, note));
}
