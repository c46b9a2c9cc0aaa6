// The links to code, which follow the saved files. Items are matched with the unsaved ones by their refs.
import type { FileLink, Trace, TraceRow } from '../../graph/results.js';
import { memoize, uniqueBy } from '../../model/collections.js';
import type { Session } from './session.js';

export type Files = Record<'code' | 'tests', FileLink[]>;

export interface SavedLinks {
  /** Each file once. An item that has no row in the trace has its own files and those of its tasks. */
  filesOf(ref: string, tasks: readonly string[]): Files;
  /** The files that write the item's ID. */
  citing(ref: string): string[];
  /** The requirements that a file serves, stated ones first. */
  servedBy(path: string): { row: TraceRow; inferred: boolean }[];
}

const lookUps = memoize(({ specs }: Pick<Trace, 'specs'>): SavedLinks => {
  const rows = new Map(specs.flatMap(({ requirements }) => requirements.map((row) => [row.ref, row])));
  const items = new Map(specs.flatMap((spec) => spec.items.map((item) => [item.ref, item])));
  const linksOf = (files: Files | undefined): FileLink[] => (files ? [...files.code, ...files.tests] : []);
  return {
    filesOf(ref, tasks) {
      const row = rows.get(ref);
      const holders: Files[] = row ? [row] : [ref, ...tasks].flatMap((each) => items.get(each) ?? []);
      const once = (kind: keyof Files): FileLink[] =>
        uniqueBy(
          holders.flatMap((holder) => holder[kind]),
          ({ path }) => path,
        );
      return { code: once('code'), tests: once('tests') };
    },
    citing: (ref) => [
      ...new Set(linksOf(items.get(ref)).flatMap(({ source, path }) => (source === 'citation' ? path : []))),
    ],
    servedBy: (path) =>
      [...rows.values()]
        .flatMap((row) => {
          const own = linksOf(row).filter((link) => link.path === path);
          return own.length ? { row, inferred: own.every(({ inferred }) => inferred) } : [];
        })
        .sort((a, b) => Number(a.inferred) - Number(b.inferred)),
  };
});

export async function savedLinksOf(session: Session): Promise<SavedLinks> {
  return lookUps((await session.savedTrace()) ?? { specs: [] });
}
