import { execFileSync, spawnSync } from 'node:child_process';
import { createPrivateKey } from 'node:crypto';
import { Wallet } from '../../../src/wallet/index.ts';
import { newKey } from '../../support/keys.ts';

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
    scrub: () => write(() => store.scrubs.push(store.dump())),
    /** What the store held at each scrub. */
    scrubs: [],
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

export function freshKey(curve) {
  const key = newKey(curve);
  const privateKey = createPrivateKey(key.pem);
  return {
    ...key,
    privateKey,
    secret: Buffer.from(privateKey.export({ format: 'jwk' }).d, 'base64url').toString('hex'),
  };
}

export const publicKeys = async (wallet) => (await wallet.state()).accounts.map(({ publicKey }) => publicKey);

export async function withTwoAccounts() {
  const ready = await readyProfile();
  await ready.wallet.deriveAccount();
  return { ...ready, keys: await publicKeys(ready.wallet) };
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
