// Tells a path from all that looks like one: a URL, a route, a glob, `Node.js`, `response.json()`, `and/or`.
import { matchesIn } from '../text/pattern.js';

/** A `module` has neither an extension nor a closing slash: an import, or a folder. */
export type PathKind = 'file' | 'folder' | 'module';

export interface WrittenPath {
  /** With `/`, and without `./`, a line number or a closing slash. */
  path: string;
  kind: PathKind;
  /** Where it stands in the text. */
  start: number;
  end: number;
}

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** No server hands these out, so `/src/cart.ts` is a path where `/cart.json` is a route. */
const UNSERVED =
  words(`ts tsx mts cts jsx py pyi go rs java kt kts swift rb cs cpp hpp cc dart ex exs scala vue svelte
  astro axaml xaml csproj prisma sql tf zig`);
const OTHER_EXTENSIONS =
  words(`js mjs cjs php sh bash zsh ps1 bat lua sol proto graphql gql html htm css scss sass less
  md mdx rst txt json jsonc jsonl yaml yml toml xml ini cfg gradle sln plist csv tsv svg png jpg jpeg gif ico pdf ipynb
  hbs ejs erb j2 tmpl tpl cshtml razor resx bats feature`);
/** More often a property than an extension, as in `console.log`, so they count only after a folder. */
const WEAK_EXTENSIONS = words(
  'c h m mm r pl ml fs hs log env conf config lock db properties example template mod sum',
);
const WHOLE_NAMES =
  words(`Dockerfile Makefile Gemfile Procfile Jenkinsfile Justfile go.mod go.sum Cargo.lock yarn.lock
  .gitignore .gitattributes .dockerignore .editorconfig .npmrc .nvmrc .prettierrc .eslintrc .env .env.example .env.local`);
const PRODUCTS =
  words(`node next nuxt vue react express nest angular ember backbone three d3 chart moment day p5 pdf
  auth nextauth alpine solid anime video highlight prism mermaid fabric fuse pixi babylon ethers web3 discord passport
  leaflet plotly marked crypto tone math decimal big transformers tesseract cytoscape sql knex electron vite reveal turf`);
/** `res.json` and `this.go` are code; `docs.rs` and `bun.sh` are sites. */
const RECEIVERS = words(
  'res resp response req request this self ctx c r e express docs bun window document props',
);
const SOURCE_FOLDERS =
  words(`src lib libs app apps packages internal pkg cmd crates components tests test __tests__
  scripts backend frontend server client`);

/** Latin letters are spelt out, since a Unicode property is slow to compile and to run. */
const IN_RUN = /[\wªºÀ-ÖØ-öø-ʸḀ-ỿ@~$%./\\()[\]{}<>*?:#=+…-]/.source;
/** A whole run of such characters, with a dot or a slash in it, or ending as `Makefile` does. */
const RUN = new RegExp(`(?<!${IN_RUN})(?=${IN_RUN}*?(?:[./\\\\]|file\\b))${IN_RUN}+`, 'g');
const LONGEST = 300;
/** A line, an anchor or a symbol after the file's name: `:12`, `#L12`, `::test_total`, `(new)`. */
const AFTER_NAME = /(?<=\.[A-Za-z]\w{0,9})(?:[:#].*|\((?!\)).*)$/;
/** A label or a bracket glued to its front: `File:src/a.ts`, `model(src/a.ts)`. */
const BEFORE_NAME = /^[A-Za-z]{2,20}:(?![/:\\])|^[^/(]*\((?![\w.-]{1,40}\)+[\w[\]-]*\/)|^[-=]+>|^\)+/;
const SEGMENT = /^[\p{L}\p{N}_@~$.+()[\]-]+$/u;
const HOST = /^(?:localhost$|www\.|[\w.-]+\.(?:com|org|net|io|dev|ai|co|in|app|sh|me|gov|edu|cn|jp|land)$)/;
/** `path/to/file.ts`, `YYYYMMDD_name.sql`, `00X_add_users.sql`, `[feature]/x.ts` stand for other names. */
const STAND_IN =
  /(?:^|\/)path\/to\/|^@?(?:path|some|your[\w-]*)\/|YYYY|MMDD|(?<![A-Za-z])(?:X{2,}|x{3,}|N{3,})(?![A-Za-z])|\dX(?![A-Za-z])|(?<!\[)\.{3}|\$[A-Z]|^\[|[^/.[]\[|\][^/.\]]/;
/** `@solana/web3.js`, but not `@src/cart.js`. */
const SCOPED_PACKAGE = /^@(?!(?:src|lib|app|scripts|tests?)\/)[\w-]+\/[\w.-]+\.js$/;
const ALIAS = /^(?:[@#]|\$lib)\//;

const extensionOf = (name: string): string => /\.([A-Za-z]\w*)$/.exec(name)?.[1] ?? '';
const isKnown = (extension: string): boolean => UNSERVED.has(extension) || OTHER_EXTENSIONS.has(extension);
const count = (text: string, character: string): number => text.split(character).length - 1;

/** Drops the sentence's punctuation, and brackets that have no partner in the path. */
function withoutPunctuation(run: string): string {
  let text = run.replace(BEFORE_NAME, '').replace(AFTER_NAME, '');
  for (let before = ''; before !== text;) {
    before = text;
    text = text.replace(/^:|(?<!\.)[.:?]$/, '').replace(/^\[([^[\]]*)\]$/, '$1');
    for (const [open, close] of ['()', '[]']) {
      const surplus = count(text, open ?? '') - count(text, close ?? '');
      if (surplus > 0 && text[0] === open) text = text.slice(1);
      // `state/setter(Form.tsx`: the bracket opens an aside, and the path is in that.
      else if (surplus > 0 && open === '(') text = text.slice(text.lastIndexOf(open) + 1);
      if (surplus < 0 && text.at(-1) === close) text = text.slice(0, -1);
    }
  }
  return text;
}

function isBareFile(name: string, quoted: boolean): boolean {
  const extension = extensionOf(name);
  const stem = name.slice(0, -extension.length - 1);
  if (!isKnown(extension) || !/^\.?[\p{L}\d_+[]/u.test(stem) || /^[\d.]+$/.test(stem)) return false;
  // `.test.ts` and `_test.go` are endings.
  if (/^(?:\.(?:test|spec|d|stories|module)|_test)$/.test(stem) || RECEIVERS.has(stem)) return false;
  if (/^(?:discord|web3)\.py$/i.test(name)) return false;
  return extension !== 'js' || !(PRODUCTS.has(stem.toLowerCase()) || (!quoted && /^[A-Z][^.]*$/.test(stem)));
}

const isProduct = (name: string, isSource: boolean, quoted: boolean): boolean =>
  extensionOf(name) === 'js' && !isSource && /^[A-Z]/.test(name) && !isBareFile(name, quoted);

const isFolder = (written: string, name: string, isLikely: boolean): boolean =>
  /\p{L}/u.test(name) && (isLikely || written.slice(0, -1).includes('/'));

/** For a relative path with a `/` in it. */
function kindByEnding(
  written: string,
  name: string,
  isSource: boolean,
  quoted: boolean,
): PathKind | undefined {
  const extension = extensionOf(name);
  if (written.endsWith('/')) return isFolder(written, name, quoted || isSource) ? 'folder' : undefined;
  if (WHOLE_NAMES.has(name)) return 'file';
  if (isKnown(extension) || WEAK_EXTENSIONS.has(extension))
    return isProduct(name, isSource, quoted) || name === `.${extension}` ? undefined : 'file';
  if (/\(\)?$|\)$/.test(name)) return undefined;
  return ALIAS.test(written) || written.startsWith('src/') || (isSource && quoted) ? 'module' : undefined;
}

/** `~/` is an import alias before a source file, and otherwise the home folder. */
const isInHome = (segments: readonly string[], extension: string): boolean =>
  !UNSERVED.has(extension) || (segments[1] ?? '').startsWith('.');

function kindOf(written: string, quoted: boolean): PathKind | undefined {
  const segments = written.replace(/^\/|\/$/g, '').split('/');
  const [first = '', name = ''] = [segments[0], segments.at(-1)];
  const extension = extensionOf(name);
  const rest = ALIAS.test(written) ? segments.slice(1) : segments;
  if (!rest.every((segment) => SEGMENT.test(segment)) || STAND_IN.test(written)) return undefined;
  if (written.startsWith('/')) return segments.length > 1 && UNSERVED.has(extension) ? 'file' : undefined;
  if (!written.includes('/')) return WHOLE_NAMES.has(name) || isBareFile(name, quoted) ? 'file' : undefined;
  // `Node.js/Express` and `a.ts/b.ts` are two things.
  if (HOST.test(first) || segments.slice(0, -1).some((folder) => isKnown(extensionOf(folder))))
    return undefined;
  if (SCOPED_PACKAGE.test(written)) return undefined;
  if (first === '~' && isInHome(segments, extension)) return undefined;
  return kindByEnding(written, name, SOURCE_FOLDERS.has(first), quoted);
}

export const mayNamePath = (text: string): boolean => /[/\\]|\.\S|file\b/.test(text);

/** The paths in a text with no markdown. `spans` are the parts of it that were written as code. */
export function pathsWritten(text: string, spans: ReadonlySet<string>): WrittenPath[] {
  if (!mayNamePath(text)) return [];
  const found: WrittenPath[] = [];
  for (const { 0: run, index } of matchesIn(text, RUN)) {
    if (run.length > LONGEST || !/[./\\].|\/$|file\b/.test(run) || run.includes('://')) continue;
    const written = withoutPunctuation(run);
    const start = index + run.indexOf(written);
    const end = start + written.length;
    // Part of a longer name in another script: `docs/設計.md`, `設計/cart.ts`.
    if (/^\p{L}[._-]/u.test(text.charAt(start - 1) + written.charAt(0))) continue;
    const slashed = written.replaceAll('\\', '/');
    const kind = kindOf(slashed, spans.has(written) || spans.has(run));
    if (!kind || (kind !== 'file' && /^[^\s\p{P}]{1,40}[./]\w/u.test(text.slice(end, end + 44)))) continue;
    found.push({ path: slashed.replace(/^(?:\.\/)+|\/$/g, ''), kind, start, end });
  }
  return found.filter(({ path }) => path !== '');
}
