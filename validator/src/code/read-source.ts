import { uniqueBy } from '../model/collections.js';
import type { CodeSymbol, FileFacts, Part } from './facts.js';
import { shortHash } from './hash.js';
import { partsOf } from './parts.js';
import { functionSizes } from './quality/function-sizes.js';
import { go } from './readers/go.js';
import { java } from './readers/java.js';
import { javascript } from './readers/javascript.js';
import { python } from './readers/python.js';
import type { Declaration, Reader } from './readers/reader.js';
import { rust } from './readers/rust.js';
import { hasScripts, type Grammar, type SourceFile } from './source-files.js';
import { canonicalSpeller } from './syntax/canonical.js';
import { codeLinesOf, docFinder, remarksOf } from './syntax/comments.js';
import type { SyntaxTree } from './syntax/tree.js';
import { markupIn, scriptsIn } from './syntax/scripts.js';
import { countLines, isMinified, looksGenerated, unparsedFacts, unparsedParts } from './unparsed.js';

const READERS: Record<Grammar, Reader> = {
  typescript: javascript,
  tsx: javascript,
  javascript,
  python,
  go,
  rust,
  java,
};

const byLine = <T extends { line: number }>(entries: T[]): T[] => entries.sort((a, b) => a.line - b.line);

function factsOf(tree: SyntaxTree, grammar: Grammar): FileFacts {
  const reader = READERS[grammar];
  const declarations = reader.declarations(tree);
  const spell = canonicalSpeller(grammar, new Set(declarations.map(({ node }) => node)));
  const docAbove = docFinder(tree);
  const codeLines = codeLinesOf(tree);

  const symbolOf = ({ node, leading = [], fields, doc, ...declared }: Declaration): CodeSymbol => {
    const { line } = leading[0] ?? node;
    return {
      ...declared,
      line,
      endLine: node.endLine,
      fields: fields && uniqueBy(fields, ({ name }) => name),
      doc: doc ?? docAbove(line),
      hash: shortHash([...leading, node].map(spell).join('')),
    };
  };

  return {
    parsed: true,
    hasSyntaxErrors: tree.hasErrors,
    isGenerated: looksGenerated(tree.text),
    hash: shortHash(spell(tree.root)),
    lines: countLines(tree.text),
    codeLines: codeLines.size,
    symbols: declarations.map(symbolOf),
    imports: byLine(reader.imports(tree)),
    routes: byLine(reader.routes(tree)),
    tests: byLine(reader.tests(tree)),
    comments: byLine([...tree.comments, ...(reader.docstrings?.(tree) ?? [])].flatMap(remarksOf)),
    functions: reader.hazards ? functionSizes(tree, codeLines) : [],
    hazards: byLine(reader.hazards?.(tree, declarations) ?? []),
  };
}

async function treeOf(text: string, grammar: Grammar): Promise<SyntaxTree | undefined> {
  return isMinified(text) ? undefined : (await import('./syntax/parse.js')).parse(text, grammar);
}

export async function readSource(text: string, source: SourceFile | undefined): Promise<FileFacts> {
  const { grammar, language } = source ?? {};
  const tree = grammar && (await treeOf(text, grammar));
  if (grammar && tree) return factsOf(tree, grammar);
  const facts = unparsedFacts(text, language);
  const script = source && hasScripts(source) ? await treeOf(scriptsIn(text), 'typescript') : undefined;
  if (!script) return facts;
  // The markup is code too, so the hash and the sizes stay those of the whole text.
  const { symbols, imports } = factsOf(script, 'typescript');
  return { ...facts, symbols, imports };
}

function parsedParts(tree: SyntaxTree, grammar: Grammar): Part[] {
  const declarations = READERS[grammar].declarations(tree);
  const cut = (extent: 'behaviour' | 'logic'): Part[] =>
    partsOf(tree.root, declarations, canonicalSpeller(grammar, new Set(), extent));
  const logic = cut('logic').map(({ hash }) => hash);
  return cut('behaviour').map((part, at) => (logic[at] === part.hash ? part : { ...part, logic: logic[at] }));
}

const NAMESPACE_BLOCK = /^namespace [\w.]+\s*\{/gm;
const ATTRIBUTE_LINE = /^[ \t]*\[.*\][ \t]*$/gm;

/** C# without what would pass for a declaration: the braces of a namespace, and `Name = 1` in an attribute. */
const unwrapped = (text: string): string =>
  text.replace(NAMESPACE_BLOCK, '').replace(ATTRIBUTE_LINE, (line) => line.replaceAll('=', ':'));

/** In the order of the file. A file that is not source code is one part, and so is a component's markup. */
export async function readParts(text: string, source: SourceFile | undefined): Promise<Part[]> {
  const { grammar, language } = source ?? {};
  const tree = grammar && (await treeOf(text, grammar));
  if (grammar && tree) return parsedParts(tree, grammar);
  const script = source && hasScripts(source) ? await treeOf(scriptsIn(text), 'typescript') : undefined;
  if (!script && language !== 'C#') return unparsedParts(text, language);
  const parts = script
    ? [...parsedParts(script, 'typescript'), ...unparsedParts(markupIn(text), undefined)]
    : unparsedParts(unwrapped(text), language);
  // The lock tells these from the parts that earlier builds guessed by their `logic`.
  return parts.map((part) => ({ ...part, logic: part.logic ?? part.hash }));
}
