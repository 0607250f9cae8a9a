import { defineConfig } from 'vitest/config';
import { schemas } from '../../build/schemas.ts';

export default defineConfig({
  plugins: [schemas()],
  test: {
    include: ['tests/chain/**/*.test.ts'],
    globalSetup: 'tests/chain/network/global-setup.ts',
    // Scenarios mostly wait for blocks.
    maxWorkers: 2,
    maxConcurrency: 8,
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
