import { execFileSync, spawnSync } from 'node:child_process';
import lockfile from 'proper-lockfile';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const which = (name) =>
  spawnSync('sh', ['-c', 'command -v "$1"', 'sh', name], { encoding: 'utf8' }).stdout.trim();

/** The path of a program, installed from Debian's packages if it is missing and we are root. */
export async function debianProgram(name, packageName = name) {
  if (which(name)) return which(name);
  if (process.getuid?.() !== 0)
    throw new Error(`These tests need ${name}: install the package ${packageName}.`);
  // Test files run side by side, and apt allows one install at a time.
  const release = await lockfile.lock(join(tmpdir(), 'specgraph-apt'), {
    realpath: false,
    stale: 900_000,
    retries: { retries: 900, factor: 1, minTimeout: 1000 },
  });
  try {
    const options = {
      stdio: 'pipe',
      maxBuffer: 2 ** 26,
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    };
    execFileSync('apt-get', ['update', '-qq'], options);
    execFileSync('apt-get', ['install', '-y', '-qq', '--no-install-recommends', packageName], options);
  } finally {
    await release();
  }
  return which(name);
}
