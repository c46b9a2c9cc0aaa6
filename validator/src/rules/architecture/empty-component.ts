import { fixedPartOf } from '../../formats/architecture/boundaries.js';
import { didYouMean } from '../../text/nearest.js';
import { folderOf, foldersAbove, pathIn } from '../../model/paths.js';
import { listOf } from '../../model/phrases.js';
import { layeredExample } from './examples.js';
import { defineSourceRule } from './source-rule.js';

export const emptyComponent = defineSourceRule({
  name: 'empty-component',
  severity: 'WARNING',
  why: 'A component whose paths match no file guards nothing, and its boundary passes unchecked.',
  examples: { pass: layeredExample(), fail: layeredExample({}, '  - name: web\n    in: [src/web/**]\n') },
  reports: ['specgraph.yaml:7 Component web has no directory: nothing matches src/web/**'],
  *check({ components, file, files, matching }, { project: { workspace } }) {
    const home = folderOf(file);
    for (const component of components.filter((each) => matching(each).length === 0)) {
      const { name, line, globs } = component;
      const stems = globs.map(fixedPartOf);
      const hasFolder = stems.some((stem) => workspace.kindOf(pathIn(home, stem)));
      // A folder that is kept ready for code, as in a new service, is no fault.
      const isWaiting = hasFolder && globs.every((glob) => /^[^*]+(?:\*\*)?$/.test(glob));
      const folders = new Set(
        files.flatMap(({ path }) => foldersAbove(path.slice(home ? home.length + 1 : 0))),
      );
      const [stem = ''] = stems;
      const moved = [...folders].find((folder) => folder.endsWith(`/${stem}`));
      const hint = moved ? `Did you mean ${moved}?` : didYouMean(stem, folders);
      yield {
        at: { file, line },
        severity: isWaiting ? 'INFO' : undefined,
        description: `Component ${name} has no ${hasFolder ? 'source file' : 'directory'}: nothing matches ${listOf(globs, 'or') || 'an empty list'}`,
        suggestion: (hasFolder ? undefined : hint) ?? 'Correct its paths, or remove the component',
      };
    }
  },
});
