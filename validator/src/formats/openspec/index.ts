import { filterAsync, groupBy } from '../../model/collections.js';
import { folderOf, nameOf } from '../../model/paths.js';
import type { Candidate, Format } from '../format.js';
import type { Project } from '../../project/project.js';
import { SPECKIT_SIGN } from '../speckit/index.js';
import { archive } from './archive.js';
import { DELTA_TITLE, mainSpecFile } from './literal.js';
import { capabilityOf, isSpecFile, placeOf, readOpenspec } from './read.js';

const ABOUT_THE_FOLDER = /^(?:readme|agents|claude|index|project|_.*)\.md$/i;
const EXAMPLE = '"### Requirement: Name", a sentence with SHALL, then "#### Scenario: Name"';

const orDelta = (title: string): RegExp => new RegExp(`^${title}$|${DELTA_TITLE.source}`, 'i');

async function mainSpecs(files: string[], project: Project): Promise<Candidate[]> {
  const specs = files.filter(isSpecFile);
  const folders = new Set(specs.map(folderOf));
  const own = await filterAsync(
    specs,
    async (file) => !(await project.holds(file, SPECKIT_SIGN)) || project.holds(file, /Requirement\s?[:：]/i),
  );
  const isBesideSpec = (file: string): boolean =>
    folders.has(folderOf(file)) || folders.has(folderOf(folderOf(file)));
  const strays = files.filter(
    (file) => /\.md$/i.test(file) && !isBesideSpec(file) && !ABOUT_THE_FOLDER.test(nameOf(file)),
  );
  return [
    ...own.map((file) => ({ path: folderOf(file), files: [file] })),
    ...strays.map((file) => ({ path: file, files: [file] })),
  ];
}

export const openspec: Format = {
  name: 'openspec',
  places: {
    folders: ['openspec'],
    // Not `openspec` alone, which may be a clone of that tool beside the project.
    marks: ['openspec/specs', 'openspec/changes'],
    skipped: /(?:^|\/)openspec\/schemas\//,
  },
  home: (path) => /^(.*?(?:^|\/)openspec)\//i.exec(path)?.[1],
  async find(files, project) {
    const places = groupBy(files, (file) => {
      const place = placeOf(file);
      return place?.area === 'changes' ? place.change : place?.area;
    });
    const changes = [...places].flatMap(([key, own]) =>
      key && key !== 'specs' ? [{ path: key, files: own }] : [],
    );
    return [...(await mainSpecs(places.get('specs') ?? [], project)), ...changes];
  },
  read: readOpenspec,
  archive,
  living: [{ role: 'requirements', variant: 'main' }],
  background({ documents }) {
    const { home = 'openspec' } = placeOf(documents[0]?.file ?? '') ?? {};
    const deltas = documents.filter(({ variant }) => variant === 'delta');
    return [
      `${home}/project.md`,
      `${home}/config.yaml`,
      ...deltas.map(({ file }) => mainSpecFile(home, capabilityOf(file))),
    ];
  },
  citesNone: 'its requirements have names but no IDs, so `/spec:review-spec` judges their coverage',
  expects: {
    neverWithdrawn: ['requirement', 'scenario'],
    items: [
      {
        role: 'requirements',
        variant: 'main',
        kinds: ['requirement'],
        file: 'spec.md',
        example: EXAMPLE,
        severity: 'ISSUE',
      },
      {
        role: 'requirements',
        variant: 'delta',
        kinds: ['requirement'],
        file: 'spec.md',
        example: `under "## ADDED Requirements", ${EXAMPLE}`,
        severity: 'ISSUE',
      },
      {
        role: 'requirements',
        variant: 'stray',
        kinds: ['requirement'],
        file: 'spec.md',
        example:
          '"### Requirement: Name", in specs/<capability>/spec.md, the only place where OpenSpec looks',
      },
      { role: 'tasks', kinds: ['task'], file: 'tasks.md', example: '- [ ] 1.1 What to do' },
    ],
    sections: [
      // A delta that was copied in place of a main spec has one finding, which asks for both.
      {
        role: 'requirements',
        variant: 'main',
        name: 'Purpose',
        title: orDelta('purpose'),
        severity: 'ISSUE',
      },
      {
        role: 'requirements',
        variant: 'main',
        name: 'Requirements',
        title: orDelta('requirements'),
        severity: 'ISSUE',
      },
      {
        role: 'proposal',
        name: 'Why',
        title: /^why|motivation|problem|background|context|rationale|intent|summary|为什么|背景|なぜ/i,
      },
      {
        role: 'proposal',
        name: 'What Changes',
        title: /^what|changes?\b|solution|propos|scope|approach|变更|変更/i,
      },
    ],
    parts: [
      {
        kind: 'requirement',
        part: 'scenario',
        example: '"#### Scenario: Name", with WHEN and THEN lines below it',
        severity: 'ISSUE',
      },
    ],
  },
};
