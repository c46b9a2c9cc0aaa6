import { compareText, groupBy } from '../../model/collections.js';
import type { Problem } from '../../model/finding.js';
import { folderOf, nameOf, pathIn } from '../../model/paths.js';
import type { Document, Item, Link } from '../../model/spec.js';
import type { Cache } from '../../workspace/cache.js';
import { matcher } from '../../workspace/globs.js';
import type { Reading } from '../../workspace/read.js';
import { outlineOf } from '../../project/project.js';
import { INDEX_FILE, placeOf, SETTINGS_FILE } from './capability.js';
import type { Capability, CapabilityMap, IndexPage } from './capability.js';
import type { Entry, Source } from './entry.js';
import { indexPageOf } from './index-page.js';
import { idMeantBy, pathOfReference } from './references.js';
import { readSettings, settingsFrom } from './settings.js';

/** A map's files, on disk or at some commit. */
export interface MapFiles {
  /** The `.capabilities` folder. */
  path: string;
  files: string[];
  read(file: string): Reading;
}

const YAML_FILE = /\.ya?ml$/i;
/** Notes that sit beside the entries. */
const NO_ENTRY = /(?:^|\/)(?:claude|agents|readme|index|changelog|_[^/]*)\.md$/i;
/** A near miss for the usual name, such as `login.capabilty.yaml`. */
const MISNAMED = /[.-]capab[a-z]{1,9}\.ya?ml$/i;
const LOOKS_LIKE_ID = /^[\p{L}\d_-]+(?:\/[\p{L}\d_-]+)+$/u;

async function parseEntries(sources: Source[], readings: Reading[]): Promise<Entry[]> {
  const { readEntry } = await import('./entry.js');
  const entries: Entry[] = [];
  for (const [at, source] of sources.entries()) {
    const reading = readings[at];
    if (!reading) continue;
    if (source.store === 'yaml') entries.push(readEntry(source, reading));
    else entries.push(await (await import('./markdown-entry.js')).readMarkdownEntry(source, reading));
  }
  return entries;
}

/** Cached a folder at a time: the files are so small that an entry for each would cost more than it saves. */
async function readEntries(sources: Source[], { read }: MapFiles, cache: Cache): Promise<Entry[]> {
  const entries: Entry[][] = [];
  for (const group of groupBy(sources, ({ file }) => folderOf(file)).values()) {
    const readings = group.map(({ file }) => read(file));
    const content = JSON.stringify([group, readings.map(({ text, defect }) => text ?? defect)]);
    entries.push(await cache.remember('capabilities', content, () => parseEntries(group, readings)));
  }
  return entries.flat();
}

function itemOf(capability: Capability): Item {
  const { id, title, summary, intent, acceptance, lines } = capability;
  return {
    kind: 'capability',
    id,
    title,
    at: placeOf(capability, lines.id ? 'id' : 'title'),
    blocks: [],
    text: [title, summary, intent, ...acceptance].join('\n'),
    fields: (['status', 'type'] as const)
      .filter((key) => capability[key])
      .map((key) => ({ key, value: capability[key], line: placeOf(capability, key).line })),
  };
}

function linksOf(capability: Capability, from: Item, all: Capability[], base: string): Link[] {
  const expects = ['capability'] as const;
  const needs = (field: 'dependsOn' | 'composes' | 'enables'): Link[] =>
    capability[field].map((name, entry) => ({
      kind: 'depends-on',
      from,
      to: idMeantBy(capability, name, all),
      expects,
      at: placeOf(capability, field, entry),
      // That one enables another suggests, but does not state, that the other needs it.
      ...(field === 'enables' && { reversed: true, inferred: true }),
    }));
  const links = [...needs('dependsOn'), ...needs('composes'), ...needs('enables')];
  for (const [entry, reference] of capability.references.entries()) {
    const to = pathOfReference(base, reference);
    if (to)
      links.push({
        kind: 'implemented-in',
        from,
        to,
        expects: [],
        at: placeOf(capability, 'references', entry),
      });
  }
  if (LOOKS_LIKE_ID.test(capability.replacement)) {
    const at = placeOf(capability, 'replacement');
    links.push({ kind: 'mentions', from, to: capability.replacement, expects, at, loose: true });
  }
  return links;
}

function misnamed(file: string): Problem {
  return {
    at: { file, line: 1 },
    severity: 'WARNING',
    description: `${nameOf(file)} is not read as a capability, because of its name`,
    suggestion: `End its name in .capability.yaml, or add it to source.include in ${SETTINGS_FILE}`,
  };
}

/** Reads both stores into one map. */
export async function readMap(mapFiles: MapFiles, cache: Cache): Promise<CapabilityMap> {
  const { path, files, read } = mapFiles;
  const inner = (file: string): string => file.slice(path.length + 1);
  const settingsFile = pathIn(path, SETTINGS_FILE);
  const own = files.includes(settingsFile)
    ? await readSettings(settingsFile, read(settingsFile), cache)
    : undefined;
  const settings = own?.settings ?? settingsFrom();
  const [isIncluded, isExcluded] = await Promise.all([matcher(settings.include), matcher(settings.exclude)]);
  const wanted = files.filter((file) => file !== settingsFile && !isExcluded(inner(file)));
  const yamlFiles = groupBy(
    wanted.filter((file) => YAML_FILE.test(file)),
    (file) => isIncluded(inner(file)),
  );

  const documents: Document[] = own ? [{ file: settingsFile, role: 'data', outline: own.outline }] : [];
  const indexes: IndexPage[] = [];
  for (const file of wanted.filter((each) => nameOf(each) === INDEX_FILE)) {
    const outline = await outlineOf(read(file), cache);
    documents.push({ file, role: 'data', outline });
    indexes.push(indexPageOf(file, folderOf(inner(file)), outline));
  }
  // Beside YAML files, markdown is only notes unless an index says otherwise.
  const hasYaml = own !== undefined || yamlFiles.has(true);
  const isIndexed = indexes.some(({ tables }) => tables.length);
  const markdownFiles = wanted.filter(
    (file) => (isIndexed || !hasYaml) && /\.md$/i.test(file) && !NO_ENTRY.test(file),
  );
  const sources = [
    ...(yamlFiles.get(true) ?? []).map((file): Source => ({ file, inner: inner(file), store: 'yaml' })),
    ...markdownFiles.map((file): Source => ({ file, inner: inner(file), store: 'markdown' })),
  ];
  const entries = (await readEntries(sources, mapFiles, cache)).sort(
    (a, b) =>
      compareText(a.capability.id, b.capability.id) || compareText(a.capability.file, b.capability.file),
  );

  const base = folderOf(path);
  const capabilities = entries.map(({ capability }) => capability);
  const pairs = capabilities.map((capability) => ({ capability, item: itemOf(capability) }));
  for (const { capability, outline } of entries)
    documents.push({ file: capability.file, role: 'data', outline });
  const isMarkdown = hasYaml ? isIndexed && !yamlFiles.has(true) : indexes.length + markdownFiles.length > 0;
  return {
    format: 'capabilities',
    path,
    base,
    store: isMarkdown ? 'markdown' : 'yaml',
    settings,
    capabilities,
    indexes,
    documents,
    items: pairs.map(({ item }) => item),
    links: pairs.flatMap(({ capability, item }) => linksOf(capability, item, capabilities, base)),
    invalidValues: [
      ...(own?.problems ?? []),
      ...entries.flatMap(({ problems }) => problems),
      ...(yamlFiles.get(false) ?? [])
        .filter((file) => MISNAMED.test(file) && !file.endsWith('.capability.yaml'))
        .map(misnamed),
    ],
  };
}
