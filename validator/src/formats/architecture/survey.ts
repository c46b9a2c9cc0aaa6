import { codebaseOf, type ResolvedImport } from '../../project/codebase.js';
import type { FileFacts } from '../../code/facts.js';
import { hasImports, type SourceFile } from '../../code/source-files.js';
import { uniqueBy } from '../../model/collections.js';
import { idKey } from '../../model/spec-index.js';
import { nearest } from '../../text/nearest.js';
import { folderOf, isWithin } from '../../model/paths.js';
import { matcher } from '../../workspace/globs.js';
import type { Project } from '../../project/project.js';
import { DEFAULT_THRESHOLDS, type ArchitectureSpec, type Component, type Thresholds } from './boundaries.js';

export interface SurveyedFile extends SourceFile {
  component?: Component;
  /** Absent if the file cannot be read. */
  facts?: FileFacts;
}

/** An import from one component into another. */
export interface Crossing {
  file: string;
  line: number;
  specifier: string;
  from: Component;
  to: Component;
  isAllowed: boolean;
}

/** The code as it stands, laid over the declared components. */
export interface Survey {
  /** The file that declares the components. */
  file: string;
  components: Component[];
  thresholds: Thresholds;
  /** The files that are held to the rules: no tests, and none that is generated, excluded or in another language. */
  files: SurveyedFile[];
  crossings: Crossing[];
  /** Every source file, held to the rules or not, that a component's globs match. */
  matching(component: Component): SourceFile[];
}

type Test = (path: string) => boolean;

interface Claim {
  component: Component;
  matches: Test;
  /** The characters that the glob spells out. */
  precision: number;
}

/** Tests paths of the project against globs that are relative to `folder`. */
async function matcherIn(folder: string, globs: string[]): Promise<Test> {
  const matches = await matcher(globs);
  return (path) => isWithin(path, folder) && matches(path.slice(folder ? folder.length + 1 : 0));
}

/** The most precise first, so that `src/db/**` takes its files from `src/**`. */
async function claimsOf(components: Component[], folder: string): Promise<Claim[]> {
  const claims: Claim[] = [];
  for (const component of components) {
    const negated = component.globs.filter((glob) => glob.startsWith('!'));
    const isLeftOut = await matcherIn(
      folder,
      negated.map((glob) => glob.slice(1)),
    );
    for (const glob of component.globs.filter((each) => !negated.includes(each))) {
      const isIn = await matcherIn(folder, [glob]);
      const precision = glob.replace(/^\.\/|\{[^{}]*\}|\.\w+$|[*?]/g, '').replace(/[/.]+$/, '').length;
      claims.push({ component, precision, matches: (path) => isIn(path) && !isLeftOut(path) });
    }
  }
  return claims.sort((a, b) => b.precision - a.precision);
}

/** A misspelt name is reported where it stands, and is not held against every import as well. */
function permissionsOf(components: Component[]): (from: Component, to: Component) => boolean {
  const names = components.map(({ name }) => idKey(name));
  const meant = ({ name }: { name: string }): string | undefined => nearest(idKey(name), names);
  const allowed = new Map(components.map((each) => [each, [each, ...each.mayDependOn].map(meant)]));
  return (from, to) => allowed.get(from)?.includes(idKey(to.name)) ?? false;
}

/** An import of a file that is not there yet still says which way the dependency points. */
function pathsOf({ target, kind, forTests }: ResolvedImport): string[] {
  if (kind === 'module' || forTests) return [];
  return target.kind === 'project' ? target.files : target.kind === 'missing' ? [target.path] : [];
}

export async function survey(
  { path: file, boundaries }: ArchitectureSpec,
  project: Project,
): Promise<Survey> {
  const { components } = boundaries;
  const folder = folderOf(file);
  const codebase = codebaseOf(project);
  const claims = await claimsOf(components, folder);
  const componentOf = (path: string): Component | undefined =>
    claims.find(({ matches }) => matches(path))?.component;
  const mayImport = permissionsOf(components);
  const exclusions = [
    await matcherIn(folder, boundaries.excluded),
    await matcher(project.config.ignore ?? []),
  ];

  async function crossingsFrom({ path, grammar }: SourceFile, from: Component): Promise<Crossing[]> {
    const crossings = (await codebase.imports(path)).flatMap((entry) => {
      const { line, specifier } = entry;
      const reached = pathsOf(entry)
        .flatMap((target) => componentOf(target) ?? [])
        .map((to) => ({ file: path, line, specifier, from, to, isAllowed: mayImport(from, to) }));
      // A package whose files are split between components may be imported for the sake of the allowed ones.
      const allowed = grammar === 'python' ? [] : reached.filter(({ isAllowed }) => isAllowed);
      return (allowed.length ? allowed : reached).filter(({ to }) => to.name !== from.name);
    });
    return uniqueBy(crossings, ({ line, to }) => `${line} ${to.name}`);
  }

  const sources = codebase.files().filter(({ path }) => isWithin(path, folder));
  const files: SurveyedFile[] = [];
  const crossings: Crossing[] = [];
  for (const source of sources) {
    if (!hasImports(source) || source.isTest || source.isGenerated) continue;
    if (exclusions.some((isExcluded) => isExcluded(source.path))) continue;
    const [component, facts] = [componentOf(source.path), await codebase.facts(source.path)];
    if (facts?.isGenerated) continue;
    files.push({ ...source, component, facts });
    if (component) crossings.push(...(await crossingsFrom(source, component)));
  }

  return {
    file,
    components,
    files,
    crossings,
    thresholds: { ...DEFAULT_THRESHOLDS, ...boundaries.thresholds, ...project.config.thresholds },
    matching(component) {
      const own = claims.filter((claim) => claim.component === component);
      return sources.filter(({ path }) => own.some(({ matches }) => matches(path)));
    },
  };
}
