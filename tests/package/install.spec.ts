import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { unzipSync } from 'fflate';
import { startSampleNode } from '../../src/demo/node/index.ts';
import { compileWat } from '../chain/support/wat.ts';
import { deploy, session } from '../support/requests.ts';
import { run } from './run.ts';

const { dependencies, version } = JSON.parse(readFileSync('package.json', 'utf8'));
const SOURCES = [
  'build',
  'docs',
  'public',
  'src',
  'LICENSE',
  'README.md',
  'manifest.json',
  'package.json',
  'vite.config.ts',
];

// Both tests build in one copy, so that they do not take dist/ from under the other tests.
test.describe.configure({ mode: 'serial' });

let [scratch, copy] = ['', ''];
const ELSEWHERE = { ...process.env, TZ: 'Asia/Tokyo' };

test.beforeAll(async () => {
  test.slow();
  scratch = mkdtempSync(join(tmpdir(), 'plainsign-package-'));
  copy = join(scratch, 'source');
  for (const path of [...SOURCES, ...readdirSync('.').filter((file) => file.startsWith('tsconfig'))]) {
    cpSync(path, join(copy, path), { recursive: true });
  }
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'));
  await succeed('npm', ['pack', '--pack-destination', scratch], { cwd: copy, env: ELSEWHERE });
});
test.afterAll(() => rmSync(scratch, { recursive: true }));

async function succeed(command, args, options) {
  const result = await run(command, args, options);
  expect(result.status, result.stdout + result.stderr).toBe(0);
  return result.stdout;
}

test('the packed package works outside the checkout: inspect, demo, the typed library and dist/ @release', async () => {
  test.slow();
  // As an install would leave it, but with no registry: only the declared dependencies are within reach.
  const cwd = join(scratch, 'app');
  const installed = join(cwd, 'node_modules/plainsign');
  mkdirSync(installed, { recursive: true });
  await succeed('tar', ['-xzf', join(scratch, `plainsign-${version}.tgz`), '--strip-components=1'], {
    cwd: installed,
  });
  for (const name of Object.keys(dependencies)) {
    mkdirSync(dirname(join(cwd, 'node_modules', name)), { recursive: true });
    symlinkSync(resolve('node_modules', name), join(cwd, 'node_modules', name));
  }
  expect(existsSync(join(installed, 'dist/manifest.json'))).toBe(true);

  const json = deploy(session.byName('faucet', 'go'));
  const cli = join(installed, 'lib/cli.js');
  expect(
    await succeed(process.execPath, [cli, 'inspect', '-'], { cwd, input: JSON.stringify(json) }),
  ).toContain(json.hash);
  expect(await succeed(process.execPath, [cli, 'demo', '--headless'], { cwd })).toContain(
    'Signature verified',
  );
  expect(existsSync(join(cwd, 'screenshots/demo.png'))).toBe(true);

  const program = `
    import { type CasperWallet, type Risk, reviewTransaction } from 'plainsign';
    const review = reviewTransaction(${JSON.stringify(json)}, { now: 0 });
    export const risks: Risk[] = review.risks;
    export const wallet = (): CasperWallet | undefined => window.CasperWalletProvider?.();
    // @ts-expect-error: a format is not any string
    export const format: typeof review.format = 'Receipt';
    console.log(review.hash);`;
  writeFileSync(join(cwd, 'program.mts'), program);
  await succeed(resolve('node_modules/.bin/tsc'), ['--strict', '--module', 'nodenext', 'program.mts'], {
    cwd,
  });
  expect(await succeed(process.execPath, ['program.mjs'], { cwd })).toBe(`${json.hash}\n`);

  // The worker thread's file must be found, and must not take on the flags of this process.
  const node = await startSampleNode();
  const code = compileWat('(module (memory 1) (func (export "call") unreachable))');
  const crash = deploy(session.wasm(code), { chain: 'casper-test', fee: 2_500_000_000 });
  const dryRun = `
    import { reviewTransactionAsync } from 'plainsign';
    const { outcome } = await reviewTransactionAsync(${JSON.stringify(crash)}, { node: '${node.nodeUrl}', dryRun: true });
    console.log(outcome.status, outcome.gas);`;
  const ran = succeed(process.execPath, ['--input-type=module', '-e', dryRun], { cwd });
  expect(await ran.finally(() => node.close())).toBe('fails 105\n');
});

test('two builds, in different folders and time zones, give the same store zips @release', async () => {
  test.slow();
  await succeed('npm', ['run', 'package'], { cwd: copy, env: ELSEWHERE });
  // The checkout is built already, and is only zipped.
  await succeed(resolve('node_modules/.bin/tsx'), ['build/package.ts'], {
    env: { ...process.env, TZ: 'UTC' },
  });
  const zips = ['.', copy].map((folder) =>
    ['chrome', 'firefox'].map((browser) =>
      readFileSync(join(folder, `release/plainsign-${version}-${browser}.zip`)),
    ),
  );
  expect(zips[0].map((zip, index) => zip.equals(zips[1][index]))).toEqual([true, true]);
  const [chrome, firefox] = zips[0].map((zip) => JSON.parse(Buffer.from(unzipSync(zip)['manifest.json'])));
  expect([chrome.background, firefox.background]).toEqual([
    { service_worker: 'background.js' },
    { scripts: ['background.js'] },
  ]);
  expect(chrome.permissions).toEqual(['storage', 'alarms', 'scripting']);
});
