import { groupBy } from '../../model/collections.js';
import { folderOf, nameOf, pathIn } from '../../model/paths.js';
import type { Project } from '../../project/project.js';
import type { Candidate, ExpectedItems, Format } from '../format.js';
import { homeOf, isInOutput, isShard, nestOf, OTHER_PRD, partOf, storyIdsIn } from './layout.js';
import { inSeries } from './series.js';

const INSTALLED = ['.bmad-core', '_bmad', '.bmad', 'bmad'];
/** So many stories named by epic and number, beside a PRD, are BMAD's way, whatever is in them. */
const FEWEST_NUMBERED = 3;
const STORY_SIGN = /^#+ .{0,6}(?:Tasks ?\/ ?Subtasks|Dev Agent Record)|\(AC:? #?\d/im;

const PRD: ExpectedItems = {
  role: 'requirements',
  kinds: ['requirement'],
  file: 'prd.md',
  example: '- FR1: A rider can buy a ticket',
};

/** Anyone may keep a `docs/prd.md`, so it takes the tool itself, its tracker or one of its stories. */
function isProject({ path, files }: Candidate, project: Project): boolean {
  const isTelling = (file: string): boolean =>
    isInOutput(file) ||
    partOf(file) === 'tracker' ||
    (partOf(file) === 'story' && (file.endsWith('.story.md') || project.mayHold(file, STORY_SIGN)));
  const isInstalled = (): boolean =>
    INSTALLED.some((name) => project.workspace.kindOf(pathIn(folderOf(path), name)) === 'folder');
  const numbered = files.filter((file) => partOf(file) === 'story' && storyIdsIn(nameOf(file)).length);
  if (numbered.length >= FEWEST_NUMBERED && files.some((file) => partOf(file) === 'prd')) return true;
  return files.some(isTelling) || (files.some((file) => partOf(file) !== 'architecture') && isInstalled());
}

/** Some publish `_bmad-output` by copying it to `docs`. A copy that differs at all is read too. */
function isCopy({ path, files }: Candidate, all: readonly Candidate[], { workspace }: Project): boolean {
  const output = pathIn(folderOf(path), '_bmad-output');
  const originals = new Set(path === output ? [] : all.find((each) => each.path === output)?.files);
  return files.every((file) => {
    const original = output + file.slice(path.length);
    return originals.has(original) && workspace.read(file).text === workspace.read(original).text;
  });
}

/** A PRD or epics in a folder of their own are the project's if it has no others, and stories to go with them. */
function withoutStrangers(all: string[]): string[] {
  // One under another name is the PRD only if there is no other.
  const prds = all.filter((file) => partOf(file) === 'prd');
  const files = all.filter(
    (file) => prds.length === 1 || !prds.includes(file) || isShard(file) || !OTHER_PRD.test(file),
  );
  const placed = files.filter((file) => !nestOf(file));
  const parts = new Set(placed.map(partOf));
  const nests = new Set(files.flatMap((file) => nestOf(file) ?? []));
  const isOwn = nests.size === 1 && !parts.has('prd') && (parts.has('story') || parts.has('tracker'));
  return isOwn ? files.filter((file) => !nestOf(file) || !parts.has(partOf(file))) : placed;
}

export const bmad: Format = {
  name: 'bmad',
  places: {
    folders: ['_bmad-output'],
    marks: ['_bmad-output', '_bmad', '.bmad-core'],
    files:
      /(?:^|\/)(?:(?:(?:planning|implementation|sprint)-artifacts|sprint_artifacts|bmad-(?:output|docs)|docs\/(?:stories|prd|epics))\/.*\.md|docs\/(?:epic[^/]*|[^/]*prd[^/]*|architecture|[^/]+\/epics)\.md|sprint-status\.ya?ml)$/,
    skipped: /(?:^|\/)(?:[._]bmad|\.?bmad-core|bmad\/(?:bmm|core))\//,
  },
  home: (path) => (partOf(path) || isInOutput(path) ? homeOf(path) : undefined),
  find: (files, project) =>
    [
      ...groupBy(
        files.filter((file) => homeOf(file) !== undefined && partOf(file)),
        homeOf,
      ),
    ]
      .map(([path = '', own]) => ({ path, files: withoutStrangers(own) }))
      .filter((candidate, _, all) => isProject(candidate, project) && !isCopy(candidate, all, project))
      .flatMap((candidate) =>
        inSeries(
          candidate,
          files.filter((file) => homeOf(file) === candidate.path),
          project,
        ),
      ),
  read: async (candidate, project) => (await import('./read.js')).readBmad(candidate, project),
  citesNone:
    "it assigns requirements to epics, which `validate` checks, and a task cites only its own story's criteria, by hand, as (AC: 1, 2)",
  expects: {
    items: [
      { ...PRD, variant: 'whole' },
      // Nobody rewrites the PRD once stories are being built from it.
      { ...PRD, variant: 'followed', severity: 'INFO' },
      // A story is drafted before its tasks are.
      {
        role: 'tasks',
        kinds: ['task'],
        file: 'story',
        example: '- [ ] Task 1: What to do, under "## Tasks"',
        severity: 'INFO',
      },
    ],
    // `docs/` holds much else, so the reader itself says which files it passed over.
    records: /./,
    // Version 4 has no coverage map, and seldom cites a requirement.
    assignment: { to: 'epic', ids: /^FR/, sparse: true },
    filledLater:
      /^\W{0,2}(?:sprint|assign\w+(?: to)?|owner|estimate\w*(?: \w+)?|story points|due(?: date)?|reviewer)(?::| \|) \W?TBD\b/i,
    placeholders: [
      /\{\{(?:story_title|epic_num|story_num|role|action|benefit|epic_title\w*|project_name)\}\}/,
    ],
  },
};
