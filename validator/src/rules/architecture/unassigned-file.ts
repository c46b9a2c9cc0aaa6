import { groupBy } from '../../model/collections.js';
import { folderOf, foldersAbove, nameOf } from '../../model/paths.js';
import { plural } from '../../model/phrases.js';
import { layeredExample } from './examples.js';
import { defineSourceRule } from './source-rule.js';

/** Settings for tools, hidden files and ambient types: `vite.config.ts`, `.github/x.js`, `env.d.ts`. */
const NOT_PROGRAM =
  /(?:^|\/)(?:\.|(?:setup|manage|noxfile)\.py$|build\.rs$|(?:gulpfile|Gruntfile)\.js$)|\.(?:config|conf|setup|workspace)\.[cm]?[jt]s$|\.d\.[cm]?ts$/;

export const unassignedFile = defineSourceRule({
  name: 'unassigned-file',
  severity: 'WARNING',
  why: 'A file in no component may import anything, and lets others reach through it.',
  examples: {
    pass: layeredExample(),
    fail: layeredExample({ 'src/mailer.ts': 'export function send() {}' }),
  },
  reports: ['mailer.ts:1 mailer.ts belongs to no component'],
  *check({ files, file: config }) {
    const inUse = new Set([
      '',
      ...files.flatMap(({ path, component }) => (component ? foldersAbove(path) : [])),
    ]);
    const strays = files.filter(
      ({ path, component, facts }) => !component && facts?.codeLines !== 0 && !NOT_PROGRAM.test(path),
    );
    // A whole folder that was left out is one omission.
    const omissionOf = (path: string): string =>
      foldersAbove(path).findLast((folder) => !inUse.has(folder)) ?? path;
    const setting = nameOf(config) === 'verikt.yaml' ? 'check.exclude' : 'ignore';
    for (const [omitted, [first, ...others]] of groupBy(
      strays.map(({ path }) => path),
      omissionOf,
    )) {
      if (first === undefined) continue;
      const shown = folderOf(config) ? omitted.slice(folderOf(config).length + 1) : omitted;
      yield {
        at: { file: first, line: 1 },
        description: others.length
          ? `The files in ${shown} belong to no component`
          : `${nameOf(first)} belongs to no component`,
        suggestion: `Add ${shown}${others.length ? ` (${plural(others.length + 1, 'file')})` : ''} to a component in ${nameOf(config)}, or to ${setting}`,
      };
    }
  },
});
