import { expect, test, vi } from 'vitest';
import { entry, PASSWORD, publicKeys, readyProfile } from './support.ts';

vi.mock('@noble/hashes/scrypt.js', () => import('./quick-scrypt.ts'));

const NOBODY = { recipients: [], tokens: [] };
const LEARNED = { recipients: ['01ab'], tokens: [{ chainName: 'casper', symbol: 'EXM', hash: 'cd' }] };

test('an id is recorded once, and what it taught is known only while unlocked', async () => {
  const { wallet, local } = await readyProfile();
  await wallet.record(entry(1), LEARNED);
  await wallet.record(entry(1, { outcome: 'refused' }), LEARNED);
  await wallet.changePassword(PASSWORD, 'another good password');
  expect(await wallet.history()).toEqual({ entries: [entry(1, { recipients: ['01ab'] })] });
  expect(await wallet.acquaintances()).toEqual(LEARNED);
  expect(JSON.stringify(local.dump())).not.toMatch(/250 CSPR|dapp\.example/);
  await wallet.lock();
  expect(await wallet.acquaintances()).toEqual(NOBODY);
});

test('keeps the newest 200, with text of bounded length', async () => {
  const { wallet } = await readyProfile();
  for (let time = 1; time <= 205; time++) await wallet.record(entry(time, { time }));
  await wallet.record(entry('long', { headline: 'x'.repeat(100_000) }), {
    ...NOBODY,
    recipients: Array.from({ length: 600 }, (_, index) => `${index}`),
  });
  const { entries } = await wallet.history();
  expect([entries.length, entries[0].headline.length, entries[1].id, entries.at(-1).id]).toEqual([
    200,
    300,
    '205',
    '7',
  ]);
  expect((await wallet.acquaintances()).recipients).toHaveLength(500);
});

test('a refusal while locked stays off the disk until the next unlock', async () => {
  const { wallet, local } = await readyProfile();
  await wallet.lock();
  const before = local.dump();
  await wallet.record(entry(1, { outcome: 'refused' }));
  expect(local.dump()).toEqual(before);
  await wallet.unlock(PASSWORD);
  expect((await wallet.history()).entries).toEqual([entry(1, { outcome: 'refused' })]);
});

test.each([
  [{ ciphertext: 'AAAA' }, 'damaged'],
  [{ format: 99 }, 'newer version'],
])('a history with %j blocks nothing, and is kept until it is cleared', async (change, cause) => {
  const { wallet, local } = await readyProfile();
  const history = { ...local.dump().history, ...change };
  await local.set({ history });
  await wallet.record(entry(1), LEARNED);
  expect(await wallet.sign((await publicKeys(wallet))[0], new Uint8Array(32))).toHaveLength(128);
  expect(await wallet.acquaintances()).toEqual(NOBODY);
  expect((await wallet.history()).problem).toContain(cause);
  expect(local.dump().history).toEqual(history);
  await wallet.clearHistory();
  await wallet.record(entry(2));
  expect(await wallet.history()).toEqual({ entries: [entry(2)] });
});
