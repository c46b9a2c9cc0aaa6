// What is known of one source file. All of it is plain data, so that it can be cached.

export type SymbolKind =
  | 'function'
  | 'method'
  | 'class'
  | 'struct'
  | 'interface'
  | 'enum'
  | 'type'
  | 'module'
  | 'constant'
  | 'variable';

export interface SymbolField {
  name: string;
  line: number;
  /** The name that it is serialised under, where a tag or an attribute gives one. */
  alias?: string;
}

/** A declaration at the top of a file, or a member of one. Locals are not symbols. */
export interface CodeSymbol {
  name: string;
  kind: SymbolKind;
  /** Whether other files may use it, by the rules of its language. */
  exported: boolean;
  line: number;
  endLine: number;
  /** The name of the type or module that it belongs to. */
  parent?: string;
  /** The fields of a type or the members of an enum. Absent where the declaration does not spell them out. */
  fields?: SymbolField[];
  /** The types that it extends, implements or embeds, which may bring more fields. */
  bases?: string[];
  /** The first line of its documentation comment. */
  doc?: string;
  /** Survives what a formatter changes, and comments. */
  hash: string;
}

/** A declaration without those inside it, or a statement between declarations. */
export interface Part {
  /** `Cart.total`, or how a statement opens. It may repeat, and may be empty. */
  name: string;
  /** Survives what a formatter changes, and comments. */
  hash: string;
  /** A hash that also survives a respelled type, where it is another. A component's parts always have one. */
  logic?: string;
  /** Enough of its make-up to tell what kind of edit it met. Absent from a very long one. */
  sketch?: string;
}

export interface Import {
  /** As written: `./user.js`, `..models`, `net/http`, `crate::db::Pool`, `java.util.List`. */
  specifier: string;
  line: number;
  /** `module` is Rust's `mod name;`, which declares a file rather than uses it. */
  kind: 'import' | 're-export' | 'dynamic' | 'require' | 'module';
  /** The names taken from the module, where the statement lists them. */
  names: string[];
  /** Set on an import that only tests compile, such as one under Rust's `#[cfg(test)]`. */
  forTests?: boolean;
}

export interface Route {
  /** In capitals; `ANY` where the code names none. */
  method: string;
  /** As written, with its controller's prefix but not that of a router mounted elsewhere. */
  path: string;
  line: number;
}

export interface Remark {
  text: string;
  line: number;
}

export interface TestCase {
  name: string;
  line: number;
  endLine: number;
}

export interface FunctionSize {
  /** Empty for a callback. */
  name: string;
  line: number;
  /** Lines that hold code, apart from those of the functions inside it. */
  lines: number;
  parameters: number;
  /** One, plus one for each branch, loop and short circuit. */
  complexity: number;
}

export interface Hazard {
  /** `sql-value` is spliced in where SQL takes a parameter; `sql-fragment` is a name or a clause. */
  kind: 'swallowed-error' | 'sql-value' | 'sql-fragment' | 'mutable-export';
  line: number;
  /** The variable or statement at fault. */
  subject: string;
}

export interface FileFacts {
  /** False for a language with no grammar, and for minified files: little is known but the hash and sizes. */
  parsed: boolean;
  /** Whether the parser had to skip something, so that symbols may be missing. */
  hasSyntaxErrors: boolean;
  /** Whether its header says that a tool wrote it, or it is minified. */
  isGenerated: boolean;
  /** Survives what a formatter changes, comments, and the import paths that a moved file changes. */
  hash: string;
  lines: number;
  /** Lines that are neither blank nor only a comment. */
  codeLines: number;
  symbols: CodeSymbol[];
  imports: Import[];
  routes: Route[];
  tests: TestCase[];
  /** One for each line of a comment or docstring, without its markers. */
  comments: Remark[];
  /** TypeScript, JavaScript and Go only. */
  functions: FunctionSize[];
  /** TypeScript, JavaScript and Go only. */
  hazards: Hazard[];
}

export const TYPE_KINDS: readonly SymbolKind[] = ['class', 'struct', 'interface', 'enum', 'type'];

/** `Cart.total` for a member, the plain name for anything else. */
export function qualifiedName(symbol: Pick<CodeSymbol, 'name' | 'parent'>): string {
  return symbol.parent ? `${symbol.parent}.${symbol.name}` : symbol.name;
}
