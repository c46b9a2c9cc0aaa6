import { componentsOf, pathsOf } from './entries.js';
import type { DocIndex } from './schema.js';

export interface IndexSummary {
  stack: string[];
  counts: Record<'files' | 'components' | 'requirements' | 'decisions' | 'terms', number>;
  features: { id: string; name: string; description: string; source: string; components: string[] }[];
}

export function summaryOf(index: DocIndex): IndexSummary {
  const { stack, technicalComponents: components, requirements, architectureDecisions, glossary } = index;
  return {
    stack: [...(stack?.languages ?? []), ...(stack?.frameworks ?? [])],
    counts: {
      files: components.flatMap(pathsOf).length,
      components: components.length,
      requirements: requirements.length,
      decisions: architectureDecisions.length,
      terms: glossary.length,
    },
    features: index.features.map((feature) => {
      const { id, name, description, source = 'spec' } = feature;
      return {
        id,
        name,
        description,
        source,
        components: componentsOf(index, feature).map((each) => each.id),
      };
    }),
  };
}
