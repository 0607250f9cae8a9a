import { execFileSync, spawnSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { Wallet } from '../../../src/wallet/index.ts';

export const PASSWORD = 'correct horse battery';
export const PHRASE = `${'abandon '.repeat(11)}about`;
export const OTHER_PHRASE = `${'zoo '.repeat(23)}vote`;
export const SITE = 'https://dapp.example';

/** Keeps JSON text, as a browser does. `beforeWrite` and `afterWrite` are where tests inject faults. */
export function memoryStore(initial = {}) {
  const items = new Map(Object.entries(initial).map(([key, value]) => [key, JSON.stringify(value)]));
  const write = async (apply) => {
    await store.beforeWrite();
    apply();
    await store.afterWrite();
  };
  const store = {
    beforeWrite: async () => {},
    afterWrite: async () => {},
    get: async (key) => (items.has(key) ? JSON.parse(items.get(key)) : undefined),
    set: (added) =>
      write(() => {
        for (const [key, value] of Object.entries(added)) items.set(key, JSON.stringify(value));
      }),
    remove: (keys) =>
      write(() => {
        for (const key of keys) items.delete(key);
      }),
    dump: () => Object.fromEntries([...items].map(([key, text]) => [key, JSON.parse(text)])),
  };
  return store;
}

/** A browser profile. `copy` is the same data in a freshly woken worker. */
export function profile(stored = {}) {
  const local = memoryStore(stored.local);
  const session = memoryStore(stored.session);
  const clock = { now: stored.now ?? 1_800_000_000_000 };
  const changes = [];
  const onChange = (before, after) => changes.push([before, after]);
  const wallet = new Wallet({ local, session, now: () => clock.now, onChange });
  const copy = () => profile({ local: local.dump(), session: session.dump(), now: clock.now });
  return { wallet, local, session, clock, changes, copy };
}

const prepared = new Map();

/** An unlocked wallet. Each secret is set up once and copied, as scrypt is slow on purpose. */
export async function readyProfile(secret = { kind: 'phrase', phrase: PHRASE }) {
  const id = JSON.stringify(secret);
  if (!prepared.has(id)) {
    const fresh = profile();
    await fresh.wallet.setUp(PASSWORD, secret);
    prepared.set(id, fresh);
  }
  return prepared.get(id).copy();
}

/** A fresh key from Node's OpenSSL, with the Casper public key that it should give. */
export function freshKey(curve) {
  const isEd = curve === 'ed25519';
  const { privateKey, publicKey } = isEd
    ? generateKeyPairSync('ed25519')
    : generateKeyPairSync('ec', { namedCurve: curve });
  const jwk = privateKey.export({ format: 'jwk' });
  const [d, x, y] = [jwk.d, jwk.x, jwk.y ?? ''].map((part) => Buffer.from(part, 'base64url'));
  return {
    privateKey,
    nodePublicKey: publicKey,
    secret: d.toString('hex'),
    publicKey: (isEd ? '01' : `020${2 + (y.at(-1) & 1)}`) + x.toString('hex'),
    pem: privateKey.export({ format: 'pem', type: isEd ? 'pkcs8' : 'sec1' }),
  };
}

export const hasOpenssl = spawnSync('openssl', ['version']).status === 0;

export const openssl = (args, input) =>
  execFileSync('openssl', args.split(' '), { input, encoding: 'utf8', stdio: 'pipe' });

export const entry = (id, more = {}) => ({
  id: String(id),
  time: 1_800_000_000_000,
  origin: SITE,
  account: `01${'ab'.repeat(32)}`,
  kind: 'transaction',
  outcome: 'approved',
  headline: 'Send 250 CSPR',
  ...more,
});
