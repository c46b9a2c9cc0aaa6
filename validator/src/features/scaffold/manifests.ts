// The shapes of the YAML files under templates/scaffolds/LANGUAGE.
import * as z from 'zod';

const words = z.array(z.string().min(1));
const table = z.record(z.string(), z.string().min(1));

export const languageSchema = z.strictObject({
  version: z.literal('1'),
  runtime: z.strictObject({ name: z.string(), versions: z.string(), features: table }),
  default_architecture: z.string(),
  modules: z.strictObject({ source: z.string(), imported_as: z.string() }),
  /** The one file that a capability may replace. */
  entry: z.string(),
  /** Where each kind of partial goes. A service cannot work without the partials of a required point. */
  points: z.record(z.string(), z.strictObject({ file: z.string(), required: z.boolean().default(false) })),
  install: z.strictObject({ command: words.min(1), lockfile: z.string(), other_lockfiles: words }),
  /** The command that runs the test files named after it. */
  test: z.string(),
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
  /** Among specgraph's own files. */
  folder: string;
}

export interface Language extends z.output<typeof languageSchema> {
  id: string;
  folder: string;
  architectures: Architecture[];
  /** What every service starts with: its build files and an example feature. */
  base: Capability;
  capabilities: Capability[];
}
