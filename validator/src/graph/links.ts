import { sourceFileAt } from '../code/source-files.js';
import type { Project } from '../project/project.js';
import type { Spec } from '../model/spec.js';
import { codebaseOf } from '../project/locate.js';
import { matcher } from '../workspace/globs.js';
import { citedCode, type CodeLinks } from './cited-code.js';
import { namedCode } from './named-code.js';
import { nodesOf } from './nodes.js';

/**
 * Every tie between these specs and the project's files or, with `only`, those files alone.
 * Pass all of a project's specs: an ID in the code is ambiguous even if only one of its specs is of interest.
 */
export async function codeLinks(
  specs: readonly Spec[],
  project: Project,
  only?: ReadonlySet<string>,
): Promise<CodeLinks> {
  const isIgnored = await matcher(project.config.ignore ?? []);
  const named = await namedCode(specs, project, only);
  const files = only ? [...only].flatMap((path) => sourceFileAt(path) ?? []) : codebaseOf(project).files();
  const searched = files.filter(({ path }) => !isIgnored(path));
  const cited = await citedCode(nodesOf(specs), searched, named, project);
  return { links: [...named, ...cited.links], ambiguous: cited.ambiguous };
}
