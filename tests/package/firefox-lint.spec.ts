import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

test('the Firefox build passes web-ext lint @release', () => {
  const args = ['web-ext', 'lint', '--source-dir=dist-firefox', '--output=json', '--no-config-discovery'];
  const report = JSON.parse(execFileSync('npx', args, { env: { ...process.env, NO_UPDATE_NOTIFIER: '1' } }));
  expect(report.errors).toEqual([]);
  expect(report.metadata.name).toBe('Plainsign');
  // Android has no `windows` API, and look-ups name accounts to a node.
  const settings = JSON.parse(readFileSync('dist-firefox/manifest.json', 'utf8')).browser_specific_settings;
  expect(readdirSync('dist-firefox').filter((name) => name.startsWith('sandbox'))).toEqual([]);
  expect(Object.keys(settings)).toEqual(['gecko']);
  expect(settings.gecko.data_collection_permissions).toEqual({ required: ['financialAndPaymentInfo'] });
});
