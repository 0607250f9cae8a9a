import { describe, expect, test, vi } from 'vitest';
import { entry, freshKey, OTHER_PHRASE, PASSWORD, PHRASE, profile, readyProfile, SITE } from './support.ts';

vi.mock('@noble/hashes/scrypt.js', () => import('./quick-scrypt.ts'));

const NEXT_PASSWORD = 'another good password';
const key = freshKey('ed25519');

const used = await readyProfile();
await used.wallet.addSecret({ kind: 'key', text: key.pem });
await used.wallet.record(entry(1));
const other = await readyProfile({ kind: 'phrase', phrase: OTHER_PHRASE });
await other.wallet.record(entry(2));
const backup = await other.wallet.exportBackup(PASSWORD);

const removal = (wallet) => wallet.removeAccount(key.publicKey, PASSWORD);
const ERASING = [
  ['a change of password', (wallet) => wallet.changePassword(PASSWORD, NEXT_PASSWORD)],
  ['a removal', removal],
  ['a reset', (wallet) => wallet.reset()],
  ['clearing the history', (wallet) => wallet.clearHistory()],
];

/** What a user would find after starting the browser again. */
async function found({ local }) {
  const { wallet } = profile({ local: local.dump() });
  for (const password of [PASSWORD, NEXT_PASSWORD]) {
    if (
      await wallet.unlock(password).then(
        () => true,
        () => false,
      )
    )
      return { password, state: await wallet.state(), history: await wallet.history() };
  }
  return wallet.state();
}

test.each([
  ...ERASING.map((row) => [...row, used]),
  ['a restore', (wallet) => wallet.restoreBackup(backup, PASSWORD), used],
  ['a block', (wallet) => wallet.blockSite(SITE), used],
  ['a set-up', (wallet) => wallet.setUp(PASSWORD, { kind: 'phrase', phrase: PHRASE }), profile()],
  ['a first restore', (wallet) => wallet.restoreBackup(backup, PASSWORD), profile()],
])(
  'whichever writes fail during %s, it reports failure exactly when nothing has changed',
  async (_name, operation, start) => {
    const whole = start.copy();
    let writes = 0;
    whole.local.beforeWrite = whole.session.beforeWrite = async () => writes++;
    await operation(whole.wallet);
    const [before, after] = [await found(start), await found(whole)];
    expect(after).not.toEqual(before);

    for (let failing = 0; failing < writes; failing++) {
      for (const fails of [(place) => place === failing, (place) => place >= failing]) {
        const run = start.copy();
        let place = 0;
        run.local.beforeWrite = run.session.beforeWrite = async () => {
          if (fails(place++)) throw new Error('No space left');
        };
        const failure = await operation(run.wallet).then(
          () => undefined,
          (error) => error.message,
        );
        expect([undefined, 'The browser could not save the change: No space left']).toContain(failure);
        expect(await found(run)).toEqual(failure ? before : after);
        expect(await run.wallet.state()).toEqual(await (failure ? start : whole).wallet.state());
      }
    }
  },
);

test('locking drops both keys of a change of password that was cut short', async () => {
  const { wallet, local, session, copy } = used.copy();
  const stopped = [];
  local.afterWrite = session.afterWrite = async () => stopped.push(copy());
  await wallet.changePassword(PASSWORD, NEXT_PASSWORD);
  expect(stopped.some((run) => Object.keys(run.session.dump()).length === 2)).toBe(true);
  for (const run of stopped) {
    await run.wallet.lock();
    expect(run.session.dump()).toEqual({});
  }
});

describe('older copies', () => {
  test.each(ERASING)('are scrubbed after %s, and marked until then', async (_name, operation) => {
    const { wallet, local } = used.copy();
    await operation(wallet);
    expect(local.scrubs).toEqual([{ ...local.dump(), leftovers: true }]);
    expect(await wallet.hasLeftovers()).toBe(false);
  });

  test('that could not be scrubbed are told of, through a restart, until they are', async () => {
    const first = used.copy();
    first.local.scrub = () => Promise.reject(new Error('No space left'));
    await removal(first.wallet);
    const { wallet, local } = profile({ local: first.local.dump() });
    expect(await wallet.hasLeftovers()).toBe(true);
    await wallet.scrub();
    expect([local.scrubs.length, await wallet.hasLeftovers()]).toEqual([1, false]);
  });

  test('are told of even when the disk takes no mark', async () => {
    const { wallet, local } = used.copy();
    local.set = local.scrub = () => Promise.reject(new Error('No space left'));
    await wallet.reset();
    expect([await wallet.state(), await wallet.hasLeftovers()]).toEqual([{ status: 'empty' }, true]);
  });

  test('of the vault do not open what is recorded after a new password, a restore or a clearing', async () => {
    const changed = used.copy();
    await changed.wallet.changePassword(PASSWORD, NEXT_PASSWORD);
    const restored = profile();
    await restored.wallet.restoreBackup(await used.wallet.exportBackup(PASSWORD), PASSWORD);
    const cleared = used.copy();
    await cleared.wallet.clearHistory();
    for (const { local } of [changed, restored, cleared]) {
      const { wallet } = profile({
        local: { vault: used.local.dump().vault, history: local.dump().history },
      });
      await wallet.unlock(PASSWORD);
      expect(await wallet.history()).toEqual({ entries: [], problem: expect.stringContaining('damaged') });
    }
  });
});
