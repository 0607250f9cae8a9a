import { describe, expect, test } from 'vitest';
import { KNOWN_CHAINS } from '../../../src/casper/chains.ts';
import { subjectsOf } from '../../../src/review/index.ts';
import { cl, deploy, NOW, session } from '../../support/requests.ts';
import {
  delivery,
  direct,
  KELP_PACKAGE,
  me,
  PEARL_PACKAGE,
  path,
  proxied,
  ROUTER,
  tokens,
  WCSPR,
  withKnownProxy,
} from './dapp-support.ts';
import {
  asRequest,
  BOB_HASH,
  bob,
  CSPR,
  callFields,
  facts,
  field,
  found,
  MAX,
  PAYER_HASH,
  reviewOf,
  riskIds,
  TOKEN,
} from './support.ts';

withKnownProxy();

const MARKET = '31cc023b17c903a963ec60eab96a60f1fa37cb74b4b3bafc91a441e0e9d70f97';
const SCSPR = 'a4f6d5e6ce046b7e8e32356b1395b69573ba2481fc86b85f9183f149366b60f1';
const known = { facts: facts({ tokens }) };
const [kelp, pearl] = [cl.u256(5_000_000), cl.u256(1_250)];
const motes = cl.u256(40n * CSPR);
const between = { path: path(KELP_PACKAGE, WCSPR, PEARL_PACKAGE), ...delivery };
const fromCspr = { path: path(WCSPR, KELP_PACKAGE), ...delivery };
const toCspr = { path: path(KELP_PACKAGE, WCSPR), ...delivery };
const pair = { token_a: cl.hashKey(KELP_PACKAGE), token_b: cl.hashKey(PEARL_PACKAGE), ...delivery };
const pool = { token: cl.hashKey(KELP_PACKAGE), amount_token_min: kelp, amount_cspr_min: motes, ...delivery };
const warnings = ({ risks }) => risks.filter(({ severity }) => severity !== 'info').map(({ id }) => id);

describe('the exchange', () => {
  describe.each([
    [
      'swap_exact_tokens_for_tokens',
      { amount_in: kelp, amount_out_min: pearl, ...between },
      0n,
      'wap 5 KELP for at least 12.5 PEARL',
    ],
    [
      'swap_tokens_for_exact_tokens',
      { amount_in_max: kelp, amount_out: pearl, ...between },
      0n,
      'wap at most 5 KELP for 12.5 PEARL',
    ],
    [
      'swap_exact_cspr_for_tokens',
      { amount_out_min: kelp, ...fromCspr },
      250n,
      'wap 250 CSPR for at least 5 KELP',
    ],
    [
      'swap_cspr_for_exact_tokens',
      { amount_out: kelp, ...fromCspr },
      250n,
      'wap at most 250 CSPR for 5 KELP',
    ],
    [
      'swap_exact_tokens_for_cspr',
      { amount_in: kelp, amount_out_min: motes, ...toCspr },
      0n,
      'wap 5 KELP for at least 40 CSPR',
    ],
    [
      'swap_tokens_for_exact_cspr',
      { amount_in_max: kelp, amount_out: motes, ...toCspr },
      0n,
      'wap at most 5 KELP for 40 CSPR',
    ],
    [
      'add_liquidity',
      {
        ...pair,
        amount_a_desired: kelp,
        amount_b_desired: pearl,
        amount_a_min: cl.u256(1),
        amount_b_min: cl.u256(2),
      },
      0n,
      'dd up to 5 KELP and 12.5 PEARL to a pool',
    ],
    [
      'add_liquidity_cspr',
      { ...pool, amount_token_desired: cl.u256(6_000_000) },
      50n,
      'dd up to 6 KELP and 50 CSPR to a pool',
    ],
    [
      'remove_liquidity',
      { ...pair, liquidity: cl.u256(9), amount_a_min: kelp, amount_b_min: pearl },
      0n,
      'ake at least 5 KELP and 12.5 PEARL out of a pool',
    ],
    [
      'remove_liquidity_cspr',
      { ...pool, liquidity: cl.u256(9) },
      0n,
      'ake at least 5 KELP and 40 CSPR out of a pool',
    ],
  ])('%s', (name, args, attached, afterInitial) => {
    const on = (hash, changes = {}, motes = attached) =>
      reviewOf(proxied(hash, name, { ...args, ...changes }, motes), known);

    test('is worded, raises no warning, and leaves no argument to read', () => {
      const review = on(ROUTER);
      expect([review.headline.slice(1), warnings(review)]).toEqual([afterInitial, []]);
      expect([...review.arguments, ...review.innerArguments].filter(({ isWorded }) => !isWorded)).toEqual([]);
      expect(on(TOKEN).headline).toMatch(new RegExp(`^Ask contract c7c7…c7c7 to .${afterInitial}$`));
    });

    test('names and flags any other recipient, even one of the wrong type', () => {
      expect(on(ROUTER, { to: bob }).headline).toMatch(/, paid to account bbbb…bbbb$/);
      for (const to of [bob, cl.raw('Any', bob.bytes)]) {
        expect(warnings(on(ROUTER, { to }))).toEqual(['proceeds-elsewhere']);
      }
      expect(warnings(on(ROUTER, { to: cl.hashKey(PAYER_HASH) }))).toEqual([
        'proceeds-elsewhere',
        'wrong-address-kind',
      ]);
    });

    test('is generic with CSPR that it does not take, or without CSPR that it does', () => {
      const review = on(ROUTER, { to: bob }, attached ? 0n : 9n);
      expect(review.headline).toBe(`Call “${name}” on CSPR.trade${attached ? '' : ', paying it 9 CSPR'}`);
      expect(warnings(review)).toEqual(['proceeds-elsewhere']);
    });
  });

  const sell = (changes = {}, hash = ROUTER) =>
    direct(hash, 'swap_exact_tokens_for_tokens', {
      amount_in: kelp,
      amount_out_min: pearl,
      ...between,
      ...changes,
    });

  test('offline, a swap gives base units and every token’s hash, which are then looked up', () => {
    const review = reviewOf(sell());
    expect(review.headline).toBe('Swap 5,000,000 base units for at least 1,250 base units of e2e2…e2e2');
    expect(callFields(review)).toMatchObject({
      'Token paid': `hash-${KELP_PACKAGE}`,
      Through: `hash-${WCSPR}`,
      'Token received': `hash-${PEARL_PACKAGE}`,
      Deadline: '2026-01-15T12:01:00.000Z',
    });
    expect(subjectsOf(asRequest(sell()), { now: NOW }).tokens).toEqual([KELP_PACKAGE, PEARL_PACKAGE]);
  });

  test('no floor, no ceiling, a past deadline and a false coin are each flagged', () => {
    const buy = { amount_in_max: cl.u256(MAX), amount_out: pearl, ...between };
    const dust = (last) => reviewOf(sell({ amount_out_min: cl.u256(1), path: path(WCSPR, last) }), known);
    const falseCoin = { [PEARL_PACKAGE]: found({ ...tokens[PEARL_PACKAGE].value, symbol: 'CSPR' }) };
    expect(riskIds(reviewOf(sell({ amount_out_min: cl.u256(0) })))).toEqual(['no-minimum']);
    expect([riskIds(dust(KELP_PACKAGE)), riskIds(dust(PEARL_PACKAGE))]).toEqual([['no-minimum'], []]);
    expect(riskIds(reviewOf(direct(ROUTER, 'swap_tokens_for_exact_tokens', buy)))).toEqual(['no-minimum']);
    expect(riskIds(reviewOf(sell({ deadline: cl.u64(NOW - 60_000) })))).toEqual(['expired']);
    const review = reviewOf(sell(), { facts: facts({ tokens: falseCoin }) });
    expect([review.headline.endsWith('12.5 of token e2e2…e2e2'), riskIds(review)]).toEqual([
      true,
      ['impersonation'],
    ]);
  });

  test('proceeds may go to another of the wallet’s accounts', () => {
    const ownAccounts = [{ accountHash: BOB_HASH, name: 'Savings' }];
    const review = reviewOf(sell({ to: cl.accountKey(BOB_HASH) }), { ownAccounts });
    expect([review.headline.endsWith('paid to your account “Savings”'), review.risks]).toEqual([true, []]);
  });

  test('the name is lent on its own chain, and to a contract hash only once a node confirms the package', () => {
    const name = (json, context) => reviewOf(json, context).fields[1].knownAs;
    const byHash = (hash) => deploy(session.byHash(hash, 'go'));
    const inRouter = { facts: facts({ contract: found({ contractHash: TOKEN, packageHash: ROUTER }) }) };
    expect(name(sell())).toBe('CSPR.trade');
    expect(name(deploy(session.packageByHash(ROUTER, null, 'go'), { chain: 'casper-test' }))).toBeUndefined();
    expect([name(byHash(ROUTER)), name(byHash(TOKEN)), name(byHash(TOKEN), inRouter)]).toEqual([
      undefined,
      undefined,
      'CSPR.trade',
    ]);
    expect(name(sell({}, TOKEN), inRouter)).toBeUndefined();
  });

  test('as a spender it is named, and an unlimited allowance is a danger all the same', () => {
    const review = reviewOf(direct(WCSPR, 'approve', { spender: cl.hashKey(ROUTER), amount: cl.u256(MAX) }));
    expect([review.headline, riskIds(review)]).toEqual([
      'Let CSPR.trade spend an unlimited amount of WCSPR',
      ['unlimited-allowance'],
    ]);
  });
});

describe('other dApps', () => {
  const collection = cl.hashKey(KELP_PACKAGE);
  const prices = (...pairs) =>
    cl.map(
      'String',
      'U512',
      pairs.map(([id, price]) => [cl.string(id), cl.u512(price * CSPR)]),
    );
  const list = (...pairs) => ({
    collection,
    tokens: prices(...pairs),
    token_type: cl.u8(0),
    token_id_type: cl.u8(0),
  });
  const purchase = (additional_recipient) => ({
    collection,
    token_id: cl.bytes('0107'),
    amount: cl.u512(9n * CSPR),
    additional_recipient,
  });
  const registry = (name, args) =>
    deploy(session.byHash(KNOWN_CHAINS.get('casper').accountInfoRegistry, name, args));
  const ASK = 'Ask contract c7c7…c7c7 to';

  test.each([
    [proxied(WCSPR, 'deposit', {}, 5n), 'Wrap 5 CSPR as WCSPR'],
    [proxied(TOKEN, 'deposit', {}, 5n), 'Call “deposit” on contract c7c7…c7c7, paying it 5 CSPR'],
    [direct(WCSPR, 'withdraw', { amount: motes }), 'Unwrap 40 WCSPR into CSPR'],
    [direct(TOKEN, 'withdraw', { amount: motes }), 'Call “withdraw” on contract c7c7…c7c7'],
    [direct(WCSPR, 'withdraw_to', { recipient: me, amount: motes }), 'Unwrap 40 WCSPR into CSPR'],
    [
      direct(WCSPR, 'withdraw_to', { recipient: bob, amount: motes }),
      'Unwrap 40 WCSPR into CSPR, paid to account bbbb…bbbb',
      'proceeds-elsewhere',
    ],
    [
      direct(TOKEN, 'withdraw_to', { recipient: bob, amount: motes }),
      'Call “withdraw_to” on contract c7c7…c7c7',
      'proceeds-elsewhere',
    ],
    [proxied(SCSPR, 'stake', {}, 500n), 'Ask contract a4f6…60f1 to stake 500 CSPR for sCSPR'],
    [
      direct(SCSPR, 'unstake', { scspr_amount: cl.u256(7) }),
      'Ask contract a4f6…60f1 to unstake 7 base units, for CSPR to claim later',
    ],
    [direct(SCSPR, 'claim', {}), 'Ask contract a4f6…60f1 to pay out the CSPR that you unstaked'],
    [direct(TOKEN, 'claim', {}), 'Call “claim” on contract c7c7…c7c7'],
    [direct(MARKET, 'list_token', list(['7', 250n])), 'List “Kelp” NFT #7 for 250 CSPR'],
    [
      direct(TOKEN, 'list_token', list(['7', 250n], ['8', 50n])),
      `${ASK} list 2 “Kelp” NFTs for 300 CSPR in all`,
    ],
    [direct(MARKET, 'list_token', list(['7', 0n])), 'List “Kelp” NFT #7 for 0 CSPR', 'no-minimum'],
    [
      direct(MARKET, 'accept_offer', {
        collection,
        token_id: cl.string('7'),
        offerer: bob,
        lookup_mode: cl.u8(0),
      }),
      'Sell “Kelp” NFT #7 to account bbbb…bbbb, at their price',
    ],
    [
      direct(MARKET, 'cancel_offer', { collection, token_id: cl.string('7') }),
      'Withdraw your offer for “Kelp” NFT #7',
    ],
    [direct(MARKET, 'delist_token', { collection }), 'End the listing of “Kelp” NFTs'],
    [direct(TOKEN, 'make_offer', { collection }), 'Call “make_offer” on contract c7c7…c7c7'],
    [proxied(TOKEN, 'buy_token', purchase(cl.none('Key')), 9n), `${ASK} buy “Kelp” NFT #7 for 9 CSPR`],
    [
      proxied(TOKEN, 'buy_token', purchase(cl.some(bob)), 9n),
      `${ASK} buy “Kelp” NFT #7 for 9 CSPR, paid to account bbbb…bbbb`,
      'proceeds-elsewhere',
    ],
    [
      direct(TOKEN, 'set_resolution', { full_domain: cl.string('a.cspr'), address: cl.some(bob) }),
      `${ASK} point the name “a.cspr” to account bbbb…bbbb`,
    ],
    [
      direct(TOKEN, 'set_primary_name', { primary_name: cl.string('a.cspr') }),
      `${ASK} make “a.cspr” the account’s name`,
    ],
    [
      registry('set_url', { url: cl.string('https://a.example') }),
      'Publish “https://a.example” as the account’s site',
    ],
    [registry('delete_url', {}), 'Remove the account’s published site'],
  ])('case %#', (json, headline, risk) => {
    const review = reviewOf(json, known);
    expect([review.headline, warnings(review)]).toEqual([headline, risk ? [risk] : []]);
  });

  test('a listing has a price for each item, and its collection’s hash', () => {
    const { fields } = reviewOf(direct(MARKET, 'list_token', list(['7', 250n], ['8', 50n])));
    expect(fields.slice(4, 9).map(({ value }) => value)).toEqual([
      `hash-${KELP_PACKAGE}`,
      '7',
      '250 CSPR',
      '8',
      '50 CSPR',
    ]);
  });

  test('neither real WCSPR is a copy of the other', () => {
    const acquaintances = { recipients: [], tokens: [{ chainName: 'casper', symbol: 'WCSPR', hash: TOKEN }] };
    const context = { acquaintances, facts: facts({ token: found({ symbol: 'WCSPR', decimals: 0 }) }) };
    const review = reviewOf(direct(WCSPR, 'transfer', { recipient: bob, amount: motes }), context);
    expect([field(review, 'Amount').value, review.risks]).toEqual(['40 WCSPR', []]);
  });
});
