import { defineConfig } from 'vitest/config';
import { schemas } from './build/schemas.ts';

const ALL = 'tests/unit/**/*.test.{ts,tsx}';
/** These replace a module, so each file needs a process of its own. The rest load the source once. */
const MOCKING = 'tests/unit/{wallet,background}/*.test.ts';

export default defineConfig({
  plugins: [schemas()],
  test: {
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      { extends: true, test: { name: 'shared', include: [ALL], exclude: [MOCKING], isolate: false } },
      { extends: true, test: { name: 'isolated', include: [MOCKING] } },
    ],
  },
});
