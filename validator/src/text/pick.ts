import { CannotRun } from '../model/cannot-run.js';
import { listOf } from '../model/phrases.js';
import { nearest } from './nearest.js';

const LONGEST_QUOTED = 60;

/** `Web-App` and `web_app` are one name. */
const nameKey = (name: string): string => name.trim().toLowerCase().replace(/[-\s]/g, '_');

function closest(name: string, ids: readonly string[]): string | undefined {
  const typed = nameKey(name).split('_');
  const holding = ids.filter((id) => typed.every((word) => nameKey(id).split('_').includes(word)));
  return nearest(name, ids) ?? (holding.length === 1 ? holding[0] : undefined);
}

/** The entry with this name. An unknown name is refused with the nearest match, or with all of them. */
export function pick<T extends { id: string }>(noun: string, name: string, among: readonly T[]): T {
  const found = among.find(({ id }) => id === name) ?? among.find(({ id }) => nameKey(id) === nameKey(name));
  if (found) return found;
  const ids = among.map(({ id }) => id);
  const match = closest(name, ids);
  const advice = match
    ? `Did you mean ${match}?`
    : ids.length
      ? `Use ${listOf(ids, 'or')}.`
      : 'There is none to choose from.';
  throw new CannotRun(`Unknown ${noun} ${JSON.stringify(name.slice(0, LONGEST_QUOTED))}. ${advice}`);
}
