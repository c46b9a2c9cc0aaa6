import { findSection } from '../../markdown/outline.js';
import { parseMarkdown } from '../../markdown/parse.js';
import { unreadable } from '../../model/limits.js';
import type { Block, Outline, Section } from '../../model/outline.js';
import type { Reading } from '../../workspace/read.js';
import { oneLine } from './capability.js';
import { readEntry, unreadableEntry, type Entry, type Source } from './entry.js';

const FENCE = /^---\s*$/;
const INTENT_TITLE = /^what it (?:does|provides)/i;
const ACCEPTANCE_TITLE = /^(?:key (?:behaviou?rs|properties)|acceptance)/i;

export interface Halves {
  /** The front matter, its first line blank so that its line numbers are the file's. */
  front: string;
  /** The rest, from the closing `---` on. */
  rest: string;
}

export function splitEntry(text: string): Halves | undefined {
  const lines = text.split('\n');
  const end = FENCE.test(lines[0] ?? '') ? lines.findIndex((line, at) => at > 0 && FENCE.test(line)) : -1;
  if (end < 0) return undefined;
  return { front: ['', ...lines.slice(1, end), ''].join('\n'), rest: lines.slice(end).join('\n') };
}

/** The blocks of an entry's body that stand for fields. */
export interface Body {
  outline: Outline;
  heading?: Section;
  summary?: Block;
  intent?: Section;
  acceptance?: Section;
}

export async function bodyOf({ front, rest }: Halves): Promise<Body> {
  const outline = await parseMarkdown(front.replace(/[^\n]+/g, '') + rest.slice('---'.length), {
    strict: true,
  });
  const { blocks } = outline;
  const heading = blocks.find((block): block is Section => block.kind === 'section' && block.level === 1);
  const below = heading?.children ?? blocks;
  return {
    outline,
    heading,
    summary: below.find((block) => block.kind === 'prose' && !block.quoted),
    intent: findSection(below, INTENT_TITLE),
    acceptance: findSection(below, ACCEPTANCE_TITLE),
  };
}

export const childrenOf = (section: Block | undefined, kind: Block['kind']): Block[] =>
  section?.children.filter((block) => block.kind === kind) ?? [];

export async function readMarkdownEntry(source: Source, { text, defect }: Reading): Promise<Entry> {
  if (defect) return unreadableEntry(source, defect);
  const halves = splitEntry(text);
  if (!halves) {
    const advice = 'Start it with a title and a status between two --- lines, or move it out of the map';
    return unreadableEntry(source, unreadable(1, 'The entry has no front matter', advice));
  }
  const entry = readEntry(source, { text: halves.front });
  const { outline, heading, summary, intent, acceptance } = await bodyOf(halves);
  const { capability } = entry;
  const behaviours = childrenOf(acceptance, 'item');
  const paragraphs = childrenOf(intent, 'prose').map((block) => block.text);
  capability.title ||= oneLine(heading?.text ?? '');
  if (summary) [capability.summary, capability.lines.summary] = [oneLine(summary.text), [summary.line]];
  if (intent) [capability.intent, capability.lines.intent] = [oneLine(paragraphs.join(' ')), [intent.line]];
  if (acceptance) {
    capability.acceptance = behaviours.map((block) => oneLine(block.text));
    capability.lines.acceptance = [acceptance, ...behaviours].map((block) => block.line);
  }
  entry.outline.comments.push(...outline.comments);
  entry.outline.defects.push(...outline.defects);
  // Front matter is open to other tools' keys, and an unknown key is the only WARNING among these.
  return { ...entry, problems: entry.problems.filter(({ severity }) => severity !== 'WARNING') };
}
