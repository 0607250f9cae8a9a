import { expect, test, vi } from 'vitest';
import { trustKey } from '../../../src/model/trust.ts';
import { PASSWORD, readyProfile, SITE } from './support.ts';

vi.mock('@noble/hashes/scrypt.js', () => import('./quick-scrypt.ts'));

const record = (number, more = {}) => ({
  chainName: 'casper',
  kind: 'package',
  hash: number.toString(16).padStart(64, '0'),
  time: 1000 + number,
  ...more,
});
const trusted = async (wallet) => (await wallet.state()).trusted;

test('trust is kept encrypted, once, until it is forgotten', async () => {
  const { wallet, local, changes, copy } = await readyProfile();
  const records = [
    record(1),
    record(1, { chainName: 'casper-test' }),
    record(2, { kind: 'program', origin: SITE }),
  ];
  await wallet.trust(records);
  await wallet.trust(records);
  expect(changes).toHaveLength(1);
  expect(await trusted(copy().wallet)).toEqual(records);
  expect(JSON.stringify(local.dump())).not.toContain(records[0].hash);
  await wallet.clearHistory();
  await wallet.forgetTrust(trustKey(records[1]));
  expect(await trusted(wallet)).toEqual([records[0], records[2]]);
});

test('a later record replaces an earlier one, and keeps the larger amount', async () => {
  const { wallet } = await readyProfile();
  await wallet.trust([record(1, { motes: '1000', contractHash: 'aa' }), record(1)]);
  await wallet.trust([record(1, { motes: '900', contractHash: 'bb', time: 5 })]);
  expect(await trusted(wallet)).toEqual([
    record(1, { motes: '1000', contractHash: 'bb', time: 5 }),
    record(1),
  ]);
  await wallet.trust([record(1, { motes: '1001' })]);
  expect(await trusted(wallet)).toEqual([record(1, { motes: '1001' }), record(1)]);
});

test('the longest unused goes at the cap, and an oversized record is not kept', async () => {
  const { wallet } = await readyProfile();
  await wallet.trust(Array.from({ length: 500 }, (_, index) => record(499 - index)));
  await wallet.trust([record(0)]);
  await wallet.trust([record(500), record(501, { chainName: 'x'.repeat(2000) })]);
  const kept = await trusted(wallet);
  expect(kept).toHaveLength(500);
  expect([kept[0], kept[1], kept.at(-1)]).toEqual([record(500), record(0), record(2)]);
});

test('a locked wallet remembers nothing', async () => {
  const { wallet } = await readyProfile();
  await wallet.lock();
  await wallet.trust([record(1)]);
  await wallet.unlock(PASSWORD);
  expect(await trusted(wallet)).toEqual([]);
});

test("a backup's trust is added to the wallet's own", async () => {
  const [source, { wallet }] = [await readyProfile(), await readyProfile()];
  await source.wallet.trust([record(1, { contractHash: 'aa' }), record(2)]);
  await wallet.trust([record(1, { contractHash: 'bb' })]);
  await wallet.restoreBackup(await source.wallet.exportBackup(PASSWORD), PASSWORD);
  expect(await trusted(wallet)).toEqual([record(1, { contractHash: 'bb' }), record(2)]);
});
