import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // The timeouts only end a hung test. Speed is measured by `npm run bench`.
    projects: [
      {
        test: {
          name: 'quick',
          include: ['test/**/*.test.ts'],
          exclude: ['test/e2e/**'],
          testTimeout: 120_000,
        },
      },
      {
        test: { name: 'e2e', include: ['test/e2e/**/*.test.ts'], testTimeout: 600_000, hookTimeout: 900_000 },
      },
    ],
  },
});
