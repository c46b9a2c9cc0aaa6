// The tracker against the stories' files, and each epic against its stories.
import { groupBy } from '../../model/collections.js';
import type { Problem } from '../../model/finding.js';
import { nameOf } from '../../model/paths.js';
import { label, quote, type Item, type Place, type Status } from '../../model/spec.js';
import { termsOf } from '../../text/terms.js';
import { isBuilt, steering, stepOf, wordStatus } from '../statuses.js';
import { storyIdsIn } from './layout.js';
import type { StoryFile } from './story-file.js';

export interface Tracked {
  key: string;
  status: string;
  at: Place;
  hasTasks: boolean;
}

const EPIC_KEY = /^(?:[a-z]+-)*epic-0*(\d+[a-z]?)(?:[-.](\d))?(?:-[a-z].*)?$/i;
const NOT_WORK = /retro/i;
const TRACKER = 'the tracker';

function statusOf(word: string, at: Place, source: string): Status[] {
  return wordStatus(word, at, source).map((status) => ({ ...status, step: stepOf(word) }));
}

function trackedItem(kind: Item['kind'], id: string, { key, at }: Tracked): Item {
  const title = key.replace(/^[a-z-]*[\d.-]*\d[a-z]?\b-?/, '').replaceAll('-', ' ');
  return { kind, id, title, text: title, at, blocks: [], fields: [] };
}

/** Gives each story its entry. A key names its file, or else is matched by number, or else is a story of its own. */
function matchStories(entries: readonly Tracked[], stories: Item[]): Map<Item, Tracked> {
  const namesOf = ({ at }: Item): string[] =>
    [/\.md$/i, /^story-|\.md$/gi].map((ends) => nameOf(at.file).replace(ends, ''));
  const byName = new Map(stories.flatMap((story) => namesOf(story).map((name) => [name, story] as const)));
  const byId = groupBy(stories, ({ id }) => id);
  const matched = new Map<Item, Tracked>();
  for (const entry of entries.toSorted((a, b) => Number(byName.has(b.key)) - Number(byName.has(a.key)))) {
    const ids = storyIdsIn(entry.key);
    const isNamed = byName.has(entry.key);
    const known = isNamed
      ? byName.get(entry.key)
      : ids.flatMap((id) => byId.get(id) ?? []).find((each) => !matched.has(each));
    const [id] = ids;
    if (known) matched.set(known, entry);
    else if (id) {
      const story = { ...trackedItem('story', id, entry), scope: byId.has(id) ? entry.key : undefined };
      byId.set(id, byId.get(id) ?? [story]);
      stories.push(story);
      matched.set(story, entry);
    }
  }
  return matched;
}

/** Whether a key is of a part of the story, such as `4-3a`, or says what its title says under another number. */
function standsFor(key: string, { id, title }: Item): boolean {
  if (storyIdsIn(key).some((each) => each.replace(/[a-z]$/, '') === id)) return true;
  const [said, own] = [new Set(termsOf(key.replaceAll('-', ' '))), termsOf(title)];
  return own.length > 1 && own.filter((term) => said.has(term)).length > Math.max(1, own.length * (2 / 3));
}

const HABIT = 2;
const NEXT_UP = 3;

/** `isHabit`: the project often builds a story straight from its epic. */
function withoutFile(story: Item, { key, status, at }: Tracked, isHabit: boolean): Problem {
  const name = label(story);
  return {
    at,
    // Nobody will open a finished story again.
    severity: isHabit || isBuilt(story) ? 'INFO' : undefined,
    description: `${name} is ${quote(status)}, but has no story file`,
    suggestion: `Add ${key}.md, or set the story back to "backlog"`,
    cause: { description: '{names} are past "backlog" in the tracker, but have no story file', name },
  };
}

/** `isAwaited`: its epic is still open, and nothing says that the story was dealt with outside the tracker. */
function untracked(story: Item, hasFile: boolean, isAwaited: boolean): Problem {
  const name = label(story);
  const subject = hasFile ? `${name} (${nameOf(story.at.file)})` : name;
  return {
    at: story.at,
    severity: isAwaited ? undefined : 'INFO',
    description: `${subject} is not in the tracker, so nothing will take it up`,
    suggestion: 'Add it to development_status, or mark it out of scope',
    cause: { description: '{names} are not in the tracker, so nothing will take them up', name },
  };
}

const isNumbered = ({ id }: Item): boolean => /^\d/.test(id);
const epicOf = ({ id }: Item): string => id.split('.', 1)[0] ?? '';
const epicIdIn = (key: string): string | undefined =>
  NOT_WORK.test(key) ? undefined : EPIC_KEY.exec(key)?.slice(1).filter(Boolean).join('.').toLowerCase();

/** Those that someone works on or is about to. One further down the queue is written for code that is still to come. */
export function storiesInHand(stories: readonly Item[], hasTracker: boolean): Item[] {
  const queue = stories.filter((story) => {
    const tracked = story.statuses?.find(({ source }) => source === TRACKER);
    const isOffered = tracked ? tracked.step !== 'planned' : !(hasTracker && isNumbered(story));
    return isOffered && !isBuilt(story) && !story.optional;
  });
  const waiting = queue.filter((story) => isNumbered(story) && story.statuses?.at(-1)?.step !== 'begun');
  return queue.filter((story) => waiting.indexOf(story) < NEXT_UP);
}

/** Sets the stories' statuses, adds those that only the tracker has, and says which have no file or no entry. */
export function trackStories(
  entries: readonly Tracked[],
  stories: Item[],
  files: readonly StoryFile[],
  isElsewhere: (key: string) => boolean,
): Problem[] {
  const matched = matchStories(
    entries.filter(({ key }) => !EPIC_KEY.test(key) && !NOT_WORK.test(key)),
    stories,
  );
  const written = new Map(files.map(({ story, status }) => [story, status]));
  for (const story of stories) {
    const [entry, own] = [matched.get(story), written.get(story)];
    story.statuses = [
      ...(own ? statusOf(own.word, own.at, 'the story files') : []),
      ...(entry ? steering(statusOf(entry.status, entry.at, TRACKER)) : []),
    ];
    story.done = story.statuses.at(-1)?.done;
    if ([entry?.status, own?.word].some((word) => stepOf(word ?? '') === 'dropped')) story.optional = true;
    if (!entry && entries.some(({ key }) => standsFor(key, story))) story.optional = true;
  }

  const fileless = [...matched].filter(
    ([story, { key, status, hasTasks }]) =>
      !['planned', 'dropped', undefined].includes(stepOf(status)) &&
      !written.has(story) &&
      !hasTasks &&
      !isElsewhere(key),
  );
  const isHabit = fileless.filter(([story]) => isBuilt(story)).length >= HABIT;
  // Epics that are still far off are often left out of the tracker whole.
  const tracked = new Set([...matched.keys()].map(epicOf));
  const closed = new Set(
    entries.filter(({ status }) => stepOf(status) === 'done').map(({ key }) => epicIdIn(key)),
  );
  const isKeptUp = !files.length || entries.some(({ status }) => (stepOf(status) ?? 'planned') !== 'planned');
  const isAwaited = (story: Item): boolean =>
    isKeptUp && !closed.has(epicOf(story)) && (!written.get(story) || !!story.statuses?.length);
  return [
    ...fileless.map(([story, entry]) => withoutFile(story, entry, isHabit)),
    ...stories
      .filter((story) => !matched.has(story) && !story.optional && !story.scope && !isBuilt(story))
      .filter((story) => tracked.has(epicOf(story)))
      .map((story) => untracked(story, written.has(story), isAwaited(story))),
  ];
}

/** Sets the epics' statuses and each story's epic, and adds the epics that only the tracker has. */
export function trackEpics(entries: readonly Tracked[], epics: Item[], stories: readonly Item[]): void {
  const byId = new Map(epics.map((epic) => [epic.id, epic]));
  for (const entry of entries) {
    const id = epicIdIn(entry.key);
    if (!id) continue;
    const epic = byId.get(id) ?? trackedItem('epic', id, entry);
    if (!byId.has(id)) epics.push(epic);
    byId.set(id, epic);
    epic.statuses ??= wordStatus(entry.status, entry.at, TRACKER);
  }
  const isAwaitingRetrospective = ({ id }: Item): boolean =>
    entries.some(({ key, status }) => key.endsWith(`epic-${id}-retrospective`) && stepOf(status) !== 'done');
  for (const story of stories)
    story.parent = byId.get(story.id.replace(/\.\w+$/, '')) ?? byId.get(epicOf(story));
  for (const [epic, own] of groupBy(
    stories.filter(({ optional }) => !optional),
    ({ parent }) => parent,
  )) {
    const open = own.find(({ statuses }) => statuses?.at(-1)?.source === TRACKER && !statuses.at(-1)?.done);
    const at = (open ?? own.at(-1))?.statuses?.at(-1)?.at;
    if (!at || !epic?.statuses?.length) continue;
    const source = "the stories' statuses";
    // The tracker still offers the story, so nothing is lost.
    if (open) epic.statuses.push({ done: false, says: `has ${label(open)} still open`, source, at });
    // An epic is closed by hand, often only after its retrospective.
    else if (own.every(({ done }) => done) && !isAwaitingRetrospective(epic))
      epic.statuses.push({ done: true, says: 'all its stories are done', source, at });
  }
}

/** A story that is built is history once one of a later epic is built too. */
export function settleFinished(stories: readonly Item[], files: readonly StoryFile[]): void {
  const finished = stories.filter(isBuilt);
  const reached = Math.max(...finished.map(({ id }) => parseInt(id) || 0));
  for (const story of finished) story.isPast = parseInt(story.id) < reached;
  // BMAD goes by the tracker. A file that lags it matters only if it still has work to do, which then was passed by.
  for (const { story, parts } of files) {
    const [own] = story.statuses ?? [];
    if (!own || own.source === TRACKER || own.step === 'review' || story.isPast) continue;
    const tasks = parts.filter(
      ({ kind, optional, parent }) => kind === 'task' && !optional && parent === story,
    );
    own.steers = tasks.some(({ done }) => !done) && (own.step === 'begun' || tasks.some(({ done }) => done));
  }
}
