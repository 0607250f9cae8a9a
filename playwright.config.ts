import { defineConfig } from '@playwright/test';

export default defineConfig({
  projects: [{ testDir: 'tests/package' }, { testDir: 'tests/browser' }],
  testMatch: '**/*.spec.ts',
  globalSetup: './tests/browser/support/global-setup.ts',
  // Built files need no compiling.
  build: { external: ['**/lib/*.js'] },
  fullyParallel: true,
  // Twice a small machine's cores: much of a test is the wait for a button to arm.
  workers: 4,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  // A step that cannot happen then names itself, where the whole test would only run out of time.
  use: { actionTimeout: 30_000 },
  // A test that passes only the second time is still listed, as flaky.
  retries: process.env.CI ? 1 : 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});
