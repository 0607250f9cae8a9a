import { sign } from 'node:crypto';
import * as bundle from 'casper-js-sdk';
import { describe, expect, test } from 'vitest';
import { KNOWN_CHAINS } from '../../../src/casper/chains.ts';
import { accountHashOf } from '../../../src/casper/keys.ts';
import { readTransaction } from '../../../src/casper/read-transaction.ts';
import { signedSize } from '../../../src/casper/size.ts';
import { subjectsOf } from '../../../src/review/index.ts';
import { newKey } from '../../support/keys.ts';
import { cl, deploy, NOW, PAYER, session, target, transactionV1 } from '../../support/requests.ts';
import { wasmHex } from '../../support/wasm.ts';
import { keysOf, onChain, RULES } from './chain-rules.ts';
import {
  asRequest,
  BOB,
  BOB_HASH,
  bob,
  CAROL,
  CSPR,
  callFields,
  facts,
  field,
  found,
  nativeCall,
  PAYER_HASH,
  reviewOf,
  riskIds,
  TOKEN,
  tokenCall,
  transfer,
} from './support.ts';

const { auctionContract, mintContract } = KNOWN_CHAINS.get('casper');
const fee = 2_500_000_000;
const purse = cl.uref('aa'.repeat(32));
const payment = { amount: cl.u512(5n * CSPR), target: cl.publicKey(BOB) };
const stake = (amount) => ({
  delegator: cl.publicKey(PAYER),
  validator: cl.publicKey(BOB),
  amount: cl.u512(amount * CSPR),
});
const messageOf = (review, id) => review.risks.find((risk) => risk.id === id)?.message;

describe('what the network does with a call', () => {
  test.each([
    [transfer({ source: cl.none('URef') }), 'Send 250 CSPR to 01b0…b0b0'],
    [transfer({ source: cl.some(purse) }), 'Send 250 CSPR from purse aaaa…aaaa to 01b0…b0b0'],
    ...['delegate', 'undelegate', 'redelegate'].map((name) => [
      deploy(
        session.byHash(auctionContract, name, {
          ...stake(9n),
          delegator: cl.u8(0),
          delegator_purse: purse,
          new_validator: cl.publicKey(CAROL),
        }),
      ),
      expect.stringMatching(new RegExp(`^${name} 9 CSPR .* for purse aaaa…aaaa$`, 'i')),
    ]),
    [
      deploy(session.byHash(auctionContract, 'delegate', { ...stake(9n), delegator_purse: purse })),
      'Delegate 9 CSPR to validator 01b0…b0b0',
    ],
    [
      deploy(
        session.byHash(mintContract, 'transfer', {
          to: cl.none({ ByteArray: 32 }),
          source: purse,
          target: cl.uref(TOKEN),
          amount: payment.amount,
          id: cl.none('U64'),
        }),
      ),
      'Send 5 CSPR from purse aaaa…aaaa to purse c7c7…c7c7',
    ],
    [
      deploy(session.byHash(mintContract, 'burn', { token_id: cl.u64(1) })),
      'Make a “burn” call with missing or mistyped details',
    ],
    [
      deploy(session.byHash(mintContract, 'revoke', { token_id: cl.u64(1) })),
      'Call “revoke” on Casper’s mint',
    ],
  ])('case %#', (json, headline) => expect(reviewOf(json).headline).toEqual(headline));

  test('the mint’s burn is never worded as an NFT’s, and is worded as itself once the mint is known', () => {
    const args = { purse, amount: payment.amount, token_id: cl.u64(1) };
    const system = found({ mint: TOKEN, auction: '00'.repeat(32) });
    const said = (call, chain, known) => {
      const review = reviewOf(deploy(call, { chain }), { facts: facts(known) });
      return [review.headline.slice(0, 14), riskIds(review)];
    };
    const [destroy, generic] = [
      ['Destroy 5 CSPR', ['burn']],
      ['Call “burn” on', ['burn']],
    ];
    expect(said(session.byHash(mintContract, 'burn', args), 'casper')).toEqual(destroy);
    expect(said(session.byHash(TOKEN, 'burn', args), 'casper-test')).toEqual(generic);
    expect(said(session.byHash(TOKEN, 'burn', args), 'casper-test', { system })).toEqual(destroy);
    expect(said(session.byName('m', 'burn', args), 'casper')).toEqual(generic);
    expect(
      said(session.byName('m', 'burn', args), 'casper', { contract: found({ contractHash: mintContract }) }),
    ).toEqual(destroy);
  });

  test('a node that calls a token the mint takes none of its risks away', () => {
    const args = {
      to: bob,
      source: purse,
      target: purse,
      amount: cl.u512(5),
      id: cl.none('U64'),
      recipient: cl.hashKey(TOKEN),
    };
    const json = tokenCall('transfer', args, { chain: 'casper-test' });
    const lie = { facts: facts({ system: found({ mint: TOKEN, auction: TOKEN }) }) };
    expect([riskIds(reviewOf(json)), riskIds(reviewOf(json, lie))]).toEqual([
      ['token-to-contract'],
      ['token-to-contract'],
    ]);
  });

  test('nor does a node that says an alias is not the auction', () => {
    const handover = { public_key: cl.publicKey(PAYER), new_public_key: cl.publicKey(BOB) };
    const json = deploy(session.byName('x', 'change_bid_public_key', handover));
    expect(riskIds(reviewOf(json, { facts: facts({ contract: found({ contractHash: TOKEN }) }) }))).toEqual([
      'bid-handover',
    ]);
  });

  test('a Deploy’s transfer costs the fixed fee, and what it states is a note that feeds no risk', () => {
    const stating = (options, context) =>
      reviewOf(transfer({}, { fee: 16_000n * CSPR, ...options }), context);
    const review = stating({}, { facts: facts({ balance: found(String(251n * CSPR)) }) });
    expect([field(review, 'Fee'), review.risks]).toMatchObject([
      { value: '0.1 CSPR', note: expect.stringContaining('states 16,000 CSPR') },
      [],
    ]);
    expect(field(stating({ chain: 'local' }), 'Fee').value).toBe('Set by the network');
    expect(
      field(stating({}, onChain({ rules: found({ ...RULES, transferGas: '7' }) })), 'Fee'),
    ).toMatchObject({ value: '0.000000007 CSPR', source: 'node.example' });
  });
});

describe('would-be-refused', () => {
  const call = (options = {}, args = {}) => tokenCall('go', args, { fee, ...options });
  const v1Call = (args) => transactionV1(target.stored({ ByHash: TOKEN }), { Custom: 'go' }, args, { fee });
  const padding = (total) => ({ a: cl.raw('Any', '00'.repeat(total - 14)) });
  const contract = (members) =>
    onChain({ contract: found({ contractHash: TOKEN, entryPoint: { access: 'public' }, ...members }) });
  const handover = { public_key: cl.publicKey(PAYER), new_public_key: cl.publicKey(BOB) };
  const refusal = (json, context = onChain()) =>
    messageOf(reviewOf(json, { signer: PAYER, ...context }), 'would-be-refused');

  // Each row: the reason, a request at the limit, and one just past it.
  test.each([
    [
      'least transfer is 2.5 CSPR',
      transfer({ amount: cl.u512(fee) }),
      transfer({ amount: cl.u512(fee - 1) }),
    ],
    ['least fee for it is 2.5 CSPR', call(), call({ fee: fee - 1 })],
    [
      'least fee for it is 0.1 CSPR',
      transfer({}, { fee: 0 }),
      nativeCall('Transfer', payment, { fee: 1e8 - 1 }),
    ],
    [
      'least fee for it is 5 CSPR',
      nativeCall('ChangeBidPublicKey', handover, { fee: 5e9 }),
      nativeCall('ChangeBidPublicKey', handover, { fee }),
    ],
    ['highest fee for it is 1,000 CSPR', call({ fee: 1e12 }), call({ fee: 1e12 + 1 })],
    [
      'highest fee for it is 1,625 CSPR',
      nativeCall('Transfer', payment, { fee: 1625e9 }),
      nativeCall('Transfer', payment, { fee: 1625e9 + 1 }),
    ],
    ['valid for 1 day, and the longest is 2 hours', call({ ttl: 7_200_000 }), call({ ttl: 86_400_000 })],
    ['1,025 bytes, and the most is 1,024', call({}, padding(1024)), call({}, padding(1025))],
    ['2,049 bytes, and the most is 2,048', v1Call(padding(2047)), v1Call(padding(2048))],
    [
      'the most is 750,000',
      deploy(session.wasm('00'.repeat(749_000)), { fee }),
      deploy(session.wasm('00'.repeat(750_000)), { fee }),
    ],
    ['no longer takes dependencies', call(), call({ dependencies: [TOKEN] })],
    [
      'way of paying',
      nativeCall('Transfer', payment),
      nativeCall('Transfer', payment, { pricing: { Prepaid: { receipt: TOKEN } } }),
    ],
    ['recipient as a Key', transfer({ target: bob }), nativeCall('Transfer', { ...payment, target: bob })],
    [
      'source as an Option',
      transfer({ source: cl.none('URef') }),
      nativeCall('Transfer', { ...payment, source: cl.none('URef') }),
    ],
    [
      'missing or of the wrong type',
      nativeCall('Delegate', stake(500n), { fee }),
      nativeCall('Delegate', { ...stake(500n), delegator: purse }, { fee }),
    ],
    [
      'entry point does not fit',
      v1Call({}),
      transactionV1(target.stored({ ByHash: TOKEN }), 'Call', {}, { fee }),
    ],
    ['program is empty', deploy(session.wasm(wasmHex()), { fee }), deploy(session.wasm(''), { fee })],
    ['states no amount', transfer(), transfer({}, { payment: session.wasm('') })],
  ])('%s', (reason, within, past) => {
    expect([refusal(within), refusal(past, {})]).toEqual([undefined, undefined]);
    expect(refusal(past)).toMatch(new RegExp(`${reason}.* The network would refuse this.$`));
  });

  test.each([
    [onChain({ payerKeys: { status: 'none' } }), /not on this network yet.*refuse/],
    [onChain({ payerKeys: keysOf({ [BOB_HASH]: 1 }) }), /not one of the paying account’s keys.*refuse/],
    [onChain({ balance: found(String(fee - 1)) }), /must hold 2.5 CSPR.*refuse/],
    [
      onChain({ contract: { status: 'none', reason: 'That hash is a package’s.' } }),
      /^That hash is a package’s.*refuse/,
    ],
    [contract({ entryPoint: null }), /no entry point “go”.*refuse/],
    [contract({ disabled: true }), /disabled.*may still charge the fee/],
  ])('by the chain’s state, case %#', (context, reason) => expect(refusal(call(), context)).toMatch(reason));

  test('not for a sound call, an unanswered look-up, a co-signer’s first signature, or a contract that is only claimed', () => {
    const claim = { nft_contract_hash: cl.hashKey(TOKEN), token_owner: bob, token_meta_data: cl.string('') };
    expect([
      refusal(call(), contract({})),
      refusal(
        call(),
        onChain({ payerKeys: { status: 'unavailable', reason: 'slow' }, contract: { status: 'pending' } }),
      ),
      refusal(call(), onChain({ payerKeys: keysOf({ [PAYER_HASH]: 1, [BOB_HASH]: 1 }, 2) })),
      refusal(
        deploy(session.wasm(wasmHex('call_contract'), claim), { fee }),
        onChain({ contract: { status: 'none' } }),
      ),
    ]).toEqual(Array(4).fill(undefined));
  });

  test('not for a stranger’s signature beside enough of the account’s own', () => {
    const json = call();
    const { pem, publicKey } = newKey();
    const signature = `01${sign(null, Buffer.from(json.hash, 'hex'), pem).toString('hex')}`;
    const context = onChain({ payerKeys: keysOf({ [accountHashOf(publicKey)]: 1 }) });
    expect(refusal({ ...json, approvals: [{ signer: publicKey, signature }] }, context)).toBeUndefined();
  });

  test('the size is the one that casper-js-sdk serialises', () => {
    const sdk = bundle.default ?? bundle;
    const key = sdk.PrivateKey.generate(sdk.KeyAlgorithm.SECP256K1);
    const builder = () =>
      new sdk.NativeTransferBuilder()
        .from(key.publicKey)
        .target(sdk.PublicKey.fromHex(newKey().publicKey))
        .amount('5')
        .id(1)
        .chainName('casper')
        .payment(1);
    for (const built of [builder().build(), builder().buildFor1_5()]) {
      const unsigned = readTransaction(built.toJSON());
      built.sign(key);
      // The SDK puts a tag in front, which says which of the two kinds it is.
      expect(signedSize(unsigned, key.publicKey.toHex().toLowerCase())).toBe(built.toBytes().length - 1);
    }
  });
});

describe('validators', () => {
  const cspr = (amount) => String(amount * CSPR);
  const bid = (members) =>
    found({
      active: true,
      commission: 5,
      stake: cspr(12_000n),
      minDelegation: cspr(500n),
      maxDelegation: cspr(5_000n),
      delegated: cspr(600n),
      ...members,
    });
  const at = (name, args, bids) => reviewOf(nativeCall(name, args, { fee }), onChain({ bids }));
  const moved = (amount) => ({ ...stake(amount), new_validator: cl.publicKey(CAROL) });
  const own = (amount) => ({
    public_key: cl.publicKey(BOB),
    amount: cl.u512(amount * CSPR),
    delegation_rate: cl.u8(1),
  });

  test('the bid and the user’s stake are looked up, and shown', () => {
    expect(subjectsOf(asRequest(nativeCall('Redelegate', moved(1n))), { now: NOW }).staking).toEqual({
      validators: [BOB, CAROL],
      delegator: { kind: 'account', hash: PAYER_HASH },
    });
    const review = at('Delegate', stake(500n), { [BOB]: bid() });
    expect(callFields(review)).toMatchObject({
      'Staked there now': '600 CSPR',
      'Validator’s status': 'Active',
      'Validator’s commission': '5%',
      'Delegation limits': '500 CSPR to 5,000 CSPR',
    });
    expect(review.risks).toEqual([]);
    const bids = { [BOB]: bid(), [CAROL]: bid({ commission: 9, delegated: '0' }) };
    expect(callFields(at('Redelegate', moved(600n), bids))).toMatchObject({
      'Staked with the old one': '600 CSPR',
      'New validator’s commission': '9%',
    });
  });

  test.each([
    ['Delegate', stake(100n), { status: 'none' }, /has no bid.*smallest delegation is 500 CSPR/],
    ['Delegate', stake(500n), bid({ active: false }), /inactive/],
    ['Delegate', stake(499n), bid({ delegated: '0' }), /smallest delegation is 500 CSPR, so this would fail/],
    ['Delegate', stake(5_001n), bid(), /largest delegation is 5,000 CSPR/],
    ['Delegate', stake(4_400n), bid({ commission: 49 }), undefined],
    ['Delegate', stake(500n), bid({ commission: 50 }), /keeps 50%/],
    ['Undelegate', stake(100n), bid({ active: false, commission: 100 }), undefined],
    ['Undelegate', stake(101n), bid(), /whole stake of 600 CSPR would go, not 101 CSPR/],
    ['Undelegate', stake(600n), bid(), undefined],
    ['Undelegate', stake(1n), bid({ delegated: '0' }), /Nothing is staked/],
    ['Redelegate', moved(100n), bid(), /smallest delegation is 500 CSPR, so the stake would come back/],
    ['Redelegate', moved(600n), bid(), undefined],
    ['WithdrawBid', own(2_000n), bid(), undefined],
    ['WithdrawBid', own(2_001n), bid(), /whole bid of 12,000 CSPR/],
    ['AddBid', own(9_999n), { status: 'none' }, /smallest bid is 10,000 CSPR/],
    ['AddBid', own(1n), bid(), undefined],
  ])('%s, case %#', (name, args, fact, problem) => {
    expect(
      messageOf(at(name, args, { [BOB]: fact, [CAROL]: bid({ delegated: '0' }) }), 'validator-problem'),
    ).toEqual(problem && expect.stringMatching(problem));
  });

  test('that the whole stake may go is said offline, and exactly once it is looked up', () => {
    expect(callFields(at('Undelegate', stake(101n)))['If the rest is under the minimum']).toBe(
      'The whole stake goes',
    );
    const review = at('Undelegate', stake(101n), { [BOB]: bid() });
    expect(review.headline).toBe('Undelegate all 600 CSPR from validator 01b0…b0b0');
    expect(callFields(review)).toMatchObject({
      Amount: '101 CSPR',
      'What goes': 'The whole stake, 600 CSPR',
    });
  });
});
