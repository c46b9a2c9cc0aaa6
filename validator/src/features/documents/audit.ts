import { readManifests } from '../../code/manifests/read.js';
import type { Project } from '../../project/project.js';
import { CannotRun } from '../../model/cannot-run.js';
import { pick } from '../../text/pick.js';
import type { Archetype } from './archetype.js';
import { findDocuments, type Sighting } from './find.js';
import { ownFiles } from './own-files.js';
import { selectDocuments, type Selection } from './select.js';
import { repositoryOf, suggestArchetypes, suggestFeatures, type Suggested } from './suggest.js';

export interface Audit {
  selection: Selection;
  /** Whether the archetype, and with it the suggested features, came from the repository and not from the user. */
  isGuessed: boolean;
  /** Features are those of the audited archetype. */
  suggested: { archetypes: Suggested[]; features: Suggested[] };
  /** By document ID. A missing document has none. */
  sightings: Map<string, Sighting>;
}

export interface AuditChoice {
  /** By default the likeliest, with the features that the repository shows signs of. */
  type?: string;
  features: readonly string[];
}

/** Which of the documents that a project needs it has. */
export async function audit(
  project: Project,
  archetypes: readonly Archetype[],
  { type, features }: AuditChoice,
): Promise<Audit> {
  const files = await ownFiles(project);
  const manifests = (await readManifests(project.workspace, project.cache)).filter(({ path }) =>
    files.includes(path),
  );
  const repository = repositoryOf(files, manifests);

  const likely = await suggestArchetypes(archetypes, repository);
  const name = type ?? likely[0]?.id;
  if (name === undefined) {
    throw new CannotRun(
      'The manifests do not show what kind of project this is; name an archetype from `specgraph docs`, as in `specgraph docs cli_tool --audit`.',
    );
  }
  const archetype = pick('archetype', name, archetypes);
  const suggested = { archetypes: likely, features: await suggestFeatures(archetype, features, repository) };
  const isGuessed = type === undefined;
  const selection = selectDocuments(archetype, [
    ...features,
    ...(isGuessed ? suggested.features.map(({ id }) => id) : []),
  ]);

  const projectNames = manifests.flatMap((manifest) => (manifest.folder ? [] : (manifest.name ?? [])));
  const sightings = await findDocuments(selection.documents, project, files, projectNames);
  return { selection, isGuessed, suggested, sightings };
}
