// Pure and free of Node's modules: the offline page bundles this file for the browser.
import { compareText, uniqueBy } from '../../model/collections.js';
import { resolve } from '../../model/resolve.js';
import { pick } from '../../text/pick.js';
import type { Archetype, RequiredDocument } from './archetype.js';

export interface SelectedDocument extends RequiredDocument {
  /** The feature that brought it in; null for a base document. */
  feature: string | null;
}

export interface Selection {
  archetype: string;
  /** Chosen and implied. A chain runs from a chosen feature to this one. */
  features: { id: string; chain: string[] }[];
  documents: SelectedDocument[];
}

/** A selection as the command, the MCP tool and the page give it out. */
export interface DocumentList extends Omit<Selection, 'documents'> {
  schemaVersion: 1;
  documents: Omit<SelectedDocument, 'aliases' | 'files' | 'fileName'>[];
}

/** What the offline page carries: the archetypes, and the choice that it opens on. */
export interface PageData {
  archetypes: readonly Archetype[];
  type?: string;
  features: readonly string[];
}

function byImportance(a: RequiredDocument, b: RequiredDocument): number {
  return (
    compareText(a.priority, b.priority) ||
    compareText(a.category, b.category) ||
    compareText(a.title.toLowerCase(), b.title.toLowerCase())
  );
}

/** The documents of an archetype with these features. Of two with one ID the first stays, so the base wins. */
export function selectDocuments(archetype: Archetype, chosen: readonly string[]): Selection {
  const resolved = resolve({
    pick,
    base: archetype,
    features: archetype.features,
    chosen,
    noun: `${archetype.id} feature`,
  });
  const documents: SelectedDocument[] = [
    ...archetype.documents.map((document) => ({ ...document, feature: null })),
    ...resolved.flatMap(({ feature }) =>
      feature.documents.map((document) => ({ ...document, feature: feature.id })),
    ),
  ];
  return {
    archetype: archetype.id,
    features: resolved.map(({ feature, chain }) => ({ id: feature.id, chain })),
    documents: uniqueBy(documents, ({ id }) => id).sort(byImportance),
  };
}

export function toList({ archetype, features, documents }: Selection): DocumentList {
  return {
    schemaVersion: 1,
    archetype,
    features,
    documents: documents.map(
      ({ id, title, priority, category, feature, rationale, promptSnippet, sections }) => ({
        id,
        title,
        priority,
        category,
        feature,
        rationale,
        promptSnippet,
        sections,
      }),
    ),
  };
}

/** `base`, `telemetry`, or `live_services → telemetry` for a feature that was implied. */
export function originOf(
  { feature }: Pick<SelectedDocument, 'feature'>,
  { features }: Pick<Selection, 'features'>,
): string {
  return features.find(({ id }) => id === feature)?.chain.join(' → ') ?? 'base';
}

/** The command that gives this selection. */
export function commandFor({ archetype, features }: Pick<Selection, 'archetype' | 'features'>): string {
  const chosen = features.filter(({ chain }) => chain.length === 1).map(({ id }) => id);
  return `specgraph docs ${archetype}${chosen.length ? ` --features ${chosen.join(',')}` : ''}`;
}
