import { describe, expect, test, vi } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../src/model/defaults.ts';
import { deriveKeyPair } from '../../../src/wallet/keys/phrase.ts';
import { freshKey, OTHER_PHRASE, PASSWORD, PHRASE, publicKeys, readyProfile, SITE } from './support.ts';

vi.mock('@noble/hashes/scrypt.js', () => import('./quick-scrypt.ts'));

async function withTwoAccounts() {
  const ready = await readyProfile();
  await ready.wallet.deriveAccount();
  return { ...ready, keys: await publicKeys(ready.wallet) };
}

describe('accounts', () => {
  test('the same key in another form is already imported', async () => {
    const { wallet } = await readyProfile();
    const key = freshKey('secp256k1');
    await wallet.addSecret({ kind: 'key', text: key.pem }, ' My  validator ');
    await expect(wallet.addSecret({ kind: 'key', text: key.secret, curve: 'secp256k1' })).rejects.toThrow(
      'Already imported: this key is "My validator"',
    );
  });

  test('a removed account leaves its sites, and is the next to be derived', async () => {
    const { wallet, keys } = await withTwoAccounts();
    await wallet.connect(SITE, keys);
    await wallet.removeAccount(keys[0], PASSWORD);
    expect(await wallet.state()).toMatchObject({ activeKey: keys[1], sites: [{ accounts: [keys[1]] }] });
    await expect(wallet.removeAccount(keys[1], PASSWORD)).rejects.toThrow('only account');
    await wallet.deriveAccount();
    expect(await publicKeys(wallet)).toEqual(keys.toReversed());
  });

  test('deriving passes over an account that was imported as a key', async () => {
    const { wallet } = await readyProfile();
    const pairs = await Promise.all([0, 1, 2].map((index) => deriveKeyPair(PHRASE, index)));
    await wallet.addSecret({ kind: 'key', text: pairs[1].secret, curve: 'secp256k1' });
    await wallet.deriveAccount();
    expect((await wallet.state()).accounts).toMatchObject(
      pairs.map(({ publicKey }) => ({ publicKey, source: 'phrase' })),
    );
  });

  test('a phrase is never replaced', async () => {
    const { wallet } = await readyProfile();
    await expect(wallet.addSecret({ kind: 'phrase', phrase: OTHER_PHRASE })).rejects.toThrow('already has');
  });

  test.each([
    [' ', 'Enter a name'],
    ['x'.repeat(41), 'at most 40'],
    ['ACCOUNT 2', 'already named'],
    ['a\u202Eb', 'hidden character: a⟨U+202E⟩b'],
  ])('the name %j is refused', async (name, cause) => {
    const { wallet, keys } = await withTwoAccounts();
    await expect(wallet.renameAccount(keys[0], name)).rejects.toThrow(cause);
  });

  test('nothing is exported while locked, even with the password', async () => {
    const { wallet, keys } = await withTwoAccounts();
    await wallet.lock();
    await expect(wallet.exportKey(keys[0], PASSWORD)).rejects.toThrow('locked');
  });
});

describe('sites', () => {
  test('connecting adds accounts and switches in one change, or does nothing', async () => {
    const { wallet, keys, changes } = await withTwoAccounts();
    await wallet.connect(SITE, [keys[0]]);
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

  test('a hint grants nothing', async () => {
    const { wallet, local, keys } = await withTwoAccounts();
    await wallet.connect(SITE, keys);
    const { siteHints } = local.dump();
    await wallet.disconnect(SITE);
    await local.set({ siteHints });
    expect((await wallet.state()).sites).toEqual([{ origin: SITE, accounts: [] }]);
    expect(await wallet.siteStatus(SITE)).toBe('saved');
  });
});

describe('settings', () => {
  const withOwn = (network) => ({
    networks: [...DEFAULT_SETTINGS.networks, { chainName: 'own', label: 'Own', ...network }],
  });

  test.each([
    [withOwn({ nodeUrl: 'http://node.example' }), 'https://'],
    [withOwn({ nodeUrl: 'http://localhost.example' }), 'https://'],
    [withOwn({ nodeUrl: 'node.example:7777' }), 'https://'],
    [withOwn({ nodeUrl: 'https://me:secret@node.example' }), 'user name or password'],
    [withOwn({ auctionContract: 'abc' }), '64 hex digits'],
    [withOwn({ chainName: 'casper' }), 'chain name "casper"'],
    [withOwn({ label: 'mainnet' }), 'name "Mainnet"'],
    [{ selectedChain: 'missing' }, 'one of the networks'],
    [{ networks: [] }, 'one of the networks'],
    [{ autoLockMinutes: 0 }, 'auto-lock'],
    [{ ipfsGateway: 'https://ipfs.example/?a' }, 'IPFS gateway'],
  ])('refuses a bad value and names it %#', async (change, cause) => {
    const { wallet } = await readyProfile();
    await expect(wallet.updateSettings(change)).rejects.toThrow(cause);
    expect((await wallet.state()).settings).toEqual(DEFAULT_SETTINGS);
  });

  test('the selection follows a network to a new chain name, and falls to the first when it goes', async () => {
    const { wallet } = await readyProfile();
    await wallet.updateSettings({ ...withOwn({ nodeUrl: 'http://[::1]:7777/rpc' }), selectedChain: 'own' });
    await wallet.updateSettings(withOwn({ chainName: 'renamed' }));
    expect((await wallet.state()).settings.selectedChain).toBe('renamed');
    await wallet.updateSettings({ networks: DEFAULT_SETTINGS.networks });
    expect((await wallet.state()).settings).toEqual(DEFAULT_SETTINGS);
  });
});
