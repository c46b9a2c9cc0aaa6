import matter from 'gray-matter';
import { unreadable } from '../model/limits.js';
import type { Comment, Defect, FrontMatter } from '../model/outline.js';
import { parseYaml } from '../workspace/yaml.js';

interface ReadFrontMatter {
  /** How many lines it takes, both `---` lines included. */
  length: number;
  frontMatter?: FrontMatter;
  comments: Comment[];
  defect?: Defect;
}

const OPENER = /^---([a-z]*)[ \t]*(?=\n)/i;
const CLOSER = /^\n---[ \t]*(?:\n|$)/;
const FIRST_ENTRY = /^[ \t]*[^\s#].*/m;
const DATA = /^\s*(?:[<{]|["']?[\p{L}_$][\p{L}\p{N}_. -]*["']?:)/u;

/** A file may also open with a rule, above a title or text that is no YAML. */
function isData(block: string): boolean {
  const entry = FIRST_ENTRY.exec(block)?.[0];
  return entry === undefined ? !`${block}\n`.includes('\n\n') : DATA.test(entry);
}

/** The front matter that a text opens with, if any. The body is unharmed if it cannot be read. */
export function readFrontMatter(text: string): ReadFrontMatter | undefined {
  const [opener, language = ''] = OPENER.exec(text) ?? [];
  if (!opener) return undefined;
  // gray-matter would evaluate a `---js` block, so it is never shown the language.
  const bare = `---${text.slice(opener.length)}`;
  const split = matter(bare, { engines: { yaml: parseYaml } });
  // The block starts with the end of the first line, so its line numbers are the file's.
  const block = split.matter;
  if (!CLOSER.test(bare.slice('---'.length + block.length)) || !(language || isData(block))) return undefined;
  const length = block.split('\n').length + 1;
  const refuse = (defect: Defect): ReadFrontMatter => ({
    length,
    comments: [],
    defect: { ...defect, harmless: true },
  });
  if (!/^(?:ya?ml)?$/.test(language)) {
    const description = `Front matter in "${language}" is not read, and never run`;
    return refuse(unreadable(1, description, 'Write it as YAML, between two --- lines'));
  }

  // The data is what the engine returned. A block of only comments is not given to it.
  const file =
    'document' in split.data || 'defect' in split.data
      ? (split.data as ReturnType<typeof parseYaml>)
      : parseYaml(block);
  if (file.defect) return refuse(file.defect);
  const data: Record<string, unknown> =
    typeof file.data === 'object' && !Array.isArray(file.data) ? { ...file.data } : {};
  const lines = Object.fromEntries(Object.keys(data).map((key) => [key, file.lineOf([key])]));
  return { length, frontMatter: { data, lines, endLine: length }, comments: file.comments };
}
