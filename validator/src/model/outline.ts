/** A stretch of text that is set off from the rest, by markdown or by HTML. */
export interface Mark {
  kind: 'bold' | 'italic' | 'struck' | 'code' | 'link';
  start: number;
  end: number;
  /** Where a link leads. */
  target?: string;
}

/** The place in a text where the next source line starts. */
export interface Wrap {
  at: number;
  line: number;
  /** The break shows when rendered: `<br>`, a backslash or two spaces. */
  hard?: true;
}

/** Text as it renders, on one line however it was wrapped. `markdown/text.ts` looks things up in it. */
export interface RichText {
  /** Where it starts. */
  line: number;
  /** No escapes, entities, tags, emphasis, link targets or comments; plain spaces, hyphens and colons. */
  text: string;
  /** In the order that they start. */
  marks?: Mark[];
  wraps?: Wrap[];
}

/** One source line, without the marks of the heading, list or quote that holds it. A wrap may cut it anywhere. */
export interface Line {
  line: number;
  /** As it renders. */
  text: string;
  /** The same with its inline markdown kept. */
  raw: string;
}

/** Its text is its own: a section's heading, a list item's first paragraph; for code, the content as typed. */
interface BlockBase extends RichText {
  /** The last line of the block and of everything in it. */
  endLine: number;
  /** The source lines of its text. None for code. */
  lines: Line[];
  children: Block[];
}

/** A heading and everything up to the next heading of its level or above. */
export interface Section extends BlockBase {
  kind: 'section';
  level: number;
}

export interface ListItem extends BlockBase {
  kind: 'item';
  /** The number as typed, in a numbered list. */
  ordinal?: number;
  /** What is between the brackets of a checkbox, in lower case. Only `x` means done. */
  box?: string;
  /** Written `[ ]*`. */
  optional?: true;
}

export interface Prose extends BlockBase {
  kind: 'prose';
  quoted?: true;
}

/** Its children are its rows, without the header. */
export interface Table extends BlockBase {
  kind: 'table';
  header: string[];
}

export interface Row extends BlockBase {
  kind: 'row';
  cells: string[];
}

/** An example: it defines and cites nothing. Its content starts on the line after `line`. */
export interface Code extends BlockBase {
  kind: 'code';
  language: string;
}

export type Block = Section | ListItem | Prose | Table | Row | Code;

/** Something that kept a file, or the rest of it, from being read. */
export interface Defect {
  kind: 'unreadable' | 'unclosed';
  line: number;
  description: string;
  suggestion: string;
  /** Only prose was lost, so what the file defines is still known. */
  harmless?: true;
}

export interface FrontMatter {
  /** Scalars stay as written: `1.10` is the string "1.10". */
  data: Record<string, unknown>;
  /** The line of each top-level key. */
  lines: Record<string, number>;
  endLine: number;
}

export interface Comment {
  line: number;
  text: string;
  /** The lines it speaks of: those of the block it stands in or, on a line of its own, of the next block. */
  about: { line: number; endLine: number };
}

/** A file's structure as plain data. Formats and rules read this, never the text itself. */
export interface Outline {
  frontMatter?: FrontMatter;
  blocks: Block[];
  comments: Comment[];
  defects: Defect[];
}
