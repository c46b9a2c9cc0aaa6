import { groupBy } from '../../model/collections.js';
import type { Format } from '../format.js';

const KNOWLEDGE_FILE = /^((?:.*\/)?\.ccw\/(?:specs|personal))\/[^/]+\.md$/i;

const folderHolding = (file: string): string | undefined => KNOWLEDGE_FILE.exec(file)?.[1];

export const knowledge: Format = {
  name: 'knowledge',
  isReference: true,
  places: { folders: ['.ccw'] },
  home: folderHolding,
  find: (files) =>
    [...groupBy(files, folderHolding)].flatMap(([path, own]) =>
      path === undefined ? [] : [{ path, files: own }],
    ),
  async read({ path, files }, project) {
    const documents = await Promise.all(files.map((file) => project.document(file, 'notes')));
    return { format: 'knowledge', path, documents, items: [], links: [] };
  },
  living: true,
  expects: {},
};
