import * as z from 'zod';
import { configError } from '../../project/config.js';
import { listSchema } from '../../workspace/shape.js';
import type { Workspace } from '../../workspace/workspace.js';
import { setInYaml } from '../../workspace/yaml-edit.js';
import { parseManifest } from './catalog.js';

export const RECORD_FILE = '.specgraph/scaffold.yaml';

/** Safe as an npm package's name, in a Kafka topic, and inside the quotes of any template. */
export const SERVICE_NAME = /^[a-z\d][a-z\d._-]{0,99}$/;

const recordSchema = z.strictObject({
  version: z.literal('1'),
  name: z.string().regex(SERVICE_NAME, 'Use lower-case letters, digits and hyphens'),
  language: z.string(),
  architecture: z.string(),
  capabilities: listSchema(z.string()),
});

/** How a service was made, for `scaffold add` to go on from. */
export type ScaffoldRecord = z.output<typeof recordSchema>;

/** The text of a project's file, nothing if it has none, and a refusal if it cannot be read. */
export function textOf(workspace: Workspace, path: string): string | undefined {
  if (!workspace.kindOf(path)) return undefined;
  const { text, defect } = workspace.read(path);
  if (defect) throw configError(workspace.display(path), defect.description, defect.suggestion);
  return text;
}

export function readRecord(workspace: Workspace): ScaffoldRecord | undefined {
  const text = textOf(workspace, RECORD_FILE);
  return text === undefined ? undefined : parseManifest(text, workspace.display(RECORD_FILE), recordSchema);
}

export function newRecord({
  name,
  language,
  architecture,
  capabilities,
}: Omit<ScaffoldRecord, 'version'>): string {
  const text = [
    '# What `specgraph scaffold` has put in this service. Keep it in git: `scaffold add` reads it.',
    'version: 1',
    `name: '${name}'`,
    `language: ${language}`,
    `architecture: ${architecture}`,
    'capabilities: []',
    '',
  ].join('\n');
  return withCapabilities(text, capabilities);
}

/** The record with a new list of capabilities, and the user's comments kept. */
export function withCapabilities(text: string, ids: string[]): string {
  return setInYaml(text, ['capabilities'], ids, RECORD_FILE);
}
