// Turns the IDs in an archetype's file into the documents and features that they name.
import { didYouMean } from '../../text/nearest.js';
import { listOf } from '../../model/phrases.js';
import type { KeyPath } from '../../workspace/yaml.js';
import type { Archetype, Feature, RequiredDocument, Signs } from './archetype.js';
import type { ArchetypeFile, DocumentEntry, FeatureEntry } from './schema.js';

export interface Known {
  documents: readonly RequiredDocument[];
  /** The archetypes that may be extended. */
  archetypes: readonly Archetype[];
}

/** Words the error for a place in the file. */
export type Refuse = (path: KeyPath, description: string, suggestion: string) => Error;

const NO_SIGNS: Signs = { packages: [], files: [] };
const NEEDED_FIELDS = ['title', 'priority', 'category', 'rationale', 'prompt_snippet'] as const;

/** `known` with the entry's fields laid over it; nothing if a needed field is in neither. */
export function documentOf(entry: DocumentEntry, known?: RequiredDocument): RequiredDocument | undefined {
  const {
    title,
    priority,
    category,
    rationale,
    prompt_snippet: promptSnippet,
  } = {
    ...known,
    prompt_snippet: known?.promptSnippet,
    ...entry,
  };
  if (!title || !priority || !category || !rationale || !promptSnippet) return undefined;
  return {
    id: entry.id,
    title,
    priority,
    category,
    rationale,
    promptSnippet,
    sections: entry.sections ?? known?.sections ?? [],
    aliases: entry.aliases ?? known?.aliases ?? [],
    files: entry.files ?? known?.files ?? [],
    fileName: entry.file_name ?? known?.fileName,
  };
}

/** `added` after `inherited`, each taking the place of the one with its ID. */
function overlay<T extends { id: string }>(inherited: readonly T[], added: readonly T[]): T[] {
  return [...new Map([...inherited, ...added].map((entry) => [entry.id, entry])).values()];
}

function checkNames(
  names: readonly string[],
  among: readonly { id: string }[],
  noun: string,
  path: KeyPath,
  refuse: Refuse,
): void {
  const ids = among.map(({ id }) => id);
  for (const [index, name] of names.entries()) {
    if (ids.includes(name)) continue;
    const advice = didYouMean(name, ids) ?? (ids.length ? `Use ${listOf(ids, 'or', 12)}` : 'Remove it');
    throw refuse([...path, index], `Unknown ${noun} "${name}"`, advice);
  }
}

function checkUnique(entries: readonly { id: string }[], path: KeyPath, refuse: Refuse): void {
  const seen = new Set<string>();
  for (const [index, { id }] of entries.entries()) {
    if (seen.has(id)) throw refuse([...path, index], `${id} is listed twice`, 'Keep one of the two');
    seen.add(id);
  }
}

/** Reads lists of documents. One that a list defines can be named by ID in the lists after it. */
function documentReader(library: readonly RequiredDocument[], refuse: Refuse) {
  const documents = new Map(library.map((document) => [document.id, document]));
  return (entries: readonly DocumentEntry[], path: KeyPath): RequiredDocument[] => {
    checkUnique(entries, path, refuse);
    return entries.map((entry, index) => {
      const document = documentOf(entry, documents.get(entry.id));
      if (document) {
        if (!documents.has(entry.id)) documents.set(entry.id, document);
        return document;
      }
      const missing = NEEDED_FIELDS.filter((field) => !entry[field]);
      const slip = entry.title ? undefined : didYouMean(entry.id, documents.keys());
      const advice = slip ?? `To define it, add ${listOf(missing)}`;
      throw refuse([...path, index], `Unknown document "${entry.id}"`, advice);
    });
  };
}

function featureOf(entry: FeatureEntry, documents: RequiredDocument[], inherited?: Feature): Feature {
  return {
    id: entry.id,
    name: entry.name ?? inherited?.name ?? entry.id,
    description: entry.description ?? inherited?.description ?? '',
    implies: [...new Set([...(inherited?.implies ?? []), ...entry.implies])],
    conflicts: [...new Set([...(inherited?.conflicts ?? []), ...entry.conflicts_with])],
    signs: entry.detect ?? inherited?.signs ?? NO_SIGNS,
    documents: overlay(inherited?.documents ?? [], documents),
  };
}

export function linkArchetype(file: ArchetypeFile, known: Known, refuse: Refuse): Archetype {
  checkNames(file.extends ? [file.extends] : [], known.archetypes, 'archetype', ['extends'], refuse);
  checkUnique(file.features, ['features'], refuse);
  const parent = known.archetypes.find(({ id }) => id === file.extends);
  const read = documentReader(known.documents, refuse);

  const base = overlay(parent?.documents ?? [], read(file.base_documents, ['base_documents']));
  const added = file.features.map((entry, index) =>
    featureOf(
      entry,
      read(entry.adds_documents, ['features', index, 'adds_documents']),
      parent?.features.find(({ id }) => id === entry.id),
    ),
  );
  const features = overlay(parent?.features ?? [], added);
  for (const [index, entry] of file.features.entries()) {
    for (const key of ['implies', 'conflicts_with'] as const)
      checkNames(entry[key], features, 'feature', ['features', index, key], refuse);
  }

  const all = overlay(
    base,
    features.flatMap(({ documents }) => documents),
  );
  if (!all.length) throw refuse([], `${file.id} asks for no document`, 'Add base_documents, or extends');
  checkNames(file.omit, all, 'document', ['omit'], refuse);
  const kept = (documents: RequiredDocument[]): RequiredDocument[] =>
    documents.filter(({ id }) => !file.omit.includes(id));
  return {
    id: file.id,
    name: file.name ?? parent?.name ?? file.id,
    description: file.description ?? parent?.description ?? '',
    signs: file.detect ?? NO_SIGNS,
    hints: file.detect?.hints ?? [],
    outranks: file.detect?.outranks ?? [],
    documents: kept(base),
    features: features.map((feature) => ({ ...feature, documents: kept(feature.documents) })),
  };
}
