import { expect, test, vi } from 'vitest';
import { entry, PASSWORD, profile, readyProfile, SITE } from './support.ts';

vi.mock('@noble/hashes/scrypt.js', () => import('./quick-scrypt.ts'));

const grant = (number, more = {}) => ({
  chainName: 'casper',
  owner: 'aa'.repeat(32),
  signer: `01${'ab'.repeat(32)}`,
  kind: 'allowance',
  token: 'c8'.repeat(32),
  spender: `hash-${number.toString(16).padStart(64, '0')}`,
  amount: '5',
  origin: SITE,
  time: number,
  ...more,
});
const sign = (wallet, id, ...grants) => wallet.record(entry(id), { recipients: [], tokens: [], grants });
const stored = async (wallet) => (await wallet.grants()).grants;
const revocation = { hash: '56'.repeat(32), text: '{}', time: 5, expiresAt: 9 };

test('grants are encrypted, and outlast a cleared history and a new password', async () => {
  const { wallet, local } = await readyProfile();
  await sign(wallet, 1, grant(1));
  await wallet.lock();
  await sign(wallet, 2, grant(2));
  await wallet.unlock(PASSWORD);
  await wallet.clearHistory();
  await wallet.changePassword(PASSWORD, 'another password');
  expect(JSON.stringify(local.dump())).not.toContain('c8c8c8');
  const restarted = profile({ local: local.dump() }).wallet;
  await restarted.unlock('another password');
  expect([await stored(restarted), (await restarted.history()).entries]).toEqual([[grant(2), grant(1)], []]);
});

test('granting again replaces the record, and recording one signature twice changes nothing', async () => {
  const { wallet } = await readyProfile();
  await sign(wallet, 1, grant(1));
  await wallet.editGrants(([first]) => [{ ...first, isEnded: true, revocation }]);
  await sign(wallet, 1, grant(1));
  expect(await stored(wallet)).toEqual([grant(1, { isEnded: true, revocation })]);
  const permit = grant(1, { time: 7, permit: { hash: '78'.repeat(32) } });
  await sign(wallet, 2, grant(1, { time: 6, amount: '9' }), permit);
  expect(await stored(wallet)).toEqual([permit, grant(1, { time: 6, amount: '9', revocation })]);
});

test("a backup's grants are merged, and the later record of each stands", async () => {
  const [source, { wallet }] = [await readyProfile(), await readyProfile()];
  await sign(source.wallet, 1, grant(1), grant(2, { time: 4, amount: '8' }), grant(3));
  await sign(wallet, 2, grant(1, { isEnded: true }), grant(2, { revocation }));
  await wallet.restoreBackup(await source.wallet.exportBackup(PASSWORD), PASSWORD);
  expect(await stored(wallet)).toEqual([
    grant(2, { time: 4, amount: '8', revocation }),
    grant(3),
    grant(1, { isEnded: true }),
  ]);
});

test('at the cap, those that have ended go before the oldest', async () => {
  const { wallet } = await readyProfile();
  const many = Array.from({ length: 2000 }, (_, number) =>
    grant(number, number === 1500 && { isEnded: true }),
  );
  await sign(wallet, 1, ...many, grant(2000));
  const times = (await stored(wallet)).map(({ time }) => time);
  expect([times.length, times.includes(0), times.includes(1500)]).toEqual([2000, true, false]);
  expect((await wallet.grants()).droppedFrom).toEqual([]);
});

test('a record remembers the greatest expiry of those that it replaced, in any order', async () => {
  const by = (time, expiresAt, more) =>
    grant(1, { time, transaction: { hash: String(time), expiresAt }, ...more });
  const [long, short, last] = [by(1, 900), by(2, 50), by(3, 60, { isEnded: true, risk: 0 })];
  for (const order of [
    [long, short, last],
    [last, short, long],
    [short, long, last, last],
  ]) {
    const { wallet } = await readyProfile();
    for (const each of order) await sign(wallet, 1, each);
    expect(await stored(wallet)).toEqual([by(3, 60, { replacedUntil: 900 })]);
  }
});

test('a flood pushes out only its own site’s items, and the loss stays known', async () => {
  const { wallet } = await readyProfile();
  const origin = 'https://flood.example';
  const older = [grant(1), grant(2, { kind: 'item', id: '1' }), grant(3, { origin })];
  const junk = Array.from({ length: 2000 }, (_, id) => grant(9, { origin, kind: 'item', id: String(id) }));
  await sign(wallet, 1, ...older);
  await sign(wallet, 2, ...junk);
  const kept = await stored(wallet);
  expect([kept.length, kept.slice(-3).reverse()]).toEqual([2000, older]);
  await wallet.editGrants(() => []);
  await wallet.clearHistory();
  const restored = profile().wallet;
  await restored.restoreBackup(await wallet.exportBackup(PASSWORD), PASSWORD);
  expect((await restored.grants()).droppedFrom).toEqual([origin]);
});

test('a history that does not open takes no change to its grants, and says so', async () => {
  const { wallet, local } = await readyProfile();
  await local.set({ history: 'garbage' });
  await expect(wallet.editGrants(() => [grant(1)])).rejects.toThrow('damaged');
  expect((await wallet.grants()).problem).toContain('damaged');
});
