import { expect, test, vi } from 'vitest';
import { loadSdk } from '../../../src/casper/sdk.ts';
import { accountAt, savedName } from '../../../src/model/address-names.ts';
import { freshKey, PASSWORD, publicKeys, readyProfile } from './support.ts';

vi.mock('@noble/hashes/scrypt.js', () => import('./quick-scrypt.ts'));

// A key and its account hash, as release 0.1.0 stored them.
const KEY = '01d04ab232742bb4ab3a1368bd4615e4e6d0224ab71a016baf8520a332c9778737';
const HASH = '4dd6685334b0ff4b12677d60950e193f62569169e40fa5b23dd85f624d0596b2';
const CONTRACT = `hash-${'ef'.repeat(32)}`;

const namesIn = async (wallet) => (await wallet.state()).addressNames;

test('every spelling of an account is one address, and its public key is kept once known', async () => {
  const { wallet } = await readyProfile();
  const spellings = [`account-hash-${HASH}`, ` ${KEY.toUpperCase()}\n`, `entity-account-${HASH}`, HASH];
  for (const [place, address] of spellings.entries()) await wallet.nameAddress(address, `Ann  ${place}`);
  await wallet.nameAddress(HASH, 'Ann 3');
  expect(await namesIn(wallet)).toEqual([{ hash: HASH, address: KEY, name: 'Ann 3' }]);
  await wallet.forgetAddress(`account-hash-${HASH}`);
  expect(await namesIn(wallet)).toEqual([]);
});

test.each([
  [KEY.slice(0, -1), 'Ann', 'not an address'],
  ['01d0…8737', 'Ann', 'not an address'],
  [`transfer-${HASH}`, 'Ann', 'not an address'],
  [KEY, 'account 1', 'Another account is already named'],
  [KEY, 'SHOP', 'Another address is already named'],
  [KEY, 'A\u202Enn', 'hidden character'],
  [KEY, ' ', 'Enter a name'],
])('%s as %j is refused with its cause', async (address, name, cause) => {
  const { wallet } = await readyProfile();
  await wallet.nameAddress(CONTRACT, 'Shop');
  await expect(wallet.nameAddress(address, name)).rejects.toThrow(cause);
});

test("an account of one's own has one name, which no other address can share", async () => {
  const { wallet } = await readyProfile();
  const [own] = await publicKeys(wallet);
  const key = freshKey('ed25519');
  await expect(wallet.nameAddress(own, 'Me')).rejects.toThrow('your own account');
  await wallet.nameAddress(key.publicKey, 'Cold');
  await expect(wallet.renameAccount(own, 'cold')).rejects.toThrow('Another address');
  await wallet.addSecret({ kind: 'key', text: key.pem });
  expect(await wallet.state()).toMatchObject({ addressNames: [], accounts: [{}, { name: 'Cold' }] });
});

test("a backup's names are added, and none that is there changes", async () => {
  const [source, { wallet }] = [await readyProfile(), await readyProfile()];
  const purse = `uref-${'12'.repeat(32)}-007`;
  await source.wallet.nameAddress(KEY, 'Ann of old');
  await source.wallet.nameAddress(CONTRACT, 'Shop');
  await wallet.nameAddress(HASH, 'Ann');
  await wallet.nameAddress(purse, 'Shop');
  const backup = await source.wallet.exportBackup(PASSWORD);
  await wallet.restoreBackup(backup, PASSWORD);
  await wallet.restoreBackup(backup, PASSWORD);
  expect((await namesIn(wallet)).map(({ address, name }) => [address, name])).toEqual([
    [HASH, 'Ann'],
    [purse, 'Shop'],
    [CONTRACT, 'Shop (2)'],
  ]);
});

test('a name belongs to one kind of address', async () => {
  const { wallet } = await readyProfile();
  const [contract, purse] = [`hash-${HASH}`, `uref-${HASH}-007`];
  await wallet.nameAddress(KEY, 'Ann');
  for (const other of [contract, purse]) expect(savedName(await namesIn(wallet), other)).toBeUndefined();
  await wallet.nameAddress(contract, 'Shop');
  await wallet.forgetAddress(purse);
  const names = await namesIn(wallet);
  expect([HASH, `package-${HASH}`].map((address) => savedName(names, address).name)).toEqual(['Ann', 'Shop']);
  expect([accountAt([{ publicKey: KEY }], HASH), accountAt([{ publicKey: KEY }], contract)]).toEqual([
    { publicKey: KEY },
    undefined,
  ]);
});

test.each(['ed25519', 'secp256k1'])(
  'a checksummed %s address is refused with one digit changed',
  async (curve) => {
    const { wallet } = await readyProfile();
    const key =
      curve === 'ed25519' ? KEY : '0203aaad2bfa531855dd32b1b55397d477e3f33c794ed736931120a2e645491a2e83';
    const { PublicKey } = await loadSdk();
    const checksummed = PublicKey.fromHex(key).toHex(true);
    expect(checksummed).not.toBe(key);
    // Any 32 bytes are spelt as those of an Ed25519 key are.
    const hash = PublicKey.fromHex(KEY).toHex(true).slice(2);
    for (const good of [checksummed, hash, `account-hash-${hash}`, `hash-${hash}`, `uref-${hash}-007`]) {
      await wallet.nameAddress(good, 'Ann');
      await wallet.forgetAddress(good);
      await expect(wallet.nameAddress(good.replace('5', '6'), 'Ann')).rejects.toThrow('checksum');
    }
    expect(await namesIn(wallet)).toEqual([]);
  },
);
