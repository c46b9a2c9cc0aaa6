import { surveyOf, type Survey } from '../../graph/survey/survey.js';
import { setImmediate as letTimersRun } from 'node:timers/promises';
import { codebaseOf, type Codebase, type ResolvedImport } from '../../project/codebase.js';
import { qualifiedName, type CodeSymbol, type FileFacts } from '../../code/facts.js';
import { wordFinder } from '../../code/word-search.js';
import { baseNameOf } from '../../model/paths.js';
import type { Project } from '../../project/project.js';
import { matcher } from '../../workspace/globs.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { CodeLocation } from './schema.js';

export type Progress = (step: string, done: number, total: number) => void;

/** What the index takes from one source file. */
export interface Source {
  location: CodeLocation;
  /** Its exported declarations, members left out. */
  declarations: CodeSymbol[];
  /** The project's files that it uses. */
  imports: string[];
  packages: string[];
}

/** The code that an index is about: no tests, generated files or hidden folders. */
export interface Sources {
  workspace: Workspace;
  codebase: Codebase;
  paths: string[];
  survey(): Promise<Survey>;
  /** Leaves out a file that is unreadable, empty, generated or only passes names on. */
  read(paths: readonly string[]): Promise<Map<string, Source>>;
}

const LEFT_OUT = /(?:^|\/)\.[^/]|\.d\.[cm]?ts$|\.pyi$|\.stories\.\w+$/;
const BARREL_NAME = /^(?:index|__init__|mod|doc)$/;
const BARREL_DEPTH = 3;
const FILES_BETWEEN_PAUSES = 100;

const declarationsOf = (facts: FileFacts | undefined): CodeSymbol[] =>
  facts?.symbols.filter(({ exported, parent }) => exported && !parent) ?? [];

function isBarrel(path: string, { parsed, symbols, routes, imports, codeLines }: FileFacts): boolean {
  const passedOn = imports.reduce((sum, { names }) => sum + names.length + 2, 1);
  const declares = symbols.some(({ kind, name }) => kind !== 'module' && !name.startsWith('__'));
  return (
    parsed && BARREL_NAME.test(baseNameOf(path)) && !declares && !routes.length && codeLines <= 2 * passedOn
  );
}

function locationOf(path: string, { symbols, routes, lines, hash }: FileFacts): CodeLocation {
  const exported = symbols.filter((symbol) => symbol.exported);
  const lineRange = symbols.length
    ? [symbols[0]?.line ?? 1, symbols.reduce((last, { endLine }) => Math.max(last, endLine), 1)]
    : [1, lines];
  const served = [...new Set(routes.map((route) => `${route.method} ${route.path}`))];
  const names = [...new Set(exported.map(qualifiedName))];
  return { path, symbols: names, lineRange, routes: served.length ? served : undefined, hash };
}

export async function openSources(project: Project, progress?: Progress): Promise<Sources> {
  const { workspace, config } = project;
  const codebase = codebaseOf(project);
  const isIgnored = await matcher(config.ignore ?? []);
  const paths = codebase
    .files()
    .filter(
      ({ path, isTest, isGenerated }) => !isTest && !isGenerated && !LEFT_OUT.test(path) && !isIgnored(path),
    )
    .map(({ path }) => path);

  const filesOf = ({ target, kind, forTests }: ResolvedImport): string[] =>
    target.kind === 'project' && kind !== 'module' && !forTests ? target.files : [];
  const declaredIn = async (path: string): Promise<string[]> =>
    declarationsOf(await codebase.facts(path)).map(({ name }) => name);

  /** The files behind a barrel that declare the imported names. */
  async function declarers(path: string, names: readonly string[], depth = 0): Promise<string[]> {
    const facts = await codebase.facts(path);
    if (!facts || !isBarrel(path, facts)) {
      const declares = (): boolean => declarationsOf(facts).some(({ name }) => names.includes(name));
      return depth === 0 || declares() ? [path] : [];
    }
    const found: string[] = [];
    for (const file of depth < BARREL_DEPTH ? (await codebase.imports(path)).flatMap(filesOf) : [])
      found.push(...(await declarers(file, names, depth + 1)));
    return found;
  }

  /** Go imports a whole package, so only the names that a file holds tell which of its files are meant. */
  async function usedOfPackage(user: string, files: string[]): Promise<string[]> {
    const declared = await Promise.all(files.map(declaredIn));
    const used = new Set(wordFinder(declared.flat())(workspace.read(user).text ?? ''));
    return files.filter((_, at) => declared[at]?.some((name) => used.has(name)));
  }

  async function readOne(path: string): Promise<Source | undefined> {
    const facts = await codebase.facts(path);
    if (!facts?.codeLines || facts.isGenerated || isBarrel(path, facts)) return undefined;
    const written = await codebase.imports(path);
    const imports: string[] = [];
    if (path.endsWith('.go')) imports.push(...(await usedOfPackage(path, written.flatMap(filesOf))));
    else {
      for (const entry of written)
        for (const file of filesOf(entry)) imports.push(...(await declarers(file, entry.names)));
    }
    return {
      location: locationOf(path, facts),
      declarations: declarationsOf(facts),
      imports: [...new Set(imports)],
      packages: written.flatMap(({ target }) => (target.kind === 'package' ? target.name : [])),
    };
  }

  const known = new Map<string, Source | undefined>();
  async function read(wanted: readonly string[]): Promise<Map<string, Source>> {
    const unread = wanted.filter((path) => !known.has(path));
    for (const [at, path] of unread.entries()) {
      known.set(path, await readOne(path));
      progress?.('Reading source files', at + 1, unread.length);
      // The lock on the index is kept alive by a timer.
      if ((at + 1) % FILES_BETWEEN_PAUSES === 0) await letTimersRun();
    }
    const found = wanted.flatMap((path) => known.get(path) ?? []);
    return new Map(found.map((source) => [source.location.path, source]));
  }

  return { workspace, codebase, paths, read, survey: () => surveyOf(project, '') };
}
