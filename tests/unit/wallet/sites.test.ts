import { expect, test, vi } from 'vitest';
import {
  freshKey,
  PASSWORD,
  PHRASE,
  profile,
  publicKeys,
  readyProfile,
  SITE,
  withTwoAccounts,
} from './support.ts';

vi.mock('@noble/hashes/scrypt.js', () => import('./quick-scrypt.ts'));

test('connecting adds accounts and switches in one change, or does nothing', async () => {
  const { wallet, keys, changes } = await withTwoAccounts();
  await wallet.connect(SITE, [keys[0]]);
  expect((await wallet.state()).sites).toEqual([{ origin: SITE, accounts: [keys[0]] }]);
  changes.length = 0;
  await expect(wallet.connect(SITE, [keys[1], freshKey('ed25519').publicKey])).rejects.toThrow(
    'not in this wallet',
  );
  await wallet.connect(SITE, [keys[1].toUpperCase(), keys[0]], keys[1]);
  expect(changes.map(([, after]) => after)).toMatchObject([
    { activeKey: keys[1], sites: [{ origin: SITE, accounts: keys }] },
  ]);
});

test('a disconnection while locked holds at once, and for good after unlocking', async () => {
  const { wallet, local, keys } = await withTwoAccounts();
  const [other, stranger] = ['https://other.example', 'https://stranger.example'];
  const statuses = () => Promise.all([SITE, other, stranger].map((origin) => wallet.siteStatus(origin)));
  await wallet.connect(SITE, keys);
  await wallet.connect(other, keys);
  await wallet.lock();
  expect(await statuses()).toEqual(['connected', 'connected', 'unknown']);
  await wallet.disconnect(SITE);
  await wallet.disconnect(stranger);
  expect(await statuses()).toEqual(['saved', 'connected', 'unknown']);
  await wallet.unlock(PASSWORD);
  await local.remove(['siteHints']);
  expect(await statuses()).toEqual(['saved', 'connected', 'unknown']);
  await wallet.connect(SITE, keys);
  await wallet.forgetSite(other);
  expect(await statuses()).toEqual(['connected', 'unknown', 'unknown']);
});

test('the hints of two profiles do not show that they share a site', async () => {
  const digests = [];
  for (const { wallet, local } of [await readyProfile(), await readyProfile()]) {
    await wallet.connect(SITE, await publicKeys(wallet));
    digests.push(...Object.keys(local.dump().siteHints.sites));
  }
  expect(new Set(digests).size).toBe(2);
});

test('a hint grants nothing', async () => {
  const { wallet, local, keys } = await withTwoAccounts();
  await wallet.connect(SITE, keys);
  const { siteHints } = local.dump();
  await wallet.disconnect(SITE);
  await local.set({ siteHints });
  expect((await wallet.state()).sites).toEqual([{ origin: SITE, accounts: [] }]);
  expect(await wallet.siteStatus(SITE)).toBe('saved');
});

test('a blocked site loses its accounts, cannot be connected, and gets none back by being unblocked', async () => {
  const { wallet, keys } = await withTwoAccounts();
  await wallet.connect(SITE, keys);
  await wallet.blockSite(SITE);
  await wallet.blockSite(SITE);
  expect(await wallet.state()).toMatchObject({ sites: [], blockedSites: [SITE] });
  await expect(wallet.connect(SITE, keys)).rejects.toThrow('blocked');
  await wallet.lock();
  expect([await wallet.isBlocked(SITE), await wallet.isBlocked(`${SITE}.org`)]).toEqual([true, false]);
  await wallet.unlock(PASSWORD);
  await wallet.unblockSite(SITE);
  expect(await wallet.state()).toMatchObject({ sites: [], blockedSites: [] });
  expect(await wallet.isBlocked(SITE)).toBe(false);
});

test('a block while locked holds at once, stays off the disk in words, and is kept at unlock', async () => {
  const { wallet, local } = await readyProfile();
  const stranger = 'https://stranger.example';
  await wallet.connect(SITE, await publicKeys(wallet));
  await wallet.lock();
  for (const origin of [SITE, stranger]) await wallet.blockSite(origin);
  expect([await wallet.isBlocked(stranger), await wallet.siteStatus(SITE)]).toEqual([true, 'unknown']);
  expect(JSON.stringify(local.dump())).not.toContain('example');

  expect(await profile({ local: local.dump() }).wallet.isBlocked(stranger)).toBe(true);

  await wallet.unlock(PASSWORD);
  expect(await wallet.state()).toMatchObject({ sites: [], blockedSites: [SITE, stranger] });
  await wallet.unblockSite(stranger);
  expect((await wallet.state()).blockedSites).toEqual([SITE]);
});

test('a block from before set-up comes into the wallet', async () => {
  const { wallet } = profile();
  await wallet.blockSite(SITE);
  await wallet.setUp(PASSWORD, { kind: 'phrase', phrase: PHRASE });
  expect((await wallet.state()).blockedSites).toEqual([SITE]);
});

test.each(['locked', 'not set up'])(
  'a block made while %s outlasts the browser, and can be lifted',
  async (when) => {
    const before = when === 'locked' ? await readyProfile() : profile();
    await before.wallet.lock();
    await before.wallet.blockSite(SITE);
    const { wallet } = profile({ local: before.local.dump() });
    await (when === 'locked'
      ? wallet.unlock(PASSWORD)
      : wallet.setUp(PASSWORD, { kind: 'phrase', phrase: PHRASE }));
    await wallet.deriveAccount();
    expect(await wallet.unnamedBlocks()).toBe(1);
    expect([await wallet.isBlocked(`${SITE}.org`), await wallet.isBlocked(SITE)]).toEqual([false, true]);
    expect([(await wallet.state()).blockedSites, await wallet.unnamedBlocks()]).toEqual([[SITE], 0]);
    await wallet.unblockSite(SITE);
    expect(await wallet.isBlocked(SITE)).toBe(false);
  },
);
