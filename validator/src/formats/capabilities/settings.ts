import type * as z from 'zod';
import type { Problem } from '../../model/finding.js';
import type { Outline } from '../../model/outline.js';
import type { Cache } from '../../workspace/cache.js';
import type { Reading } from '../../workspace/read.js';
import { MAP_FOLDER, type Settings } from './capability.js';
import type { settingsSchema } from './schema.js';

export interface ReadSettings {
  settings: Settings;
  outline: Outline;
  problems: Problem[];
}

export function settingsFrom(data: z.output<typeof settingsSchema> = {}): Settings {
  const { project, source, validation } = data;
  return {
    project: {
      name: project?.name,
      description: project?.description ?? undefined,
      repository: project?.repository ?? undefined,
    },
    include: source?.include ?? ['**/*.capability.{yaml,yml}'],
    exclude: source?.exclude ?? ['dist/**'],
    requireAcceptance: validation?.require_acceptance ?? true,
    requireVerification: validation?.require_verification ?? true,
    allowGaps: validation?.allow_verification_gaps ?? true,
    requireReferencesFor: validation?.require_implementation_references_for_status ?? [
      'implemented',
      'verified',
    ],
    releases: data.planning?.releases ?? [],
    output: data.output?.path ?? `${MAP_FOLDER}/dist/capabilities.json`,
  };
}

async function parseSettings(file: string, { text, defect }: Reading): Promise<ReadSettings> {
  const [{ parseYaml }, { salvage }, { settingsSchema }] = await Promise.all([
    import('../../workspace/yaml.js'),
    import('./salvage.js'),
    import('./schema.js'),
  ]);
  const yaml = defect ? { defect } : parseYaml(text);
  if (yaml.defect) {
    return {
      settings: settingsFrom(),
      outline: { blocks: [], comments: [], defects: [yaml.defect] },
      problems: [],
    };
  }
  const { value, problems } = salvage(yaml, file, settingsSchema, settingsSchema);
  return {
    settings: settingsFrom(value),
    outline: { blocks: [], comments: yaml.comments, defects: [] },
    problems,
  };
}

/** Reads `capabilitykit.yaml`. A setting that is wrong is reported, and keeps its default. */
export function readSettings(file: string, reading: Reading, cache: Cache): Promise<ReadSettings> {
  const content = JSON.stringify([file, reading.text ?? reading.defect]);
  return cache.remember('capability-settings', content, () => parseSettings(file, reading));
}
