import { qualifiedName } from '../../code/facts.js';
import { SOURCE_PATH, sourceFileAt } from '../../code/source-files.js';
import { pathsInItem, type PathMention } from '../../formats/paths.js';
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import { codeSpans } from '../../markdown/inline.js';
import { linesIn } from '../../markdown/outline.js';
import { groupBy } from '../../model/collections.js';
import type { Line } from '../../model/outline.js';
import { indexOf } from '../../model/spec-index.js';
import { foldersAbove, isWithin, nameOf, pathIn } from '../../model/paths.js';
import type { Item } from '../../model/spec.js';
import { codebaseOf } from '../../project/codebase.js';
import { locatorOf } from '../../project/locate.js';
import { matcher } from '../../workspace/globs.js';
import { checksOf } from '../checks.js';
import { specNodes } from '../nodes.js';
import { specQuery, type Sketch, type SketchedNode } from '../sketch.js';
import { specsByPath, type LinkSource, type SketchedLink } from './link.js';

/** A file that an item names, with the words beside it that may be declarations in it. */
interface Named extends Pick<SketchedLink, 'path' | 'source' | 'inferred' | 'isMade'> {
  words: string[];
}

/** `src/cart.ts#total`, `src/cart.py::Cart::total`, `src/cart.ts:12`. */
const AFTER_FILE = /(?<=\.[A-Za-z]\w{0,9})(?:#|::?)([\w$.:-]+)(?:\(\))?$/;
const SYMBOL_AFTER_FILE = /^(?:#|::?)([A-Za-z_$][\w$.:]*)/;
/** `total`, `Cart.total()`, `total(items)`. */
const SYMBOL_SPAN = /^([A-Za-z_$][\w$.:]*)(?:\(.*)?$/;
const PATH_IN_COMMAND = /(?<![^\s"'])[\w.-]{1,200}[./][\w./:*-]{1,300}/g;
const MOST_IN_FOLDER = 12;
const GLOB = /[*?{]/;

/** Without `from`, the file that mentions it, the path starts at the root. */
async function referenced(to: string, from: string | undefined, project: Project): Promise<Named[]> {
  const { workspace } = project;
  const [tail = '', symbol] = AFTER_FILE.exec(to) ?? [];
  const written = to.slice(0, to.length - tail.length).replace(/^\.\/|\/$/g, '');
  let paths: string[] = [];
  if (GLOB.test(written)) {
    paths = workspace
      .files()
      .filter(await matcher((from ? foldersAbove(from) : ['']).map((folder) => pathIn(folder, written))));
  } else if (written) {
    const location = await (from
      ? locatorOf(project).locate(written, from)
      : locatorOf(project).fromRoot(written));
    if (location.kind === 'found')
      paths =
        workspace.kindOf(location.path) === 'folder'
          ? workspace.files(location.path, SOURCE_PATH)
          : [location.path];
  }
  return paths.map((path) => ({ path, source: 'reference', inferred: false, words: symbol ? [symbol] : [] }));
}

/** What is glued to the path, as in `cart.ts#total`, or else the code spans around it. */
function symbolsBeside(path: string, own: readonly Line[], around: readonly Line[]): string[] {
  const glued = own.flatMap(({ text }) =>
    text
      .split(nameOf(path))
      .slice(1)
      .flatMap((rest) => SYMBOL_AFTER_FILE.exec(rest)?.[1] ?? []),
  );
  if (glued.length) return glued;
  return around.flatMap(({ raw }) => codeSpans(raw)).flatMap((span) => SYMBOL_SPAN.exec(span)?.[1] ?? []);
}

type Mention = Pick<PathMention, 'path' | 'hedged' | 'intent'> & Pick<Named, 'words'>;

/** A folder in running text says where the work goes, not that all in it is the item's. */
function filesMentioned(item: Item, parts: Item[]): Mention[] {
  const all = pathsInItem(item, parts).filter(({ kind, intent }) => kind !== 'folder' && intent !== 'delete');
  // Beside the files that it works on, one that a task only builds on is some other task's.
  const worked = all.filter(({ intent }) => intent !== 'read');
  const mentions = worked.length ? worked : all;
  if (!mentions.length) return [];
  const lines = linesIn(item.blocks);
  const byLine = groupBy(lines, ({ line }) => line);
  const isOnlyFile = !parts.length && new Set(mentions.map(({ path }) => path)).size === 1;
  return mentions.map(({ path, line, hedged, intent }) => {
    const own = byLine.get(line) ?? [];
    return { path, hedged, intent, words: symbolsBeside(path, own, isOnlyFile ? lines : own) };
  });
}

const foldersMade = (task: Item, parts: Item[]): string[] =>
  pathsInItem(task, parts).flatMap(({ path, kind, intent, hedged }) =>
    kind === 'folder' && !hedged && intent === 'create' && path.includes('/') ? path : [],
  );

/** The paths in each item that has any, as written. */
const writtenIn = specQuery('paths in items', (spec) =>
  specNodes(spec).nodes.flatMap((node, place) => {
    const { item, kind, layer } = node;
    if (!item) return [];
    const parts = indexOf(spec).children(item);
    const written = {
      references: indexOf(spec)
        .linksFrom(item)
        .filter((link) => link.kind === 'implemented-in')
        // A capability's reference is a whole path, and `validate` holds it to that.
        .map(({ to, at, inferred = false }) => ({
          to,
          from: kind === 'capability' ? undefined : at.file,
          inferred,
        })),
      mentions: layer === 'group' ? [] : filesMentioned(item, parts),
      inCommands: checksOf(node).flatMap(({ command = '' }) => command.match(PATH_IN_COMMAND) ?? []),
      folders: kind === 'task' ? foldersMade(item, parts) : [],
    };
    return Object.values(written).some(({ length }) => length) ? { place, ...written } : [];
  }),
);

async function mentioned(node: SketchedNode, mentions: Mention[], project: Project): Promise<Named[]> {
  const named: Named[] = [];
  for (const { path, words, hedged, intent } of mentions) {
    const location = await locatorOf(project).locate(path, node.at.file);
    if (location.kind !== 'found' || project.workspace.kindOf(location.path) !== 'file') continue;
    const isSure = node.kind === 'task' || SOURCE_PATH.test(location.path);
    // A requirement's `config.yaml` is more often a file that the product handles than one that it is made of.
    if (!isSure && location.how !== 'exact') continue;
    // The `index.ts` that an open task is yet to write may not be the one that is there.
    const isNamesake = location.how === 'suffix' && !path.includes('/') && node.item?.done === false;
    named.push({
      path: location.path,
      source: 'mention',
      inferred: hedged || isNamesake || !isSure,
      words,
      isMade: intent === 'create',
    });
  }
  return named;
}

/** The files of a small folder that a task makes, where the spec names none of them. They may have come later. */
async function inFoldersMade(
  node: SketchedNode,
  folders: string[],
  named: readonly SketchedLink[],
  project: Project,
): Promise<SketchedLink[]> {
  const links: SketchedLink[] = [];
  for (const path of folders) {
    const location = await locatorOf(project).onDisk(path, node.at.file);
    if (location.kind !== 'found' || named.some((link) => isWithin(link.path, location.path))) continue;
    const files = project.workspace.files(location.path, SOURCE_PATH);
    for (const file of files.length <= MOST_IN_FOLDER ? files : [])
      links.push(
        ...(await linksTo({ path: file, source: 'mention', inferred: true, words: [] }, node, project)),
      );
  }
  return links;
}

/** The tests that a capability's commands name: `vitest run test/cart`, `pytest tests/test_cart.py::test_total`. */
async function runByChecks(node: SketchedNode, words: string[], project: Project): Promise<Named[]> {
  const named: Named[] = [];
  for (const word of words) named.push(...(await referenced(word, node.at.file, project)));
  return named.filter(({ path }) => sourceFileAt(path)?.isTest);
}

/** One link for each declaration that the item names in the file, or else one to the whole file. */
async function linksTo(
  { words, ...named }: Named,
  node: SketchedNode,
  project: Project,
): Promise<SketchedLink[]> {
  const source = sourceFileAt(named.path);
  const link = { ...named, spec: node.spec, node, isTest: source?.isTest ?? false };
  const facts = words.length && source?.grammar ? await codebaseOf(project).facts(named.path) : undefined;
  const wanted = new Set(words.map((word) => word.replaceAll('::', '.').replace(/[.:]$/, '')));
  const symbols = facts?.symbols.filter(
    (symbol) => wanted.has(qualifiedName(symbol)) || wanted.has(symbol.name),
  );
  return symbols?.length
    ? symbols.map((symbol) => ({ ...link, symbol: qualifiedName(symbol), line: symbol.line }))
    : [link];
}

/** The files that one spec's items name, and those that they may have made. It needs no other spec, and searches no code. */
const linksOf = query(async (project: Project, spec: Sketch) => {
  const isOwn = (path: string): boolean =>
    spec.path !== '' && isWithin(path, spec.path) && !SOURCE_PATH.test(path);
  // Each place is one of this spec's.
  const all = (await writtenIn(spec)).map((each) => ({
    node: spec.nodes[each.place] as SketchedNode,
    ...each,
  }));
  const [links, guesses]: [SketchedLink[], SketchedLink[]] = [[], []];
  for (const { node, references, mentions, inCommands } of all) {
    const named: Named[] = [];
    for (const { to, from, inferred } of references)
      for (const file of await referenced(to, from, project)) named.push({ ...file, inferred });
    // Where the files are listed, a path in the description is only talk.
    if (!named.length) named.push(...(await mentioned(node, mentions, project)));
    named.push(...(await runByChecks(node, inCommands, project)));
    for (const file of named) if (!isOwn(file.path)) links.push(...(await linksTo(file, node, project)));
  }
  for (const { node, folders } of all) guesses.push(...(await inFoldersMade(node, folders, links, project)));
  return { links, guesses };
});

export const paths: LinkSource = async ({ project, specs }) => {
  const found = [];
  for (const spec of specs) found.push(await linksOf(project, spec));
  const named = found.flatMap(({ links }) => links);
  const makers = specsByPath(named.filter(({ isMade }) => isMade));
  return {
    links: [...named, ...found.flatMap(({ guesses }) => guesses).filter(({ path }) => !makers.has(path))],
  };
};
