import { defineConfig } from 'vitest/config';

const MINUTE = 60_000;

/** Suites that need more than the checkout: the public data, Chromium, or an installation. */
const outside = ['corpus', 'browser', 'package'];

export default defineConfig({
  test: {
    // By default a core is left idle, which on two is half.
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: outside.map((name) => `test/${name}/**`),
          testTimeout: 2 * MINUTE,
        },
      },
      ...outside.map((name) => ({
        test: {
          name,
          include: [`test/${name}/**/*.test.ts`],
          globalSetup: name === 'browser' ? ['test/support/site.ts'] : [],
          testTimeout: 5 * MINUTE,
          hookTimeout: 5 * MINUTE,
          expect: { poll: { timeout: MINUTE / 2 } },
        },
      })),
    ],
  },
});
