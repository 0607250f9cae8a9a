import { defineConfig } from 'vitest/config';
import { schemas } from './build/schemas.ts';

export default defineConfig({
  plugins: [schemas()],
  test: {
    include: ['tests/unit/**/*.test.{ts,tsx}'],
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
