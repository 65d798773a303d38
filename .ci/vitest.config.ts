import { defineConfig } from 'vitest/config';

const TEN_MINUTES = 600_000;

// These pack, install and build, so they are apart from the quick tests and run one at a time.
export default defineConfig({
  test: {
    include: ['.ci/*.check.ts'],
    fileParallelism: false,
    testTimeout: TEN_MINUTES,
    hookTimeout: TEN_MINUTES,
  },
});
