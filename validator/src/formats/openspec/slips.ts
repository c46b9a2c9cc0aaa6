// Where OpenSpec would read a file otherwise than a person does.
import { findSection, sectionsIn, walk } from '../../markdown/outline.js';
import { statementsOf } from '../../markdown/statements.js';
import type { Problem } from '../../model/finding.js';
import type { Section } from '../../model/outline.js';
import { quote, type Document } from '../../model/spec.js';
import {
  operationNamed,
  purposeOf,
  requirementsOf,
  withoutScenario,
  type Entry,
  type Heading,
  type Literal,
} from './literal.js';

/** A file, both as it renders and as OpenSpec sees it. */
export interface Views {
  document: Document;
  literal: Literal;
}

const REQUIREMENT_AS_TEXT = /^#*\s*Requirement ?:\s*(.{1,100})$/;
const OPERATION_AS_TEXT = /^#*\s*(ADDED|MODIFIED|REMOVED|RENAMED) Requirements:?$/;
const SENTENCE = /\b(?:shall|must|should)\b|[.。]$/i;
const ALL_BOLD = /^\s*(\*\*|__)(.+)\1\s*$/;
const TIGHT_HEADING = /^#+[^#\s]/;
/** Would be left behind as text if the heading above it were rewritten. Dashes become a rule, which does no harm. */
const DOUBLE_UNDERLINE = /^\s*=+\s*$/;

const typedAt = ({ lines }: Literal, line: number): string => lines[line - 1]?.trimEnd() ?? '';

export const isStruckOut = (literal: Literal, line: number): boolean => /^#+ ~~/.test(typedAt(literal, line));

function falseFence(file: string, line: number): Problem {
  return {
    at: { file, line },
    description: 'OpenSpec takes this line to open a code fence, and skips what is below it',
    suggestion: 'Put the marks that open and close a fence on lines of their own, the same at both ends',
  };
}

/** A line that means `wanted`, but that OpenSpec passes over. */
export function unseen({ document: { file }, literal }: Views, line: number, wanted: string): Problem {
  const fence = literal.fences.get(line);
  if (fence) return falseFence(file, fence);
  const typed = typedAt(literal, line);
  if (isStruckOut(literal, line))
    return {
      at: { file, line },
      description: `OpenSpec does not know that ${quote(typed)} is struck out`,
      suggestion: 'Delete it with its text, or move it to a "##" section of its own',
    };
  const isPlain = !typed.includes('<!--') && !DOUBLE_UNDERLINE.test(typedAt(literal, line + 1));
  return {
    at: { file, line },
    description: `OpenSpec does not recognise the ${wanted.startsWith('#') ? 'heading' : 'line'} ${quote(typed)}`,
    suggestion: `Write it as "${wanted}"${/^\s/.test(typed) ? ', at the start of the line' : ''}`,
    fix: isPlain ? { find: typed, replace: wanted } : undefined,
    cause: {
      description: 'OpenSpec does not recognise {names}',
      suggestion: `Write the first as "${wanted}", and the others likewise`,
      name: quote(typed.trim(), 40),
      perFile: true,
    },
  };
}

/** What follows the label of a heading or line, with its inline markdown unless that reaches around the label alone. */
export function typedName(section: Pick<Section, 'lines'>, name: string): string {
  const raw = (section.lines[0]?.raw ?? '').replace(ALL_BOLD, '$2');
  return /^[^*_`[<:：]*[:：]\s*(.+)/.exec(raw)?.[1] ?? name;
}

/** Whether OpenSpec reads this line as a requirement's heading, both when it validates and when it archives. */
export function isEntry(literal: Literal, line: number): boolean {
  return literal.entries.has(line) && !TIGHT_HEADING.test(typedAt(literal, line));
}

function* mainHeadings(views: Views): Generator<Problem> {
  const { document, literal } = views;
  const seen = { Purpose: purposeOf(literal), Requirements: requirementsOf(literal) };
  for (const [title, heading] of Object.entries(seen)) {
    const meant = heading ? undefined : findSection(document.outline.blocks, new RegExp(`^${title}$`, 'i'));
    if (meant) yield unseen(views, meant.line, `## ${title}`);
  }
}

function takenForRequirement({ document: { file }, literal }: Views, { line }: Heading): Problem {
  return {
    at: { file, line },
    description: `OpenSpec takes ${quote(typedAt(literal, line))} for a requirement, and refuses it for having no scenario`,
    suggestion: 'Give it a scenario, make it bold text, or move it to a "##" section of its own',
    cause: {
      description: 'OpenSpec takes {names} for requirements, and refuses them for having no scenario',
      suggestion: 'Give each a scenario, make it bold text, or move it to a "##" section of its own',
      name: quote(typedAt(literal, line), 40),
      perFile: true,
    },
  };
}

/** Archive copies these into the main spec with the entry above them, and then validates the result. */
function strayHeadings({ operation, headings }: Entry): Heading[] {
  const isCopied = operation === 'ADDED' || operation === 'MODIFIED';
  return isCopied ? headings.filter(({ level, children }) => level < 4 && !children.length) : [];
}

/** Lines that OpenSpec acts on though they do not render as that, such as those in a comment. */
function* hiddenLines({ document, literal }: Views, read: ReadonlySet<number>): Generator<Problem> {
  const sections = new Set(sectionsIn(document.outline.blocks).map(({ line }) => line));
  // A section that is commented out changes nothing, unless it takes in what follows the comment.
  const dividers = [...literal.headings.values()].filter(
    (heading) =>
      heading.level === 2 &&
      (heading.children.some(({ line }) => sections.has(line)) ||
        (document.variant === 'main' && operationNamed(heading))),
  );
  const lines = [...literal.entries.keys(), ...literal.mentions.keys(), ...dividers.map(({ line }) => line)];
  for (const line of lines.filter((each) => !read.has(each) && !sections.has(each))) {
    const typed = typedAt(literal, line);
    if (TIGHT_HEADING.test(typed)) yield unseen({ document, literal }, line, typed.replace(/^#+/, '$& '));
    else {
      yield {
        at: { file: document.file, line },
        description: `OpenSpec reads ${quote(typed.trim())} even in a comment or in HTML`,
        suggestion: 'Delete it, or put it in a code fence',
      };
    }
  }
}

/** Bold or quoted text that stands for a heading. OpenSpec leaves what follows it with the requirement above. */
function* headingsAsText(views: Views, read: ReadonlySet<number>): Generator<Problem> {
  const paragraphs = walk(views.document.outline.blocks).filter(({ kind }) => kind === 'prose');
  for (const paragraph of paragraphs) {
    // A line that is all bold stands alone, though text follows with no empty line between.
    const [first] = ALL_BOLD.test(paragraph.lines[0]?.raw ?? '') ? paragraph.lines : statementsOf(paragraph);
    if (!first || read.has(first.line)) continue;
    const name = REQUIREMENT_AS_TEXT.exec(first.text)?.[1];
    const operation = views.document.variant === 'delta' && OPERATION_AS_TEXT.exec(first.text)?.[1];
    if (name && !SENTENCE.test(name))
      yield unseen(views, first.line, `### Requirement: ${typedName(paragraph, name)}`);
    else if (operation) yield unseen(views, first.line, `## ${operation} Requirements`);
  }
}

/** The slips that no one requirement accounts for. `read` has the lines that were read as requirements. */
export function slipsAround(views: Views, read: ReadonlySet<number>): Problem[] {
  const { document, literal } = views;
  const isMain = document.variant === 'main';
  // A main spec with no requirement at all has that for its finding.
  const bare = isMain && read.size ? withoutScenario(literal) : [];
  const strays = isMain ? bare : [...literal.entries.values()].flatMap(strayHeadings);
  return [
    ...(isMain ? mainHeadings(views) : []),
    ...hiddenLines(views, read),
    ...headingsAsText(views, read),
    ...strays
      .filter(({ line }) => !read.has(line) && !literal.entries.has(line))
      .map((heading) => takenForRequirement(views, heading)),
    ...(literal.openFence && !isMain ? [falseFence(document.file, literal.openFence)] : []),
  ];
}
