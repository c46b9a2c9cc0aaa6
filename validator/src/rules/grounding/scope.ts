// Which specs, and which of their documents, can be held against the code.
import { SOURCE_PATH, sourceFileAt } from '../../code/source-files.js';
import { isArchived } from '../../graph/stage.js';
import type { Project } from '../../project/project.js';
import { keptQuery, query } from '../../project/query.js';
import { foldersAbove, isWithin, nameOf } from '../../model/paths.js';
import type { Document, Spec } from '../../model/spec.js';

/** Source files that come with a spec tool or belong to a spec, and so are not the product. */
const TOOLING = /(?:^|\/)(?:\.[^/]+|openspec|contracts(?=\/[^/]+(?<!\.sol)$))\/|\.config\.\w+$/;
/** Those of its folders that need not even be listed. */
const TOOL_FOLDER = /(?:^|\/)(?:\.[^/]+|openspec)$/;
const SAMPLES = /^(?:examples?|samples?|demos?|templates?|(?:__)?fixtures(?:__)?|testdata)$/;
const SPEC_FOLDER = /(?:^|\/)(?:\.kiro|\.?specs|openspec|tasks|plans|features|\.planning)(?:\/|$)/;

const productFiles = query(({ workspace }: Project) =>
  workspace
    .files('', SOURCE_PATH, TOOL_FOLDER)
    .flatMap((path) => (TOOLING.test(path) ? [] : (sourceFileAt(path) ?? []))),
);

/** A sample spec is about the project that it sits in, not about the repository around that. */
function homeOf({ path }: Spec): string {
  const isSample = foldersAbove(path).some((folder) => SAMPLES.test(nameOf(folder)));
  return isSample ? path.slice(0, SPEC_FOLDER.exec(path)?.index) : '';
}

const languagesWithin = keptQuery('languages', (project, home: string) =>
  [
    ...new Set(productFiles(project).flatMap(({ path, language }) => (isWithin(path, home) ? language : []))),
  ].sort(),
);

export const languagesOf = (project: Project): Promise<string[]> => languagesWithin(project, '');

export async function hasCode(spec: Spec, project: Project): Promise<boolean> {
  return (await languagesWithin(project, homeOf(spec))).length > 0;
}

/** An archived spec tells of the code as it once was. */
export async function isHeldToCode(spec: Spec, project: Project): Promise<boolean> {
  return !isArchived(spec) && hasCode(spec, project);
}

/** Notes weigh options and show how to use the product; they promise nothing about its code. */
export function bindingDocuments(spec: Spec): Document[] {
  return spec.documents.filter(({ role }) => role !== 'notes' && role !== 'data' && role !== 'manifest');
}
