import { createDecipheriv, createHash, scryptSync } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { VAULT_FORMAT } from '../../../src/wallet/stored/contents.ts';
import { currentVersion, parseEnvelope } from '../../../src/wallet/stored/format.ts';
import { seal, sealedSchema, unseal } from '../../../src/wallet/stored/sealed.ts';
import { signsHash } from '../../support/keys.ts';
import { OTHER_PHRASE, PASSWORD, PHRASE, profile } from './support.ts';

// The fixtures are what released versions wrote. Never write them again: add a folder for a new format.
const FIXTURES = new URL('../../fixtures/stored/', import.meta.url);
const fixture = (folder, name) => readFileSync(new URL(`${folder}/${name}.json`, FIXTURES), 'utf8');
const stored = JSON.parse(fixture('format-1', 'local'));
const headerOf = ({ kind, format, kdf }) => [kind, format, kdf.name, kdf.N, kdf.r, kdf.p, kdf.salt];

function withChecksum(box) {
  const text = JSON.stringify([...headerOf(box), box.nonce, box.ciphertext]);
  return { ...box, checksum: createHash('sha256').update(text).digest('hex') };
}

test("there are fixtures of today's format", () => {
  expect(readdirSync(FIXTURES)).toContain(`format-${currentVersion(VAULT_FORMAT)}`);
});

describe.each(readdirSync(FIXTURES))('%s', (folder) => {
  const expected = JSON.parse(fixture(folder, 'expected'));

  async function expectEverything(wallet) {
    expect(await wallet.state()).toMatchObject(expected.state);
    expect((await wallet.history()).entries).toMatchObject(expected.history);
    expect(await wallet.acquaintances()).toMatchObject(expected.acquaintances);
    expect((await wallet.grants()).grants).toEqual(expected.grants ?? []);
    for (const { publicKey } of expected.state.accounts.filter(({ source }) => source !== 'ledger')) {
      expect(signsHash(publicKey, '00'.repeat(32), await wallet.sign(publicKey, new Uint8Array(32)))).toBe(
        true,
      );
    }
  }

  test('the vault and history open', async () => {
    const { wallet } = profile({ local: JSON.parse(fixture(folder, 'local')) });
    await wallet.unlock(PASSWORD);
    await expectEverything(wallet);
  });

  test('the backup opens', async () => {
    const { wallet } = profile();
    await wallet.restoreBackup(fixture(folder, 'backup'), PASSWORD);
    await expectEverything(wallet);
  });
});

test("a release that knows only format 2 refuses today's vault, and so drops nothing", async () => {
  const { wallet, local } = profile({ local: JSON.parse(fixture('format-2', 'local')) });
  const released = { ...VAULT_FORMAT, migrations: VAULT_FORMAT.migrations.slice(0, 1) };
  expect(parseEnvelope(released, sealedSchema, local.dump().vault).format).toBe(2);
  await wallet.unlock(PASSWORD);
  expect((await wallet.state()).trusted).toEqual([]);
  expect(() => parseEnvelope(released, sealedSchema, local.dump().vault)).toThrow('newer version');
});

test('OpenSSL alone opens a backup, by the documented format', () => {
  const box = JSON.parse(fixture('format-1', 'backup'));
  const key = scryptSync(PASSWORD, Buffer.from(box.kdf.salt, 'hex'), 32, {
    N: 2 ** 17,
    r: 8,
    p: 1,
    maxmem: 2 ** 28,
  });
  const data = Buffer.from(box.ciphertext, 'base64');
  const aes = createDecipheriv('aes-256-gcm', key, Buffer.from(box.nonce, 'hex'));
  aes.setAAD(Buffer.from(JSON.stringify(headerOf(box)))).setAuthTag(data.subarray(-16));
  const { vault } = JSON.parse(Buffer.concat([aes.update(data.subarray(0, -16)), aes.final()]));
  expect(JSON.parse(vault.json).phrase).toBe(OTHER_PHRASE);
  expect(withChecksum(box)).toEqual(box);
});

test('migrations run in order, from whichever format was stored', async () => {
  const key = '11'.repeat(32);
  const first = {
    kind: 'sample',
    title: 'The sample',
    migrations: [],
    schema: z.object({ name: z.string() }),
  };
  const second = {
    ...first,
    migrations: [({ name }) => ({ names: [name] })],
    schema: z.object({ names: z.array(z.string()) }),
  };
  const third = {
    ...first,
    migrations: [...second.migrations, ({ names }) => ({ count: names.length })],
    schema: z.object({ count: z.number() }),
  };
  expect(await unseal(third, await seal(first, { name: 'a' }, key), key)).toEqual({ count: 1 });
  expect(await unseal(third, await seal(second, { names: ['a', 'b'] }, key), key)).toEqual({ count: 2 });
  const newest = await seal(third, { count: 3 }, key);
  expect(await unseal(third, newest, key)).toEqual({ count: 3 });
  expect(() => parseEnvelope(second, sealedSchema, newest)).toThrow('newer version');
  // The version and the kind are authenticated.
  expect(await unseal(third, { ...newest, format: 2 }, key)).toBeUndefined();
  expect(await unseal({ ...third, kind: 'other' }, newest, key)).toBeUndefined();
});

const { vault } = stored;
const withKdf = (change) => ({ ...vault, kdf: { ...vault.kdf, ...change } });

test.each([
  ['null', null, 'damaged'],
  ['text', 'garbage', 'damaged'],
  ['cut short', { ...vault, ciphertext: vault.ciphertext.slice(0, -8) }, 'damaged'],
  ['under another salt', withKdf({ salt: '00'.repeat(16) }), 'damaged'],
  ['too cheap to open', withChecksum(withKdf({ N: 2 ** 16 })), 'damaged'],
  ['too costly to open', withChecksum(withKdf({ N: 2 ** 30 })), 'damaged'],
  ['of format 0', withChecksum({ ...vault, format: 0 }), 'damaged'],
  ['a backup', JSON.parse(fixture('format-1', 'backup')), 'damaged'],
  ['of a later format', { format: 99, anything: true }, 'newer version'],
])('a vault that is %s is reported and left untouched', async (_name, bad, cause) => {
  const { wallet, local } = profile({ local: { ...stored, vault: bad } });
  expect(await wallet.state()).toEqual({ status: 'unreadable', reason: expect.stringContaining(cause) });
  await expect(wallet.unlock(PASSWORD)).rejects.toThrow(cause);
  await expect(wallet.restoreBackup(fixture('format-1', 'backup'), PASSWORD)).rejects.toThrow(cause);
  await expect(wallet.setUp(PASSWORD, { kind: 'phrase', phrase: PHRASE })).rejects.toThrow('already set up');
  expect(local.dump()).toEqual({ ...stored, vault: bad });
});

test('a vault that was altered, checksum and all, does not open', async () => {
  const altered = withChecksum({ ...vault, ciphertext: `AAAA${vault.ciphertext.slice(4)}` });
  const { wallet, local } = profile({ local: { vault: altered } });
  await expect(wallet.unlock(PASSWORD)).rejects.toThrow('Wrong password');
  expect(local.dump().vault).toEqual(altered);
});
