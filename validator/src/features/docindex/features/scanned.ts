import type { Project } from '../../../project/project.js';
import { byId, componentsOf, largestFirst, neededFeatures } from '../entries.js';
import { scanProject } from '../scan.js';

/** A feature that was inferred from code, with all that is known of it in one place. */
export interface ScannedFeature {
  id: string;
  name: string;
  description: string;
  tags: string[];
  /** Those of its largest component first. */
  files: string[];
  symbols: string[];
  routes: string[];
  /** The titles of its inferred requirements. */
  requirements: string[];
  /** The IDs of the features whose code it imports. They may form cycles. */
  dependsOn: string[];
}

/** The features that a first scan of the project, or of one folder of it, finds. Nothing is written. */
export async function scanFeatures(project: Project, scope = ''): Promise<ScannedFeature[]> {
  const index = await scanProject(project, scope);
  const requirements = byId(index.requirements);
  return index.features.map((feature) => {
    const components = largestFirst(componentsOf(index, feature));
    const locations = components.flatMap(({ codeLocations }) => codeLocations);
    return {
      id: feature.id,
      name: feature.name,
      description: feature.description,
      tags: feature.tags,
      files: locations.map(({ path }) => path),
      symbols: locations.flatMap(({ symbols }) => symbols),
      routes: locations.flatMap(({ routes = [] }) => routes),
      requirements: feature.requirementIds.flatMap((id) => requirements.get(id)?.title ?? []),
      dependsOn: neededFeatures(index, feature),
    };
  });
}
