import * as z from 'zod';
import { componentSchema } from '../../project/config-schema.js';
import { checkShape, listSchema } from '../../workspace/shape.js';
import { parseYaml } from '../../workspace/yaml.js';
import { noBoundaries, type Boundaries } from './boundaries.js';

/** verikt writes 0 for no limit of its own. */
const limit = z.coerce
  .number()
  .int()
  .nonnegative('Write a whole number')
  .optional()
  .transform((value) => value || undefined);

/** Loose, since verikt.yaml has keys that only verikt reads, and specgraph.yaml was checked as it loaded. */
const schema = z.object({
  components: z.array(z.object(componentSchema.shape)).nullish(),
  rules: z.object({ functions: z.object({ max_lines: limit, max_params: limit }).nullish() }).nullish(),
  check: z.object({ exclude: listSchema(z.string()).optional() }).nullish(),
});

export function parseBoundaries(text: string): Boundaries {
  const file = parseYaml(text);
  if (file.defect) return noBoundaries([file.defect]);
  const { value, misfits } = checkShape(file, schema);
  if (!value)
    return noBoundaries(
      [],
      misfits.map(({ line, description, suggestion }) => ({ line, description, suggestion })),
    );
  const { max_lines: lines, max_params: parameters } = value.rules?.functions ?? {};
  return {
    components: (value.components ?? []).map((component, at) => ({
      name: component.name,
      line: file.lineOf(['components', at]),
      globs: component.in,
      mayDependOn: component.may_depend_on.map((name, index) => ({
        name,
        line: file.lineOf(['components', at, 'may_depend_on', index]),
      })),
    })),
    thresholds: { ...(lines && { function_lines: lines }), ...(parameters && { parameters }) },
    excluded: value.check?.exclude ?? [],
    outline: { blocks: [], comments: file.comments, defects: [] },
    misfits: [],
  };
}
