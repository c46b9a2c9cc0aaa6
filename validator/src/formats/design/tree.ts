// The folder trees that a design draws in code blocks.
import { codeIn } from '../../markdown/outline.js';
import { memoize } from '../../model/collections.js';
import { folderOf } from '../../model/paths.js';
import type { Document } from '../../model/spec.js';

const BRANCH = /[├└][─-]|[|`+]-- /;
/** What is drawn before a name, and the name. */
const ENTRY = /^([\s│├└─|`+]*(?:-{1,3} )?)(\.\.\.|…|[\w@.$()[\]{}*,/<>+-]+)/;
const REMARK_LEAVES_OUT = /\.\.\.|…|\betc\b/;

export interface Tree {
  files: Set<string>;
  /** The folders that list some of their files and do not say that there are more. */
  listed: Set<string>;
}

export const treeIn = memoize(({ outline }: Document): Tree => {
  const [files, listed, cut] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const { text } of codeIn(outline.blocks).filter((code) => BRANCH.test(code.text))) {
    const above: { depth: number; path: string }[] = [];
    for (const line of text.split('\n')) {
      const [, drawn = '', name] = ENTRY.exec(line) ?? [];
      if (!name) continue;
      while ((above.at(-1)?.depth ?? -1) >= drawn.length) above.pop();
      const path = [above.at(-1)?.path, name.replace(/^\.?\/|\/$/g, '')]
        .filter((part) => part && part !== '.')
        .join('/');
      const folder = folderOf(path);
      above.push({ depth: drawn.length, path });
      if (/[*{<]|^\.\.\.|…/.test(name)) cut.add(folder);
      else if (/\.\w+$/.test(name)) {
        files.add(path);
        listed.add(folder);
      } else if (REMARK_LEAVES_OUT.test(line)) cut.add(path);
    }
  }
  return { files, listed: new Set([...listed].filter((folder) => !cut.has(folder))) };
});
