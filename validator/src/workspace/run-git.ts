import { spawnSync } from 'node:child_process';
import { accessSync, constants, existsSync, readFileSync, statSync } from 'node:fs';
import { delimiter, dirname, isAbsolute, join, resolve } from 'node:path';
import { andAbove, realPath } from './real-path.js';

/** `missing-object` is what a partial clone has not fetched; `refused` is git's `safe.directory` guard. */
export type GitFailure = 'not-installed' | 'not-a-repository' | 'refused' | 'missing-object' | 'failed';

export type GitResult =
  | { output: Buffer; failure?: undefined }
  | {
      output?: undefined;
      failure: GitFailure;
      /** Git's own reason, in one line; empty when it only answered "no". */
      said: string;
      /** What it printed before it stopped. */
      partial: Buffer;
    };

export type Git = (args: readonly string[], input?: string) => GitResult;

/** A repository's own config can name programs for git to run; this turns off the one that reads trigger. */
const SAFE_OPTIONS = [
  '-c',
  'core.fsmonitor=false',
  '-c',
  'core.quotePath=false',
  '--literal-pathspecs',
  '--no-optional-locks',
];

const SETTINGS = {
  GIT_NO_LAZY_FETCH: '1',
  // For a git too old for the line above: a list of allowed protocols that outranks every config.
  GIT_ALLOW_PROTOCOL: 'none',
  // Failures are told apart by their English words.
  LC_ALL: 'C',
};

const FAILURES: [GitFailure, RegExp][] = [
  ['refused', /dubious ownership|unsafe repository/],
  ['not-a-repository', /not a git repository|must be run in a work tree/i],
  ['missing-object', /promisor remote|lazy fetching disabled|transport '.*' not allowed/],
];
const REASON = /^(?:fatal|error): (.*)/m;

/** Variables by which git tells a hook which repository it runs for. */
const REPOSITORY_VARIABLES = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_COMMON_DIR', 'GIT_INDEX_FILE', 'GIT_PREFIX'];
const GIT_FOLDER_LINE = /^gitdir: (.+)/;

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Given a bare name, Windows looks in the working folder first, as any system does for a `.` on the PATH. */
function findGit(root: string): string | undefined {
  const name = process.platform === 'win32' ? 'git.exe' : 'git';
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => folder.replaceAll('"', ''))
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, name))
    .find((path) => isProgram(path) && realPath(dirname(path)) !== root);
}

/** The top of the working tree that holds a folder. It needs no git to tell. */
export function repositoryTop(folder: string): string | undefined {
  return andAbove(folder).find((each) => existsSync(join(each, '.git')));
}

/** In a linked worktree or a submodule, `.git` is a file that names the real folder. */
function gitFolderOf(top: string): string {
  const path = join(top, '.git');
  const named = statSync(path).isFile() ? GIT_FOLDER_LINE.exec(readFileSync(path, 'utf8'))?.[1] : undefined;
  return realPath(named ? resolve(top, named) : path);
}

/**
 * A hook's variables hold only at the top of the repository that runs it: elsewhere git would take the working
 * folder for the top. So git finds the repository itself, and keeps only the index that is being committed.
 */
function environmentFor(root: string): NodeJS.ProcessEnv {
  const environment: NodeJS.ProcessEnv = { ...process.env, ...SETTINGS };
  const top = REPOSITORY_VARIABLES.some((name) => environment[name]) && repositoryTop(root);
  if (!top) return environment;
  const index = environment.GIT_INDEX_FILE && realPath(resolve(top, environment.GIT_INDEX_FILE));
  for (const name of REPOSITORY_VARIABLES) environment[name] = undefined;
  if (!index || !existsSync(index)) return environment;
  const isForeign = existsSync(join(dirname(index), 'HEAD')) && dirname(index) !== gitFolderOf(top);
  return isForeign ? environment : { ...environment, GIT_INDEX_FILE: index };
}

/** The only place that starts git. For a submodule, begin `args` with `-C` and its folder. */
export function runGit(root: string, args: readonly string[], input?: string): GitResult {
  const program = findGit(root);
  if (!program) return { failure: 'not-installed', said: '', partial: Buffer.alloc(0) };
  const { status, stdout, stderr, error } = spawnSync(program, [...SAFE_OPTIONS, ...args], {
    cwd: root,
    env: environmentFor(args[0] === '-C' ? join(root, args[1] ?? '') : root),
    input,
    maxBuffer: 2 ** 30,
    windowsHide: true,
  });
  if (status === 0) return { output: stdout };
  // Both streams are null when the process never started.
  const message = (stderr as Buffer | null)?.toString() ?? '';
  return {
    failure: FAILURES.find(([, words]) => words.test(message))?.[0] ?? 'failed',
    said: REASON.exec(message)?.[1] ?? error?.message ?? message.trim().split('\n', 1).join(''),
    partial: (stdout as Buffer | null) ?? Buffer.alloc(0),
  };
}
