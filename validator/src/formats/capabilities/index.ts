import { groupBy } from '../../model/collections.js';
import type { Format } from '../format.js';

const UP_TO_MAP = /^(?:.*?\/)??\.capabilities(?=\/|$)/;

const mapHolding = (path: string): string | undefined => UP_TO_MAP.exec(path)?.[0];

export const capabilities: Format = {
  name: 'capabilities',
  isReference: true,
  places: { folders: ['.capabilities'] },
  home: mapHolding,
  find: (files) =>
    [...groupBy(files, mapHolding)].flatMap(([path, own]) =>
      path === undefined ? [] : [{ path, files: own }],
    ),
  async read({ path, files }, { workspace, cache }) {
    const { readMap } = await import('./read.js');
    return readMap({ path, files, read: (file) => workspace.read(file) }, cache);
  },
  living: true,
  expects: {},
};
