import { openCodebase } from '../../src/project/codebase.js';
import { openCache } from '../../src/workspace/cache.js';
import { openWorkspace } from '../../src/workspace/workspace.js';
import { project } from '../support/project.js';

export function codebase(files = {}) {
  const { root } = project(files);
  return openCodebase(openWorkspace(root, root), openCache(false));
}

export const factsOf = (path, text) => codebase().factsOfText(path, text);
