import { expect, test, vi } from 'vitest';
import {
  entry,
  freshKey,
  OTHER_PHRASE,
  PASSWORD,
  PHRASE,
  profile,
  publicKeys,
  readyProfile,
  SITE,
} from './support.ts';

vi.mock('@noble/hashes/scrypt.js', () => import('./quick-scrypt.ts'));

const source = await readyProfile();
await source.wallet.addSecret({ kind: 'key', text: freshKey('ed25519').pem }, 'Imported');
await source.wallet.connect(SITE, await publicKeys(source.wallet));
await source.wallet.record(entry(1));
const backup = await source.wallet.exportBackup(PASSWORD);

test('becomes the wallet where there is none, under the same password', async () => {
  const { wallet } = profile();
  expect(await wallet.restoreBackup(`\uFEFF${backup.replaceAll('\n', '\r\n')}`, PASSWORD)).toEqual({
    addedAccounts: 2,
    phraseLeftOut: false,
  });
  await wallet.lock();
  await wallet.unlock(PASSWORD);
  expect(await wallet.state()).toEqual(await source.wallet.state());
  expect((await wallet.history()).entries).toEqual([entry(1)]);
});

test('an older backup takes no newer key away, and brings no revoked site back', async () => {
  const { wallet } = source.copy();
  await wallet.addSecret({ kind: 'key', text: freshKey('secp256k1').pem });
  await wallet.forgetSite(SITE);
  const before = await wallet.state();
  expect(await wallet.restoreBackup(backup, PASSWORD)).toEqual({ addedAccounts: 0, phraseLeftOut: false });
  expect(await wallet.state()).toEqual(before);
});

test("another phrase's accounts come as imported keys, and the present phrase stays", async () => {
  const { wallet } = await readyProfile({ kind: 'phrase', phrase: OTHER_PHRASE });
  expect(await wallet.restoreBackup(backup, PASSWORD)).toEqual({ addedAccounts: 2, phraseLeftOut: true });
  expect((await wallet.state()).accounts.map(({ name, source }) => `${name}: ${source}`)).toEqual([
    'Account 1: phrase',
    'Account 2: imported',
    'Imported: imported',
  ]);
  expect(await wallet.exportPhrase(PASSWORD)).toBe(OTHER_PHRASE);
});

test("a wallet with no phrase takes the backup's", async () => {
  const { wallet } = await readyProfile({ kind: 'key', text: freshKey('ed25519').pem });
  expect(await wallet.restoreBackup(backup, PASSWORD)).toEqual({ addedAccounts: 2, phraseLeftOut: false });
  expect(await wallet.exportPhrase(PASSWORD)).toBe(PHRASE);
});

test('a full backup pushes out none of the newer recipients and tokens', async () => {
  const many = (count, make) => Array.from({ length: count }, (_, place) => make(place));
  const token = (symbol) => ({ chainName: 'casper', symbol, hash: 'cd' });
  const { wallet } = source.copy();
  const old = {
    recipients: many(500, (place) => `old ${place}`),
    tokens: many(200, (place) => token(`OLD${place}`)),
  };
  await wallet.record(entry(2), old);
  const full = await wallet.exportBackup(PASSWORD);
  await wallet.record(entry(3), { recipients: ['new 1', 'new 2'], tokens: [token('NEW')] });
  const before = await wallet.acquaintances();
  await wallet.restoreBackup(full, PASSWORD);
  expect(await wallet.acquaintances()).toEqual(before);
  expect([before.recipients[0], before.recipients.at(-1), before.tokens[0].symbol]).toEqual([
    'new 1',
    'old 497',
    'NEW',
  ]);
});

test('says when its history is left out', async () => {
  const { wallet, local } = await readyProfile();
  await local.set({ history: 'garbage' });
  expect(await wallet.restoreBackup(backup, PASSWORD)).toMatchObject({
    addedAccounts: 1,
    historyProblem: expect.stringContaining('damaged'),
  });
  expect(local.dump().history).toBe('garbage');
});

test('does not replace a locked wallet', async () => {
  const { wallet } = await readyProfile();
  await wallet.lock();
  await expect(wallet.restoreBackup(backup, PASSWORD)).rejects.toThrow('locked');
});

test("wrong passwords are slowed down, and a right one does not clear the vault's count", async () => {
  const { wallet, clock } = await readyProfile();
  const thrice = (attempt) => Promise.allSettled([1, 2, 3].map(attempt));
  await thrice(() => wallet.restoreBackup(backup, 'wrong password'));
  await expect(wallet.restoreBackup(backup, PASSWORD)).rejects.toThrow('Too many');
  clock.now += 5000;
  await thrice(() => wallet.exportPhrase('wrong password'));
  await wallet.restoreBackup(backup, PASSWORD);
  await expect(wallet.exportPhrase(PASSWORD)).rejects.toThrow('Too many');
});

test.each([
  ['another file', () => '{"hello": 1}', 'not a Plainsign backup'],
  ['a file cut short', () => backup.slice(0, 300), 'damaged'],
  ['a changed file', () => backup.replace('"ciphertext": "', '"ciphertext": "AAAA'), 'damaged'],
  ['a later format', () => backup.replace('"format": 1', '"format": 2'), 'newer version'],
])('%s is refused with its cause, and nothing is stored', async (_name, text, cause) => {
  const { wallet, local } = profile();
  await expect(wallet.restoreBackup(text(), PASSWORD)).rejects.toThrow(cause);
  expect(local.dump()).toEqual({});
});
