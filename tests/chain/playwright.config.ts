import { defineConfig } from '@playwright/test';
import usual from '../../playwright.config.ts';

export default defineConfig({
  ...usual,
  projects: [{ testDir: 'browser' }],
  // `npm test` takes every file that ends in .spec.ts.
  testMatch: '*.scenario.ts',
  outputDir: '../../test-results/chain',
  globalSetup: ['../browser/support/global-setup.ts', './network/global-setup.ts'],
  timeout: 240_000,
});
