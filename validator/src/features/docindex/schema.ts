// The shape of doc-index.json. Every object is loose, so that other tools' fields survive a rewrite.
import * as z from 'zod';

const texts = z.array(z.string()).default([]);
const optionalText = z.string().nullable().default(null);

const location = z.looseObject({
  path: z.string(),
  /** What the file exports; a public member is written `Cart.total`. */
  symbols: texts,
  lineRange: z.array(z.number()).nullish(),
  /** `GET /users`. */
  routes: z.array(z.string()).optional(),
  /** Of the code without its layout and comments. */
  hash: z.string().optional(),
});

const component = z.looseObject({
  id: z.string(),
  name: z.string(),
  type: z.string().default('module'),
  responsibility: z.string().default(''),
  /** The checksum of the last guessed text. Text that no longer matches it was written, and is kept. */
  guessHash: z.string().optional(),
  adrId: optionalText,
  /** Null for a component that is too slight for a page. */
  docPath: optionalText,
  codeLocations: z.array(location).default([]),
  dependsOn: texts,
  featureIds: texts,
  actionIds: texts,
});

const feature = z.looseObject({
  id: z.string(),
  name: z.string(),
  description: z.string().default(''),
  /** What a spec or the README says of it, which describes it until someone writes better. */
  summary: z.string().optional(),
  guessHash: z.string().optional(),
  /** `inferred`, `spec`, or `review` for one that a person or a model added. */
  source: z.string().optional(),
  /** The folder or file of the spec that it comes from. */
  spec: z.string().optional(),
  epicId: optionalText,
  status: z.string().default('implemented'),
  docPath: optionalText,
  requirementIds: texts,
  tags: texts,
});

const requirement = z.looseObject({
  id: z.string(),
  title: z.string(),
  source: z.string().default('spec'),
  spec: z.string().optional(),
  priority: optionalText,
  sourcePath: optionalText,
  techComponentIds: texts,
  /** How its components were found: `spec`, `wording` (a guess) or `review`. */
  linkedBy: z.string().optional(),
  featureId: optionalText,
});

const decision = z.looseObject({
  id: z.string(),
  title: z.string(),
  source: z.string().default('spec'),
  spec: z.string().optional(),
  /** The library that an inferred decision rests on. */
  technology: z.string().optional(),
  sourcePath: optionalText,
  componentIds: texts,
  linkedBy: z.string().optional(),
});

const term = z.looseObject({
  id: z.string(),
  term: z.string(),
  definition: z.string().default(''),
  aliases: texts,
  category: z.string().default('core'),
  source: z.string().optional(),
});

const action = z.looseObject({
  id: z.string(),
  description: z.string().default(''),
  type: z.string().default('historical'),
  status: z.string().default('historical'),
  affectedComponents: texts,
  relatedCommit: optionalText,
  timestamp: z.string().default(''),
});

const stack = z.looseObject({
  languages: texts,
  frameworks: texts,
  architecture: z.string().default(''),
  sourceDirs: texts,
  entryPoints: texts,
});

const FRESHNESS = {
  thresholds: { warning: 0.3, stale: 0.7 },
  weights: { time: 0.1, churn: 0.4, symbol: 0.5 },
  time_decay_k: 0.05,
  auto_regenerate: false,
};

export const indexSchema = z.looseObject({
  version: z.string(),
  project: z.string().default(''),
  build_path: z.string().default('code-first'),
  spec_session: optionalText,
  last_updated: z.string().default(''),
  /** The folders that were scanned. Absent when that was the whole project. */
  scopes: z.array(z.string()).optional(),
  stack: stack.optional(),
  glossary: z.array(term).default([]),
  features: z.array(feature).default([]),
  requirements: z.array(requirement).default([]),
  technicalComponents: z.array(component).default([]),
  architectureDecisions: z.array(decision).default([]),
  actions: z.array(action).default([]),
  // Other tools that read the index expect these two; specgraph only keeps them.
  freshness: z.unknown().default(FRESHNESS),
  deepwiki_feature_to_symbol_index: z.unknown().default({}),
});

export type DocIndex = z.output<typeof indexSchema>;
export type Component = z.output<typeof component>;
export type CodeLocation = z.output<typeof location>;
export type Feature = z.output<typeof feature>;
export type Decision = z.output<typeof decision>;
export type Term = z.output<typeof term>;
export type Action = z.output<typeof action>;
export type Stack = z.output<typeof stack>;

export { INDEX_FILE, INDEX_FOLDER } from '../../graph/links/doc-index.js';

export function emptyIndex(): DocIndex {
  return indexSchema.parse({ version: '1.0' });
}
