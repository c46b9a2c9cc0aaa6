import { CannotRun } from '../../model/cannot-run.js';
import { compareText } from '../../model/collections.js';
import type { Defect } from '../../model/outline.js';
import { pathIn } from '../../model/paths.js';
import type { Cache } from '../../workspace/cache.js';
import { configError } from '../../project/config.js';
import { listOwn, readOwn } from '../../workspace/installation.js';
import { checkShape } from '../../workspace/shape.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { Archetype } from './archetype.js';
import { documentOf, linkArchetype, type Known, type Refuse } from './link.js';
import { archetypeSchema, librarySchema } from './schema.js';

const BUILT_IN = 'templates/archetypes';
const LIBRARY = 'documents/';
const PROJECT_ARCHETYPES = '.specgraph/archetypes';
const YAML_NAME = /\.ya?ml$/i;

const damaged = (name: string, cause: string): CannotRun =>
  new CannotRun(`${BUILT_IN}/${name} is damaged (${cause}); install specgraph again.`);

function ownData(name: string, cache: Cache): Promise<unknown> {
  const text = readOwn(`${BUILT_IN}/${name}`);
  return cache.remember('archetype-yaml', text, async () => {
    const file = (await import('../../workspace/yaml.js')).parseYaml(text.replaceAll('\r\n', '\n'));
    if (file.defect) throw damaged(name, `line ${file.defect.line}: ${file.defect.description}`);
    return file.data;
  });
}

/** The documents and archetypes that ship with specgraph. */
export async function loadBuiltIn(cache: Cache): Promise<Known> {
  const names = listOwn(BUILT_IN).filter((name) => YAML_NAME.test(name));
  const files = await Promise.all(names.map(async (name) => ({ name, data: await ownData(name, cache) })));
  const documents = files
    .filter(({ name }) => name.startsWith(LIBRARY))
    .map(({ data }) => librarySchema.parse(data))
    .flatMap(({ category, documents }) =>
      documents.flatMap((entry) => documentOf({ ...entry, category }) ?? []),
    );
  const archetypes = files
    .filter(({ name }) => !name.startsWith(LIBRARY))
    .map(({ name, data }) =>
      linkArchetype(archetypeSchema.parse(data), { documents, archetypes: [] }, (_, cause) =>
        damaged(name, cause),
      ),
    );
  return { documents, archetypes };
}

async function readProjectArchetype(workspace: Workspace, path: string, known: Known): Promise<Archetype> {
  const errorAt = ({ line, description, suggestion }: Omit<Defect, 'kind'>): CannotRun =>
    configError(`${workspace.display(path)}:${line}`, description, suggestion);
  const { text, defect } = workspace.read(path);
  if (defect) throw errorAt(defect);
  const file = (await import('../../workspace/yaml.js')).parseYaml(text);
  if (file.defect) throw errorAt(file.defect);
  const { misfits } = checkShape(file, archetypeSchema);
  if (misfits[0]) throw errorAt(misfits[0]);
  const refuse: Refuse = (at, description, suggestion) =>
    errorAt({ line: file.lineOf(at), description, suggestion });
  return { ...linkArchetype(archetypeSchema.parse(file.data), known, refuse), file: path };
}

/** Every archetype, sorted by ID. One of the project's own takes the place of a built-in one with its ID. */
export async function loadArchetypes(workspace: Workspace, cache: Cache): Promise<Archetype[]> {
  const known = await loadBuiltIn(cache);
  const byId = new Map(known.archetypes.map((archetype) => [archetype.id, archetype]));
  for (const name of workspace.names(PROJECT_ARCHETYPES).filter((name) => YAML_NAME.test(name))) {
    const path = pathIn(PROJECT_ARCHETYPES, name);
    const archetype = await readProjectArchetype(workspace, path, known);
    const rival = byId.get(archetype.id)?.file;
    if (rival) {
      const both = `${workspace.display(rival)} and ${workspace.display(path)}`;
      throw new CannotRun(`${both} both define ${archetype.id}; give one of them another id.`);
    }
    byId.set(archetype.id, archetype);
  }
  return [...byId.values()].sort((a, b) => compareText(a.id, b.id));
}
