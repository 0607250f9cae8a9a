import { describe, expect, test, vi } from 'vitest';
import {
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

const NEXT_PASSWORD = 'another good password';

test('locks and unlocks, through a new worker, and tells of each change once', async () => {
  const first = await readyProfile();
  const unlocked = await first.wallet.state();
  const { wallet, session, changes } = first.copy();
  expect(await wallet.state()).toEqual(unlocked);
  await wallet.lock();
  await wallet.lock();
  expect(session.dump()).toEqual({});
  await expect(wallet.unlock('wrong password')).rejects.toThrow('Wrong password');
  await wallet.unlock(PASSWORD);
  expect(changes).toEqual([
    [unlocked, { status: 'locked' }],
    [{ status: 'locked' }, unlocked],
  ]);
});

test('nothing on disk names a key, a site or the password, and each write has its own nonce', async () => {
  const { wallet, local, session } = await readyProfile();
  const key = freshKey('ed25519');
  await wallet.addSecret({ kind: 'key', text: key.pem });
  const { nonce } = local.dump().vault;
  await wallet.connect(SITE, [key.publicKey]);
  expect(local.dump().vault.nonce).not.toBe(nonce);
  for (const secret of [
    key.secret,
    key.publicKey,
    'abandon',
    'dapp.example',
    PASSWORD,
    session.dump().vaultKey.key,
  ]) {
    expect(JSON.stringify(local.dump())).not.toContain(secret);
  }
  expect(JSON.stringify(await wallet.state())).not.toMatch(new RegExp(`${key.secret}|abandon`));
});

test('the vault and each backup are sealed at the documented cost, each with its own salt', async () => {
  const { wallet, local } = await readyProfile();
  const [{ kdf }, backup] = [local.dump().vault, JSON.parse(await wallet.exportBackup(PASSWORD))];
  for (const used of [kdf, backup.kdf])
    expect(used).toMatchObject({ name: 'scrypt', N: 131_072, r: 8, p: 1 });
  expect(backup.kdf.salt).not.toBe(kdf.salt);
});

test('a password is the same however its letters are composed', async () => {
  const { wallet } = profile();
  await wallet.setUp('caf\u00E9 au lait', { kind: 'phrase', phrase: PHRASE });
  await wallet.lock();
  await wallet.unlock('cafe\u0301 au lait');
  expect((await wallet.state()).status).toBe('unlocked');
});

test('of two set-ups at once, the second is refused', async () => {
  const { wallet } = profile();
  const [, second] = await Promise.allSettled(
    [PHRASE, OTHER_PHRASE].map((phrase) => wallet.setUp(PASSWORD, { kind: 'phrase', phrase })),
  );
  expect(second.reason.message).toContain('already set up');
  expect(await wallet.exportPhrase(PASSWORD)).toBe(PHRASE);
});

test('a refused set-up, and a reset, leave nothing', async () => {
  const refused = profile();
  await expect(refused.wallet.setUp('short', { kind: 'phrase', phrase: PHRASE })).rejects.toThrow(
    'at least 8',
  );
  await expect(refused.wallet.setUp(PASSWORD, { kind: 'key', text: 'no key' })).rejects.toThrow(
    'not a secret key',
  );
  const reset = await readyProfile();
  await expect(reset.wallet.exportPhrase('wrong password')).rejects.toThrow();
  await reset.wallet.reset();
  for (const { wallet, local, session } of [refused, reset]) {
    expect([await wallet.state(), local.dump(), session.dump()]).toEqual([{ status: 'empty' }, {}, {}]);
  }
});

describe('wrong passwords', () => {
  test.each([
    ['unlock', (wallet, password) => wallet.unlock(password)],
    ['exportPhrase', (wallet, password) => wallet.exportPhrase(password)],
    ['exportKey', (wallet, password, key) => wallet.exportKey(key, password)],
    ['exportBackup', (wallet, password) => wallet.exportBackup(password)],
    ['removeAccount', (wallet, password, key) => wallet.removeAccount(key, password)],
    ['changePassword', (wallet, password) => wallet.changePassword(password, NEXT_PASSWORD)],
  ])('are slowed down in %s, also when sent at once and in a new worker', async (_name, attempt) => {
    const first = await readyProfile();
    await first.wallet.deriveAccount();
    const [key] = await publicKeys(first.wallet);
    const tries = await Promise.allSettled(
      [1, 2, 3, 4].map(() => attempt(first.wallet, 'wrong password', key)),
    );
    expect(tries.map(({ reason }) => reason.message.slice(0, 8))).toEqual([
      'Wrong pa',
      'Wrong pa',
      'Wrong pa',
      'Too many',
    ]);
    const { wallet, clock } = first.copy();
    await expect(attempt(wallet, PASSWORD, key)).rejects.toThrow('Try again in 5 s');
    clock.now += 5000;
    await attempt(wallet, PASSWORD, key);
  });

  test('wait twice as long each time, up to 15 minutes, until the right one', async () => {
    const { wallet, clock } = await readyProfile();
    await wallet.lock();
    const waitAfterWrong = async () => {
      await expect(wallet.unlock('wrong password')).rejects.toThrow('Wrong password');
      const wait = ((await wallet.state()).retryAt ?? clock.now) - clock.now;
      clock.now += wait;
      return wait / 1000;
    };
    for (const seconds of [0, 0, 5, 10, 20, 40, 80, 160, 320, 640, 900, 900])
      expect(await waitAfterWrong()).toBe(seconds);
    await wallet.unlock(PASSWORD);
    await wallet.lock();
    expect(await waitAfterWrong()).toBe(0);
  });

  test('are counted before they are checked, so that stopping the worker gains no guess', async () => {
    const { wallet, local } = await readyProfile();
    const counts = [];
    local.afterWrite = async () => counts.push(local.dump().attempts?.failures);
    await wallet.exportPhrase(PASSWORD);
    expect(counts).toEqual([1, undefined]);
  });

  test('do not shut the owner out when the clock is put back', async () => {
    const { wallet, clock } = await readyProfile();
    await wallet.lock();
    await Promise.allSettled([1, 2, 3].map(() => wallet.unlock('wrong password')));
    clock.now -= 365 * 86_400_000;
    await wallet.unlock(PASSWORD);
    expect((await wallet.state()).status).toBe('unlocked');
  });
});

describe('writes', () => {
  test('that are asked for at once all land', async () => {
    const { wallet } = await readyProfile();
    const keys = [1, 2, 3, 4].map(() => freshKey('ed25519'));
    await Promise.all([
      ...keys.map(({ pem }) => wallet.addSecret({ kind: 'key', text: pem })),
      wallet.changePassword(PASSWORD, NEXT_PASSWORD),
      wallet.deriveAccount(),
      wallet.lock(),
    ]);
    await expect(wallet.unlock(PASSWORD)).rejects.toThrow('Wrong password');
    await wallet.unlock(NEXT_PASSWORD);
    expect(await publicKeys(wallet)).toEqual([
      expect.any(String),
      ...keys.map(({ publicKey }) => publicKey),
      expect.any(String),
    ]);
  });

  test('that fail say so and change nothing, and the wallet still opens on a full disk', async () => {
    const { wallet, local } = await readyProfile();
    const before = await wallet.state();
    local.beforeWrite = () => Promise.reject(new Error('QUOTA_BYTES exceeded'));
    await expect(wallet.deriveAccount()).rejects.toThrow('could not save the change: QUOTA_BYTES');
    await expect(wallet.changePassword(PASSWORD, NEXT_PASSWORD)).rejects.toThrow('could not save');
    await wallet.lock();
    await wallet.unlock(PASSWORD);
    expect(await wallet.state()).toEqual(before);
  });

  test.each([
    ['an import', (wallet) => wallet.addSecret({ kind: 'key', text: freshKey('secp256k1').pem })],
    ['a change of password', (wallet) => wallet.changePassword(PASSWORD, NEXT_PASSWORD)],
    ['an unlock', (wallet) => wallet.lock().then(() => wallet.unlock(PASSWORD))],
    [
      'a restore',
      async (wallet) =>
        wallet.restoreBackup(
          await (await readyProfile({ kind: 'phrase', phrase: OTHER_PHRASE })).wallet.exportBackup(PASSWORD),
          PASSWORD,
        ),
    ],
  ])('lose no key when the worker stops at any point of %s', async (_name, operation) => {
    const { wallet, local, session, copy } = await readyProfile();
    await wallet.addSecret({ kind: 'key', text: freshKey('ed25519').pem });
    const keys = await publicKeys(wallet);
    const survivors = [];
    local.afterWrite = session.afterWrite = async () => survivors.push(copy().wallet);
    await operation(wallet);
    expect(survivors).not.toHaveLength(0);
    for (const survivor of survivors) {
      expect(['locked', 'unlocked']).toContain((await survivor.state()).status);
      await survivor.unlock(PASSWORD).catch(() => survivor.unlock(NEXT_PASSWORD));
      expect(await publicKeys(survivor)).toEqual(expect.arrayContaining(keys));
    }
  });
});
