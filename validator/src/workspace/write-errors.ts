import { CannotRun, messageOf } from '../model/cannot-run.js';

const DENIED = 'permission denied; check that it is not read-only, nor open in another program';
const FILE_IN_THE_WAY = 'a file stands where a folder is needed; move it away';
const CAUSES: Record<string, string> = {
  ENOSPC: 'no space is left on the disk; free some and try again',
  EDQUOT: 'no space is left in your disk quota; free some and try again',
  EFBIG: 'the file would pass the limit on file size; raise the limit',
  EROFS: 'the disk is read-only; work in a copy that can be written',
  EBUSY: 'another program holds it; close that and try again',
  EACCES: DENIED,
  EPERM: DENIED,
  ENOTDIR: FILE_IN_THE_WAY,
  EEXIST: FILE_IN_THE_WAY,
};

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

export const cannotWrite = (what: string, error: unknown): CannotRun =>
  new CannotRun(
    `Could not write ${what}, and nothing was changed: ${CAUSES[codeOf(error)] ?? messageOf(error)}.`,
  );

/** For a step whose failure does no harm, such as tidying up. */
export function quietly<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}
