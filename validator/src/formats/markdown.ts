import type { Format } from './format.js';

/** Marks a document that `specgraph docs --write` started, so that it is checked until it is filled in. */
const OUTLINE_MARK = /<!-- specgraph: outline -->/;

/** A file that fits no format: read only when it is named, or carries the mark. */
export const markdown: Format = {
  name: 'markdown',
  async find(files, project) {
    const marked: string[] = [];
    for (const file of files.filter((name) => /\.md$/i.test(name) && project.mayHold(name, OUTLINE_MARK))) {
      if ((await project.outline(file)).comments.some(({ text }) => text === 'specgraph: outline'))
        marked.push(file);
    }
    return marked.map((file) => ({ path: file, files: [file] }));
  },
  async read({ path }, project) {
    const document = await project.document(path, 'requirements');
    return { format: 'markdown', path, documents: [document], items: [], links: [] };
  },
  expects: {},
};
