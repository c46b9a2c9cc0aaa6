import { codebaseOf } from '../../src/project/codebase.js';
import { openProject } from '../../src/project/project.js';
import { openWorkspace } from '../../src/workspace/workspace.js';
import { project } from '../support/project.js';

export async function codebase(files = {}) {
  const { root } = project(files);
  return codebaseOf(await openProject(openWorkspace(root, root), { cache: false }));
}

export const factsOf = async (path, text) => (await codebase()).factsOfText(path, text);
