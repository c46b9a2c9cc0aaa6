// The files in a spec's contracts folder, and the endpoints that they define.
import { pathIn } from '../../model/paths.js';
import type { Spec } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import { endpointsIn } from './endpoints.js';

interface Operation {
  /** `POST /loans`. */
  signature: string;
  line: number;
}

interface Contract {
  file: string;
  /** What its name says that it is about. Empty for a name such as `openapi.yaml`. */
  subject: string;
  endpoints: Operation[];
}

const CONTRACT_FILE = /^(?!readme|index).*\.(?:md|ya?ml|json|graphql|proto)$/i;
const SAYS_NOTHING =
  /\.\w+$|\b(?:open-?api|swagger|apis?|contracts?|schemas?|spec|interfaces?|endpoints?|rest|http|v\d+)\b/gi;
const METHOD = /^(?:get|post|put|patch|delete)$/;

const entriesOf = (value: unknown): [string, unknown][] =>
  typeof value === 'object' && value !== null ? Object.entries(value) : [];

async function openApiOperations(text: string): Promise<Operation[]> {
  const yaml = (await import('../../workspace/yaml.js')).parseYaml(text);
  if (yaml.defect) return [];
  const [, paths] = entriesOf(yaml.data).find(([key]) => key === 'paths') ?? [];
  return entriesOf(paths).flatMap(([path, operations]) =>
    entriesOf(operations)
      .filter(([method]) => METHOD.test(method))
      .map(([method]) => ({
        signature: `${method.toUpperCase()} ${path}`,
        line: yaml.lineOf(['paths', path, method]),
      })),
  );
}

async function operationsIn(file: string, project: Project): Promise<Operation[]> {
  if (/\.md$/i.test(file)) {
    const endpoints = endpointsIn(await project.document(file, 'notes'));
    return endpoints.map(({ method, path, line }) => ({ signature: `${method} ${path}`, line }));
  }
  const { text = '' } = project.workspace.read(file);
  return /\bpaths"?:/.test(text)
    ? project.cache.remember('operations', text, () => openApiOperations(text))
    : [];
}

export function contractsOf(spec: Spec, project: Project): Promise<Contract[]> {
  const folder = pathIn(spec.path, 'contracts');
  const names = project.workspace.kindOf(folder) === 'folder' ? project.workspace.names(folder) : [];
  return Promise.all(
    names
      .filter((name) => CONTRACT_FILE.test(name))
      .map(async (name) => ({
        file: pathIn(folder, name),
        subject: name.replaceAll('_', '-').replace(SAYS_NOTHING, '').replace(/[-.]+/g, ' ').trim(),
        endpoints: await operationsIn(pathIn(folder, name), project),
      })),
  );
}
