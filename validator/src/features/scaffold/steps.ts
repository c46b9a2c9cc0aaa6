import { CannotRun } from '../../model/cannot-run.js';
import { runProgram } from '../../workspace/run-program.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { Language } from './manifests.js';
import type { Step } from './outcome.js';

/** A step runs if it is wanted and there is no `reason` against it. */
function step(name: Step['name'], command: string, isWanted: boolean, reason?: string): Step {
  return { name, command, status: isWanted && !reason ? 'planned' : 'skipped', reason };
}

export function gitStep(isWanted: boolean, isInRepository: boolean): Step {
  return step(
    'git',
    'git init --quiet',
    isWanted,
    isInRepository ? 'the folder is in a repository already' : undefined,
  );
}

export function installStep(workspace: Workspace, { install }: Language, isWanted: boolean): Step {
  const other = install.other_lockfiles.find((lockfile) => workspace.kindOf(lockfile));
  const reason = other && `there is a ${other}, so install with the tool that wrote it`;
  return step('install', install.command.join(' '), isWanted, reason);
}

/** Runs the planned steps, and at the first that fails says what that leaves the user with. */
export async function runSteps(
  workspace: Workspace,
  steps: Step[],
  consequence: string,
  onStep?: (command: string) => void,
  stop?: AbortSignal,
): Promise<void> {
  for (const { command } of steps.filter(({ status }) => status === 'planned')) {
    onStep?.(command);
    const failure = await runProgram(command, workspace.root, stop);
    if (failure) throw new CannotRun(`\`${command}\` failed (${failure}); ${consequence}.`);
  }
}
