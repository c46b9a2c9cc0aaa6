import { folderOf } from '../../model/paths.js';
import type { Cache } from '../../workspace/cache.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { Ecosystem, Manifest } from './manifest.js';
import type { PARSERS } from './parsers.js';

const KINDS: [name: RegExp, parser: keyof typeof PARSERS, ecosystem: Ecosystem][] = [
  [/(?:^|\/)package\.json$/, 'packageJson', 'npm'],
  [/(?:^|\/)pyproject\.toml$/, 'pyproject', 'python'],
  [/(?:^|[/_-])requirements(?:[/_.-][\w.-]+)?\.txt$/, 'requirements', 'python'],
  [/(?:^|\/)Cargo\.toml$/, 'cargo', 'cargo'],
  [/(?:^|\/)go\.mod$/, 'goModule', 'go'],
  [/(?:^|\/)Package\.swift$/, 'swiftPackage', 'swift'],
  [/(?:^|\/)pom\.xml$/, 'pom', 'maven'],
  [/(?:^|\/)build\.gradle(?:\.kts)?$/, 'gradle', 'maven'],
];
const MANIFEST_PATH = new RegExp(KINDS.map(([name]) => name.source).join('|'));

const LANGUAGES: Record<Ecosystem, string[]> = {
  npm: ['TypeScript', 'JavaScript', 'Vue', 'Svelte', 'Astro'],
  python: ['Python'],
  cargo: ['Rust'],
  go: ['Go'],
  swift: ['Swift'],
  maven: ['Java', 'Kotlin', 'Scala'],
};

export async function readManifests(workspace: Workspace, cache: Cache): Promise<Manifest[]> {
  const manifests: Manifest[] = [];
  for (const path of workspace.files('', MANIFEST_PATH)) {
    const [, parser, ecosystem] = KINDS.find(([name]) => name.test(path)) ?? [];
    const { text } = workspace.read(path);
    if (!parser || !ecosystem || text === undefined) continue;
    const declared = await cache.remember(
      `manifest:${parser}`,
      text,
      async () => (await import('./parsers.js')).PARSERS[parser](text) ?? null,
    );
    // A `requirements/` folder speaks for the folder that holds it.
    const folder =
      parser === 'requirements' ? folderOf(path).replace(/(?:^|\/)requirements$/, '') : folderOf(path);
    if (declared) manifests.push({ ...declared, path, folder, ecosystem, languages: LANGUAGES[ecosystem] });
  }
  return manifests;
}
