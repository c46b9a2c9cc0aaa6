import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';

/** The commit of release 0.1.0, which the marks on whole repositories are set against. */
export const RELEASE = 'ba204fe';

/** Lays that release out from this repository's history, and gives the path of its binary. */
export function releaseIn(scratch: string): string {
  const folder = join(scratch, 'release');
  mkdirSync(folder);
  const input = execFileSync('git', ['archive', RELEASE], {
    cwd: new URL('../..', import.meta.url),
    maxBuffer: 2 ** 28,
  });
  execFileSync('tar', ['-x', '-C', folder], { input });
  return join(folder, 'bin/specgraph');
}
