import type * as z from 'zod';
import { CannotRun } from '../model/cannot-run.js';
import type { Cache } from '../workspace/cache.js';
import type { configSchema } from './config-schema.js';
import { CONFIG_NAMES, type Workspace } from '../workspace/workspace.js';

export type Config = z.output<typeof configSchema> & {
  /** Absent when the project has no config. */
  file?: string;
  /** The line of each entry of `rules`, for errors. */
  ruleLines?: Record<string, number>;
};

export function configError(location: string, description: string, suggestion: string): CannotRun {
  return new CannotRun(`${location}: ${description}. ${suggestion}${suggestion.endsWith('?') ? '' : '.'}`);
}

async function parseConfig(text: string, shownPath: string): Promise<Config> {
  const [{ parseYaml }, { checkShape }, { configSchema }] = await Promise.all([
    import('../workspace/yaml.js'),
    import('../workspace/shape.js'),
    import('./config-schema.js'),
  ]);
  const file = parseYaml(text);
  if (file.defect)
    throw configError(`${shownPath}:${file.defect.line}`, file.defect.description, file.defect.suggestion);
  const { value, misfits } = checkShape(file, configSchema);
  const [misfit] = misfits;
  if (misfit) throw configError(`${shownPath}:${misfit.line}`, misfit.description, misfit.suggestion);
  const ruleLines = Object.fromEntries(
    Object.keys(value?.rules ?? {}).map((name) => [name, file.lineOf(['rules', name])]),
  );
  return { ...value, ruleLines };
}

/** The project's `specgraph.yaml`. The cache spares most runs from loading the YAML and schema libraries. */
export async function loadConfig(workspace: Workspace, cache: Cache): Promise<Config> {
  const file = CONFIG_NAMES.find((name) => workspace.kindOf(name) === 'file');
  if (!file) return {};
  const { text, defect } = workspace.read(file);
  if (defect) throw configError(workspace.display(file), defect.description, defect.suggestion);
  return {
    ...(await cache.remember('config', text, () => parseConfig(text, workspace.display(file)))),
    file,
  };
}
