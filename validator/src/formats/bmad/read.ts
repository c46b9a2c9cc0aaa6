import { findSection, listItemsIn } from '../../markdown/outline.js';
import { groupBy } from '../../model/collections.js';
import { folderOf, nameOf, pathIn } from '../../model/paths.js';
import type { Document, Item, Link, Spec } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import type { Candidate } from '../format.js';
import { itemFinder } from '../items.js';
import { withAnyFrontMatter } from '../lenient.js';
import { listedItems } from '../listed.js';
import { isBuilt } from '../statuses.js';
import { citedIn, citing, epicsCoverage } from './coverage.js';
import { isShard, partOf, PUT_AWAY, storyIdsIn, type Part } from './layout.js';
import { withPapers } from './papers.js';
import { dependencyLinks, plannedCriteria, plannedStories, readEpics, readRequirements } from './planning.js';
import { settleFinished, storiesInHand, trackEpics, trackStories, type Tracked } from './progress.js';
import { asAsked, readStoryFile, storyIn, type StoryFile } from './story-file.js';
import { readTracker } from './tracker.js';

const SNAPSHOT = /(?:^|\/)[._]?(?:legacy|archived?|old|backups?|snapshots?)\//i;
const REMARK_NAME = /review|summary|report|notes|handoff|verification|changelog/i;
const STORY_SIGN =
  /^\W*(?:status|statut|estado|状态|ステータス|상태)|^#+ .{0,30}(?:Story|Tasks|Acceptance|任务|验收)/im;

const TASKS_SIGN = /^#{2,4} Tasks\b/m;

/** A tracker may keep its stories anywhere. */
const pageNames = query(({ workspace }: Project) => new Set(workspace.files('', /\.md$/).map(nameOf)));

/** A project that moves to `_bmad-output` often leaves its files in `docs` too. One copy is enough to report on. */
function markCopies(path: string, documents: readonly Document[], { workspace }: Project): void {
  const output = pathIn(folderOf(path), '_bmad-output');
  // So is the project as it stands, beside a snapshot of it.
  if (SNAPSHOT.test(path) && workspace.kindOf(nameOf(path)))
    for (const document of documents) document.archived = true;
  if (nameOf(path) !== 'docs' || !workspace.kindOf(output)) return;
  const moved = groupBy(workspace.files(output, /\.(?:md|ya?ml)$/).filter(partOf), nameOf);
  for (const document of documents) {
    const isSame = (other: string): boolean =>
      workspace.read(other).text === workspace.read(document.file).text;
    if (moved.get(nameOf(document.file))?.some(isSame)) document.archived = true;
  }
}

/** A file with no tasks that has the number of a story with some, such as its review, only speaks of that story. */
function withoutRemarks(files: readonly string[], project: Project): string[] {
  return [...groupBy(files, (file) => storyIdsIn(nameOf(file))[0] ?? file).values()].flatMap((same) => {
    const told = same.length > 1 ? same.filter((file) => project.mayHold(file, TASKS_SIGN)) : [];
    return told.length ? told : same;
  });
}

async function readDocuments(
  files: readonly string[],
  project: Project,
): Promise<Record<Exclude<Part, 'tracker'>, Document[]>> {
  const parts = groupBy(
    files.toSorted((a, b) => a.localeCompare(b, 'en', { numeric: true })),
    partOf,
  );
  const read = (own: string[], role: Document['role'], variant?: string): Promise<Document[]> =>
    Promise.all(
      own.map(async (file) => {
        const outline = await project.outline(file);
        return {
          file,
          role,
          variant,
          outline: role === 'tasks' ? outline : withAnyFrontMatter(outline),
          archived: PUT_AWAY.test(file),
        };
      }),
    );
  const prds = groupBy(parts.get('prd') ?? [], (file) => isShard(file) && !/\/prd\.md$/i.test(file));
  const [shards = [], whole = []] = [prds.get(true), prds.get(false)];
  return {
    // Once a PRD is sharded, BMAD reads only the shards.
    prd: [
      ...(await read(shards, 'requirements')),
      ...(await read(whole, shards.length ? 'notes' : 'requirements', 'whole')),
    ],
    epics: await read(parts.get('epics') ?? [], 'design', 'epics'),
    architecture: await read(parts.get('architecture') ?? [], 'notes'),
    story: await read(
      withoutRemarks(parts.get('story') ?? [], project).filter((file) =>
        storyIdsIn(nameOf(file)).length
          ? (project.workspace.read(file).defect ?? project.mayHold(file, STORY_SIGN))
          : TASKS_SIGN.test(project.workspace.read(file).text ?? ''),
      ),
      'tasks',
    ),
  };
}

/** Those with IDs, which may stand only in the epics; failing that, those that the PRD merely lists. */
function requirementsOf(prd: readonly Document[], epics: readonly Document[]): Item[] {
  const numbered = readRequirements([...prd, ...epics]);
  // Then a PRD that defines none has hidden nothing.
  if (numbered.length && !numbered.some(({ at }) => prd.some(({ file }) => file === at.file)))
    for (const document of prd) document.variant = 'prose';
  if (numbered.length) return numbered;
  return prd
    .filter(({ role, file }) => role === 'requirements' && nameOf(file) !== 'index.md')
    .flatMap((document) => listedItems(document, isShard(document.file)))
    .filter(({ kind }) => kind === 'requirement');
}

/** The files of the PRD that define requirements, or should. `isFollowed`: stories have been built from them. */
function markRegisters(prd: readonly Document[], requirements: readonly Item[], isFollowed: boolean): void {
  for (const document of prd)
    if (document.variant === 'whole' || requirements.some(({ at }) => at.file === document.file))
      document.variant = isFollowed ? 'followed' : 'whole';
}

/** A second file with a story's number is an addendum or a rewrite as often as a clash, so it gets a scope. */
function readStoryFiles(documents: readonly Document[]): StoryFile[] {
  const seen = new Map<string, Item>();
  return documents.map((document) => {
    const story = storyIn(document);
    const first = seen.get(story.id);
    if (first) story.scope = nameOf(document.file);
    else seen.set(story.id, story);
    return readStoryFile(document, story);
  });
}

/** Each story heading of the epics, with the story that it stands for: its file's, or else the first heading's. */
function planStories(
  documents: readonly Document[],
  files: readonly StoryFile[],
): { stories: Map<Item, Item>; parts: Item[] } {
  const known = new Map(files.toReversed().map(({ story }) => [story.id, story]));
  const stories = new Map<Item, Item>();
  const parts: Item[] = [];
  for (const document of documents) {
    for (const [id, same] of groupBy(plannedStories(document), (story) => story.id)) {
      const [first, ...repeats] = same;
      if (!first) continue;
      if (!known.has(id)) parts.push(...plannedCriteria(document, first));
      const story = known.get(id) ?? first;
      known.set(id, story);
      for (const heading of same) stories.set(heading, story);
      // Two headings that each tell a story of their own are two stories with one number.
      const isTold = (heading: Item): boolean => plannedCriteria(document, heading).length > 0;
      parts.push(
        ...repeats.filter((repeat) => repeat.title !== first.title && isTold(first) && isTold(repeat)),
      );
    }
  }
  return { stories, parts };
}

/** Nobody adds tasks to a finished story or a review. If no story's tasks were read, though, that must be said. */
function settleDocuments(
  documents: readonly Document[],
  files: readonly StoryFile[],
  hasTracker: boolean,
): void {
  const hasTasks = ({ parts }: StoryFile): boolean => parts.some(({ kind }) => kind === 'task');
  const isAnyRead = files.some(hasTasks);
  const inHand = storiesInHand(
    files.map(({ story }) => story),
    hasTracker,
  );
  for (const [at, document] of documents.entries()) {
    const file = files[at];
    if (!file) continue;
    const isOver = isAnyRead && (isBuilt(file.story) || !!file.story.optional);
    // `3-1-review-queue.md` is a story, and has a story's sections.
    const isRemark =
      REMARK_NAME.test(nameOf(document.file)) &&
      !findSection(document.outline.blocks, /^(?:user )?story$|^acceptance criteria$/i);
    const hasOpenBox = listItemsIn(document.outline.blocks).some(({ box }) => box?.trim() === '');
    if (!hasTasks(file) && (isRemark || (isOver && (file.story.done || !hasOpenBox))))
      document.role = 'notes';
    // It was dropped, or the tracker has it in parts or under another number.
    if (file.story.optional) document.archived = true;
    if (!inHand.includes(file.story)) document.outline = asAsked(document.outline, file);
  }
}

export async function readBmad({ path, files }: Candidate, project: Project): Promise<Spec> {
  const documents = await readDocuments(files, project);
  const trackers: Document[] = [];
  const entries: Tracked[] = [];
  const found = files.filter((each) => partOf(each) === 'tracker' && !PUT_AWAY.test(each));
  // BMAD reads the one among the stories, so one beside the PRD is then a draft.
  const kept = found.filter((file) => !file.includes('planning-artifacts/'));
  for (const file of kept.length ? kept : found) {
    const tracker = await readTracker(file, project);
    trackers.push({ file, role: 'data', outline: tracker.outline });
    entries.push(...tracker.entries.map(({ line, ...entry }) => ({ ...entry, at: { file, line } })));
  }

  const planning = [...documents.epics, ...documents.prd];
  const requirements = requirementsOf(documents.prd, documents.epics);
  const { epics, headings } = readEpics(planning);
  const storyFiles = readStoryFiles(documents.story);
  const planned = planStories(planning, storyFiles);
  const stories = [...new Set([...storyFiles.map(({ story }) => story), ...planned.stories.values()])];
  const mismatches = trackStories(entries, stories, storyFiles, (key) => pageNames(project).has(`${key}.md`));
  trackEpics(entries, epics, stories);
  settleFinished(stories, storyFiles);
  markRegisters(documents.prd, requirements, stories.some(isBuilt));

  const owners = new Map([
    ...headings.map((heading) => [heading, epics.find(({ id }) => id === heading.id) ?? heading] as const),
    ...planned.stories,
  ]);
  const cite = citing(requirements);
  const storyIds = stories.map(({ id }) => id);
  const links: Link[] = [
    ...planning
      .filter(({ role }) => role !== 'notes')
      .flatMap((document) => epicsCoverage(document, cite, owners, epics)),
    ...[...owners].flatMap(([heading, from]) => dependencyLinks(heading, from, storyIds)),
    ...documents.architecture.flatMap((document) =>
      citedIn(document, cite, () => ({})).map((link) => ({ ...link, kind: 'mentions' as const })),
    ),
    ...storyFiles.flatMap(({ story, parts, links: own }, at) => {
      const partAt = itemFinder(parts.filter(({ kind }) => kind === 'task'));
      const document = documents.story[at];
      const cited = document ? citedIn(document, cite, (line) => ({ from: partAt(line) ?? story })) : [];
      return [...own, ...cited];
    }),
  ];
  settleDocuments(documents.story, storyFiles, entries.length > 0);
  const all = [...Object.values(documents).flat(), ...trackers];
  markCopies(path, all, project);
  const spec: Spec = {
    format: 'bmad',
    path,
    documents: all,
    items: [
      ...requirements,
      ...epics,
      ...stories,
      ...planned.parts,
      ...storyFiles.flatMap(({ parts }) => parts),
    ],
    links,
    mismatches,
  };
  return withPapers(spec, planning, project);
}
