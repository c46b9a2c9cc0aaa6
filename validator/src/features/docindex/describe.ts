// Stores what a model or a person decided: names, descriptions, merges and links.
import * as z from 'zod';
import { CannotRun } from '../../model/cannot-run.js';
import type { Written } from '../../workspace/write-together.js';
import { entryNamed } from './commands.js';
import { prune, sortedSet } from './entries.js';
import { describeFeature } from './guesses.js';
import type { DocIndex, Feature } from './schema.js';
import { changeIndex, type IndexOptions } from './store.js';
import { summaryOf, type IndexSummary } from './summary.js';

const text = z.string().trim().min(1).optional();
const listOfEntries = <T extends z.ZodRawShape>(
  shape: T,
): z.ZodDefault<z.ZodArray<z.ZodObject<T, z.core.$strict>>> => z.array(z.strictObject(shape)).default([]);

export const descriptionsSchema = z.strictObject({
  features: listOfEntries({
    id: z.string(),
    name: text,
    description: text,
    merge: z.array(z.string()).default([]),
  }),
  components: listOfEntries({ id: z.string(), name: text, responsibility: text, feature: text }),
  requirements: listOfEntries({ id: z.string(), title: text, components: z.array(z.string()).optional() }),
  glossary: listOfEntries({ id: z.string(), definition: z.string().trim() }),
});

function merge(index: DocIndex, into: Feature, id: string): void {
  const other = entryNamed(index.features, id, 'feature');
  if (other === into) return;
  if (other.source === 'spec')
    throw new CannotRun(`${id} comes from a spec; merge the scanned feature into it instead.`);
  for (const component of index.technicalComponents)
    component.featureIds = [...new Set(component.featureIds.map((each) => (each === id ? into.id : each)))];
  for (const requirement of index.requirements.filter(({ featureId }) => featureId === id))
    requirement.featureId = into.id;
  into.requirementIds.push(...other.requirementIds);
  into.tags = sortedSet([...into.tags, ...other.tags]);
  index.features = index.features.filter((feature) => feature !== other);
}

export function describeIndex(
  given: z.output<typeof descriptionsSchema>,
  options: IndexOptions,
): Promise<IndexSummary & Written> {
  return changeIndex(options, (index) => {
    for (const { id, merge: others, ...texts } of given.features) {
      const feature = Object.assign(entryNamed(index.features, id, 'feature'), texts);
      for (const other of others) merge(index, feature, other);
    }
    for (const { id, feature, ...texts } of given.components) {
      const component = Object.assign(entryNamed(index.technicalComponents, id, 'component'), texts);
      if (feature) component.featureIds = [entryNamed(index.features, feature, 'feature').id];
    }
    for (const { id, components, ...texts } of given.requirements) {
      const requirement = Object.assign(entryNamed(index.requirements, id, 'requirement'), texts);
      const techComponentIds = components?.map(
        (each) => entryNamed(index.technicalComponents, each, 'component').id,
      );
      if (techComponentIds) Object.assign(requirement, { techComponentIds, linkedBy: 'review' });
    }
    for (const { id, definition } of given.glossary)
      entryNamed(index.glossary, id, 'term').definition = definition;
    prune(index);
    for (const feature of index.features) describeFeature(index, feature);
    return Promise.resolve({ result: summaryOf(index) });
  });
}
