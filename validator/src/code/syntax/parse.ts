import treeSitter, { type Language, type Parser, type TreeCursor } from '@vscode/tree-sitter-wasm';
import { ownPath } from '../../workspace/installation.js';
import type { Grammar } from '../source-files.js';
import { Syntax, SyntaxTree } from './tree.js';

interface NodeType {
  name: string;
  isNamed: boolean;
  isComment: boolean;
  /** Whether its text is taken whole, since its children would not cover all of it. */
  isAtom: boolean;
}

interface Loaded {
  parser: Parser;
  types: NodeType[];
  fields: (string | null)[];
}

const COMMENTS = ['comment', 'line_comment', 'block_comment', 'html_comment'];
const ATOMS = [
  ...COMMENTS,
  'string_content',
  'string_literal',
  'raw_string_literal',
  'interpreted_string_literal',
  'format_specifier',
  'regex',
  // These have no children, and not asking saves a call.
  'identifier',
  'property_identifier',
  'type_identifier',
  'field_identifier',
];
const ERROR: NodeType = { name: 'ERROR', isNamed: true, isComment: false, isAtom: false };
/** Anything deeper is taken as one piece of text, so that the readers can recurse. */
const DEEPEST = 400;
/** The parser reports progress every hundred steps. Real code needs about one step a character. */
const CHARACTERS_PER_REPORT = 5;

const wasm = (name: string): string => ownPath(`validator/dist/wasm/${name}`);
const loaded = new Map<Grammar, Promise<Loaded>>();
let runtime: Promise<void> | undefined;

function typesOf(language: Language, grammar: Grammar): NodeType[] {
  return Array.from(language.types, (name = '', id) => {
    const isNamed = language.nodeTypeIsNamed(id);
    const isAtom = ATOMS.includes(name) || (name === 'string' && grammar !== 'python');
    return { name, isNamed, isComment: isNamed && COMMENTS.includes(name), isAtom };
  });
}

async function load(grammar: Grammar): Promise<Loaded> {
  await (runtime ??= treeSitter.Parser.init({ locateFile: wasm }));
  const language = await treeSitter.Language.load(wasm(`tree-sitter-${grammar}.wasm`));
  const parser = new treeSitter.Parser().setLanguage(language);
  return { parser, types: typesOf(language, grammar), fields: language.fields };
}

function copy(cursor: TreeCursor, tree: SyntaxTree, { types, fields }: Loaded): void {
  const visit = (parent: Syntax | undefined, depth: number): void => {
    const type = types[cursor.nodeTypeId] ?? ERROR;
    const field = type.isNamed ? (fields[cursor.currentFieldId] ?? undefined) : undefined;
    const node = new Syntax(tree, type.name, type.isNamed, field, parent, cursor.startIndex);
    if (type.isComment) tree.comments.push(node);
    else tree.add(node);
    if (type.isNamed && !type.isAtom && depth < DEEPEST && cursor.gotoFirstChild()) {
      do visit(node, depth + 1);
      while (cursor.gotoNextSibling());
      cursor.gotoParent();
    }
    node.end = node.children.at(-1)?.end ?? cursor.endIndex;
  };
  visit(undefined, 0);
}

/** Nothing if the text is so far from the language that the parser would labour over it. */
export async function parse(text: string, grammar: Grammar): Promise<SyntaxTree | undefined> {
  const loading = loaded.get(grammar) ?? load(grammar);
  loaded.set(grammar, loading);
  const language = await loading;

  // Counting steps rather than time gives the same answer on every machine.
  let reportsLeft = 1000 + text.length / CHARACTERS_PER_REPORT;
  const parsed = language.parser.parse(text, null, { progressCallback: () => reportsLeft-- < 0 });
  if (!parsed) {
    language.parser.reset();
    return undefined;
  }
  const cursor = parsed.walk();
  try {
    const tree = new SyntaxTree(text);
    tree.hasErrors = parsed.rootNode.hasError;
    copy(cursor, tree, language);
    return tree;
  } finally {
    cursor.delete();
    parsed.delete();
  }
}
