import { groupBy } from '../../model/collections.js';
import { folderOf } from '../../model/paths.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { Manifest } from '../manifests/manifest.js';
import { sourceFileAt, type SourceFile } from '../source-files.js';
import { goResolver } from './go.js';
import { javaResolver } from './java.js';
import { javascriptResolver } from './javascript.js';
import { pythonResolver } from './python.js';
import type { Layout, Resolver } from './resolution.js';
import { rustResolver } from './rust.js';

/** Resolves by the language of the importing file; for a file that is not source, as JavaScript does. */
export function createResolver(workspace: Workspace, files: SourceFile[], manifests: Manifest[]): Resolver {
  const paths = files.map(({ path }) => path);
  const layout: Layout = {
    workspace,
    manifests,
    sources: new Set(paths),
    byFolder: groupBy(paths, folderOf),
  };
  const javascript = javascriptResolver(layout);
  const others = new Map([
    ['Python', pythonResolver(layout)],
    ['Go', goResolver(layout)],
    ['Rust', rustResolver(layout)],
    ['Java', javaResolver(layout)],
  ]);
  return (from, specifier, names) =>
    (others.get(sourceFileAt(from)?.language ?? '') ?? javascript)(from, specifier, names);
}
