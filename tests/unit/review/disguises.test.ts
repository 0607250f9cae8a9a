import { describe, expect, test } from 'vitest';
import { accountHashOf } from '../../../src/casper/keys.ts';
import { cl } from '../../support/requests.ts';
import {
  delivery,
  direct,
  KELP_PACKAGE,
  me,
  PEARL_PACKAGE,
  path,
  proxied,
  ROUTER,
  WCSPR,
} from './dapp-support.ts';
import { bob, facts, found, PAYER_HASH, reviewOf, riskIds, TOKEN, tokenCall, transfer } from './support.ts';

describe('a token that calls itself WCSPR', () => {
  const FRIENDLY = 'b42a439eb81cc5bf250e30785eaa59c7285a919663a98a21217df0fd7dcb19a3';
  const wrapped = { symbol: 'WCSPR', decimals: 9 };
  const send = (contract, context) =>
    reviewOf(tokenCall('transfer', { recipient: bob, amount: cl.u256(5e9) }), {
      facts: facts({ token: found(wrapped), contract }),
      ...context,
    });
  const inPackage = (packageHash) => found({ contractHash: TOKEN, packageHash });

  test('is an impostor, even if it was signed for before', () => {
    const acquaintances = {
      recipients: [],
      tokens: [{ chainName: 'casper', symbol: 'WCSPR', hash: KELP_PACKAGE }],
    };
    const { headline, risks } = send(inPackage(KELP_PACKAGE), { acquaintances });
    expect(headline).not.toContain('WCSPR');
    expect(risks).toMatchObject([
      { id: 'impersonation', message: expect.stringContaining('like Wrapped CSPR (8df5…05b6)') },
    ]);
  });

  test.each([inPackage(WCSPR), inPackage(FRIENDLY), { status: 'pending' }])(
    'unless it may be a real one, case %#',
    (contract) => {
      expect(send(contract).risks).toEqual([]);
    },
  );

  test.each([
    [KELP_PACKAGE, ['impersonation']],
    [FRIENDLY, []],
  ])('is judged in a swap’s path too, case %#', (packageHash, ids) => {
    const swap = direct(ROUTER, 'swap_exact_tokens_for_tokens', {
      amount_in: cl.u256(9),
      amount_out_min: cl.u256(9),
      path: path(PEARL_PACKAGE, TOKEN),
      ...delivery,
    });
    const tokens = { [TOKEN]: found({ ...wrapped, packageHash, contractHash: TOKEN }) };
    expect(riskIds(reviewOf(swap, { facts: facts({ tokens }) }))).toEqual(ids);
  });
});

const item = { collection: cl.hashKey(KELP_PACKAGE), token_id: cl.string('7') };
const amounts = { amount_in: cl.u256(9), amount_out_min: cl.u256(9) };

test.each([
  ['buy_token', (to) => ({ ...item, amount: cl.u512(9), additional_recipient: cl.some(to) })],
  ['make_offer', (to) => ({ ...item, additional_recipient: cl.some(to) })],
  ['swap_exact_tokens_for_tokens', (to) => ({ ...amounts, path: path(KELP_PACKAGE, WCSPR), to })],
  [
    'swap_exact_tokens_for_cspr',
    (to) => ({ ...amounts, ...delivery, path: cl.list('String', [cl.string('a')]), to }),
  ],
  ['remove_liquidity', (to) => ({ to })],
  ['withdraw_to', (recipient) => ({ recipient })],
])('%s is held to its recipient though its other arguments do not fit', (entryPoint, args) => {
  const risksFor = (to) => riskIds(reviewOf(tokenCall(entryPoint, args(to))));
  expect([bob, me, cl.byteArray(PAYER_HASH)].map(risksFor)).toEqual([['proceeds-elsewhere'], [], []]);
});

test('a swap with no deadline still needs a floor', () => {
  const swap = tokenCall('swap_exact_tokens_for_tokens', { ...amounts, amount_out_min: cl.u256(0), to: me });
  expect(riskIds(reviewOf(swap))).toEqual(['no-minimum']);
});

test.each(['00', `01${'00'.repeat(32)}`, `02${'00'.repeat(33)}`])(
  'the account hash of key %s is unspendable',
  (key) => {
    const hash = accountHashOf(key);
    const requests = [
      transfer({ target: cl.byteArray(hash) }),
      tokenCall('transfer', { recipient: cl.accountKey(hash), amount: cl.u256(5) }),
    ];
    for (const json of requests) expect(riskIds(reviewOf(json))).toEqual(['unspendable-recipient']);
  },
);

test('a purchase names no item where the id’s bytes could be another number', () => {
  const args = { ...item, amount: cl.u512(9), additional_recipient: cl.none('Key') };
  const buy = (id) => reviewOf(proxied(TOKEN, 'buy_token', { ...args, token_id: cl.bytes(id) }, 9n)).headline;
  expect(buy('0107')).toContain('buy NFT #7');
  expect(buy('0700000000000000')).toContain('call “buy_token”');
});
