import matter from 'gray-matter';
import { unreadable } from '../model/limits.js';
import type { Comment, Defect, FrontMatter } from '../model/outline.js';
import { parseYaml } from '../workspace/yaml.js';

interface ReadFrontMatter {
  frontMatter?: FrontMatter;
  comments: Comment[];
  defect?: Defect;
}

/** Reads the block that `lines` make up, both `---` lines included. The body is unharmed if it fails. */
export function readFrontMatter(lines: readonly string[]): ReadFrontMatter {
  const refuse = (defect: Defect): ReadFrontMatter => ({
    comments: [],
    defect: { ...defect, harmless: true },
  });
  // gray-matter would evaluate a `---js` block, so no language but YAML reaches it.
  const language = lines[0]?.slice('---'.length).trim() ?? '';
  if (!/^(?:ya?ml)?$/.test(language)) {
    return refuse(
      unreadable(
        1,
        `Front matter in "${language}" is not read, and never run`,
        'Write it as YAML, between two --- lines',
      ),
    );
  }

  // What the engine is given starts with the end of the first line, so its line numbers are the file's.
  let file = parseYaml('');
  const engine = (text: string): object => ((file = parseYaml(text)), {});
  matter(['---', ...lines.slice(1, -1), '---'].join('\n'), { engines: { yaml: engine } });
  if (file.defect) return refuse(file.defect);

  const { lineOf, comments } = file;
  const data = (typeof file.data === 'object' && !Array.isArray(file.data) ? { ...file.data } : {}) as Record<
    string,
    unknown
  >;
  const keyLines = Object.fromEntries(Object.keys(data).map((key) => [key, lineOf([key])]));
  return { frontMatter: { data, lines: keyLines, endLine: lines.length }, comments };
}
