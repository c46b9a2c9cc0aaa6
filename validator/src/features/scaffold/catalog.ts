import type * as z from 'zod';
import { configError } from '../../project/config.js';
import { listOwn, readOwn } from '../../workspace/installation.js';
import { checkShape } from '../../workspace/shape.js';
import { parseYaml } from '../../workspace/yaml.js';
import { pick } from '../../text/pick.js';
import { architectureSchema, capabilitySchema, languageSchema } from './manifests.js';
import type { Capability, Language } from './manifests.js';

const SCAFFOLDS = 'templates/scaffolds';
const LANGUAGE_FILE = /^([^/]+)\/language\.yaml$/;
const ARCHITECTURE_FILE = /^architectures\/([^/]+)\.yaml$/;
const CAPABILITY_FILE = /^capabilities\/([^/]+)\/manifest\.yaml$/;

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

const load = <T>(path: string, schema: z.ZodType<T>): T => parseManifest(readOwn(path), path, schema);

const namesIn = (folder: string, pattern: RegExp): string[] =>
  listOwn(folder).flatMap((path) => pattern.exec(path)?.[1] ?? []);

function loadCapability(id: string, folder: string): Capability {
  return { id, folder, ...load(`${folder}/manifest.yaml`, capabilitySchema) };
}

export function loadLanguage(name: string): Language {
  const offered = namesIn(SCAFFOLDS, LANGUAGE_FILE).map((id) => ({ id }));
  const { id } = pick('language', name, offered);
  const folder = `${SCAFFOLDS}/${id}`;
  return {
    id,
    folder,
    ...load(`${folder}/language.yaml`, languageSchema),
    architectures: namesIn(folder, ARCHITECTURE_FILE).map((id) => ({
      id,
      ...load(`${folder}/architectures/${id}.yaml`, architectureSchema),
    })),
    base: loadCapability('notes', `${folder}/base`),
    capabilities: namesIn(folder, CAPABILITY_FILE).map((id) =>
      loadCapability(id, `${folder}/capabilities/${id}`),
    ),
  };
}
