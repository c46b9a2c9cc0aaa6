import { readFileSync, statfsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** The quick tests make thousands of small files, so they use Linux's memory disk where it has room and runs programs. */
function scratchInMemory() {
  try {
    const { bavail, bsize } = statfsSync('/dev/shm');
    const isUsable =
      bavail * bsize > 2 ** 30 && !/ \/dev\/shm .*noexec/.test(readFileSync('/proc/mounts', 'utf8'));
    return isUsable ? { TMPDIR: '/dev/shm' } : {};
  } catch {
    return {};
  }
}

export default defineConfig({
  test: {
    // The timeouts only end a hung test. Speed is measured by `npm run bench`.
    maxWorkers: Math.min(availableParallelism(), 4),
    projects: [
      {
        test: {
          name: 'quick',
          include: ['test/**/*.test.ts'],
          exclude: ['test/e2e/**'],
          testTimeout: 120_000,
          // Each worker then loads the bundle once, not once for each file.
          isolate: false,
          env: scratchInMemory(),
        },
      },
      {
        test: { name: 'e2e', include: ['test/e2e/**/*.test.ts'], testTimeout: 600_000, hookTimeout: 900_000 },
      },
    ],
  },
});
