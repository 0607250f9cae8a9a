import { afterAll, afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { revoke } from '../../../src/background/permissions/revoke.ts';
import { listGrants, rowsOf } from '../../../src/background/permissions/rows.ts';
import { keepRevocation, sendRevocation } from '../../../src/background/permissions/sending.ts';
import { readTransaction } from '../../../src/casper/read-transaction.ts';
import { startSampleNode } from '../../../src/demo/node/index.ts';
import { base64Key, hashedKey } from '../../../src/demo/node/values.ts';
import { SAMPLE_CHAIN, SAMPLE_CONTRACTS } from '../../../src/demo/world.ts';
import { grantKey } from '../../../src/model/grants.ts';
import { onePerPermission } from '../../../src/model/permissions.ts';
import { cl } from '../../support/requests.ts';
import { entry, readyProfile, SITE } from '../wallet/support.ts';

// The worker's side of the Permissions page, with a real wallet and the sample node, and no sandbox.

const worker = vi.hoisted(() => ({}));
vi.mock('@noble/hashes/scrypt.js', () => import('../wallet/quick-scrypt.ts'));
vi.mock('webextension-polyfill', () => ({ default: {} }));
vi.mock('../../../src/background/wallet/the-wallet.ts', () => ({
  get wallet() {
    return worker.wallet;
  },
  knownState: async () => {
    const state = await worker.wallet.state();
    return { ...state, settings: { ...state.settings, networks: worker.networks } };
  },
}));
vi.mock('../../../src/background/wallet/node-questions.ts', () => ({ whilePermitted: () => ({ fetch }) }));
vi.mock('../../../src/background/approval/environment.ts', () => ({
  environment: { now: Date.now, cache: { get: async () => undefined, set: async () => {} } },
}));
vi.mock('../../../src/background/notify-pages.ts', () => ({ notifyPages() {} }));
vi.mock('../../../src/background/permissions/runs.ts', () => ({ outcomeOfRun() {} }));
vi.mock('../../../src/background/approval/may-run-code.ts', () => ({ mayRunCode: () => worker.mayRunCode }));
vi.mock('../../../src/background/permissions/inquiry.ts', () => ({ takeAnswers: () => worker.answers }));
vi.mock('../../../src/background/queue/bodies.ts', () => ({ getBody: async (id) => worker.queue[id].text }));
vi.mock('../../../src/background/queue/queue.ts', () => ({
  async enqueue({ callId }, question, text) {
    worker.queue.push({ ...question, id: worker.queue.length, callId, text });
    return 'queued';
  },
}));
vi.mock('../../../src/node/endings.ts', async (original) => {
  const real = await original();
  return {
    ...real,
    readEnding: async (chain, sent) => worker.endings[sent.hash] ?? real.readEnding(chain, sent),
  };
});

const node = await startSampleNode();
afterAll(() => node.close());
worker.networks = [{ chainName: SAMPLE_CHAIN, label: 'Sample', nodeUrl: node.nodeUrl }];
const [{ publicKey, accountHash: owner }] = (await (await readyProfile()).wallet.state()).accounts;
node.adopt(publicKey);
const { kelp, pearl, coral, murk } = SAMPLE_CONTRACTS;
const MINUTE = 60_000;
// Only this one lacks the reference contract's entry points.
node.chain.contract(coral).entryPoints = node.chain
  .contract(kelp)
  .entryPoints.filter(({ name }) => name === 'approve');

let spender = '';
let count = 0;
beforeEach(async () => {
  spender = String(++count).padStart(64, '1');
  Object.assign(worker, { wallet: (await readyProfile()).wallet, queue: [], endings: {}, mayRunCode: false });
  node.chain.setAccount(owner, { motes: 10n ** 12n });
  setNonce(0);
});
afterEach(() => vi.useRealTimers());

const grant = (more) => ({
  chainName: SAMPLE_CHAIN,
  owner,
  signer: publicKey,
  kind: 'allowance',
  token: kelp.packageHash,
  spender: `account-hash-${spender}`,
  amount: '77',
  origin: SITE,
  time: Date.now() - MINUTE,
  ...more,
});
const transaction = (byte, minutes) => ({ hash: byte.repeat(32), expiresAt: Date.now() + minutes * MINUTE });
const permit = (minutes = 999) => ({
  hash: 'cc'.repeat(32),
  nonce: '0',
  until: Date.now() + minutes * MINUTE,
});
const SUCCEEDED = { status: 'succeeded', cost: '1' };
const FAILED = { status: 'failed', cost: '1', error: 'User error: 1' };

const allow = (amount) =>
  node.chain.setItem(kelp, 'allowances', hashedKey(`00${owner}`, `00${spender}`), amount);
const setNonce = (nonce) =>
  node.chain.setItem(kelp, 'permit_nonces', base64Key(`00${owner}`), cl.u256(nonce));
const wait = (minutes) => vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + minutes * MINUTE });
const list = () => listGrants(publicKey, SAMPLE_CHAIN);

async function record(...grants) {
  await worker.wallet.record(entry(1), { recipients: [], tokens: [], grants });
  return grants.map(grantKey);
}

async function read(...keys) {
  const rows = await rowsOf(keys, true);
  return keys.map((key) => rows[key]);
}

/** Presses Revoke. What it gives signs that request, and gives its hash. */
async function ask(key) {
  await revoke(key);
  const request = worker.queue.at(-1);
  const { hash } = readTransaction(request.text);
  const signature = await worker.wallet.sign(publicKey, Buffer.from(hash, 'hex'));
  return () => keepRevocation(key, request, signature).then(() => hash);
}
const signRevocation = async (key) => (await ask(key))();

test('an allowance is worded in the units that only its token’s getters give', async () => {
  worker.mayRunCode = true;
  node.chain.setValues(murk, { symbol: undefined });
  for (const token of [kelp, murk])
    node.chain.setItem(token, 'allowances', hashedKey(`00${owner}`, `00${spender}`), cl.u256(1_500_000));
  const keys = await record(grant(), grant({ token: murk.packageHash }));
  expect((await read(...keys)).map(({ needsGetters }) => needsGetters)).toEqual([undefined, true]);

  worker.answers = new Map([[keys[1], { symbol: { value: 'ALP' }, decimals: { value: '2' } }]]);
  const rows = await rowsOf([keys[1]], true, 'a run');
  // Its named key gives six decimals, which stand.
  expect(JSON.stringify(rows)).toContain('up to 1.5 ALP');
});

describe('an approval that its site holds back', () => {
  test.each([
    ['approval', () => ({ transaction: transaction('bb', -9) })],
    ['permit', () => ({ permit: permit(-9) })],
  ])('stays listed after a short-lived %s', async (_name, brief) => {
    const keys = await record(grant({ time: 1, transaction: transaction('aa', 120) }), grant(brief()));
    await read(...keys);
    expect((await list()).keys).toEqual([keys[0]]);
    wait(126);
    await read(...keys);
    expect((await list()).keys).toEqual([]);
  });

  test.each([0, 1])('is not sorted last for the %i that is left before it is sent', async (left) => {
    allow(cl.u256(left));
    const [held, other] = await record(
      grant({ transaction: transaction('aa', 120) }),
      grant({ token: pearl.packageHash, risk: 0.3 }),
    );
    await read(held);
    expect((await list()).keys).toEqual([held, other]);
  });
});

describe('a wrong answer is corrected by the next reading', () => {
  test('that a permit is used', async () => {
    const [key] = await record(grant({ permit: permit() }));
    setNonce(1);
    expect(await read(key)).toMatchObject([{ status: 'ended' }]);
    setNonce(0);
    expect(await read(key)).toMatchObject([{ status: 'standing', canRevoke: false }]);
    expect((await list()).keys).toEqual([key]);
  });

  test('that a contract is of another package', async () => {
    allow(cl.u256(77));
    const [key] = await record(grant({ token: kelp.contractHash }));
    node.chain.setPackage(pearl.packageHash, [kelp.contractHash, pearl.contractHash]);
    const wrong = await read(key);
    for (const each of [pearl, kelp]) node.chain.setPackage(each.packageHash, [each.contractHash]);
    expect([...wrong, ...(await read(key))]).toMatchObject([
      { status: 'ended', token: pearl.packageHash },
      { status: 'standing', token: kelp.packageHash },
    ]);
  });
});

describe('a token with no entry, whose getters give no answer', () => {
  test.each([
    ['kelp', [undefined], 'ended'],
    ['kelp', [SUCCEEDED], 'unreadable'],
    ['kelp', [SUCCEEDED, undefined], 'unreadable'],
    ['coral', [undefined], 'unreadable'],
    ['coral', [FAILED], 'ended'],
  ])('%s, after the endings %j, is %s', async (name, endings, status) => {
    const sent = transaction('aa', -99);
    const [key] = await record(grant({ token: SAMPLE_CONTRACTS[name].packageHash, transaction: sent }));
    let rows = [];
    for (const ending of endings) {
      worker.endings[sent.hash] = ending;
      rows = await read(key);
    }
    expect([rows[0].status, (await list()).endedKeys.length]).toEqual([status, status === 'ended' ? 1 : 0]);
  });

  test('is not ended by the failure of only the later of two approvals', async () => {
    const [first, second] = [transaction('aa', -99), transaction('bb', -99)];
    const token = coral.packageHash;
    const [key] = await record(
      grant({ token, time: 1, transaction: first }),
      grant({ token, transaction: second }),
    );
    worker.endings[second.hash] = FAILED;
    expect(await read(key)).toMatchObject([{ status: 'unreadable' }]);
  });
});

describe('revoking', () => {
  beforeEach(() => allow(cl.u256(77)));

  test('an open permit is never offered it or called revoked, and joins the allowance once used', async () => {
    const keys = await record(grant(), grant({ permit: permit() }));
    expect(await read(...keys)).toMatchObject([{ canRevoke: true }, { canRevoke: false }]);
    await expect(revoke(keys[1])).rejects.toThrow('cannot be revoked');
    worker.endings[await signRevocation(keys[0])] = SUCCEEDED;
    allow(cl.u256(0));
    const rows = await read(...keys);
    expect(rows).toMatchObject([
      { revocation: { status: 'done' } },
      { status: 'standing', revocation: undefined },
    ]);
    expect(Object.keys((await list()).revocations)).toEqual([keys[0]]);
    expect(onePerPermission(rows)).toHaveLength(2);
    setNonce(1);
    expect(onePerPermission(await read(...keys))).toHaveLength(1);
  });

  test('what cannot be read is not called revoked', async () => {
    const [key] = await record(grant());
    worker.endings[await signRevocation(key)] = SUCCEEDED;
    allow(cl.string('9'));
    expect(await read(key)).toMatchObject([{ status: 'unreadable', revocation: { status: 'unconfirmed' } }]);
  });

  test.each([
    ['one record', kelp.packageHash],
    ['two records of one call', kelp.contractHash],
  ])('of two revocations that race for %s, one is kept', async (_name, token) => {
    const keys = await record(grant(), grant({ token }));
    await read(...keys);
    const first = await ask(keys[0]);
    wait(0.01);
    const second = await ask(keys[1]);
    expect(worker.queue[1].callId).toBe(worker.queue[0].callId);
    const [kept, refused] = await Promise.allSettled([first(), second()]);
    expect(refused.reason?.message).toContain('pay the fee twice');
    expect(await first()).toBe(kept.value);
    expect(await read(...keys)).toMatchObject(
      keys.map(() => ({ canRevoke: false, revocation: { hash: kept.value } })),
    );
  });

  test.each([kelp.packageHash, kelp.contractHash])(
    'granting again frees it only once the first has run',
    async (token) => {
      const hash = await signRevocation((await record(grant()))[0]);
      const [key] = await record(grant({ token, time: Date.now() + 1 }));
      expect(await read(key)).toMatchObject([{ canRevoke: false, revocation: { hash } }]);
      worker.endings[hash] = SUCCEEDED;
      expect(await read(key)).toMatchObject([{ canRevoke: true, revocation: undefined }]);
      expect((await list()).revocations[key]).toBeUndefined();
    },
  );

  describe('after a refusal', () => {
    let [key, hash] = ['', ''];
    beforeEach(async () => {
      [key] = await record(grant());
      hash = await signRevocation(key);
      node.chain.setAccount(owner, { motes: 1n });
      expect(await sendRevocation(key)).toMatchObject({ status: 'refused' });
    });

    test('no second is signed, and the same one can be sent once the cause is mended', async () => {
      const refused = { status: 'refused', detail: expect.stringContaining('too little CSPR') };
      expect(await read(key)).toMatchObject([{ canRevoke: false, revocation: refused }]);
      await expect(revoke(key)).rejects.toThrow('pay the fee twice');
      node.chain.setAccount(owner, { motes: 10n ** 12n });
      expect(await sendRevocation(key)).toEqual({ status: 'accepted' });
      await expect
        .poll(() => read(key), { timeout: 20_000 })
        .toMatchObject([{ revocation: { hash, status: 'done' } }]);
    }, 30_000);

    test('the node’s later word stands', async () => {
      for (const [ending, status] of [
        [{ status: 'pending' }, 'waiting'],
        [FAILED, 'failed'],
        [{ status: 'pending' }, 'waiting'],
      ]) {
        worker.endings[hash] = ending;
        expect(await read(key)).toMatchObject([{ canRevoke: status === 'failed', revocation: { status } }]);
      }
    });

    test.each([
      [31, false],
      [36, true],
      [-60, true],
    ])('with the clock moved by %i minutes, a new one is offered: %s', async (minutes, canRevoke) => {
      wait(minutes);
      expect(await read(key)).toMatchObject([{ canRevoke }]);
    });
  });
});
