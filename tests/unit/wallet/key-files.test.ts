import { createPrivateKey, createPublicKey, generateKeyPairSync } from 'node:crypto';
import { Keys } from 'casper-js-sdk-v2';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readFile } from '../../../src/ui/wallet/read-file.ts';
import { WalletError } from '../../../src/wallet/index.ts';
import { previewKey } from '../../../src/wallet/keys/index.ts';
import { readKey } from '../../../src/wallet/keys/key-file.ts';
import { keyPairOf, pemOf } from '../../../src/wallet/keys/key-pair.ts';
import { freshKey, hasOpenssl, openssl, PHRASE } from './support.ts';

const ed = freshKey('ed25519');
const secp = freshKey('secp256k1');
const bytes = (hex) => Buffer.from(hex, 'hex');
const pem = (label, der) => `-----BEGIN ${label}-----\n${der.toString('base64')}\n-----END ${label}-----\n`;
const sec1 = (secret) => {
  const body = `02010104${(secret.length / 2).toString(16)}${secret}a00706052b8104000a`;
  return pem('EC PRIVATE KEY', bytes(`30${(body.length / 2).toString(16)}${body}`));
};
const accountIn = async (content) => (await readKey(await readFile(new Blob([content])))).publicKey;
const edPair = ed.secret + ed.publicKey.slice(2);

const FORMS = [
  ['SEC1', secp, secp.pem],
  ['SEC1 without the public key', secp, sec1(secp.secret)],
  ['SEC1 with a sign byte', secp, sec1(`00${secp.secret}`)],
  ['SEC1 after EC PARAMETERS', secp, pem('EC PARAMETERS', bytes('06052b8104000a')) + secp.pem],
  ['secp256k1 PKCS#8', secp, secp.privateKey.export({ format: 'pem', type: 'pkcs8' })],
  ['Ed25519 PKCS#8', ed, ed.pem],
  [
    'Ed25519 PKCS#8 with the public key',
    ed,
    pem('PRIVATE KEY', bytes(`3051020101300506032b657004220420${ed.secret}812100${ed.publicKey.slice(2)}`)),
  ],
  [
    'a secret key after its public key',
    ed,
    createPublicKey(ed.pem).export({ format: 'pem', type: 'spki' }) + ed.pem,
  ],
  ['seed and public key in hex', ed, `${edPair}\n`],
  ['seed and public key in 0x capitals', ed, `0x${edPair.toUpperCase()}`],
  ['seed and public key in base64', ed, `${bytes(edPair).toString('base64')}\n`],
];

describe.each(FORMS)('%s', (_name, key, text) => {
  test.each([
    ['as it is', text],
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['with a BOM', `\uFEFF${text}`],
    ['as UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['on one line', text.replaceAll('\n', ' ')],
    ['indented', text.replace(/^/gm, '\u00A0\t')],
    ['as a JSON string', JSON.stringify(text)],
  ])('gives the same account %s', async (_how, content) => {
    expect(await accountIn(content)).toBe(key.publicKey);
  });
});

test.each([ed, secp])('binary DER gives the same account %#', async (key) => {
  expect(await accountIn(key.privateKey.export({ format: 'der', type: 'pkcs8' }))).toBe(key.publicKey);
});

test('a secp256k1 key that lost its leading zero gives the same account', async () => {
  const short = secp.secret.slice(2);
  expect(await accountIn(sec1(short))).toBe(await accountIn(sec1(`00${short}`)));
});

test('files written by casper-js-sdk 2.15 give the accounts that it gives', async () => {
  const withPair = new Keys.Ed25519({ publicKey: bytes(ed.publicKey.slice(2)), secretKey: bytes(edPair) });
  for (const keys of [Keys.Ed25519.new(), withPair, Keys.Secp256K1.new()]) {
    expect(await accountIn(keys.exportPrivateKeyInPem())).toBe(keys.publicKey.toHex().toLowerCase());
  }
});

describe.skipIf(!hasOpenssl)('the openssl command', () => {
  test.each([
    'ec -no_public',
    'ec -conv_form compressed',
    'ec -param_enc explicit',
    'ec -text',
    'pkcs8 -topk8 -nocrypt',
  ])('what "%s" writes gives the same account', async (args) =>
    expect(await accountIn(openssl(args, secp.pem))).toBe(secp.publicKey),
  );

  test.each([ed, secp])('finds an exported key valid %#', async (key) => {
    expect(openssl('pkey -check -noout', await pemOf(await readKey(key.pem)))).toContain('Key is valid');
  });
});

test.each(['ed25519', 'secp256k1'])('an exported %s key reads back, in OpenSSL too', async (curve) => {
  const secrets = fc.tuple(
    fc.constantFrom('00', '0000', '7f', '80', 'fe'),
    fc.stringMatching(/^[1-9a-f]{64}$/),
  );
  const property = fc.asyncProperty(secrets, async ([start, rest]) => {
    const key = await keyPairOf({ curve, secret: (start + rest).slice(0, 64) });
    const exported = await pemOf(key);
    const parsed = createPrivateKey(exported);
    expect(exported).toBe(parsed.export({ format: 'pem', type: curve === 'ed25519' ? 'pkcs8' : 'sec1' }));
    expect(parsed.export({ format: 'jwk' }).d).toBe(bytes(key.secret).toString('base64url'));
    expect(await readKey(exported)).toEqual(key);
  });
  await fc.assert(property, { seed: 2, numRuns: 25 });
});

describe('a bare 32-byte secret', () => {
  test.each([ed, secp])('offers both curves, and is not guessed %#', async (key) => {
    for (const text of [key.secret, bytes(key.secret).toString('base64')]) {
      const candidates = await previewKey(text);
      expect(candidates.map(({ curve }) => curve)).toEqual(['ed25519', 'secp256k1']);
      const { curve } = candidates.find(({ publicKey }) => publicKey === key.publicKey);
      expect((await readKey(text, curve)).publicKey).toBe(key.publicKey);
      await expect(readKey(text)).rejects.toThrow('Choose Ed25519 or secp256k1');
    }
  });

  test('out of range for secp256k1 is Ed25519 alone', async () => {
    expect(await previewKey('ff'.repeat(32))).toMatchObject([{ curve: 'ed25519' }]);
    await expect(readKey('ff'.repeat(32), 'secp256k1')).rejects.toThrow('not a key on the secp256k1 curve');
  });
});

const encrypted = (type) =>
  secp.privateKey.export({ format: 'pem', type, cipher: 'aes-256-cbc', passphrase: 'x' });
const foreign = (type, options, format) =>
  generateKeyPairSync(type, options).privateKey.export({ format: 'pem', type: format });
const swappedSecret = secp.privateKey
  .export({ format: 'der', type: 'sec1' })
  .toString('hex')
  .replace(secp.secret, '11'.repeat(32));

test.each([
  [
    'public_key.pem',
    createPublicKey(secp.pem).export({ format: 'pem', type: 'spki' }),
    'This is a public key',
  ],
  [
    'a public key in DER',
    createPublicKey(ed.pem).export({ format: 'der', type: 'spki' }),
    'This is a public key',
  ],
  ['an Ed25519 public_key_hex', ed.publicKey, 'This is a public key'],
  ['a secp256k1 public_key_hex', secp.publicKey.toUpperCase(), 'This is a public key'],
  ['encrypted PKCS#8', encrypted('pkcs8'), 'encrypted with a passphrase'],
  ['encrypted SEC1', encrypted('sec1'), 'encrypted with a passphrase'],
  ['P-256 SEC1', foreign('ec', { namedCurve: 'P-256' }, 'sec1'), 'another kind'],
  ['P-256 PKCS#8', foreign('ec', { namedCurve: 'P-256' }, 'pkcs8'), 'another kind'],
  ['X25519', foreign('x25519', {}, 'pkcs8'), 'another kind'],
  ['RSA', foreign('rsa', { modulusLength: 512 }, 'pkcs1'), 'another kind'],
  ['an SSH key', pem('OPENSSH PRIVATE KEY', bytes('00')), 'SSH key'],
  ['two keys', ed.pem + secp.pem, 'more than one'],
  ['a PEM with no end', secp.pem.slice(0, 100), 'cut short'],
  ['a PEM that lost a line', secp.pem.split('\n').toSpliced(2, 1).join('\n'), 'cut short'],
  ['a changed SEC1 secret', swappedSecret, 'do not belong together'],
  [
    "a seed with another's public key",
    ed.secret + freshKey('ed25519').publicKey.slice(2),
    'do not belong together',
  ],
  ['hex that lost a digit', ed.secret.slice(1), '63 hex digits'],
  ['a phrase', PHRASE, 'recovery phrase'],
  ['a backup', '{"kind": "plainsign-backup"}', 'Restore it as a backup'],
  ['an empty file', ' \n', 'empty'],
  ['a row of dashes', `-----BEGIN KEY${'-'.repeat(60_000)}`, 'not a secret key'],
  ['a large file', 'a'.repeat(100_000), 'too large'],
])('%s is refused with its cause', async (_name, content, cause) => {
  await expect(accountIn(content)).rejects.toThrow(cause);
});

test('a changed byte in a key with its public part never gives another account', async () => {
  const der = secp.privateKey.export({ format: 'der', type: 'sec1' });
  for (const at of der.keys()) {
    const outcome = await accountIn(pem('EC PRIVATE KEY', Buffer.from(der.with(at, der[at] ^ 1)))).catch(
      (error) => error,
    );
    if (outcome !== secp.publicKey) expect(outcome).toBeInstanceOf(WalletError);
  }
});
