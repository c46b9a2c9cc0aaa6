// Archived changes get no findings, but they say which work built each requirement of the main specs.
import { groupBy } from '../../model/collections.js';
import type { Archive } from '../format.js';
import { isOpenspec, placeOf } from './read.js';

const MARKDOWN = /\.md$/i;

export const archive: Archive = {
  find(specs, { workspace }) {
    const homes = new Set(specs.map(({ files }) => placeOf(files[0] ?? '')?.home ?? ''));
    const files = [...homes].flatMap((home) => workspace.files(`${home}/changes/archive`, MARKDOWN));
    return [...groupBy(files, (file) => placeOf(file)?.change)].flatMap(([path, own]) =>
      path?.includes('/archive/') ? { path, files: own } : [],
    );
  },

  merges(change) {
    if (!isOpenspec(change)) return [];
    const renames = change.requirements.filter(({ renamedTo }) => renamedTo);
    return [...new Set([...renames, ...change.requirements])].map((item) => ({
      item,
      into: `${change.home}/specs/${item.scope}`,
      renamedTo: item.renamedTo,
      isRemoved: item.operation === 'REMOVED',
    }));
  },
};
