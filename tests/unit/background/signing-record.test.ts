import { expect, test, vi } from 'vitest';
import { approvalHandlers } from '../../../src/background/approval/handlers.ts';
import { recordDecisions } from '../../../src/background/approval/history.ts';
import { cl } from '../../support/requests.ts';
import { exchange, PACKAGE, TOKEN, tokenCall } from '../review/support.ts';
import { readyProfile, SITE } from '../wallet/support.ts';

// What the worker stores once the user has signed. The queue and the screen are stood in for.

const worker = vi.hoisted(() => ({}));
vi.mock('@noble/hashes/scrypt.js', () => import('../wallet/quick-scrypt.ts'));
vi.mock('webextension-polyfill', () => ({ default: {} }));
vi.mock('../../../src/background/wallet/the-wallet.ts', () => ({
  get wallet() {
    return worker.wallet;
  },
  knownState: () => worker.wallet.state(),
  onWalletChange() {},
}));
vi.mock('../../../src/background/wallet/stores.ts', () => ({ sessionStore: {} }));
vi.mock('../../../src/background/queue/bodies.ts', () => ({ getBody: async () => worker.body }));
vi.mock('../../../src/background/queue/answers.ts', () => ({
  grant: (_turn, _ended, _value, unrecorded) => recordDecisions({ state: { unrecorded }, async save() {} }),
}));
vi.mock('../../../src/background/approval/decide.ts', () => ({
  decide: async (_id, _kinds, decision) => decision({}, worker.entry, await worker.wallet.state()),
}));
vi.mock('../../../src/background/approval/outcomes.ts', () => ({ outcomeOf: async () => worker.outcome }));
vi.mock('../../../src/background/approval/screens.ts', () => ({
  signScreen: async () => [{ review: { risks: [], atWorst: { trust: { status: 'given' } } } }, { now: 5 }],
}));
vi.mock('../../../src/review/index.ts', async (original) => ({
  ...(await original()),
  trustFrom: () => [{ chainName: 'casper', kind: 'package', hash: 'dd'.repeat(32), time: 5 }],
}));

async function sign(args, isPrivate = false, outcome = undefined) {
  const { wallet } = await readyProfile();
  const { activeKey: publicKey } = await wallet.state();
  const entry = {
    id: crypto.randomUUID(),
    kind: 'transaction',
    publicKey,
    caller: { origin: SITE, isPrivate },
  };
  Object.assign(worker, {
    wallet,
    entry,
    outcome,
    body: JSON.stringify(tokenCall('approve', { spender: exchange, ...args })),
  });
  await approvalHandlers['approval.sign']({ id: entry.id, acknowledged: [] });
  const { grants, droppedFrom } = await wallet.grants();
  return { grants: grants.length, droppedFrom, trusted: (await wallet.state()).trusted.length };
}

test.each([
  [false, 1],
  [true, 0],
])('where the window’s being private is %s, %i grant and trust are stored', async (isPrivate, count) => {
  expect(await sign({ amount: cl.u256(5) }, isPrivate)).toEqual({
    grants: count,
    trusted: count,
    droppedFrom: [],
  });
});

test('a token that only its getters name is recorded as it was shown, and its symbol is learnt', async () => {
  const tokens = [{ symbol: 'ALP', decimals: 9, contract: TOKEN, package: PACKAGE }];
  await sign({ amount: cl.u256(1_500_000_000) }, false, {
    status: 'succeeds',
    changes: [],
    unexplained: [],
    tokens,
  });
  expect(JSON.stringify(await worker.wallet.history())).toContain('spend up to 1.5 ALP');
  expect((await worker.wallet.acquaintances()).tokens).toEqual([
    { chainName: 'casper', symbol: 'ALP', hash: TOKEN },
  ]);
});

const ids = (length, idAt = (id) => id) => ({
  token_ids: cl.list(
    'U256',
    Array.from({ length }, (_, place) => cl.u256(idAt(place))),
  ),
});

test.each([
  ['200 items', ids(200), 200, []],
  ['one item 201 times', ids(201, () => 7), 1, []],
  ['201 items', ids(201), 200, [SITE]],
  ['an overlong id', { token_hash: cl.string('x'.repeat(300)) }, 0, [SITE]],
])('what is left out of a request for %s is known', async (_name, args, grants, droppedFrom) => {
  expect(await sign(args)).toMatchObject({ grants, droppedFrom });
});
