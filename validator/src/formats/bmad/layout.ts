// What each file of a BMAD project is, told from its path alone.
import { folderOf, nameOf } from '../../model/paths.js';

export type Part = 'prd' | 'epics' | 'architecture' | 'story' | 'tracker';

/** The folder that v6 writes to, whatever it is called. */
const OUTPUT =
  /^(.*?)\/?(?<![^/])(?:planning|implementation)-artifacts(?=\/|$)|^((?:.*?\/)??[._]?bmad-(?:output|docs))(?=\/|$)/;
const DOCS = /^(?:.*?\/)??docs(?=\/|$)/;
/** `1-2-sign-in`, `1.2.story`, `story-5.1A`, `web-1-2-sign-in`. */
const STORY_NAME =
  /^(?:[a-z]+[-_.]){0,2}(\d{1,3}[a-z]?)[-._](\d{1,3}[a-z]?)(?:[-.](\d{1,2}[a-z]?))?(?=[-._]|$)/i;
const ABOUT_A_STORY =
  /(?:^|\/)(?:qa|gates|assessments|reviews?|tests?|research)\/|(?:^|\/)(?:readme|template|story-template|validation-report|code-review|review|atdd|test-|epic-|tech-spec-(?:epic|wip|\d+[-.](?:\d|md)))[^/]*$|(?:[-.](?:validation-report|retro|retrospective)|\.context)\.md$/i;

const PLANNING_NAME = /^(?:prd|architecture|epics(?:-and-stories)?)$/i;
/** `docs/phase-1/prd.md`. */
const NESTED = /^(?!(?:prd|epics)\/)([^/]+)\/(?:prd|epics)(?:\/[^/]+)?\.md$/i;
export const PUT_AWAY = /\/(?:[._]|\d+-)?(?:completed|done|archived?|deprecated|legacy|old|backups?)\//i;

/** `prd-final.md`, `shop-prd-v1.md`; not what is written about a PRD. */
export const OTHER_PRD =
  /(?:^|\/)(?![^/]*(?:valid|report|review|check|template|summary|old|draft))(?:[^/]+[-_]prd(?:[-_][^/]+)?|prd[-_][^/]+)\.md$/i;

/** `epics-phase-2.md`, `shop-epics.md`; not what is written about epics. */
export const OTHER_EPICS =
  /(?:^|\/)(?![^/]*(?:valid|report|review|check|template|summary|old|draft|backup|retro|and-stories))(?:epics[-_]([^/]+)|([^/]+)[-_]epics)\.md$/i;

const PARTS: [Part, RegExp][] = [
  ['tracker', /(?:^|\/)sprint-status\.ya?ml$/i],
  [
    'epics',
    /(?:^|\/)(?:epics(?:-and-stories)?|epics\/[^/]+|(?:prd\/|planning-artifacts\/)?epic-?\d+(?!\d|.*(?:retro|context|tech-spec|review|report))[^/]*|prd\/epic-[^/]+)\.md$/i,
  ],
  ['prd', /(?:^|\/)(?:prd|prd\/[^/]+)\.md$/i],
  ['prd', OTHER_PRD],
  ['epics', OTHER_EPICS],
  ['architecture', /(?:^|\/)architecture(?:-spine)?\.md$/i],
];

/** The folder that holds the whole of the project which a path may belong to. */
export function homeOf(path: string): string | undefined {
  const [, aboveArtifacts, output] = OUTPUT.exec(path) ?? [];
  return aboveArtifacts ?? output ?? DOCS.exec(path)?.[0];
}

/** BMAD cuts a long document into a folder of its sections. */
export const isShard = (file: string): boolean => /^(?:prd|epics)$/i.test(nameOf(folderOf(file)));

export const isInOutput = (path: string): boolean => OUTPUT.test(path);

/** The IDs that a story's file name or tracker key may mean: `3-5-1-fix` is story 3.5.1, or 3.5. */
export function storyIdsIn(name: string): string[] {
  const [, epic, story, part] = STORY_NAME.exec(name.toLowerCase()) ?? [];
  const id = `${epic}.${story}`.replace(/(?<!\d)0+(?=\d)/g, '');
  return story ? [...(part ? [`${id}.${part}`] : []), id] : [];
}

const pathInHome = (file: string): string => file.slice(homeOf(file)?.length).replace(/^\//, '');

/** The folder below `docs/` in which a PRD or the epics were filed. */
export const nestOf = (file: string): string | undefined =>
  isInOutput(file) || PUT_AWAY.test(file) ? undefined : NESTED.exec(pathInHome(file))?.[1];

export function partOf(file: string): Part | undefined {
  const path = pathInHome(file);
  const [, folder = '', name = ''] = /^(.*\/)?([^/]+)\.md$/i.exec(path) ?? [];
  const isAmongStories =
    /(?:^|\/)(?:stories|(?:implementation|sprint)[-_]artifacts)\/(?!planning-artifacts\/)/.test(folder);
  // A change that is too small for an epic is written like a story, and has no number.
  if (isAmongStories && name && !PLANNING_NAME.test(name))
    return ABOUT_A_STORY.test(path) ? undefined : 'story';
  // Below `docs/`, other folders have other tools' files.
  const isPlaced =
    isInOutput(file) || isAmongStories || /^(?:(?:prd|epics)\/)?$/.test(folder) || nestOf(file);
  return isPlaced ? PARTS.find(([, pattern]) => pattern.test(path))?.[0] : undefined;
}
