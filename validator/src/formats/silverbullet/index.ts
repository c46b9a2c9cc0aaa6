import { groupBy } from '../../model/collections.js';
import { folderOf, nameOf } from '../../model/paths.js';
import type { Document, Role } from '../../model/spec.js';
import type { Candidate, Format } from '../format.js';
import type { Project } from '../../project/project.js';
import { componentItems, specItems } from './items.js';
import { invalidStatuses } from './manifest.js';
import { CRITERIA, DESIGN_SECTIONS, isSpec, roleOf, STORIES, TELLTALE, USUAL_NAMES } from './shapes.js';
import { upstreamOf } from './upstream.js';

const hasUsualName = (file: string): boolean => Object.hasOwn(USUAL_NAMES, nameOf(file).toLowerCase());

async function roleIn(file: string, project: Project): Promise<Role | undefined> {
  const isLikely = hasUsualName(file) || (/\.md$/i.test(file) && project.mayHold(file, TELLTALE));
  return isLikely ? roleOf(file, await project.outline(file), project.sourceInputs !== undefined) : undefined;
}

/** A spec in another format is only read against: it is held to none of this format's expectations. */
async function readSpec(file: string, project: Project): Promise<Document> {
  const isOwn = isSpec(file, await project.outline(file));
  return project.document(file, 'requirements', isOwn ? 'spec' : 'foreign');
}

async function readAll({ files }: Candidate, project: Project): Promise<Document[]> {
  const downstream: Document[] = [];
  let own: string | undefined;
  for (const file of files) {
    const role = await roleIn(file, project);
    if (role === 'requirements') own = file;
    else if (role) downstream.push(await project.document(file, role));
  }
  const upstream = downstream.length ? upstreamOf(downstream, project) : own;
  const specs = [...new Set([upstream ?? [], own ?? []].flat())].filter(
    (file) => !downstream.some((each) => each.file === file),
  );
  return [...(await Promise.all(specs.map((file) => readSpec(file, project)))), ...downstream];
}

export const silverbullet: Format = {
  name: 'silverbullet',
  places: { folders: ['.planning'], files: /(?:^|[/_.-])manifest\.md$/ },
  async find(files, project) {
    const own: string[] = [];
    for (const file of files) if (await roleIn(file, project)) own.push(file);
    // The usual files of a folder are one spec; a draft or copy under another name is checked by itself.
    const groups = groupBy(own, (file) => (hasUsualName(file) ? folderOf(file) : file));
    return [...groups].map(([path, members]) => ({ path, files: members }));
  },
  async read(candidate, project) {
    const documents = await readAll(candidate, project);
    const withRole = (role: Role): Document[] => documents.filter((document) => document.role === role);
    const specs = withRole('requirements').flatMap((document, index) =>
      specItems(document).map((item) => (index ? { ...item, scope: document.file } : item)),
    );
    return {
      format: 'silverbullet',
      path: candidate.path,
      documents,
      items: [...specs, ...withRole('design').flatMap(componentItems)],
      links: [],
      invalidValues: withRole('manifest').flatMap(invalidStatuses),
    };
  },
  expects: {
    checks: ['component-coverage'],
    sections: [
      ...Object.entries(DESIGN_SECTIONS).map(
        ([name, title]) => ({ role: 'design', name, title, severity: 'ISSUE', code: 'DESIGN-F01' }) as const,
      ),
      { role: 'requirements', variant: 'spec', name: 'User Stories', title: STORIES },
      { role: 'requirements', variant: 'spec', name: 'Acceptance Criteria', title: CRITERIA },
    ],
    items: [
      {
        role: 'requirements',
        variant: 'spec',
        kinds: ['story', 'criterion'],
        file: 'SPEC.md',
        example: '"- As an analyst, I want to export a report", under "## User Stories"',
      },
    ],
    placeholders: [
      /\[(?:Feature Name|persona|Measurable, testable criterion|Explicit exclusion|2-3 sentence problem statement[^\]]{0,100}|Step-by-step user journey[^\]]{0,100})\](?!\()/,
    ],
  },
};
