// From the editor's URIs and positions to a project's files and lines, and back.
import { existsSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Location, Range, WorkspaceEdit } from 'vscode-languageserver';
import { openSession, type Session } from '../features/editor/session.js';
import type { Edit, Span } from '../features/editor/spans.js';
import { groupBy } from '../model/collections.js';
import { andAbove, isUnder, realPath } from '../workspace/real-path.js';
import { rootOfTyped } from '../workspace/workspace.js';

/** A project, with its files named as the editor names them: it may know the folder through a link. */
export interface Site {
  session: Session;
  uriOf(file: string): string;
}

export interface Sites {
  /** The workspace's folders, as URIs. */
  folders: Set<string>;
  /** Nothing for a document that is no file. */
  of(uri: string): (Site & { file: string }) | undefined;
}

export function createSites(): Sites {
  const folders = new Set<string>();
  const sessions = new Map<string, { session: Session; uris: Map<string, string> }>();
  const pathOf = (uri: string): string[] => (uri.startsWith('file:') ? [fileURLToPath(uri)] : []);
  return {
    folders,
    of(uri) {
      const [path] = pathOf(uri);
      const existing = path && andAbove(path).find((each) => existsSync(each));
      if (!path || !existing) return undefined;
      const around = [...folders].flatMap(pathOf).find((folder) => isUnder(path, folder));
      const root = rootOfTyped(around ?? join(existing, '..'), existing);
      const shownRoot = andAbove(path).find((folder) => realPath(folder) === root) ?? root;
      const file = relative(shownRoot, isUnder(path, shownRoot) ? path : realPath(path)).replaceAll(sep, '/');
      const { session, uris } = sessions.get(root) ?? {
        session: openSession(root),
        uris: new Map<string, string>(),
      };
      sessions.set(root, { session, uris: uris.set(file, uri) });
      return {
        session,
        file,
        uriOf: (other) => uris.get(other) ?? pathToFileURL(join(shownRoot, other)).href,
      };
    },
  };
}

export const rangeOf = ({ line, start, end }: Span): Range => ({
  start: { line: line - 1, character: start },
  end: { line: line - 1, character: end },
});

export const locationOf = (site: Site, span: Span): Location => ({
  uri: site.uriOf(span.file),
  range: rangeOf(span),
});

export function workspaceEditOf(site: Site, edits: readonly Edit[]): WorkspaceEdit {
  const byUri = [...groupBy(edits, ({ file }) => site.uriOf(file))];
  const textEdits = (own: Edit[]) => own.map((edit) => ({ range: rangeOf(edit), newText: edit.text }));
  return { changes: Object.fromEntries(byUri.map(([uri, own]) => [uri, textEdits(own)])) };
}
