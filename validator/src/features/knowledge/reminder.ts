import type { Entry } from '../../formats/knowledge/entry.js';
import { groupBy, uniqueBy } from '../../model/collections.js';
import { listOf, plural } from '../../model/phrases.js';
import { safe } from '../../report/terminal.js';
import type { Knowledge, RecordedEntry } from './load.js';

/** In characters. This text stays in the conversation to its end. */
const ROOM = 1750;
const BINDING: Entry['type'][] = ['rule', 'decision'];

const lineOf = ({ type, summary }: Entry): string =>
  safe(`- ${type === 'decision' ? 'Decided: ' : ''}${summary}`);

/** One of each scope in turn, so that a team's many rules do not crowd out the user's few. */
function inTurns(entries: readonly RecordedEntry[]): RecordedEntry[] {
  return [...groupBy(entries, ({ scope }) => scope).values()]
    .flatMap((own) => own.map((entry, turn) => ({ entry, turn })))
    .sort((a, b) => a.turn - b.turn)
    .map(({ entry }) => entry);
}

/** What every conversation should know: the rules and decisions that fit, each whole, and a count of the rest. */
export function reminderOf({ entries, unread }: Knowledge): string[] {
  const binding = uniqueBy(
    BINDING.flatMap((type) => inTurns(entries.filter((entry) => entry.type === type))).map(lineOf),
    (line) => line,
  );
  let room = ROOM;
  const shown = binding.filter(({ length }) => length < room && (room -= length + 1) >= 0);
  const lessons = entries.filter(({ type }) => !BINDING.includes(type));
  const tags = listOf([...new Set(lessons.map(({ tag }) => tag.slice(0, 20)))], 'and', 4);
  const rest = [
    ...(shown.length < binding.length ? [`${binding.length - shown.length} more left out`] : []),
    ...(lessons.length ? [`${plural(lessons.length, 'recorded lesson')} (${tags})`] : []),
  ];
  return [
    ...(shown.length ? ['Rules recorded with /spec:add, to keep to:', ...shown] : []),
    ...(rest.length
      ? [`${rest.join('; ')}: run \`specgraph knowledge load <words>\` before related work.`]
      : []),
    ...unread
      .slice(0, 1)
      .map(({ file, line }) => safe(`The knowledge in ${file} could not be read from line ${line}.`)),
  ];
}
