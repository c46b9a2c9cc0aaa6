// A plan is a prompt: front matter that GSD reads leniently, then XML. It is often neither valid YAML nor
// sound markdown, and a project has hundreds, so the few things that it states are read from its lines.

export interface Entry {
  value: string;
  line: number;
}

export interface PlanTask {
  name: string;
  line: number;
  files: Entry[];
}

export interface PlanFile {
  /** The entries under each key, by its path: `wave`, `must_haves.artifacts.path`. */
  values: Map<string, Entry[]>;
  /** The line on which the front matter ends; 0 without any. */
  endLine: number;
  objective: string;
  tasks: PlanTask[];
}

const YAML_LINE = /^( *)(- +)?(?:([\w-]+):(?: +|$))?(.*)/;
const COMMENT = /(?:^|\s)#.*/;
const FENCE = /^\s*(?:```|~~~)/;
const TASK_START = /^\s*<task(?:\s[^>]*)?>/;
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

function taskIn(lines: Entry[]): PlanTask {
  const [first = { value: '', line: 1 }] = lines;
  const name =
    ['name', 'title', 'what-built', 'decision'].flatMap((tag) => element(lines, tag))[0]?.value ??
    /\b(?:name|title)="([^"]*)"/.exec(first.value)?.[1] ??
    '';
  const files = element(lines, 'files').flatMap(({ value, line }) =>
    value
      .split(/,\s+/)
      .map((part) => ({ value: unquoted(part.replace(/^- |,$/g, '').split(' ', 1)[0] ?? ''), line })),
  );
  return { name: name.replace(TASK_LABEL, ''), line: first.line, files };
}

/** The lines outside fences. A fence that is left open hides nothing. */
function outsideExamples(lines: readonly Entry[]): Entry[] {
  const kept: Entry[] = [];
  let example: Entry[] | undefined;
  for (const entry of lines) {
    if (FENCE.test(entry.value)) example = example ? undefined : [];
    else (example ?? kept).push(entry);
  }
  return [...kept, ...(example ?? [])];
}

export function readPlanFile(text: string): PlanFile {
  const lines = text.split('\n');
  const endLine =
    lines[0]?.trim() === '---' ? lines.findIndex((line, at) => at > 0 && line.trim() === '---') + 1 : 0;
  const body = outsideExamples(lines.map((value, at) => ({ value, line: at + 1 })).slice(endLine));
  const starts = body.flatMap(({ value }, at) => (TASK_START.test(value) ? at : []));
  return {
    values: valuesIn(lines.slice(0, Math.max(0, endLine - 1))),
    endLine,
    objective: element(body, 'objective')[0]?.value ?? '',
    tasks: starts.map((start, nth) => taskIn(body.slice(start, starts[nth + 1]))),
  };
}
