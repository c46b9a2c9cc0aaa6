import type { Place } from '../../model/finding.js';
import type { Spec } from '../../model/spec.js';

export const MAP_FOLDER = '.capabilities';
export const SETTINGS_FILE = 'capabilitykit.yaml';
export const INDEX_FILE = 'CLAUDE.md';

/** CapabilityKit's YAML files, or markdown entries with an index for each domain. */
export type Store = 'yaml' | 'markdown';

export const STATUSES = {
  yaml: ['planned', 'in-progress', 'implemented', 'verified', 'deprecated'],
  markdown: ['active', 'planned', 'deprecated'],
} as const;
export const TYPES = ['core', 'emergent', 'refinement'] as const;
export const FEATURE_ROLES = ['core', 'extends', 'quality', 'enables'] as const;
export const GAP_CODES = [
  'missing-verification',
  'missing-automated-checks',
  'missing-manual-review',
  'declared-gap',
  'missing-implementation-references',
  'missing-implementation-reference-target',
  'missing-replacement-guidance',
  'placeholder-content',
] as const;
export type GapCode = (typeof GAP_CODES)[number];

export interface Check {
  id?: string;
  description?: string;
  command?: string;
}

export interface Feature {
  slug: string;
  role?: string;
  description?: string;
}

export interface AcceptedGap {
  code: string;
  message_contains?: string;
  reason: string;
}

export interface ReviewedCriterion {
  criterion: string;
  status: string;
  /** Each is `path:line` or `path:first-last`. */
  evidence: string[];
  /** A hash of what each cited line said, in the order of `evidence`. Only specgraph writes these. */
  evidence_hashes: string[];
  notes?: string;
}

export interface AcceptedFinding {
  status?: string;
  criterion?: string;
  criterion_contains?: string;
  reason?: string;
}

/** The fields that hold one piece of text. Empty where the file has none. */
export interface Texts {
  title: string;
  status: string;
  type: string;
  summary: string;
  intent: string;
  owner: string;
  release: string;
  replacement: string;
}

export interface Lists {
  tags: string[];
  acceptance: string[];
  guidance: string[];
  inputs: string[];
  outputs: string[];
  dependsOn: string[];
  composes: string[];
  enables: string[];
  /** As written: relative to the folder that holds the map. */
  references: string[];
  automated: Check[];
  manual: string[];
  gaps: string[];
  acceptedGaps: AcceptedGap[];
  features: Feature[];
  specRefs: string[];
  decisionRefs: string[];
  kbRefs: string[];
  reviewed: ReviewedCriterion[];
  acceptedFindings: AcceptedFinding[];
}

export type FieldName = keyof Texts | keyof Lists;

/** One capability, from either store. */
export interface Capability extends Texts, Lists {
  id: string;
  area: string;
  file: string;
  store: Store;
  /** The slug and domain that a markdown entry claims; its ID comes from its path all the same. */
  claimed?: { slug?: string; domain?: string };
  /** For each field that is written, the line of its key and then that of each of its entries. */
  lines: Partial<Record<FieldName | 'id' | 'slug' | 'domain', number[]>>;
  /** Some of the file could not be read, so an empty field proves nothing. */
  partial?: 'some' | 'all';
}

export interface Settings {
  project: { name?: string; description?: string; repository?: string };
  include: string[];
  exclude: string[];
  requireAcceptance: boolean;
  requireVerification: boolean;
  allowGaps: boolean;
  requireReferencesFor: string[];
  releases: string[];
  /** Where `compile` writes, relative to the folder that holds the map. */
  output: string;
}

export interface IndexRow {
  line: number;
  /** The domain, or the slug of the entry. */
  name: string;
  /** By the column's heading in lower case. */
  cells: Record<string, string>;
}

export interface IndexTable {
  /** `recent` is the log of changes. */
  lists: 'domains' | 'capabilities' | 'recent';
  line: number;
  endLine: number;
  columns: string[];
  rows: IndexRow[];
}

/** A `CLAUDE.md` of the markdown store. */
export interface IndexPage {
  file: string;
  /** Empty for the root index. */
  domain: string;
  description: string;
  tables: IndexTable[];
}

export interface CapabilityMap extends Spec {
  /** The folder that holds the map, which references are relative to. */
  base: string;
  /** Where a new capability goes. */
  store: Store;
  settings: Settings;
  /** Sorted by ID, in step with `items`. */
  capabilities: Capability[];
  indexes: IndexPage[];
}

export function isMap(spec: Spec): spec is CapabilityMap {
  return spec.format === 'capabilities';
}

/** The capabilities of a spec; none if it is no map. */
export function capabilitiesOf(spec: Spec): Capability[] {
  return isMap(spec) ? spec.capabilities : [];
}

/** Where a field, or one entry of it, is written; failing that, where the capability starts. */
export function placeOf(capability: Capability, field: keyof Capability['lines'], entry = -1): Place {
  const { file, lines } = capability;
  return { file, line: lines[field]?.[entry + 1] ?? lines[field]?.[0] ?? lines.title?.[0] ?? 1 };
}

/** Text without the line breaks and spacing that YAML folding changes. */
export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
