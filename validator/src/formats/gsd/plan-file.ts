// A plan is a prompt: front matter that GSD reads leniently, then XML. It is often neither valid YAML nor
// sound markdown, and a project has hundreds, so the few things that it states are read from its lines.
import type { Block, Mark } from '../../model/outline.js';

export interface Entry {
  value: string;
  line: number;
}

export interface PlanTask {
  name: string;
  line: number;
  /** Its name, and each line of its files. */
  blocks: Block[];
}

export interface PlanFile {
  /** The entries under each key, by its path: `wave`, `must_haves.artifacts.path`. */
  values: Map<string, Entry[]>;
  objective: string;
  tasks: PlanTask[];
}

const YAML_LINE = /^( *)(- +)?(?:([\w-]+):(?: +|$))?(.*)/;
const COMMENT = /(?:^|\s)#.*/;
const FENCE = /^\s*(?:```|~~~)/;
/** No example runs on past these. */
const TASK_BOUND = /^<(?:tasks|\/task)>/;
export const TASK_TAG = /^[ \t]*<task[\s>]/m;
const TASK_START = /^\s*<task(?:[\s>]|$)/;
/** A test-first plan has one feature in place of tasks. */
const FEATURE_START = /^\s*<feature(?:[\s>]|$)/;
/** Where a formatter has joined a task to the line above. */
const JOINED_TASK = /(?<=> )(?=<task(?:[\s>]|$))/;
const HEADED_TASK = /^#+ Task \d/;
const FIRST_SENTENCE = /^.*?(?:(?<!\d)\.(?= \p{Lu})|(?= Purpose:)|$)/u;
/** A checkpoint or a hasty task has no name, but says what it is about. */
const NAME_TAGS = ['name', 'title', 'what-built', 'decision', 'action'];
const NAME_IN_TAG = /\b(?:name|title)="([^"]*)"/;
const PATH = /(?<![^\s,])[^\s,/]{1,200}\/[^\s,]{1,300}\.\w{1,10}(?![^\s,])/g;
const TASK_LABEL = /^Task \w{1,4}(?:\.\d+)?\s?[:.—–-]\s*/i;

const unquoted = (text: string): string => text.trim().replace(/^(["'`])(.*)\1$/, '$2');

function valuesIn(lines: readonly string[]): PlanFile['values'] {
  const values: PlanFile['values'] = new Map();
  const open: { key: string; indent: number }[] = [];
  let inBrackets = false;
  for (const [at, text] of lines.entries()) {
    const [, spaces = '', dash = '', key, rest = ''] = YAML_LINE.exec(text) ?? [];
    const indent = spaces.length + dash.length;
    while ((key ?? dash) && (open.at(-1)?.indent ?? -1) >= indent) open.pop();
    if (key) open.push({ key: key.replaceAll('-', '_'), indent });
    const value: string =
      /^["']/.test(rest) && !inBrackets ? rest.replace(/(?<=["'])\s+#.*/, '') : rest.replace(COMMENT, '');
    inBrackets = (inBrackets && !key) || (!dash && value.startsWith('['));
    const parts = inBrackets ? value.replace(/^\[|\]\s*$/g, '').split(',') : [value];
    inBrackets &&= !/\]\s*$/.test(value);
    const path = open.map((each) => each.key).join('.');
    const entries = values.get(path) ?? [];
    values.set(path, entries);
    for (const part of parts.map(unquoted)) if (part) entries.push({ value: part, line: at + 1 });
  }
  return values;
}

/** The lines of the first element with this name, without its tags. */
function element(lines: readonly Entry[], name: string): Entry[] {
  const start = lines.findIndex(({ value }) => value.includes(`<${name}>`));
  const end = lines.findIndex(({ value }, at) => at >= start && value.includes(`</${name}>`));
  const inside = start < 0 ? [] : lines.slice(start, Math.max(start, end) + 1);
  return inside
    .map(({ value, line }) => ({
      value: value.split(`<${name}>`).at(-1)?.split(`</${name}>`)[0]?.trim() ?? '',
      line,
    }))
    .filter(({ value }) => value);
}

const sentenceOf = (lines: readonly Entry[]): string =>
  FIRST_SENTENCE.exec(lines.map(({ value }) => value).join(' '))?.[0] ?? '';

/** A path is marked as code, since it may hold brackets: `app/(shop)/[id]/page.tsx`. */
function blockOf({ value, line }: Entry): Block {
  const text = value.replaceAll('`', '');
  const marks = [...text.matchAll(PATH)].map(({ 0: path, index: start }): Mark => ({
    kind: 'code',
    start,
    end: start + path.length,
  }));
  const lines = [{ line, text, raw: text.replace(PATH, '`$&`') }];
  return { kind: 'prose', line, endLine: line, text, marks, lines, children: [] };
}

function taskIn(lines: Entry[]): PlanTask {
  const [{ value: tag, line } = { value: '', line: 1 }] = lines;
  const named = NAME_TAGS.map((each) => element(lines, each)).find((found) => found.length);
  const name = {
    value: named ? sentenceOf(named) : (NAME_IN_TAG.exec(tag)?.[1] ?? ''),
    line: named?.[0]?.line ?? line,
  };
  const blocks = [name, ...element(lines, 'files')].map(blockOf);
  return { name: name.value.replace(TASK_LABEL, ''), line: name.line, blocks };
}

/** The lines outside fences. A fence that is left open hides nothing. */
function outsideExamples(lines: readonly Entry[]): Entry[] {
  const kept: Entry[] = [];
  let example: Entry[] | undefined;
  for (const entry of lines) {
    if (FENCE.test(entry.value)) example = example ? undefined : [];
    else if (example && TASK_BOUND.test(entry.value)) {
      for (const hidden of example) kept.push(hidden);
      example = undefined;
    } else (example ?? kept).push(entry);
  }
  return [...kept, ...(example ?? [])];
}

/** A plan may fence all its tasks as XML, or have a stray fence above them. */
function tasksIn(all: readonly Entry[], body: readonly Entry[]): PlanTask[] {
  const read = (lines: readonly Entry[], opening: RegExp): PlanTask[] => {
    const starts = lines.flatMap(({ value }, at) => (opening.test(value) ? at : []));
    return starts.map((start, nth) => taskIn(lines.slice(start, starts[nth + 1])));
  };
  const outside = [read(body, TASK_START), read(body, FEATURE_START)].find(({ length }) => length);
  return outside ?? (body.some(({ value }) => HEADED_TASK.test(value)) ? [] : read(all, TASK_START));
}

export function readPlanFile(text: string): PlanFile {
  const lines = text.split('\n');
  const endLine =
    lines[0]?.trim() === '---' ? lines.findIndex((line, at) => at > 0 && line.trim() === '---') + 1 : 0;
  const all = lines.flatMap((typed, at) =>
    at < endLine ? [] : typed.split(JOINED_TASK).map((value) => ({ value, line: at + 1 })),
  );
  const body = outsideExamples(all);
  return {
    values: valuesIn(lines.slice(0, Math.max(0, endLine - 1))),
    objective: sentenceOf(element(body, 'objective')),
    tasks: tasksIn(all, body),
  };
}
