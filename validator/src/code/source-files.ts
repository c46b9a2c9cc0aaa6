/** The languages that are parsed. */
export type Grammar = 'typescript' | 'tsx' | 'javascript' | 'python' | 'go' | 'rust' | 'java';

export interface SourceFile {
  path: string;
  /** As people write it: `TypeScript`, `C#`. */
  language: string;
  /** Absent for a language that is only searched for words. */
  grammar?: Grammar;
  /** A test, or a fixture or mock for one. */
  isTest: boolean;
  /** Told from the path alone; `FileFacts.isGenerated` also reads the header. */
  isGenerated: boolean;
}

const LANGUAGES: [language: string, extensions: string, grammar?: Grammar][] = [
  ['TypeScript', 'ts mts cts', 'typescript'],
  ['TypeScript', 'tsx', 'tsx'],
  ['JavaScript', 'js jsx mjs cjs', 'javascript'],
  ['Python', 'py pyi', 'python'],
  ['Go', 'go', 'go'],
  ['Rust', 'rs', 'rust'],
  ['Java', 'java', 'java'],
  ['Astro', 'astro'],
  ['C', 'c h'],
  ['C#', 'cs'],
  ['C++', 'cc cpp cxx hh hpp'],
  ['Clojure', 'clj cljs'],
  ['Dart', 'dart'],
  ['Elixir', 'ex exs'],
  ['Erlang', 'erl'],
  ['F#', 'fs'],
  ['GraphQL', 'graphql gql'],
  ['Haskell', 'hs'],
  ['Julia', 'jl'],
  ['Kotlin', 'kt'],
  ['Lua', 'lua'],
  ['Objective-C', 'm mm'],
  ['OCaml', 'ml'],
  ['Perl', 'pl pm'],
  ['PHP', 'php'],
  ['PowerShell', 'ps1'],
  ['Prisma', 'prisma'],
  ['Protocol Buffers', 'proto'],
  ['Ruby', 'rb'],
  ['Scala', 'scala'],
  ['Shell', 'sh bash'],
  ['Solidity', 'sol'],
  ['SQL', 'sql'],
  ['Svelte', 'svelte'],
  ['Swift', 'swift'],
  ['Terraform', 'tf'],
  ['Vue', 'vue'],
  ['Zig', 'zig'],
];

const BY_EXTENSION = new Map(
  LANGUAGES.flatMap(([language, extensions, grammar]) =>
    extensions.split(' ').map((extension) => [extension, { language, grammar }] as const),
  ),
);

export const SOURCE_PATH = new RegExp(`\\.(?:${[...BY_EXTENSION.keys()].join('|')})$`);

const TEST_FOLDER = /(?:^|\/)(?:tests?|__tests__|__mocks__|(?:__)?fixtures(?:__)?|testdata|e2e|cypress)\//i;
/** `cart.test.ts`, `cart_test.go`, `test_cart.py`, `CartTest.java`, `Shop.Tests/Cart.cs`. */
const TEST_NAME =
  /\.(?:test|spec|test-d|cy|e2e|e2e-spec)\.\w+$|_tests?\.\w+$|_spec\.rb$|(?:^|\/)(?:test_[^/]*\.py|conftest\.py|tests?\.(?:py|rs))$|[a-z\d](?:Tests?|IT)\.(?:java|kt|cs|swift|php|scala)$|Tests\//;
const GENERATED_PATH =
  /(?:^|\/)(?:_{0,2}generated_{0,2}|\.generated)\/|[._](?:min|bundle|gen|generated|pb|pb\.gw|pb2|pb2_grpc|g|freezed)\.\w+$|(?:^|\/)zz_generated/;

/** What a path says of its file; nothing if it is not source code. The file need not exist. */
export function sourceFileAt(path: string): SourceFile | undefined {
  const dot = path.lastIndexOf('.');
  const kind = dot < 0 ? undefined : BY_EXTENSION.get(path.slice(dot + 1));
  if (!kind) return undefined;
  const isTest = TEST_FOLDER.test(path) || TEST_NAME.test(path);
  return { path, ...kind, isTest, isGenerated: GENERATED_PATH.test(path) };
}

/** Whether it is markup with script blocks, whose imports and symbols are read. */
export function hasScripts({ language }: SourceFile): boolean {
  return language === 'Vue' || language === 'Svelte';
}

/** Whether its imports can be read. */
export const hasImports = (file: SourceFile): boolean => file.grammar !== undefined || hasScripts(file);

/** What marks a file as the test of another: `test_`, `.spec`, `_test`, `Tests`. */
const TEST_MARK =
  /^test[_-]|(?:[._-](?:unit|integration|e2e|property))?[._-](?:tests?|spec|cy)$|(?<=[a-z\d])(?:Tests?|IT)$/g;
/** Names that say only that the file stands for its folder. */
const FOLDER_FILE = /^(?:index|mod|__init__)$/;

/** What a file is called after: `cart` for `cart.ts`, `cart/index.ts`, `cart.test.ts` and `test_cart.py`. */
export function subjectOf(path: string): string {
  const [file = '', folder = ''] = path.split('/').reverse();
  const name = file.replace(/\.\w+$/, '').replace(TEST_MARK, '');
  return FOLDER_FILE.test(name) ? folder : name;
}
