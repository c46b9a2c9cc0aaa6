import { sourceFileAt } from '../../code/source-files.js';
import type { PathMention } from '../../formats/paths.js';
import { isOutOfSight } from '../../graph/accepted.js';
import { withoutExtension } from '../../model/paths.js';
import { codebaseOf } from '../../project/codebase.js';
import { locatorOf } from '../../project/locate.js';
import type { Project } from '../../project/project.js';
import { languagesOf } from './scope.js';
import { familyOf } from './snippets.js';
import { untrackedTest } from './untracked.js';

/** Folders of settings and state, which a product as often makes on its users' machines as holds itself. */
const HIDDEN_FOLDER = /^\.(?!github\/|\.\/)[^/]+(?:\/|$)/;
/** Markdown takes the underscores of `__tests__` for bold. */
const AS_BOLD = /(?<=^|\/)(?:tests|mocks)(?=\/)/;
/** Built, fetched from a CDN, or left by a test run. */
const MADE_BY_TOOL = /\.min\.(?:js|css)$|(?:^|\/)(?:screenshots|test-results)\//;

/** Whether a clone would lack it in any case, or has it under the name that was meant. */
async function isAccountedFor(path: string, project: Project): Promise<boolean> {
  if (HIDDEN_FOLDER.test(path) || MADE_BY_TOOL.test(path) || untrackedTest(project)(path)) return true;
  const meant = path.replace(AS_BOLD, '__$&__');
  return (
    isOutOfSight(project)(path) ||
    (meant !== path && (await locatorOf(project).onDisk(meant, '')).kind === 'found')
  );
}

/**
 * Whether a path that is absent was meant to be in the repository. A spec also names the files that the
 * product reads and writes where it runs, and those of other projects.
 */
export async function belongsInRepository(
  { path, kind }: Pick<PathMention, 'path' | 'kind'>,
  project: Project,
): Promise<boolean> {
  if (await isAccountedFor(path, project)) return false;
  const [top = '', below] = path.split('/');
  if (below !== undefined && (/^[@#$]/.test(top) || project.workspace.kindOf(top) === 'folder')) return true;
  // `three/examples/controls.js` is a file of a package that the project uses, and `three.js` is its name.
  const packages = below !== undefined ? [top] : /\.(?:js|py)$/.test(top) ? [top, withoutExtension(top)] : [];
  const manifests = packages.length ? await codebaseOf(project).manifests() : [];
  if (manifests.some(({ dependencies }) => dependencies.some(({ name }) => packages.includes(name))))
    return false;
  const language = kind === 'file' ? sourceFileAt(path)?.language : undefined;
  if (language === undefined) return false;
  return top === 'src' || (await languagesOf(project)).some((used) => familyOf(used) === familyOf(language));
}
