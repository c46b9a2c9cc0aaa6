// Archived changes get no findings, but they say which work built each requirement of the main specs.
import { compareText, groupBy } from '../../model/collections.js';
import type { Archive, Merge } from '../format.js';
import { isOpenspec, placeOf } from './read.js';

const MARKDOWN = /\.md$/i;

export const archive: Archive = {
  find(specs, { workspace }) {
    const homes = new Set(specs.filter(isOpenspec).map(({ home }) => home));
    const files = [...homes].flatMap((home) => workspace.files(`${home}/changes/archive`, MARKDOWN));
    return [...groupBy(files, (file) => placeOf(file)?.change)].flatMap(([path, own]) =>
      path?.includes('/archive/') ? { path, files: own } : [],
    );
  },

  merges(changes) {
    const byName = new Map<string, Merge[]>();
    // Their names start with the date, so this replays them in order.
    for (const change of changes.filter(isOpenspec).sort((a, b) => compareText(a.path, b.path))) {
      const renames = change.requirements.filter(({ renamedTo }) => renamedTo);
      for (const item of new Set([...renames, ...change.requirements])) {
        const into = `${change.home}/specs/${item.scope}`;
        const [before, id] = [byName.get(`${into}\n${item.id}`) ?? [], item.renamedTo ?? item.id];
        byName.delete(`${into}\n${item.id}`);
        if (item.operation === 'REMOVED') continue;
        const own = item.renamedTo ? [] : [{ change, item, into, id }];
        byName.set(`${into}\n${id}`, [...before.map((merge) => ({ ...merge, id })), ...own]);
      }
    }
    return [...byName.values()].flat();
  },
};
