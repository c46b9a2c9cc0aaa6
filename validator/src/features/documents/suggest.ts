import { packageKey, type Manifest } from '../../code/manifests/manifest.js';
import { sourceFileAt } from '../../code/source-files.js';
import { CannotRun } from '../../model/cannot-run.js';
import { groupBy } from '../../model/collections.js';
import { foldersAbove } from '../../model/paths.js';
import { matcher } from '../../workspace/globs.js';
import type { Archetype, Signs } from './archetype.js';
import type { OwnFiles } from './own-files.js';
import { selectDocuments } from './select.js';

/** A sign that was seen: a dependency in a manifest, or a file. */
export interface Evidence {
  file: string;
  dependency?: string;
}

export interface Suggested {
  id: string;
  /** Absent for an archetype that is suggested because the project defines it. */
  evidence?: Evidence;
}

export interface Repository {
  files: OwnFiles;
  manifests: readonly Manifest[];
  /** How much of the project's code lies in the package that a manifest or another file belongs to. */
  shareAt(file: string): number;
}

export function repositoryOf(files: OwnFiles, manifests: readonly Manifest[]): Repository {
  const above = (path: string): Manifest[] =>
    foldersAbove(path).flatMap((folder) => manifests.filter((manifest) => manifest.folder === folder));
  const code = files.paths
    .flatMap((path) => sourceFileAt(path) ?? [])
    .filter(({ isTest, isGenerated }) => !isTest && !isGenerated);
  const byFolder = groupBy(code, ({ path }) => above(path)[0]?.folder);
  const byManifest = groupBy(code, ({ path, language }) => {
    const script = language.replace(/^(?:Vue|Svelte|Astro)$/, 'JavaScript');
    return above(path)
      .find(({ languages }) => languages.includes(script))
      ?.folder.concat('\n', script);
  });
  function shareAt(file: string): number {
    if (!code.length) return file.includes('/') ? 0.5 : 1;
    const manifest = manifests.find(({ path }) => path === file);
    const own = manifest?.languages.flatMap(
      (language) => byManifest.get(`${manifest.folder}\n${language}`) ?? [],
    );
    return (own ?? byFolder.get(above(file)[0]?.folder) ?? []).length / code.length;
  }
  return { files, manifests, shareAt };
}

/** A documentation site is built with a web framework whatever the project is. */
const DOCUMENTATION_SITE = /^(?:docs?|documentation|website|site|www)\//i;
const WEIGHTS = { file: 2, dependency: 2, devDependency: 1 };
/** What a sign's weight is multiplied by in a package with none of the code, and in one with all of it. */
const BY_CODE = { none: 0.25, all: 2 };

/** What was seen of these signs, the strongest first. A dependency counts once however many manifests name it. */
async function seen(
  signs: Signs,
  { files, manifests, shareAt }: Repository,
): Promise<(Evidence & { weight: number })[]> {
  const isSign = await matcher(signs.packages.map(packageKey));
  const found = new Map<string, Evidence & { weight: number }>();
  const add = (evidence: Evidence, weight: number): void => {
    const key = evidence.dependency ?? evidence.file;
    const placed = weight * (BY_CODE.none + (BY_CODE.all - BY_CODE.none) * shareAt(evidence.file));
    if (placed > (found.get(key)?.weight ?? 0)) found.set(key, { ...evidence, weight: placed });
  };
  for (const { path, dependencies } of manifests.filter(({ path }) => !DOCUMENTATION_SITE.test(path))) {
    for (const { name, isDev } of dependencies.filter(({ name }) => isSign(packageKey(name))))
      add({ file: path, dependency: name }, isDev ? WEIGHTS.devDependency : WEIGHTS.dependency);
  }
  for (const glob of signs.files) {
    const file = await files.first([glob], (path) => !DOCUMENTATION_SITE.test(path));
    if (file) add({ file }, WEIGHTS.file);
  }
  return [...found.values()].sort((a, b) => b.weight - a.weight);
}

const evidenceOf = ({ file, dependency }: Evidence): Evidence => ({ file, dependency });

async function hinted(archetypes: readonly Archetype[], repository: Repository): Promise<Suggested[]> {
  const candidates = [];
  for (const { id, hints } of archetypes) {
    const [strongest] = await seen({ packages: [], files: hints }, repository);
    if (strongest) candidates.push({ id, strongest });
  }
  return candidates
    .sort((a, b) => b.strongest.weight - a.strongest.weight)
    .map(({ id, strongest }) => ({ id, evidence: evidenceOf(strongest) }));
}

/** The archetypes that the repository shows signs of, the likeliest first. The project's own come before all. */
export async function suggestArchetypes(
  archetypes: readonly Archetype[],
  repository: Repository,
): Promise<Suggested[]> {
  const candidates = [];
  for (const archetype of archetypes) {
    const signs = await seen(archetype.signs, repository);
    const [strongest] = signs;
    const isUnconditional =
      archetype.file && !archetype.signs.packages.length && !archetype.signs.files.length;
    // Ten plugins of one framework say little more than the framework does.
    const score = signs.reduce((sum, { weight }, index) => sum + weight / 2 ** index, 0);
    if (strongest || isUnconditional) candidates.push({ archetype, score, strongest });
  }
  if (!candidates.length) return hinted(archetypes, repository);
  const outranked = new Set(
    candidates
      .filter(({ score }) => score > WEIGHTS.devDependency)
      .flatMap(({ archetype }) => archetype.outranks),
  );
  const tier = ({ id, file }: Archetype): number => (file ? 0 : outranked.has(id) ? 2 : 1);
  return candidates
    .sort((a, b) => tier(a.archetype) - tier(b.archetype) || b.score - a.score)
    .map(({ archetype, strongest }) => ({ id: archetype.id, evidence: strongest && evidenceOf(strongest) }));
}

function canCombine(archetype: Archetype, features: string[]): boolean {
  try {
    selectDocuments(archetype, features);
    return true;
  } catch (error) {
    if (error instanceof CannotRun) return false;
    throw error;
  }
}

/** The features that the repository shows signs of, without any that conflicts with one chosen or seen before it. */
export async function suggestFeatures(
  archetype: Archetype,
  chosen: readonly string[],
  repository: Repository,
): Promise<Suggested[]> {
  const suggested: Suggested[] = [];
  for (const { id, signs } of archetype.features) {
    const [strongest] = await seen(signs, repository);
    if (strongest && canCombine(archetype, [...chosen, ...suggested.map((other) => other.id), id]))
      suggested.push({ id, evidence: evidenceOf(strongest) });
  }
  return suggested;
}
