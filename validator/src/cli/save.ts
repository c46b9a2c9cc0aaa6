import { CannotRun } from '../model/cannot-run.js';
import { openWorkspace } from '../workspace/workspace.js';
import { editFile, writableTyped } from '../workspace/write.js';
import { print, tell, type OutputFlags } from './output.js';

/** Prints a page or, with `--output`, saves it. An agent needs the flag, since `> file` makes its client ask. */
export async function printOrSave(page: string, { output, force }: OutputFlags): Promise<void> {
  if (output === undefined) return print(page);
  const text = `${page}\n`;
  await editFile(writableTyped(openWorkspace(process.cwd()), output), (before) => {
    if (before !== undefined && before !== text && !force)
      throw new CannotRun(`${output} already exists; add --force to replace it.`);
    return text;
  });
  tell(`Wrote ${output}`);
}
