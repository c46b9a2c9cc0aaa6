import * as z from 'zod';
import { listSchema } from '../../workspace/shape.js';
import { FEATURE_ROLES, GAP_CODES, STATUSES, TYPES } from './capability.js';

const text = z.string().trim().min(1, 'Write something here, or remove it');
const list = <T extends z.ZodType>(entry: T, about: string) => listSchema(entry).optional().describe(about);

/** A set of keys, where plain text may stand for one of them. */
function orText<T extends z.ZodType>(key: string, entry: T): z.ZodType<z.output<T>> {
  return z.preprocess((value) => (typeof value === 'string' ? { [key]: value } : value), entry);
}

const check = z
  .strictObject({ id: text.optional(), description: text.optional(), command: text.optional() })
  .refine(({ description, command }) => description ?? command, 'Give it a description or a command');

const acceptedGap = z.strictObject({
  code: z.enum([...GAP_CODES, '*']),
  message_contains: text.optional().describe('Limits it to the gaps that mention this'),
  reason: text,
});

const feature = z.strictObject({
  slug: text,
  role: z.enum(FEATURE_ROLES).optional(),
  description: z.string().optional(),
});

// Tools write reviews and plans, and add keys of their own, so those two are not strict.
const review = z.looseObject({
  criteria: list(
    z.looseObject({
      criterion: text,
      status: text,
      evidence: list(z.string(), 'Lines that show it, each as path:line'),
      evidence_hashes: list(z.string(), 'What those lines said when the review was saved'),
      notes: z.string().nullish(),
    }),
    'The verdict on each acceptance criterion',
  ),
  ignore_findings: list(
    z.looseObject({
      status: text.optional(),
      criterion: text.optional(),
      criterion_contains: text.optional(),
      reason: text.optional(),
    }),
    'Criteria that are knowingly left without evidence',
  ),
});
const planning = z.looseObject({ story_map: z.looseObject({ release: text.nullish() }).nullish() });
const notes = z.union([z.array(text), z.record(z.string(), z.array(text).nullable())]).nullish();

const agentFields = {
  inputs: list(text, 'What it takes'),
  outputs: list(text, 'What it gives'),
  depends_on: list(text, 'The IDs of the capabilities that it needs'),
  implementation: z
    .strictObject({ references: list(text, 'The files that implement and test it') })
    .nullish(),
  verification: z
    .strictObject({
      automated: list(orText('description', check), 'Tests and other commands that check it'),
      manual: list(text, 'Steps for a person to check it'),
      gaps: list(text, 'What is known not to be checked'),
      ignore_gaps: list(acceptedGap, 'Gaps that are accepted, each with its reason'),
    })
    .nullish(),
};

/** A `*.capability.yaml` file. */
export const capabilitySchema = z.strictObject({
  id: text.optional().describe('By default its path in the map, without the extension'),
  title: text,
  status: z.enum(STATUSES.yaml),
  area: text.optional().describe('By default the first folder of its path'),
  type: z.enum(TYPES).optional().describe('An emergent capability arises from two or more others'),
  summary: text.describe('What it does'),
  intent: text.describe('Why it exists'),
  owner: text.nullish(),
  tags: list(text, 'Words to find it by'),
  acceptance: list(text, 'What must be true for it to work'),
  guidance: list(text, 'Advice for whoever changes it'),
  replacement: text.nullish().describe('What to use in place of a deprecated capability'),
  composes: list(text, 'The IDs of the capabilities that an emergent one arises from'),
  enables: list(text, 'The IDs of the capabilities that it makes possible'),
  features: list(orText('slug', feature), 'The pieces of work that built it'),
  spec_refs: list(text, 'Specs that define it'),
  decision_refs: list(text, 'Decisions that shaped it'),
  kb_refs: list(text, 'Knowledge base topics about it'),
  planning: planning.nullish(),
  agent: z.strictObject({ ...agentFields, guidance: notes, review: review.nullish() }).nullish(),
  ...agentFields,
  agent_guidance: notes,
});

/** The front matter of a markdown entry, whose body holds the summary, intent and acceptance, and may hold the title. */
export const frontMatterSchema = capabilitySchema
  .omit({ id: true, area: true })
  .partial({ title: true, summary: true, intent: true })
  .extend({ slug: text.optional(), domain: text.optional(), status: z.enum(STATUSES.markdown) });

/** What is left of either once the values that do not fit are taken out. */
export const remainderSchema = capabilitySchema
  .extend({ ...frontMatterSchema.shape, status: text })
  .partial();

/** `capabilitykit.yaml`. */
export const settingsSchema = z.strictObject({
  schema_version: z.enum(['0.1']).optional(),
  project: z
    .looseObject({
      name: text.optional(),
      description: z.string().nullish(),
      repository: z.string().nullish(),
    })
    .nullish(),
  source: z
    .strictObject({
      include: list(text, 'Globs for the capability files'),
      exclude: list(text, 'Globs for files to leave out'),
    })
    .nullish(),
  validation: z
    .strictObject({
      require_acceptance: z.boolean().optional(),
      require_verification: z.boolean().optional(),
      allow_verification_gaps: z.boolean().optional().describe('False makes every open gap an issue'),
      require_implementation_references_for_status: list(
        z.enum(STATUSES.yaml),
        'The statuses that need implementation references',
      ),
    })
    .nullish(),
  planning: z.looseObject({ releases: list(text, 'The releases, in order') }).nullish(),
  output: z.strictObject({ path: text.optional().describe('Where compile writes') }).nullish(),
});
