import { describe, expect, test, vi } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../src/model/defaults.ts';
import { deriveKeyPair } from '../../../src/wallet/keys/phrase.ts';
import {
  freshKey,
  OTHER_PHRASE,
  PASSWORD,
  PHRASE,
  publicKeys,
  readyProfile,
  SITE,
  withTwoAccounts,
} from './support.ts';

vi.mock('@noble/hashes/scrypt.js', () => import('./quick-scrypt.ts'));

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

  test('a phrase is restored with the accounts that were ticked, numbered by their paths', async () => {
    const { wallet } = await readyProfile({ kind: 'phrase', phrase: PHRASE, indexes: [3, 1, 3] });
    await wallet.deriveAccount();
    const expected = [1, 3, 0].map(async (index) => ({
      publicKey: (await deriveKeyPair(PHRASE, index)).publicKey,
      name: `Account ${index + 1}`,
    }));
    expect((await wallet.state()).accounts).toMatchObject(await Promise.all(expected));
  });

  test("a Ledger's accounts have no secret, are backed up, and are passed over by a phrase", async () => {
    const { publicKey } = await deriveKeyPair(PHRASE, 0);
    const keys = [{ index: 0, publicKey }];
    const { wallet } = await readyProfile({ kind: 'ledger', keys });
    await wallet.addSecret({ kind: 'ledger', keys });
    for (const use of [
      wallet.sign(publicKey, new Uint8Array(32)),
      wallet.decrypt(publicKey, '00'),
      wallet.exportKey(publicKey, PASSWORD),
    ])
      await expect(use).rejects.toThrow('never leaves its Ledger');
    await expect(
      wallet.addSecret({ kind: 'ledger', keys: [{ index: 1, publicKey: freshKey('ed25519').publicKey }] }),
    ).rejects.toThrow('secp256k1');
    const other = await readyProfile({ kind: 'phrase', phrase: OTHER_PHRASE });
    await other.wallet.restoreBackup(await wallet.exportBackup(PASSWORD), PASSWORD);
    const onLedger = { publicKey, name: 'Ledger 1', source: 'ledger', ledgerIndex: 0 };
    expect((await other.wallet.state()).accounts).toMatchObject([{ source: 'phrase' }, onLedger]);
    const withSecret = await (await readyProfile()).wallet.exportBackup(PASSWORD);
    expect(await other.wallet.restoreBackup(withSecret, PASSWORD)).toMatchObject({
      keysLeftOut: ['Ledger 1'],
    });
    expect((await other.wallet.state()).accounts[1]).toMatchObject(onLedger);
    await wallet.addSecret({ kind: 'phrase', phrase: PHRASE });
    expect((await wallet.state()).accounts).toMatchObject([
      onLedger,
      { name: 'Account 2', source: 'phrase' },
    ]);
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

describe('settings', () => {
  const withOwn = (network) => ({
    networks: [...DEFAULT_SETTINGS.networks, { chainName: 'own', label: 'Own', ...network }],
  });

  test.each([
    [withOwn({ nodeUrl: 'http://node.example' }), 'https://'],
    [withOwn({ nodeUrl: 'http://localhost.example' }), 'https://'],
    [withOwn({ nodeUrl: 'node.example:7777' }), 'https://'],
    [withOwn({ nodeUrl: 'https://me:secret@node.example' }), 'user name or password'],
    [withOwn({ explorerUrl: 'javascript:alert(1)//' }), 'block explorer must start with https://'],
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

  test.each([
    [' https://scan.example/tx ', 'https://scan.example/tx/'],
    [`https://scan.example/tx/${'aB'.repeat(32)}`, 'https://scan.example/tx/'],
    ['https://scan.example/?hash=', 'https://scan.example/?hash='],
    ['', undefined],
  ])('the explorer %j is kept as what comes before a hash', async (explorerUrl, kept) => {
    const { wallet } = await readyProfile();
    await wallet.updateSettings(withOwn({ explorerUrl }));
    expect((await wallet.state()).settings.networks.at(-1).explorerUrl).toBe(kept);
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
