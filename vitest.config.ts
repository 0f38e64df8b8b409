import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      { test: { name: 'unit', include: ['packages/**/*.test.{ts,tsx}'], testTimeout: 60_000 } },
      {
        test: {
          name: 'e2e',
          include: ['e2e/*.test.{ts,tsx}'],
          testTimeout: 180_000,
          hookTimeout: 600_000,
          // A browser on a busy machine can take seconds over what is polled for.
          expect: { poll: { timeout: 10_000 } },
        },
      },
    ],
  },
})
