import * as z from 'zod';
import { listSchema } from '../../workspace/shape.js';
import { PRIORITIES } from './archetype.js';

/** An ID also names a file and is typed in a shell. */
const ID = /^[a-z\d][\w-]{0,79}$/i;
const MARKDOWN_NAME = /^\w[\w.-]{0,99}\.md$/;

const id = z.string().regex(ID, 'Use letters, digits, _ and - only');
const text = z
  .string()
  .trim()
  .min(1, 'Write some text')
  .transform((value) => value.replace(/\s+/g, ' '));
const ids = listSchema(id).default([]);
const texts = listSchema(text).default([]);
const version = z.literal('1').optional();

const documentSchema = z.strictObject({
  id,
  title: text,
  priority: z.enum(PRIORITIES),
  category: text,
  rationale: text,
  prompt_snippet: text,
  sections: listSchema(text).optional(),
  aliases: listSchema(text).optional(),
  files: listSchema(text).optional(),
  file_name: z.string().regex(MARKDOWN_NAME, 'Write a name that ends in .md, with no folder').optional(),
});

/** The ID of a known document, that ID with the fields to change, or a whole new document. */
const entrySchema = z.preprocess(
  (value) => (typeof value === 'string' ? { id: value } : value),
  documentSchema.partial().extend({ id }),
);
const entries = listSchema(entrySchema).default([]);
const signsSchema = z.strictObject({ packages: texts, files: texts });

const featureSchema = z.strictObject({
  id,
  name: text.optional(),
  description: text.optional(),
  implies: ids,
  conflicts_with: ids,
  detect: signsSchema.optional(),
  adds_documents: entries,
});

export const archetypeSchema = z.strictObject({
  version,
  id,
  name: text.optional(),
  description: text.optional(),
  extends: id.optional(),
  omit: ids,
  detect: signsSchema.extend({ hints: texts, outranks: ids }).optional(),
  base_documents: entries,
  features: listSchema(featureSchema).default([]),
});

/** One category of the documents that archetypes refer to by ID. */
export const librarySchema = z.strictObject({
  version,
  category: text,
  documents: z.array(documentSchema.omit({ category: true })),
});

export type DocumentEntry = z.output<typeof entrySchema>;
export type FeatureEntry = z.output<typeof featureSchema>;
export type ArchetypeFile = z.output<typeof archetypeSchema>;
