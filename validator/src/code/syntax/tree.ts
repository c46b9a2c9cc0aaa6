// A syntax tree copied out of WebAssembly, where every look at a node is a costly call.

export class Syntax {
  /** Without comments. */
  readonly children: Syntax[] = [];
  end = 0;

  constructor(
    readonly tree: SyntaxTree,
    readonly type: string,
    /** False for keywords and punctuation. */
    readonly isNamed: boolean,
    /** The role that a named node has in its parent, such as `name` or `body`. */
    readonly field: string | undefined,
    readonly parent: Syntax | undefined,
    readonly start: number,
  ) {}

  get text(): string {
    return this.tree.text.slice(this.start, this.end);
  }

  get line(): number {
    return this.tree.lineAt(this.start);
  }

  get endLine(): number {
    return this.tree.lineAt(Math.max(this.start, this.end - 1));
  }

  /** The children that are not keywords or punctuation. */
  get parts(): Syntax[] {
    return this.children.filter((child) => child.isNamed);
  }

  get(field: string): Syntax | undefined {
    return this.children.find((child) => child.field === field);
  }

  getAll(field: string): Syntax[] {
    return this.children.filter((child) => child.field === field);
  }

  /** The first child of one of these types. */
  first(...types: string[]): Syntax | undefined {
    return this.children.find((child) => types.includes(child.type));
  }

  every(...types: string[]): Syntax[] {
    return this.children.filter((child) => types.includes(child.type));
  }

  /** The nearest ancestor of one of these types. */
  closest(...types: string[]): Syntax | undefined {
    let node = this.parent;
    while (node && !types.includes(node.type)) node = node.parent;
    return node;
  }

  /** Itself and its descendants, where they have one of these types. */
  find(...types: string[]): Syntax[] {
    return types.includes(this.type) ? [this] : this.children.flatMap((child) => child.find(...types));
  }
}

export class SyntaxTree {
  readonly comments: Syntax[] = [];
  /** The start of each line. */
  readonly lineStarts = [0];
  hasErrors = false;
  private readonly byType = new Map<string, Syntax[]>();
  private top: Syntax | undefined;

  constructor(readonly text: string) {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.lineStarts.push(at + 1);
  }

  get root(): Syntax {
    return (this.top ??= new Syntax(this, 'empty', true, undefined, undefined, 0));
  }

  add(node: Syntax): void {
    if (node.parent) node.parent.children.push(node);
    else this.top = node;
    if (!node.isNamed) return;
    const others = this.byType.get(node.type);
    if (others) others.push(node);
    else this.byType.set(node.type, [node]);
  }

  /** Every node of these types, in the order of the text. */
  all(...types: string[]): Syntax[] {
    return types.flatMap((type) => this.byType.get(type) ?? []).sort((a, b) => a.start - b.start);
  }

  lineAt(offset: number): number {
    let [low, high] = [0, this.lineStarts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((this.lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }
}

const STRING_TYPES = new Set([
  'string',
  'template_string',
  'string_literal',
  'raw_string_literal',
  'interpreted_string_literal',
]);
/** The prefix and opening quotes of a string: `"`, `f'''`, `r#"`. */
const OPENING = /^[a-zA-Z]{0,3}(#*)("""|'''|["'`])/;

/** What stands between the quotes of a string; nothing for any other node, or a string with values spliced in. */
export function stringValue(node: Syntax | undefined): string | undefined {
  if (!node || !STRING_TYPES.has(node.type) || node.first('template_substitution', 'interpolation'))
    return undefined;
  const [opening = '', hashes = '', quote = ''] = OPENING.exec(node.text) ?? [];
  return node.text.slice(opening.length, node.text.length - hashes.length - quote.length);
}
