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
  const byName = new Map(stories.map((story) => [nameOf(story.at.file).replace(/\.md$/i, ''), story]));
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

interface Practice {
  /** The epics of which the tracker lists stories. */
  tracked: ReadonlySet<string>;
  /** The project often builds a story straight from its epic. */
  isHabit: boolean;
}

const HABIT = 2;

function mismatchOf(
  story: Item,
  entry: Tracked | undefined,
  hasFile: () => boolean,
  { tracked, isHabit }: Practice,
): Problem[] {
  const name = label(story);
  const step = stepOf(entry?.status ?? '');
  if (entry && step && step !== 'planned' && step !== 'dropped' && !hasFile()) {
    const cause = { description: '{names} are past "backlog" in the tracker, but have no story file', name };
    const description = `${name} is ${quote(entry.status)}, but has no story file`;
    return [
      {
        at: entry.at,
        // Nobody will open a finished story again.
        severity: isHabit || step === 'done' || step === 'review' ? 'INFO' : undefined,
        description,
        suggestion: `Add ${entry.key}.md, or set the story back to "backlog"`,
        cause,
      },
    ];
  }
  // Epics that are still far off are often left out of the tracker whole.
  if (
    entry ||
    story.optional ||
    story.scope ||
    isBuilt(story) ||
    !tracked.has(story.id.split('.', 1)[0] ?? '')
  )
    return [];
  const cause = { description: '{names} are not in the tracker, so nothing will take them up', name };
  const subject = hasFile() ? `${name} (${nameOf(story.at.file)})` : name;
  const description = `${subject} is not in the tracker, so nothing will take it up`;
  return [
    { at: story.at, description, suggestion: 'Add it to development_status, or mark it out of scope', cause },
  ];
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
  const tracked = new Set([...matched.keys()].map(({ id }) => id.split('.', 1)[0] ?? ''));
  const hasFile = (story: Item): boolean => written.has(story) || isElsewhere(matched.get(story)?.key ?? '');
  const doneWithout = [...matched].filter(
    ([story, { status }]) => ['review', 'done'].includes(stepOf(status) ?? '') && !hasFile(story),
  );
  const isHabit = doneWithout.length >= HABIT;
  return stories.flatMap((story) => {
    const [entry, own] = [matched.get(story), written.get(story)];
    story.statuses = [
      ...(own ? statusOf(own.word, own.at, 'the story files') : []),
      ...(entry ? steering(statusOf(entry.status, entry.at, TRACKER)) : []),
    ];
    story.done = story.statuses.at(-1)?.done;
    if ([entry?.status, own?.word].some((word) => stepOf(word ?? '') === 'dropped')) story.optional = true;
    const mismatches = mismatchOf(story, entry, () => hasFile(story), { tracked, isHabit });
    return mismatches.filter(() => entry ?? !entries.some(({ key }) => standsFor(key, story)));
  });
}

/** Sets the epics' statuses and each story's epic, and adds the epics that only the tracker has. */
export function trackEpics(entries: readonly Tracked[], epics: Item[], stories: readonly Item[]): void {
  const byId = new Map(epics.map((epic) => [epic.id, epic]));
  for (const entry of entries.filter(({ key }) => !NOT_WORK.test(key))) {
    const id = EPIC_KEY.exec(entry.key)?.slice(1).filter(Boolean).join('.').toLowerCase();
    if (!id) continue;
    const epic = byId.get(id) ?? trackedItem('epic', id, entry);
    if (!byId.has(id)) epics.push(epic);
    byId.set(id, epic);
    epic.statuses ??= wordStatus(entry.status, entry.at, TRACKER);
  }
  const isAwaitingRetrospective = ({ id }: Item): boolean =>
    entries.some(({ key, status }) => key.endsWith(`epic-${id}-retrospective`) && stepOf(status) !== 'done');
  for (const story of stories)
    story.parent = byId.get(story.id.replace(/\.\w+$/, '')) ?? byId.get(story.id.split('.', 1)[0] ?? '');
  for (const [epic, own] of groupBy(
    stories.filter(({ optional }) => !optional),
    ({ parent }) => parent,
  )) {
    const open = own.find(({ statuses }) => statuses?.at(-1)?.source === TRACKER && !statuses.at(-1)?.done);
    const at = (open ?? own.at(-1))?.statuses?.at(-1)?.at;
    if (!at || !epic?.statuses?.length) continue;
    const source = "the stories' statuses";
    if (open)
      epic.statuses.push({
        done: false,
        says: `has ${label(open)} still open`,
        source,
        steers: !isBuilt(open),
        at,
      });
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
