import { homedir } from 'node:os';
import { join } from 'node:path';
import { FOLDERS, type Entry } from '../../formats/knowledge/entry.js';
import { passagesOf, type Passage } from '../../formats/knowledge/parse.js';
import { outlineOf, type Project } from '../../project/project.js';
import type { Place } from '../../model/finding.js';
import { readText, type Reading } from '../../workspace/read.js';
import { openWorkspace, type Workspace } from '../../workspace/workspace.js';
import { writablePath } from '../../workspace/write.js';

/** The team's knowledge, the user's own for this project, and the user's own for every project. */
export const SCOPES = ['project', 'personal', 'global'] as const;
export type Scope = (typeof SCOPES)[number];

/** `file` is as output shows it: relative to the working folder, or from `~`. */
export interface Origin extends Place {
  scope: Scope;
}

export type RecordedPassage = Passage & Origin;
export type RecordedEntry = Entry & Origin;

export interface Knowledge {
  /** The project's first, each file in its own order. */
  entries: RecordedEntry[];
  /** The entries, and the text between them. */
  passages: RecordedPassage[];
  /** Where a file, or the rest of one, could not be read. */
  unread: (Place & { description: string })[];
}

/** Where a scope keeps its files. */
export interface Shelf {
  names(): string[];
  read(name: string): Reading;
  /** Nothing if a link leads out of the project. */
  absolute(name: string): string | undefined;
  /** Stops if the file may not be written. */
  writable(name: string): string;
  display(name: string): string;
}

export function shelfOf(workspace: Workspace, scope: Scope): Shelf {
  if (scope === 'global') {
    // These files are the user's own and not the project's, so a link among them may lead anywhere.
    const folder = openWorkspace(join(homedir(), FOLDERS.personal)).cwd;
    const disk = openWorkspace(folder, folder);
    return {
      names: () => disk.names(''),
      read: (name) => readText(join(folder, name)),
      absolute: (name) => join(folder, name),
      writable: (name) => join(folder, name),
      display: (name) => `~/${FOLDERS.personal}/${name}`,
    };
  }
  const folder = scope === 'project' ? FOLDERS.specs : FOLDERS.personal;
  return {
    names: () => workspace.names(folder),
    read: (name) => workspace.read(`${folder}/${name}`),
    absolute: (name) => workspace.absolute(`${folder}/${name}`),
    writable: (name) => writablePath(workspace, `${folder}/${name}`),
    display: (name) => workspace.display(`${folder}/${name}`),
  };
}

/** Reads what is recorded. It searches nothing, and loads the markdown parser only for a changed file. */
export async function loadKnowledge(
  { workspace, cache }: Pick<Project, 'workspace' | 'cache'>,
  scopes: readonly Scope[] = SCOPES,
): Promise<Knowledge> {
  const knowledge: Knowledge = { entries: [], passages: [], unread: [] };
  const seen = new Set<string>();
  for (const scope of scopes) {
    const shelf = shelfOf(workspace, scope);
    for (const name of shelf.names().filter((each) => /\.md$/i.test(each))) {
      const file = shelf.display(name);
      // In the home folder, the personal files and the global ones are the same.
      if (seen.size === seen.add(shelf.absolute(name) ?? file).size) continue;
      const reading = shelf.read(name);
      const outline = await outlineOf(reading, cache);
      for (const { line, description, harmless } of outline.defects) {
        if (!harmless) knowledge.unread.push({ file, line, description });
      }
      for (const passage of passagesOf(outline, reading.text ?? '')) {
        const origin = { scope, file, line: passage.line };
        knowledge.passages.push({ ...passage, ...origin });
        if (passage.entry?.summary) knowledge.entries.push({ ...passage.entry, ...origin });
      }
    }
  }
  return knowledge;
}
