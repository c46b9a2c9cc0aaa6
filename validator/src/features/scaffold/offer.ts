import { LANGUAGES } from './catalog.js';
import type { Language } from './manifests.js';
import type { ScaffoldRecord } from './record.js';
import { gatesOf } from './runtime.js';
import { selectCapabilities, type Suggestion } from './select.js';

/** What `scaffold list` shows. `present` marks what the service in the working folder has. */
export interface Offer {
  language: string;
  /** All that there are. */
  languages: string[];
  /** What the `versions` of a capability are versions of. */
  runtime: string;
  architectures: { name: string; summary: string; bestFor: string; default: boolean; present: boolean }[];
  capabilities: {
    name: string;
    summary: string;
    requires: string[];
    conflicts: string[];
    suggests: Suggestion[];
    /** Ranges that the runtime's version must lie in. */
    versions: string[];
    /** The same if the runtime is Node, and otherwise none. */
    node: string[];
    present: boolean;
  }[];
}

export function offerOf(language: Language, record?: ScaffoldRecord): Offer {
  const all = language.capabilities;
  // Fewest requirements first, which reads from the ground up.
  const depthOf = (id: string): number => selectCapabilities(language, [id]).length;
  return {
    language: language.id,
    languages: LANGUAGES,
    runtime: language.runtime.name,
    architectures: language.architectures.map(({ id, summary, best_for }) => ({
      name: id,
      summary,
      bestFor: best_for,
      default: id === language.default_architecture,
      present: id === record?.architecture,
    })),
    capabilities: all
      .toSorted((a, b) => depthOf(a.id) - depthOf(b.id))
      .map((capability) => ({
        name: capability.id,
        summary: capability.summary,
        requires: capability.requires,
        conflicts: capability.conflicts,
        suggests: Object.entries(capability.suggests).map(([name, reason]) => ({ name, reason })),
        versions: gatesOf(language, capability),
        node: language.runtime.flag === 'node' ? gatesOf(language, capability) : [],
        present: record?.capabilities.includes(capability.id) ?? false,
      })),
  };
}
