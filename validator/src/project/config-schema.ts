import * as z from 'zod';
import { listSchema } from '../workspace/shape.js';

const globs = listSchema(z.string().min(1, 'Write a path or a glob'));
const limit = z.coerce.number().int().positive('Write a whole number above zero');
const lowerCase = (value: unknown): unknown =>
  value === false ? 'off' : typeof value === 'string' ? value.toLowerCase() : value;

export const componentSchema = z.strictObject({
  name: z.string(),
  in: globs.describe('Globs for the source files of the component'),
  may_depend_on: listSchema(z.string()).default([]).describe('The other components that it may import'),
});

export const configSchema = z.strictObject({
  version: z.literal('1').optional().describe('The version of this file format'),
  rules: z
    .record(z.string(), z.preprocess(lowerCase, z.enum(['issue', 'warning', 'info', 'off'])))
    .nullish()
    .describe('A severity for each rule that should differ from its default'),
  ignore: globs.optional().describe('Paths or globs that are not checked'),
  specs: globs.optional().describe('Folders or globs to look for specs in; by default the whole project'),
  lang: z
    .enum(['en', 'ja'])
    .optional()
    .describe('The language of markdown reports; by default that of the spec'),
  hooks: z
    .strictObject({ session_start: z.boolean().optional(), post_edit: z.boolean().optional() })
    .nullish()
    .describe("Set one to false to turn off that one of the plugin's hooks"),
  components: z
    .array(componentSchema)
    .nullish()
    .describe('Parts of the source code, and which may import which'),
  thresholds: z
    .strictObject({ function_lines: limit, parameters: limit, complexity: limit, module_lines: limit })
    .partial()
    .nullish()
    .describe('Sizes past which the architecture rules warn'),
});
