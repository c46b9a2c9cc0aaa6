// Writes the files that follow from the source: the JSON Schemas and the rule reference.
import { mkdirSync, writeFileSync } from 'node:fs';
import * as z from 'zod';
import { RULE_GROUPS } from '../src/check/registry.js';
import { capabilitySchema } from '../src/formats/capabilities/schema.js';
import { heading, paragraph, table, toMarkdown } from '../src/report/markdown/nodes.js';
import { configSchema } from '../src/project/config-schema.js';

/** specgraph reads one value as a list of one and a number as its text, so an editor must accept those too. */
function asRead(node: unknown): unknown {
  if (Array.isArray(node)) return node.map(asRead);
  if (typeof node !== 'object' || node === null) return node;
  const { description, ...schema } = Object.fromEntries(
    Object.entries(node).map(([key, value]) => [key, asRead(value)]),
  );
  const about = description === undefined ? {} : { description };
  if (schema.type === 'array' && schema.items)
    return { ...about, anyOf: [schema, schema.items, { type: 'null' }] };
  if (schema.const === '1') return { ...about, enum: [1, '1'] };
  return {
    ...about,
    ...schema,
    ...(schema.type === 'string' && !schema.enum && { type: ['string', 'number'] }),
  };
}

function jsonSchema(title: string, schema: z.ZodType): string {
  const json = z.toJSONSchema(schema, { target: 'draft-7', io: 'input', unrepresentable: 'any' });
  return `${JSON.stringify(asRead({ title, ...json }), null, 2)}\n`;
}

const rules = toMarkdown([
  heading(1, 'Rules'),
  paragraph(
    'Generated from the source. ',
    { type: 'inlineCode', value: 'specgraph rules <name>' },
    ' shows a passing and a failing example of each. A rule reports a case that it is less sure of at a milder severity.',
  ),
  ...Object.entries(RULE_GROUPS).flatMap(([group, own]) => [
    heading(2, group),
    table(
      ['Rule', 'Severity', 'Formats', 'Why'],
      own.map(({ name, severity, offByDefault, formats, why }) => [
        name,
        offByDefault ? 'off' : severity,
        [formats ?? 'written specs'].flat().join(', '),
        why,
      ]),
    ),
  ]),
]);

const root = new URL('../../', import.meta.url);
mkdirSync(new URL('schemas', root), { recursive: true });
writeFileSync(new URL('schemas/capability.schema.json', root), jsonSchema('Capability', capabilitySchema));
writeFileSync(new URL('schemas/specgraph.schema.json', root), jsonSchema('specgraph.yaml', configSchema));
writeFileSync(new URL('docs/rules.md', root), rules);
