import type { Outline } from '../model/outline.js';
import type { Format } from './format.js';
import { NEAR_MISS, nearMisses } from './near-miss.js';

/** Marks a document that `specgraph docs --write` started, so that it is checked until it is filled in. */
export const OUTLINE_MARK = 'specgraph: outline';
const MARK_IN_TEXT = new RegExp(`<!-- ${OUTLINE_MARK} -->`);

export function isMarkedOutline({ comments }: Outline): boolean {
  return comments.some(({ text }) => text === OUTLINE_MARK);
}

/** A file that fits no format: read only when it is named, carries the mark, or lies in what is nearly a spec. */
export const markdown: Format = {
  name: 'markdown',
  async find(files, project) {
    const marked: string[] = [];
    for (const file of files.filter((name) => /\.md$/i.test(name) && project.mayHold(name, MARK_IN_TEXT))) {
      if (isMarkedOutline(await project.outline(file))) marked.push(file);
    }
    const near = await nearMisses(
      files.filter((file) => !marked.includes(file)),
      project,
    );
    return [...marked.map((file) => ({ path: file, files: [file] })), ...near];
  },
  async read({ path, files }, project) {
    if (!files.includes(path)) {
      const documents = await Promise.all(files.map((file) => project.document(file, 'notes', NEAR_MISS)));
      return { format: 'markdown', path, documents, items: [], links: [] };
    }
    // A runbook or a threat model is no spec, and is not judged as one.
    const role = isMarkedOutline(await project.outline(path)) ? 'general' : 'requirements';
    const document = await project.document(path, role);
    return { format: 'markdown', path, documents: [document], items: [], links: [] };
  },
  expects: {},
};
