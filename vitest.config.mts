import { defineConfig } from 'vitest/config';

const generated = ['**/node_modules/**', '**/dist/**', '**/lib/**'];

/** These change nothing in their own process, so they can share one, and load the compiler once. */
const stateless = [
  'packages/{data-types,language,language-server,migrate}/**/*.test.ts',
  'test/{programs,robustness}/*.test.ts',
];

const inNode = {
  // Vitest would leave one core idle, which on a small machine is half of it.
  maxWorkers: '100%',
  // These limits only end a hang; no test measures time.
  testTimeout: 120_000,
  hookTimeout: 120_000,
};

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...inNode,
          name: 'node',
          include: ['packages/**/*.test.ts', 'test/**/*.test.ts'],
          exclude: [...generated, ...stateless, 'test/browser/**'],
        },
      },
      { test: { ...inNode, name: 'node-stateless', include: stateless, exclude: generated, isolate: false } },
      {
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.ts'],
          exclude: generated,
          // Each file starts an IDE and a Chromium, which is enough for a small machine.
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          testTimeout: 240_000,
          hookTimeout: 240_000,
          expect: { poll: { timeout: 60_000, interval: 200 } },
        },
      },
    ],
  },
});
