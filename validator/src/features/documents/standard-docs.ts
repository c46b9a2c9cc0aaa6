import { openCache } from '../../workspace/cache.js';
import { openWorkspace } from '../../workspace/workspace.js';
import { pick } from '../../text/pick.js';
import type { Archetype } from './archetype.js';
import { loadArchetypes } from './load.js';
import { selectDocuments, toList, type DocumentList } from './select.js';

export interface StandardDocsOptions {
  /** The archetype's ID. */
  type: string;
  features?: readonly string[];
  /** A folder of the project whose own archetypes count too; by default the process's. */
  cwd?: string;
}

interface Described {
  id: string;
  name: string;
  description: string;
  /** The IDs of the documents that it asks for. */
  documents: string[];
}

export interface ArchetypeList {
  schemaVersion: 1;
  archetypes: (Described & { features: (Described & { implies: string[]; conflictsWith: string[] })[] })[];
}

/** What `specgraph docs <type> --format json` prints. Throws `CannotRun` for an unknown name or a conflict. */
export async function standardDocs({
  type,
  features = [],
  cwd = process.cwd(),
}: StandardDocsOptions): Promise<DocumentList> {
  const archetypes = await loadArchetypes(openWorkspace(cwd), openCache(true));
  return toList(selectDocuments(pick('archetype', type, archetypes), features));
}

/** What `specgraph docs --format json` prints. A conflict is listed on both of its sides. */
export function listArchetypes(archetypes: readonly Archetype[]): ArchetypeList {
  const describe = ({ id, name, description, documents }: Pick<Archetype, keyof Described>): Described => ({
    id,
    name,
    description,
    documents: documents.map((document) => document.id),
  });
  return {
    schemaVersion: 1,
    archetypes: archetypes.map((archetype) => ({
      ...describe(archetype),
      features: archetype.features.map((feature) => ({
        ...describe(feature),
        implies: feature.implies,
        conflictsWith: archetype.features
          .filter(({ id, conflicts }) => conflicts.includes(feature.id) || feature.conflicts.includes(id))
          .map(({ id }) => id),
      })),
    })),
  };
}
