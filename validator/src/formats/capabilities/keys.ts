import type { FieldName } from './capability.js';

export type Keys = readonly string[];

/** Older files keep at the top level what newer ones keep under `agent`. */
const underAgent = (...keys: string[]): Keys[] => [['agent', ...keys], keys];

/** Where each field may be written in a capability's YAML, the usual place first. */
export const KEYS: Readonly<Record<FieldName, readonly Keys[]>> = {
  title: [['title']],
  status: [['status']],
  type: [['type']],
  summary: [['summary']],
  intent: [['intent']],
  owner: [['owner']],
  release: [['planning', 'story_map', 'release']],
  replacement: [['replacement']],
  tags: [['tags']],
  acceptance: [['acceptance']],
  guidance: [['guidance']],
  inputs: underAgent('inputs'),
  outputs: underAgent('outputs'),
  dependsOn: underAgent('depends_on'),
  composes: [['composes']],
  enables: [['enables']],
  references: underAgent('implementation', 'references'),
  automated: underAgent('verification', 'automated'),
  manual: underAgent('verification', 'manual'),
  gaps: underAgent('verification', 'gaps'),
  acceptedGaps: underAgent('verification', 'ignore_gaps'),
  features: [['features']],
  specRefs: [['spec_refs']],
  decisionRefs: [['decision_refs']],
  kbRefs: [['kb_refs']],
  reviewed: [['agent', 'review', 'criteria']],
  acceptedFindings: [['agent', 'review', 'ignore_findings']],
};

export function isRecord(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null;
}

export function valueAt(data: unknown, keys: readonly PropertyKey[]): unknown {
  return keys.reduce((value, key) => (isRecord(value) ? value[key] : undefined), data);
}

/** The entries of a list, where one value or an empty key may stand for it. */
export function entriesAt(data: unknown, keys: Keys): unknown[] {
  const value = valueAt(data, keys) ?? [];
  return Array.isArray(value) ? value : [value];
}
