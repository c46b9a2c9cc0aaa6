// The code that the product is made of, as against its tooling, config and tests.
import { setImmediate as letTimersRun } from 'node:timers/promises';
import { baseNameOf, isWithin, nameOf, pathIn } from '../../model/paths.js';
import { codebaseOf } from '../../project/codebase.js';
import type { Project } from '../../project/project.js';
import { wordsOf } from '../../text/words.js';
import { matcher } from '../../workspace/globs.js';
import { sectionsIn, walk } from '../../markdown/outline.js';
import type { Block } from '../../model/outline.js';
import { bareTitle, capabilityName, isShort, spokenName } from './titles.js';
import { settingReader } from './folders.js';
import type { ProductFile } from './subjects.js';
import { README_CHORE } from './wording.js';

const README = /^readme\.(?:md|markdown)$/i;
const BRIEF = /(?:^|\/)(?:product|mission)\.md$/;
const HIDDEN = /(?:^|\/)\.[^/]|\.d\.[cm]?ts$|\.pyi$|\.stories\.\w+$/;
export const TOOL_FILE =
  /^\.|[.-]config\.\w+$|^(?:setup|noxfile|build|manage|gulpfile|Gruntfile)\.(?:py|rs|js)$|\.(?:sh|bash|ps1|tf|sql)$/;

const TITLE_WORDS = 4;
const ENGLISH = /\b(?:the|and|with|for|to|of)\b/i;
const FOREIGN = /(?![a-z])\p{L}|\b(?:de|para|und|dan)\b/iu;

export interface Product {
  /** What its manifest, its README and its folder call it. */
  names: string[];
  /** The one of those to call it by. */
  title?: string;
  readme?: string;
  /** Whether its README is in the language of code. */
  isInEnglish: boolean;
  /** What spec tools keep of a product's purpose. */
  briefs: string[];
  /** The headings and the text of its README, but for what is about building it. */
  told: Block[];
  files: ProductFile[];
  tests: string[];
}

function isEnglish(texts: readonly string[]): boolean {
  const share = (sign: RegExp): number => texts.filter((text) => sign.test(text)).length;
  return share(FOREIGN) <= share(ENGLISH);
}

/** The README's title where the package or the folder agrees, since many begin with a template's. Or else the package's name. */
function titleAmong(headed: string, names: readonly string[]): string | undefined {
  const others = names.filter((name) => name !== nameOf(headed));
  const squeezed = (name: string): string => wordsOf(name).join('');
  const isAgreed =
    others.length < names.length - 1 || others.some((name) => squeezed(name).includes(squeezed(headed)));
  const title = headed && isAgreed ? headed : spokenName(others.at(-2) ?? '');
  return isShort(title, TITLE_WORDS) ? capabilityName(title) : undefined;
}

const toldIn = (blocks: readonly Block[]): Block[] =>
  blocks.flatMap((block) =>
    block.kind === 'code' || (block.kind === 'section' && block.level > 1 && README_CHORE.test(block.text))
      ? []
      : [block, ...toldIn(block.children)],
  );

export async function productIn(project: Project, base: string): Promise<Product> {
  const codebase = codebaseOf(project);
  const isIgnored = await matcher(project.config.ignore ?? []);
  const sources = codebase
    .files()
    .filter(
      ({ path, isGenerated }) =>
        isWithin(path, base) && !isGenerated && !HIDDEN.test(path) && !isIgnored(path),
    );
  const paths = sources.flatMap(({ path, isTest }) => (isTest ? [] : path));
  const manifest = (await codebase.manifests()).find(({ folder, name }) => folder === base && name);
  const readme = project.workspace
    .names(base)
    .filter((name) => README.test(name))
    .map((name) => pathIn(base, name))[0];
  const blocks = readme ? (await project.outline(readme)).blocks : [];
  const [heading] = sectionsIn(blocks);
  const headed = heading?.level === 1 ? bareTitle(heading.text) : '';
  const names = [manifest?.name ?? '', headed, base || project.workspace.root.replaceAll('\\', '/')]
    .map(nameOf)
    .filter(Boolean);
  const briefs = project.workspace
    .files(base, BRIEF)
    .filter(
      (path) =>
        path.slice(base.length + 1).split('/').length <= 3 &&
        !isIgnored(path) &&
        !/template|example/i.test(path),
    );
  const settingOf = settingReader(paths, names);
  const files: ProductFile[] = [];
  for (const path of paths) {
    // A lock on the map or the index is kept alive by a timer.
    await letTimersRun();
    const setting = settingOf(path);
    const facts = setting.isApart || TOOL_FILE.test(nameOf(path)) ? undefined : await codebase.facts(path);
    if (!facts || facts.isGenerated || (!facts.codeLines && baseNameOf(path) === '__init__')) continue;
    files.push({
      ...setting,
      path,
      lines: facts.codeLines,
      symbols: facts.symbols.filter(({ exported }) => exported),
      routes: [...new Set(facts.routes.map((route) => `${route.method} ${route.path}`))],
      imports: (await codebase.imports(path)).flatMap(({ target }) =>
        target.kind === 'project' ? target.files : [],
      ),
    });
  }
  return {
    names,
    title: titleAmong(headed, names),
    readme,
    isInEnglish: isEnglish(walk(blocks).flatMap(({ kind, text }) => (kind === 'code' ? [] : text))),
    briefs,
    told: toldIn(blocks),
    files,
    tests: sources.flatMap(({ path, isTest }) => (isTest ? path : [])),
  };
}
