import type * as z from 'zod';
import type { Problem } from '../../model/finding.js';
import type { Defect, Outline } from '../../model/outline.js';
import type { Reading } from '../../workspace/read.js';
import { parseYaml, type YamlFile } from '../../workspace/yaml.js';
import { oneLine, type Capability, type Store } from './capability.js';
import { entriesAt, KEYS, valueAt, type Keys } from './keys.js';
import { salvage } from './salvage.js';
import { capabilitySchema, frontMatterSchema, remainderSchema } from './schema.js';

/** One capability file, read. Plain data, so that it can be cached. */
export interface Entry {
  capability: Capability;
  /** Its comments and defects. */
  outline: Outline;
  problems: Problem[];
}

/** A file of a map. */
export interface Source {
  file: string;
  /** Its path inside the map. */
  inner: string;
  store: Store;
}

type Data = z.output<typeof remainderSchema>;

const EXTENSION = /(?:\.capability)?\.(?:ya?ml|md)$/i;
const ID_LINE = /^id: *["']?([^\s"']+)/m;
const LOCATED: [string, readonly Keys[]][] = [
  ...Object.entries(KEYS),
  ...['id', 'slug', 'domain'].map((key): [string, Keys[]] => [key, [[key]]]),
];

const both = <T>(first?: T[], second?: T[]): T[] => [...(first ?? []), ...(second ?? [])];
const flatten = (notes: Data['agent_guidance']): string[] =>
  Array.isArray(notes) ? notes : Object.values(notes ?? {}).flatMap((each) => each ?? []);

function linesOf(yaml: YamlFile): Capability['lines'] {
  const lines: Record<string, number[]> = {};
  for (const [field, places] of LOCATED) {
    for (const keys of places) {
      const value = valueAt(yaml.data, keys);
      if (value === undefined) continue;
      const own = (lines[field] ??= [yaml.lineOf(keys)]);
      if (Array.isArray(value))
        entriesAt(yaml.data, keys).forEach((_, at) => own.push(yaml.lineOf([...keys, at])));
    }
  }
  return lines;
}

function toCapability({ file, inner, store }: Source, data: Data): Capability {
  const { agent } = data;
  const [newer, older] = [agent?.verification, data.verification];
  const id = data.id ?? inner.replace(EXTENSION, '');
  return {
    id,
    area: data.area ?? (inner.includes('/') ? inner : id).split('/').slice(0, -1)[0] ?? '',
    file,
    store,
    ...(store === 'markdown' && { claimed: { slug: data.slug, domain: data.domain } }),
    title: oneLine(data.title ?? ''),
    status: data.status ?? '',
    type: data.type ?? '',
    summary: oneLine(data.summary ?? ''),
    intent: oneLine(data.intent ?? ''),
    owner: data.owner ?? '',
    release: data.planning?.story_map?.release ?? '',
    replacement: oneLine(data.replacement ?? ''),
    tags: data.tags ?? [],
    acceptance: (data.acceptance ?? []).map(oneLine),
    guidance: [...(data.guidance ?? []), ...flatten(agent?.guidance), ...flatten(data.agent_guidance)],
    inputs: both(agent?.inputs, data.inputs),
    outputs: both(agent?.outputs, data.outputs),
    dependsOn: both(agent?.depends_on, data.depends_on),
    composes: data.composes ?? [],
    enables: data.enables ?? [],
    references: both(agent?.implementation?.references, data.implementation?.references),
    automated: both(newer?.automated, older?.automated),
    manual: both(newer?.manual, older?.manual),
    gaps: both(newer?.gaps, older?.gaps),
    acceptedGaps: both(newer?.ignore_gaps, older?.ignore_gaps),
    features: data.features ?? [],
    specRefs: data.spec_refs ?? [],
    decisionRefs: data.decision_refs ?? [],
    kbRefs: data.kb_refs ?? [],
    reviewed: (agent?.review?.criteria ?? []).map((each) => ({
      criterion: oneLine(each.criterion),
      status: each.status,
      evidence: each.evidence ?? [],
      evidence_hashes: each.evidence_hashes ?? [],
      ...(each.notes && { notes: each.notes }),
    })),
    acceptedFindings: agent?.review?.ignore_findings ?? [],
    lines: {},
  };
}

/** A file that cannot be read still stands for its capability, or every link to it would be reported too. */
export function unreadableEntry(source: Source, defect: Defect, text = ''): Entry {
  const id = source.store === 'yaml' ? ID_LINE.exec(text)?.[1] : undefined;
  return {
    capability: { ...toCapability(source, { id }), partial: 'all' },
    outline: { blocks: [], comments: [], defects: [defect] },
    problems: [],
  };
}

/** Reads a YAML capability file, or the front matter of a markdown one. */
export function readEntry(source: Source, { text, defect }: Pick<Reading, 'text' | 'defect'>): Entry {
  const yaml = defect ? { defect } : parseYaml(text ?? '');
  if (yaml.defect) return unreadableEntry(source, yaml.defect, text);
  if (yaml.data === null) {
    const [description, suggestion] = ['The file describes no capability', 'Fill it in or delete it'];
    return unreadableEntry(source, { kind: 'unreadable', line: 1, description, suggestion });
  }
  const schema = source.store === 'yaml' ? capabilitySchema : frontMatterSchema;
  const { value, problems, isPartial } = salvage<Data>(yaml, source.file, schema, remainderSchema);
  const capability = toCapability(source, value ?? {});
  capability.lines = linesOf(yaml);
  if (isPartial) capability.partial = 'some';
  return { capability, outline: { blocks: [], comments: yaml.comments, defects: [] }, problems };
}
