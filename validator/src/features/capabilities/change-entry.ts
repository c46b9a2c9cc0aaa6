// Changes the text of one capability file, of either store, and no more lines of it than it must.
import { isDeepStrictEqual } from 'node:util';
import { oneLine, type FieldName } from '../../formats/capabilities/capability.js';
import { entriesAt, isRecord, KEYS, valueAt } from '../../formats/capabilities/keys.js';
import { bodyOf, childrenOf, splitEntry, type Halves } from '../../formats/capabilities/markdown-entry.js';
import { asProse } from '../../formats/knowledge/escapes.js';
import { findSection, walk } from '../../markdown/outline.js';
import { CannotRun } from '../../model/cannot-run.js';
import { uniqueBy } from '../../model/collections.js';
import type { Block, Section } from '../../model/outline.js';
import { quote } from '../../model/spec.js';
import { parseYamlOrStop, setInYaml } from '../../workspace/yaml-edit.js';

/** What to do to one field. Entries are as the file holds them: text, or a set of keys. */
export interface FieldChange {
  field: FieldName;
  /** An empty text or list removes the field. */
  set?: string | unknown[];
  add?: unknown[];
  /** Each is an entry's text, or the value of one of its keys. */
  remove?: string[];
}

/** Stands in a new file until the first real criterion is added. */
export const NO_CRITERIA_YET = 'TODO: say what must be true for it to work';

const isNamed = (entry: unknown, name: string): boolean =>
  (isRecord(entry) ? Object.values(entry) : [entry]).some(
    (value) => typeof value === 'string' && oneLine(value) === oneLine(name),
  );

function changed(entries: readonly unknown[], { field, set, add = [], remove = [] }: FieldChange): unknown[] {
  const absent = remove.find((name) => !entries.some((entry) => isNamed(entry, name)));
  if (absent !== undefined)
    throw new CannotRun(`${quote(absent)} is not in ${KEYS[field][0]?.at(-1)}, so nothing was changed.`);
  const kept = Array.isArray(set)
    ? set
    : entries.filter((entry) => !remove.some((name) => isNamed(entry, name)));
  return [
    ...kept,
    ...uniqueBy(add, (entry) => JSON.stringify(entry)).filter(
      (entry) => !kept.some((old) => isDeepStrictEqual(old, entry)),
    ),
  ];
}

function changeYaml(text: string, change: FieldChange, file: string): string {
  const { data } = parseYamlOrStop(text, file);
  const places = KEYS[change.field];
  const keys = places.find((each) => valueAt(data, each) !== undefined) ?? places[0] ?? [];
  if (typeof change.set === 'string') return setInYaml(text, keys, change.set || undefined, file);
  const entries = changed(entriesAt(data, keys), change).filter(
    (entry) => entry !== NO_CRITERIA_YET || !change.add?.length,
  );
  return entries.length || valueAt(data, keys) !== undefined ? setInYaml(text, keys, entries, file) : text;
}

const lastLineOf = (block: Block): number =>
  walk([block]).reduce((last, each) => Math.max(last, each.lines.at(-1)?.line ?? each.endLine), 0);

/** The lines from `from` to `to`, counted from 1, become `put`. */
type Splice = [from: number, to: number, put: string[]];

function acceptanceSplice(
  section: Section | undefined,
  change: FieldChange,
  lines: string[],
  end: number,
): Splice {
  const items = childrenOf(section, 'item');
  const wanted = changed(
    items.map(({ text }) => oneLine(text)),
    change,
  ).map(String);
  const put = wanted.flatMap((text) => {
    const item = items.find((each) => oneLine(each.text) === text);
    return item ? lines.slice(item.line - 1, lastLineOf(item)) : `- ${asProse(text)}`;
  });
  const [first, last] = [items[0], items.at(-1)];
  if (!section) return [end + 1, end, ['', '## Key behaviors', '', ...put]];
  if (!first || !last) return [section.line + 1, section.line, ['', ...put]];
  const between = section.children.filter(
    (block) => block.kind !== 'item' && block.line > first.line && block.line < last.line,
  );
  if (!between.length) return [first.line, lastLineOf(last), put];
  // Text between the bullets stays where it is, so only whole bullets come and go.
  const gone = items.filter(({ text }) => !wanted.includes(oneLine(text)));
  const kept = lines
    .slice(first.line - 1, lastLineOf(last))
    .filter(
      (_, at) => !gone.some((item) => at + first.line >= item.line && at + first.line <= lastLineOf(item)),
    );
  return [first.line, lastLineOf(last), [...kept, ...put.filter((line) => !kept.includes(line))]];
}

async function bodySplice(halves: Halves, change: FieldChange, lines: string[]): Promise<Splice | undefined> {
  const { outline, heading, summary, intent, acceptance } = await bodyOf(halves);
  const updates = findSection(outline.blocks, /^updates\b/i);
  const end = lines.slice(0, updates ? updates.line - 1 : undefined).findLastIndex((line) => line.trim()) + 1;
  if (change.field === 'acceptance') return acceptanceSplice(acceptance, change, lines, end);
  const text = asProse(String(change.set));
  if (change.field === 'title') return heading && [heading.line, heading.line, [`# ${text}`]];
  const old = change.field === 'summary' ? summary : childrenOf(intent, 'prose')[0];
  if (old) return oneLine(old.text) === change.set ? undefined : [old.line, lastLineOf(old), [text]];
  const above = change.field === 'summary' ? heading : intent;
  if (above) return [above.line + 1, above.line, ['', text]];
  return [end + 1, end, change.field === 'summary' ? ['', text] : ['', '## What it does', '', text]];
}

const IN_BODY: readonly FieldName[] = ['title', 'summary', 'intent', 'acceptance'];

/** Applies `change` to the YAML of a capability file: the whole of it, or a markdown entry's front matter. */
export function inYamlOf(text: string, file: string, change: (yaml: string) => string): string {
  if (!/\.md$/i.test(file)) return change(text);
  const halves = splitEntry(text);
  if (!halves) throw new CannotRun(`${file} has no front matter; add it between two --- lines.`);
  return `---${change(halves.front)}${halves.rest}`;
}

async function changeField(text: string, change: FieldChange, file: string): Promise<string> {
  const halves = /\.md$/i.test(file) && IN_BODY.includes(change.field) ? splitEntry(text) : undefined;
  const isInFront =
    !halves || valueAt(parseYamlOrStop(halves.front, file).data, [change.field]) !== undefined;
  const edited = isInFront ? inYamlOf(text, file, (yaml) => changeYaml(yaml, change, file)) : text;
  const now = halves && (!isInFront || change.field === 'title') ? splitEntry(edited) : undefined;
  const lines = edited.split('\n');
  const splice = now && (await bodySplice(now, change, lines));
  return splice ? lines.toSpliced(splice[0] - 1, splice[1] - splice[0] + 1, ...splice[2]).join('\n') : edited;
}

export async function changeEntry(
  text: string,
  changes: readonly FieldChange[],
  file: string,
): Promise<string> {
  let edited = text;
  for (const change of changes) edited = await changeField(edited, change, file);
  return edited;
}
