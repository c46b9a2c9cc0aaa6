// Sorts source files by what they are about. Each step places only what the surer steps before it left.
import type { CodeSymbol } from '../../code/facts.js';
import { byFrequency, groupBy } from '../../model/collections.js';
import { baseNameOf, folderOf } from '../../model/paths.js';
import { phraseOf } from '../../text/spoken.js';
import { keyOf, singular, wordsOf } from '../../text/words.js';
import { APART, CONTAINERS, LAYERS, PLAIN_WORDS, SHARED, SYNONYMS } from './code-words.js';
import type { Setting } from './folders.js';

/** A source file of the product. */
export interface ProductFile extends Setting {
  path: string;
  lines: number;
  /** `GET /users`. */
  routes: string[];
  imports: string[];
  /** What it offers to other files. */
  symbols: CodeSymbol[];
}

interface File extends ProductFile {
  /** The words of its name. */
  words: string[];
  users: File[];
  /** The key of its feature's subject, once it is placed. */
  subject?: string;
}

/** A folder with this many files and this share of the project is split into its subfolders. */
const TOO_BROAD = { files: 40, share: 0.2, filesInPart: 3 };
/** A subject with fewer files than this and less than this share of the code is too slight for a feature. */
const TOO_SLIGHT = { files: 3, share: 0.004 };
/** Lone modules become features only while there are fewer than this many. */
const ENOUGH_FEATURES = 14;
/** A file joins the feature that makes up this share of its users. */
const MOST_USERS = 0.75;

export const isSubjectWord = (word: string): boolean =>
  word.length > 1 &&
  !/^\d/.test(word) &&
  ![PLAIN_WORDS, LAYERS, CONTAINERS, APART, SHARED].some((words) => words.has(singular(word)));

const sizeOf = (files: readonly File[]): number => files.reduce((sum, { lines }) => sum + lines, 0);

/** The subjects met so far, with each way that they were spelt. */
class Subjects {
  private readonly spellings = new Map<string, string[]>();

  private static spell(words: readonly string[]): readonly string[] {
    const synonym = SYNONYMS.get(keyOf(words));
    return synonym ? [synonym] : words;
  }

  static keyOf = (words: readonly string[]): string => keyOf(Subjects.spell(words));

  add(words: readonly string[]): string {
    const key = Subjects.keyOf(words);
    const spellings = this.spellings.get(key) ?? [];
    spellings.push(phraseOf(Subjects.spell(words)));
    this.spellings.set(key, spellings);
    return key;
  }

  nameOf(key: string): string {
    return byFrequency(this.spellings.get(key) ?? [])[0]?.value ?? key;
  }
}

const placed = (files: readonly File[]): Map<string | undefined, File[]> =>
  groupBy(
    files.filter(({ subject }) => subject),
    ({ subject }) => subject,
  );
const unplaced = (files: readonly File[]): File[] => files.filter(({ subject }) => !subject);

function placeByFolder(files: File[], subjects: Subjects): void {
  for (const file of files) file.subject = file.subjects[0] && subjects.add(file.subjects[0]);
  for (const members of placed(files).values()) {
    if (members.length < Math.max(TOO_BROAD.files, files.length * TOO_BROAD.share)) continue;
    for (const [key, part] of groupBy(members, (file) => keyOf(file.subjects[1] ?? []))) {
      if (!key || part.length < TOO_BROAD.filesInPart) continue;
      for (const file of part) file.subject = subjects.add(file.subjects[1] ?? []);
    }
  }
}

/** What a file's routes are about, if they agree: `users` for `GET /api/v1/users/:id`. */
function resourceOf({ routes }: File): string[] | undefined {
  const resources = routes.flatMap(
    (route) =>
      route
        .split('/')
        .slice(1)
        .find((part) => /^[a-z][\w-]*$/i.test(part) && wordsOf(part).some(isSubjectWord)) ?? [],
  );
  const [first] = byFrequency(resources);
  return first && first.count * 2 > routes.length ? wordsOf(first.value) : undefined;
}

/** The runs of words in a file's name that could name a subject, earliest and then longest first. */
function phrasesOf({ words }: File): string[][] {
  return words.flatMap((word, at) => {
    const next = words[at + 1];
    const pair = next && isSubjectWord(next) && (isSubjectWord(word) || word === 'api') ? [[word, next]] : [];
    return isSubjectWord(word) ? [...pair, [word]] : pair;
  });
}

/** What a file's name is about: `api key` for `api_key_create`, `user` for `UserController`. */
function topicOf(file: File): string[] | undefined {
  return phrasesOf(file)[0];
}

function placeByName(files: File[], subjects: Subjects): void {
  const known = new Set(placed(files).keys());
  const rest = unplaced(files);
  for (const file of rest.filter(({ routes }) => routes.length)) {
    const words = topicOf(file) ?? resourceOf(file);
    if (words) known.add((file.subject = subjects.add(words)));
  }
  // A name that several layers repeat, or that many files of one folder start with, is a subject.
  const named = rest.flatMap((file) => {
    const [first, ...others] = phrasesOf(file);
    const leading = first ? [first, ...others.filter((words) => words[0] === first[0])] : [];
    return leading.map((words) => ({ file, words, isWhole: words === first }));
  });
  for (const [key, uses] of groupBy(named, ({ words }) => Subjects.keyOf(words))) {
    const layers = new Set(uses.flatMap(({ file, isWhole }) => (isWhole ? folderOf(file.path) : [])));
    const isPair = uses.every(({ words }) => words.length > 1);
    const isRepeated = layers.size >= (isPair ? 3 : 2) || (uses.length >= 3 && !isPair);
    if (isRepeated && uses.some(({ file }) => !file.isShared)) known.add(key);
  }
  for (const file of unplaced(rest)) {
    const words = phrasesOf(file).find((phrase) => known.has(Subjects.keyOf(phrase)));
    if (words) file.subject = subjects.add(words);
  }
}

function releaseSlight(files: File[]): void {
  const least = sizeOf(files) * TOO_SLIGHT.share;
  for (const members of placed(files).values()) {
    if (members.length >= TOO_SLIGHT.files || sizeOf(members) >= least) continue;
    for (const file of members) file.subject = undefined;
  }
}

/** A file in a folder of shared code stays shared, however few use it today. */
function placeByUse(files: File[]): void {
  for (const file of unplaced(files).filter(({ isShared }) => !isShared)) {
    const [first] = byFrequency(file.users.map(({ subject }) => subject));
    if (first && first.count >= file.users.length * MOST_USERS) file.subject = first.value;
  }
}

/** In a flat library, each module of some size is a feature. */
function placeLoneModules(files: File[], subjects: Subjects): void {
  const room = Math.max(0, ENOUGH_FEATURES - placed(files).size);
  const least = sizeOf(files) * TOO_SLIGHT.share * 2;
  const lone = unplaced(files).filter((file) => !file.isShared && file.lines >= least && topicOf(file));
  for (const file of lone.sort((a, b) => b.lines - a.lines).slice(0, room))
    file.subject = subjects.add(topicOf(file) ?? []);
}

/** The files of each subject, by its name. Shared code has none. */
export function bySubject(product: readonly ProductFile[]): Map<string, ProductFile[]> {
  const files = product.map((file): File => ({ ...file, words: wordsOf(baseNameOf(file.path)), users: [] }));
  const byPath = new Map(files.map((file) => [file.path, file]));
  for (const file of files) for (const path of file.imports) byPath.get(path)?.users.push(file);

  const subjects = new Subjects();
  placeByFolder(files, subjects);
  placeByName(files, subjects);
  releaseSlight(files);
  placeByUse(files);
  placeLoneModules(files, subjects);
  placeByUse(files);
  return new Map([...placed(files)].map(([key = '', members]) => [subjects.nameOf(key), members]));
}
