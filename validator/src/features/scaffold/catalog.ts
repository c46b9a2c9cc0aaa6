import type * as z from 'zod';
import { configError } from '../../project/config.js';
import { listOwn, readOwn } from '../../workspace/installation.js';
import { checkShape } from '../../workspace/shape.js';
import { parseYaml } from '../../workspace/yaml.js';
import { pick } from '../../text/pick.js';
import { ADAPTERS } from './adapters/index.js';
import { architectureSchema, capabilitySchema, languageSchema } from './manifests.js';
import type { Capability, Language } from './manifests.js';

const SCAFFOLDS = 'templates/scaffolds';
/** What is the same in every language, laid out like a language's own folder. */
const EVERY_LANGUAGE = `${SCAFFOLDS}/every-language`;
const ARCHITECTURE_FILE = /^architectures\/([^/]+)\.yaml$/;
const CAPABILITY_FILE = /^capabilities\/([^/]+)\/manifest\.yaml$/;
const MANIFEST = 'manifest.yaml';

export const LANGUAGES = Object.keys(ADAPTERS);

/** The data in a YAML text, or else a refusal that names the line. */
export function parseManifest<T>(text: string, shownPath: string, schema: z.ZodType<T>): T {
  const file = parseYaml(text);
  const { value, misfits } = file.defect
    ? { value: undefined, misfits: [file.defect] }
    : checkShape(file, schema);
  if (value !== undefined) return value;
  const { line = 1, description = '', suggestion = '' } = misfits[0] ?? {};
  throw configError(`${shownPath}:${line}`, description, suggestion);
}

/** A language's own YAML file, followed by the keys that every language has in the file of that name. */
function load<T>(folder: string, path: string, schema: z.ZodType<T>): T {
  const texts = [folder, EVERY_LANGUAGE].map((root) => readOwn(`${root}/${path}`));
  return parseManifest(texts.join(''), `${folder}/${path}`, schema);
}

const namesIn = (folder: string, pattern: RegExp): string[] =>
  listOwn(folder).flatMap((path) => pattern.exec(path)?.[1] ?? []);

function loadCapability(id: string, folder: string, path: string): Capability {
  const templates = [folder, EVERY_LANGUAGE].flatMap((root) =>
    listOwn(`${root}/${path}`)
      .filter((file) => file !== MANIFEST)
      .map((file): [string, string] => [file, `${root}/${path}/${file}`]),
  );
  // Last, since it lists the files.
  if (path !== 'base')
    templates.push(['partials/capabilities.eta', `${EVERY_LANGUAGE}/capability-section.md.eta`]);
  return { id, templates, ...load(folder, `${path}/${MANIFEST}`, capabilitySchema) };
}

export function loadLanguage(name: string): Language {
  const offered = Object.entries(ADAPTERS).map(([id, adapter]) => ({ id, adapter }));
  const { id, adapter } = pick('language', name, offered);
  const folder = `${SCAFFOLDS}/${id}`;
  return {
    id,
    adapter,
    ...load(folder, 'language.yaml', languageSchema),
    architectures: namesIn(folder, ARCHITECTURE_FILE).map((id) => ({
      id,
      ...load(folder, `architectures/${id}.yaml`, architectureSchema),
    })),
    base: loadCapability('notes', folder, 'base'),
    capabilities: namesIn(folder, CAPABILITY_FILE).map((id) =>
      loadCapability(id, folder, `capabilities/${id}`),
    ),
  };
}
