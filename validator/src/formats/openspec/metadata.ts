import { unreadableOutline } from '../../markdown/outline.js';
import type { Problem } from '../../model/finding.js';
import { quote, type Document } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import type { YamlFile } from '../../workspace/yaml.js';

/** What a change's `.openspec.yaml` declares. A mark that OpenSpec would not honour is read as it was meant. */
export interface Metadata {
  /** It alters no spec. */
  skipsSpecs: boolean;
  /** A main spec that it leaves with no requirement is to be deleted. */
  retires: boolean;
  faults: Problem[];
  /** Says why the file cannot be read. */
  unreadable?: Document;
}

export const METADATA_FILE = '.openspec.yaml';
const MARKS = ['skip_specs', 'retire_capabilities'];
const BUILT_IN_SCHEMA = 'spec-driven';
const NONE: Metadata = { skipsSpecs: false, retires: false, faults: [] };

async function misfitsIn(
  yaml: YamlFile,
  schemas: string[],
): Promise<{ line: number; description: string; suggestion: string }[]> {
  const [z, { checkShape }] = await Promise.all([import('zod'), import('../../workspace/shape.js')]);
  const text = z.string().min(1, 'Fill it in, or remove the key');
  const kebab = z.string().regex(/^[a-z0-9]+(?:-[a-z0-9]+)*$/, 'Write it in kebab-case');
  const shape = z.object({
    schema: z.enum(schemas),
    created: z
      .string()
      .regex(/^\d{4}-\d\d-\d\d$/, 'Write it as YYYY-MM-DD')
      .optional(),
    goal: text.optional(),
    affected_areas: z.array(text).optional(),
    initiative: z.strictObject({ store: kebab, id: kebab }).optional(),
    skip_specs: z.boolean().optional(),
    retire_capabilities: z.boolean().optional(),
  });
  return checkShape(yaml, shape).misfits.map((misfit) =>
    misfit.kind === 'missing-key' && misfit.path[0] === 'schema'
      ? { ...misfit, suggestion: `Add ${quote(`schema: ${BUILT_IN_SCHEMA}`)}` }
      : misfit,
  );
}

/** OpenSpec honours a mark only in a file that is sound as a whole, and minds the rest of it only then. */
export async function readMetadata(change: string, home: string, project: Project): Promise<Metadata> {
  const { workspace } = project;
  const file = `${change}/${METADATA_FILE}`;
  if (!project.mayHold(file, new RegExp(MARKS.join('|')))) return NONE;
  const yaml = (await import('../../workspace/yaml.js')).parseYaml(workspace.read(file).text ?? '');
  if (yaml.defect)
    return { ...NONE, unreadable: { file, role: 'data', outline: unreadableOutline(yaml.defect) } };
  const data: Record<string, unknown> = { ...(yaml.data as object | null) };
  const [mark, ...others] = MARKS.filter((key) => key in data && data[key] !== false);
  if (!mark) return NONE;
  const own = workspace
    .names(`${home}/schemas`)
    .filter((name) => workspace.kindOf(`${home}/schemas/${name}/schema.yaml`));
  const misfits = await misfitsIn(yaml, [BUILT_IN_SCHEMA, ...own]);
  return {
    skipsSpecs: mark === 'skip_specs',
    retires: [mark, ...others].includes('retire_capabilities'),
    faults: misfits.map(({ line, description, suggestion }) => ({
      at: { file, line },
      description: `OpenSpec ignores ${mark}, because ${description}`,
      suggestion,
    })),
  };
}
