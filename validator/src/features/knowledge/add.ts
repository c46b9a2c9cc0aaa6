import { entriesAt, valueAt } from '../../formats/capabilities/keys.js';
import { splitEntry } from '../../formats/capabilities/markdown-entry.js';
import { FIELD_KEY, FILE_VERSION, gistOf, TAG, type Entry } from '../../formats/knowledge/entry.js';
import { withoutControls } from '../../formats/knowledge/escapes.js';
import { passagesOf } from '../../formats/knowledge/parse.js';
import { outlineOf, type Project } from '../../project/project.js';
import { CannotRun } from '../../model/cannot-run.js';
import { quote } from '../../model/spec.js';
import { today } from '../../model/today.js';
import { openCache } from '../../workspace/cache.js';
import { asReading } from '../../workspace/read.js';
import { openWorkspace } from '../../workspace/workspace.js';
import { editFile } from '../../workspace/write.js';
import { parseYamlOrStop, setInYaml } from '../../workspace/yaml-edit.js';
import { fileFor, tagFor, typeFor } from './classify.js';
import { loadKnowledge, shelfOf, type Scope } from './load.js';
import { entryText, toField } from './render.js';

export interface NewEntry {
  summary: string;
  /** One of the four types or a legacy name; by default told from the summary, as the tag is. */
  type?: string;
  tag?: string;
  scope: Scope;
  fields: Record<string, string>;
}

export interface Added {
  /** False if it was recorded already. */
  added: boolean;
  file: string;
  entry: Entry;
}

function toEntry({ summary: typed, type, tag, fields }: NewEntry): Entry {
  const summary = withoutControls(typed)
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean)
    .join('\n');
  if (!summary) throw new CannotRun('The summary is empty; say what should be remembered.');
  if ([typed, ...Object.values(fields)].some((text) => text.includes('\0')))
    throw new CannotRun('The entry holds a NUL character; give plain text.');
  if (tag !== undefined && !TAG.test(tag))
    throw new CannotRun(`${quote(tag)} cannot be a tag; use letters, digits, - and _.`);
  const badKey = Object.keys(fields).find((key) => !FIELD_KEY.test(key));
  if (badKey !== undefined)
    throw new CannotRun(`${quote(badKey)} cannot name a field; use a short word, such as cause.`);
  return {
    type: typeFor(summary, type),
    tag: tag?.toLowerCase() ?? tagFor(summary),
    summary,
    date: today(),
    fields: Object.entries(fields).map(([key, value]) => toField(key, withoutControls(value))),
  };
}

/** Creates the front matter, or adds the keys and keywords that it lacks. */
function withFrontMatter(
  text: string,
  name: string,
  { tag, type }: Entry,
  scope: Scope,
  file: string,
): string {
  const words = name.split('-').map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  const title = [...(scope !== 'project' && name !== 'learnings' ? ['Personal'] : []), ...words].join(' ');
  const usual = {
    title,
    readMode: 'optional',
    priority: 'medium',
    scope: scope === 'global' ? 'global' : 'project',
    dimension: scope === 'project' ? 'specs' : 'personal',
    schemaVersion: FILE_VERSION,
  };
  let { front, rest } = splitEntry(text) ?? {
    front: '\n',
    rest: `---\n\n${text.trim() ? text : `# ${title}\n`}`,
  };
  const { data } = parseYamlOrStop(front, file);
  if (Number(valueAt(data, ['schemaVersion'])) > FILE_VERSION)
    throw new CannotRun(`${file} was written by a newer specgraph; upgrade before adding to it.`);
  for (const [key, value] of Object.entries(usual))
    if (valueAt(data, [key]) === undefined) front = setInYaml(front, [key], value, file);
  front = setInYaml(front, ['keywords'], [...new Set([...entriesAt(data, ['keywords']), tag, type])], file);
  rest = rest.endsWith('\n') ? rest : `${rest}\n`;
  return `---${front}${rest}`;
}

export async function addKnowledge(project: Project, request: NewEntry): Promise<Added> {
  const entry = toEntry(request);
  const { scope } = request;
  const shelf = shelfOf(project.workspace, scope);
  const name = fileFor(entry, scope);
  const file = shelf.display(`${name}.md`);
  const path = shelf.writable(`${name}.md`);
  const isSame = (other: Entry | undefined): boolean =>
    gistOf(other?.summary ?? '') === gistOf(entry.summary);
  const others = await loadKnowledge({ ...project, workspace: openWorkspace(project.workspace.cwd) }, [
    scope,
  ]);
  const known = others.entries.find(isSame);
  if (known) return { added: false, file: known.file, entry: known };
  const added = await editFile(path, async (text = '') => {
    const outline = await outlineOf(asReading(text), openCache(false));
    const defect = outline.defects.find(({ harmless }) => !harmless);
    if (defect && text.trim())
      throw new CannotRun(`${file}:${defect.line}: ${defect.description}. Nothing was added.`);
    const passages = passagesOf(outline, text);
    if (passages.some((passage) => isSame(passage.entry))) return text;
    const gap = passages.at(-1)?.entry || text.endsWith('\n\n') ? '' : '\n';
    return `${withFrontMatter(text, name, entry, scope, file)}${gap}${entryText(entry)}\n`;
  });
  return { added, file, entry };
}
