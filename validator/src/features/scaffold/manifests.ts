// The shapes of the YAML files under templates/scaffolds/LANGUAGE.
import * as z from 'zod';
import type { Adapter } from './adapters/adapter.js';

const words = z.array(z.string().min(1));
const table = z.record(z.string(), z.string().min(1));

export const languageSchema = z.strictObject({
  version: z.literal('1'),
  title: z.string(),
  summary: z.string(),
  runtime: z.strictObject({
    name: z.string(),
    /** The flag that names a version, and a version with as many parts as name a line of releases. */
    flag: z.string(),
    example: z.string(),
    versions: z.string(),
    features: table,
  }),
  default_architecture: z.string(),
  modules: z.strictObject({ source: z.string(), imported_as: z.string().default('') }),
  /** The one file that a capability may replace. Where code cannot follow the user's, they add the `call`. */
  entry: z.strictObject({ file: z.string(), call: z.string().optional() }),
  /** The file that connects the parts. */
  wiring: z.string(),
  /** Where each kind of partial goes. A service cannot work without the partials of a required point. */
  points: z.record(z.string(), z.strictObject({ file: z.string(), required: z.boolean().default(false) })),
  install: z.strictObject({
    command: words.min(1),
    lockfile: z.string(),
    /** A file that names the packages once an install has finished. */
    receipt: z.string(),
    other_lockfiles: words,
  }),
  /** How a test file's name ends, and the command that runs those named after it. */
  tests: z.strictObject({ suffix: z.string(), command: z.string(), takes: z.enum(['files', 'folders']) }),
  next_steps: words,
});

export const architectureSchema = z.strictObject({
  summary: z.string(),
  best_for: z.string(),
  /** The folder that `@name/` stands for in a template's path. */
  places: table,
  components: z
    .array(z.strictObject({ name: z.string(), in: z.string(), holds: z.string(), may_depend_on: words }))
    .min(1),
});

export const capabilitySchema = z.strictObject({
  title: z.string(),
  summary: z.string(),
  intent: z.string(),
  acceptance: words.min(1),
  usage: z.string().optional(),
  requires: words.default([]),
  conflicts: words.default([]),
  /** Each suggested capability, with the reason. */
  suggests: table.default({}),
  requires_features: words.default([]),
  /** For the capability map; by default, every source file of the capability. */
  references: words.optional(),
  /** Texts to replace in the example's wiring, in order, and only if the first is there. */
  replaces: table.default({}),
  next_steps: words.default([]),
  dependencies: table.default({}),
  dev_dependencies: table.default({}),
  scripts: table.default({}),
});

export interface Architecture extends z.output<typeof architectureSchema> {
  id: string;
}

export interface Capability extends z.output<typeof capabilitySchema> {
  id: string;
  /** Each template's name, such as `files/README.md.eta`, and its path among specgraph's own files. */
  templates: [name: string, path: string][];
}

export interface Language extends z.output<typeof languageSchema> {
  id: string;
  adapter: Adapter;
  architectures: Architecture[];
  /** What every service starts with: its build files and an example feature. */
  base: Capability;
  capabilities: Capability[];
}
