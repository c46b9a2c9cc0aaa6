// What a piece of work asked of the disk and of git, in a form that can be asked again in a later run.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { digest } from './cache.js';
import { searchable, type Reading } from './read.js';
import type { GitResult } from './run-git.js';
import type { Workspace } from './workspace.js';

/** One question, as a JSON list of a kind and its arguments, with a short form of its answer. */
export interface Observation {
  question: string;
  answer: string;
}

export interface Observer {
  /** The workspace, telling `note` of each thing that is asked of it. */
  watched(note: (observation: Observation) => void): Workspace;
  /** That a pattern was looked for in a file, which was read through this observer. It outlives most edits. */
  searched(path: string, pattern: RegExp, isFound: boolean): Observation;
  /** Whether the question still has that answer. */
  holds(observation: Observation): boolean;
}

type Pattern = [source: string, flags: string] | null;

const asPattern = (regExp?: RegExp): Pattern => (regExp ? [regExp.source, regExp.flags] : null);
const asRegExp = (pattern: Pattern): RegExp | undefined => (pattern ? new RegExp(...pattern) : undefined);

type Question =
  | ['read', path: string, mostBytes: number | null]
  | ['search', path: string, pattern: Pattern]
  | ['files', folder: string, matching: Pattern, notInto: Pattern]
  | ['names' | 'kindOf' | 'absolute' | 'locate', path: string]
  | ['git', args: readonly string[], input: string | null]
  | ['repository'];

/** A file changed more lately than this could change again within one tick of its file system's clock. */
const SETTLED_MS = 3000;
const BY_CONTENT = '#';
/** These answer from the commits and the index alone, and some are slow, so the repository's state stands for them. */
const READS_OBJECTS = /^(?:log|rev-list|diff-tree|ls-tree|cat-file|show|--is-shallow-repository)$/;
const STATE_FILES = ['shallow', 'objects/pack', 'objects/info/alternates', 'info/grafts', 'refs/replace'];

interface Stamp {
  stamp: string;
  isSettled: boolean;
}

/**
 * Changes whenever the file does. The time of the last change of status is in it, which an edit that keeps the
 * size and the modification time cannot set back.
 */
function stampAt(path: string): Stamp {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return { stamp: 'absent', isSettled: true };
    const { size, ino, mtimeMs, ctimeMs } = stats;
    return { stamp: [size, ino, mtimeMs, ctimeMs].join(), isSettled: Date.now() - ctimeMs > SETTLED_MS };
  } catch {
    return { stamp: 'unreachable', isSettled: false };
  }
}

const ofReading = (reading: Reading): string =>
  BY_CONTENT + digest(reading.defect ? JSON.stringify(reading) : reading.saved);
const ofList = (names: readonly string[]): string => digest(names.join('\0'));
const ofGit = (result: GitResult): string => result.failure ?? digest(result.output);

function repositoryState(workspace: Workspace): string {
  const result = workspace.git(['rev-parse', ...STATE_FILES.flatMap((file) => ['--git-path', file]), 'HEAD']);
  const lines = String(result.failure ? result.partial : result.output).split('\n');
  const stamps = lines
    .slice(0, STATE_FILES.length)
    .map((file) => file && stampAt(resolve(workspace.root, file)).stamp);
  return ofList([result.failure ?? '', ...lines, ...stamps]);
}

export function observe(workspace: Workspace): Observer {
  // The first answer stands for the whole run, so whatever changes during it is seen by the next.
  const observations = new Map<string, Observation>();
  const results = new Map<string, unknown>();
  const observed = (question: string, answer: () => string): Observation => {
    const observation = observations.get(question) ?? { question, answer: answer() };
    observations.set(question, observation);
    return observation;
  };

  // A file's stamp is taken once, before it is first read, so no text is ever newer in its stamp than it is.
  const stamps = new Map<string, Stamp>();
  function stampOf(path: string): Stamp {
    let stamp = stamps.get(path);
    stamp ??= workspace.laidOver?.has(path)
      ? { stamp: 'laid over', isSettled: false }
      : stampAt(`${workspace.root}/${path}`);
    stamps.set(path, stamp);
    return stamp;
  }

  /** What was found, then the stamp under which there is no need to look again. */
  function withStamp(path: string, found: string): string {
    const { stamp, isSettled } = stampOf(path);
    return isSettled ? `${found} ${stamp}` : found;
  }

  /** Asks at most once in a run, whether to check a record or to make one. */
  function resultOf<T>(question: string, get: () => T): T {
    if (!results.has(question)) results.set(question, get());
    // Only this function stores under the question, and always what `get` gives.
    return results.get(question) as T;
  }

  const stateOfRepository = (): Observation => observed('["repository"]', () => repositoryState(workspace));

  function watched(note: (observation: Observation) => void): Workspace {
    function ask<T>(asked: Question, get: () => T, shorten: (result: T) => string): T {
      const question = JSON.stringify(asked);
      const result = resultOf(question, get);
      note(observed(question, () => shorten(result)));
      return result;
    }
    return {
      ...workspace,
      files: (folder = '', matching, notInto) => [
        ...ask(
          ['files', folder, asPattern(matching), asPattern(notInto)],
          () => workspace.files(folder, matching, notInto),
          ofList,
        ),
      ],
      names: (folder) => [...ask(['names', folder], () => workspace.names(folder), ofList)],
      kindOf: (path) => ask(['kindOf', path], () => workspace.kindOf(path), String),
      absolute: (path) => ask(['absolute', path], () => workspace.absolute(path), String),
      locate: (typed) => ask(['locate', typed], () => workspace.locate(typed), String),
      read(path, mostBytes) {
        const asked: Question = ['read', path, mostBytes ?? null];
        const question = JSON.stringify(asked);
        const get = (): Reading => workspace.read(path, mostBytes);
        const { stamp, isSettled } = stampOf(path);
        if (results.has(question) || !isSettled) return ask(asked, get, ofReading);
        note(observed(question, () => stamp));
        return get();
      },
      git(args, input) {
        if (!args.some((word) => READS_OBJECTS.test(word)))
          return ask(['git', args, input ?? null], () => workspace.git(args, input), ofGit);
        note(stateOfRepository());
        return workspace.git(args, input);
      },
    };
  }

  /** A file's text is not held here, so that one which has settled since is known by its stamp next time. */
  function answerTo(question: string, asked: Question): string {
    const once = <T>(get: () => T): T => resultOf(question, get);
    switch (asked[0]) {
      case 'read':
        return ofReading(workspace.read(asked[1], asked[2] ?? undefined));
      case 'search':
        return String(asRegExp(asked[2])?.test(searchable(workspace.read(asked[1]))));
      case 'files':
        return ofList(once(() => workspace.files(asked[1], asRegExp(asked[2]), asRegExp(asked[3]))));
      case 'names':
        return ofList(once(() => workspace.names(asked[1])));
      case 'git':
        return ofGit(once(() => workspace.git(asked[1], asked[2] ?? undefined)));
      case 'repository':
        return stateOfRepository().answer;
      default:
        return String(once(() => workspace[asked[0]](asked[1])));
    }
  }

  function holds(observation: Observation): boolean {
    const { question, answer } = observation;
    const asked = JSON.parse(question) as Question;
    if (asked[0] === 'read' && !answer.startsWith(BY_CONTENT)) return stampOf(asked[1]).stamp === answer;
    if (asked[0] !== 'search') return answerTo(question, asked) === answer;
    const [found = '', stamp] = answer.split(' ');
    if (stampOf(asked[1]).stamp === stamp) return true;
    if (answerTo(question, asked) !== found) return false;
    observation.answer = withStamp(asked[1], found);
    return true;
  }

  return {
    watched,
    holds,
    searched: (path, pattern, isFound) =>
      observed(JSON.stringify(['search', path, asPattern(pattern)]), () => withStamp(path, String(isFound))),
  };
}
