// The packages that a spec names, held against the project's manifests.
import { isBuiltin } from 'node:module';
import { packageKey, type Ecosystem, type Manifest } from '../../code/manifests/manifest.js';
import type { Project } from '../../project/project.js';
import { uniqueBy } from '../../model/collections.js';
import { nameOf } from '../../model/paths.js';
import type { Spec } from '../../model/spec.js';
import { codebaseOf } from '../../project/codebase.js';
import { locatorOf } from '../../project/locate.js';
import type { PlaceTest } from './instructions.js';
import { namedPackages, type NamedPackage } from './named-packages.js';
import { createdTest } from './planned.js';
import { bindingDocuments, isHeldToCode } from './scope.js';
import { shownImports } from './shown-imports.js';

export interface DependencyCheck extends NamedPackage {
  /** The manifest that lists it, if one does. */
  declaredIn?: string;
  /** The manifests that could. */
  manifests: Manifest[];
}

const ECOSYSTEMS: Record<string, Ecosystem> = { TypeScript: 'npm', Python: 'python', Go: 'go' };

/** A bundler's short name for a folder of the project, which looks like a package's scope. */
const FOLDER_ALIAS =
  /^@(?:app|src|lib|ui|core|shared|common|config|api|(?:component|util|hook|service|store|page|model|asset|feature|module|test)s?)\//;

/** Python modules that come with a package of another name. */
const PROVIDERS = new Map(
  `PIL:pillow bs4:beautifulsoup4 cv2:opencv sklearn:scikit-learn skimage:scikit-image jose:python-jose
  rest_framework:djangorestframework pydantic:fastapi starlette:fastapi botocore:boto3 werkzeug:flask fitz:pymupdf
  psycopg2:psycopg attr:attrs git:gitpython grpc:grpcio numpy:pandas`
    .split(/\s+/)
    .map((pair): [string, string] => [pair.replace(/:.*/, ''), pair.replace(/.*:/, '')]),
);

function provides(declared: string, { name, ecosystem, source }: NamedPackage): boolean {
  const [key, wanted] = [packageKey(declared), packageKey(name)];
  if (
    key === wanted ||
    key === `@types/${wanted}` ||
    wanted.startsWith(`${key}/`) ||
    key.endsWith(`/${wanted}`)
  )
    return true;
  if (ecosystem === 'go') return key.startsWith(`${wanted}/`);
  if (source === 'command' || ecosystem === 'npm') return false;
  // `yaml` comes from PyYAML, and `dotenv` from python-dotenv.
  return [wanted, `py${wanted}`, PROVIDERS.get(name)].some((part) => `-${key}-`.includes(`-${part}-`));
}

async function importedPackages(spec: Spec, project: Project, isWanted: PlaceTest): Promise<NamedPackage[]> {
  return (await shownImports(spec, project, isWanted)).flatMap(({ at, language, target }) =>
    target.kind === 'package' && !FOLDER_ALIAS.test(target.name)
      ? { name: target.name, at, ecosystem: ECOSYSTEMS[language], source: 'import' as const, isDev: false }
      : [],
  );
}

/** The rows of a report's table of dependencies. A package is left out if no manifest of its kind exists. */
export async function dependencyCheck(
  spec: Spec,
  project: Project,
  isWanted: PlaceTest = () => true,
): Promise<DependencyCheck[]> {
  if (!(await isHeldToCode(spec, project))) return [];
  const named = [
    ...bindingDocuments(spec)
      .flatMap(namedPackages)
      .filter(({ at }) => isWanted(at)),
    ...(await importedPackages(spec, project, isWanted)),
  ];
  const all = named.length ? await codebaseOf(project).manifests() : [];
  return uniqueBy(named, ({ name }) => packageKey(name)).flatMap((entry) => {
    const { name, ecosystem, source } = entry;
    const manifests = all.filter((manifest) => !ecosystem || manifest.ecosystem === ecosystem);
    const declaredIn = manifests.find(({ dependencies }) =>
      dependencies.some((other) => provides(other.name, entry)),
    )?.path;
    if (declaredIn) return { ...entry, manifests, declaredIn };
    const isOwn =
      all.some((manifest) => manifest.name && provides(manifest.name, entry)) ||
      (source !== 'command' &&
        (isBuiltin(name) || createdTest(spec)(name) || locatorOf(project).named(nameOf(name)).length > 0));
    return isOwn || !manifests.length ? [] : { ...entry, manifests };
  });
}
