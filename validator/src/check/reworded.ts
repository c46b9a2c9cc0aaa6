// Tells whether two descriptions speak of the same thing, by the names in them and not by their wording.

const KINDS = {
  quoted: /"([^"]+)"/g,
  path: /(?<![\w@./-])([\w@.-]*\/[\w@./[\]()-]*[\w/]|[\w-]+(?:\.[\w-]+)*\.[a-z]{1,6}\b)/g,
  id: /\b([A-Za-z]+(?:-[A-Za-z]+)*-?\d[\w-]*(?:\.\d+)*|\d+(?:\.\d+)+|(?<=[Tt]ask |[Rr]equirement |[Ss]tory )\d+)/g,
  number: /\b(\d+)\b/g,
  /** `UserCard`, `created_at`, or a capital in mid-sentence. */
  name: /(\b\w+_\w+|\b\w*[a-z][A-Z]\w*|(?<=[a-z,] )(?!Task|Requirement|Story|Criterion)[A-Z]\w+)/g,
};
/** What follows a semicolon, as in `; the work seems to be in src/a.ts`, is a hint and not the subject. */
const HINT = /; [^"]*$/;
/** A long quotation is cut, and not always at the same length. */
const QUOTED_LETTERS = 24;

interface Gist {
  /** The names of each kind, in the order of `KINDS`. */
  kinds: string[][];
  /** What is left. */
  words: string[];
}

export function readGist(description: string): Gist {
  let rest = description.replace(HINT, '');
  const kinds = Object.entries(KINDS).map(([kind, pattern]) => {
    const names: string[] = [];
    rest = rest.replace(pattern, (_, name: string) => {
      names.push((kind === 'quoted' ? name.slice(0, QUOTED_LETTERS) : name).toLowerCase());
      return '_';
    });
    return names;
  });
  return { kinds, words: rest.split(/\s+/) };
}

/** The names that say what it is about. Descriptions with none share the empty one. */
export function subjectsOf({ kinds }: Gist): string[] {
  const names = [...new Set(kinds.flat())];
  return names.length ? names : [''];
}

const within = (some: readonly string[], all: readonly string[]): boolean =>
  some.every((name) => all.includes(name));

/** One sentence with another word in one slot: "lacks a title" and "lacks a date". */
function isOtherFilling(a: Gist, b: Gist): boolean {
  if (a.words.length !== b.words.length) return false;
  const differing = a.words.filter((word, at) => word !== b.words[at]).length;
  return differing === 1 && a.words.length > 2;
}

/** A rewording may name more or less, but never something else in place of what was named. */
export function mayBeReworded(before: Gist, now: Gist): boolean {
  return (
    !isOtherFilling(before, now) &&
    before.kinds.every((names, kind) => {
      const others = now.kinds[kind] ?? [];
      return within(names, others) || within(others, names);
    })
  );
}
