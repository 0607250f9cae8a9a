import { afterAll, describe, expect, test } from 'vitest';
import { buildCall } from '../../../src/casper/build-call.ts';
import { readTransaction } from '../../../src/casper/read-transaction.ts';
import { startSampleNode, cl as stored } from '../../../src/demo/node/index.ts';
import { base64Key, hashedKey } from '../../../src/demo/node/values.ts';
import { SAMPLE_ACCOUNTS, SAMPLE_CHAIN, SAMPLE_CONTRACTS } from '../../../src/demo/world.ts';
import {
  readGrant,
  revocationFee,
  revokingCall,
  stateAnswered,
  termsMeant,
  UnknownLayout,
} from '../../../src/metadata/grants/index.ts';
import { connect } from '../../../src/node/sending.ts';
import { accountHashOf } from '../../chain/support/accounts.ts';
import { cl } from '../../support/requests.ts';

const node = await startSampleNode();
afterAll(() => node.close());
const KEY = `01${'58'.repeat(32)}`;
const owner = accountHashOf(KEY);
node.adopt(KEY);
const { kelp, pearl, coral, boats, exchange } = SAMPLE_CONTRACTS;
const spender = `hash-${exchange.packageHash}`;
const spenderKey = cl.hashKey(exchange.packageHash);
const chain = () => connect({ chainName: SAMPLE_CHAIN, nodeUrl: node.nodeUrl }, { fetch }, 50);
const terms = (more) => ({ owner, token: kelp.packageHash, kind: 'allowance', spender, ...more });
const read = async (more, now = 0) => readGrant(terms(more), await chain(), now);

let count = 0;
/** A contract with these entry points, each given as its parameters' types by name. */
function contractWith(entryPoints, values = {}, entry_point_type = 'Called') {
  const [contractHash, packageHash] = ['7', '8'].map((digit) => String(++count).padStart(64, digit));
  node.chain.setPackage(packageHash, [contractHash]);
  node.chain.setValues({ contractHash }, values);
  node.chain.contract({ contractHash }).entryPoints = Object.entries(entryPoints).map(([name, args]) => ({
    name,
    args: Object.entries(args).map(([arg, cl_type]) => ({ name: arg, cl_type })),
    ret: 'Unit',
    access: 'Public',
    entry_point_type,
  }));
  return contractHash;
}

describe('what is left', () => {
  test.each([
    { token: kelp.packageHash },
    { token: kelp.contractHash },
    { token: 'kelp_contract', isAlias: true },
  ])('is read by %j', async (token) => {
    expect(await read(token)).toEqual({ left: '1000000000', held: '5000000000' });
  });

  test('an entry that was never written is told from one of zero', async () => {
    expect(await read({ spender: `account-hash-${'11'.repeat(32)}` })).toMatchObject({
      left: '0',
      isUnrecorded: true,
    });
    node.chain.setItem(pearl, 'allowances', hashedKey(`00${owner}`, spenderKey.bytes), cl.some(cl.u256(0)));
    expect(await read({ token: pearl.packageHash })).toEqual({ left: '0', held: '500000' });
  });

  test.each([cl.string('9'), cl.raw('Any', '0109'), cl.raw('U256', '05')])(
    'is never zero where the entry is %j',
    async (value) => {
      node.chain.setItem(coral, 'allowances', hashedKey(`00${owner}`, spenderKey.bytes), value);
      await expect(read({ token: coral.packageHash })).rejects.toThrow(UnknownLayout);
    },
  );

  test('is never zero for another layout, a missing token or an allowance kept elsewhere', async () => {
    await expect(read({ token: contractWith({}) })).rejects.toThrow(UnknownLayout);
    await expect(read({ token: '99'.repeat(32) })).rejects.toThrow('no such contract');
    await expect(read({ permit: { hash: '', isKeptElsewhere: true } })).rejects.toThrow('another contract');
    expect(
      stateAnswered(terms(), { allowance: { failure: 'It reverts.' }, balance: { value: '5' } }),
    ).toBeUndefined();
    expect(stateAnswered(terms(), { allowance: { value: true } })).toBeUndefined();
  });

  test.each([
    ['kelp', 'allowance'],
    ['shells', 'item'],
    ...['boats', 'charts'].map((name) => [name, 'item']),
    ...['boats', 'tackle', 'charts'].map((name) => [name, 'operator']),
  ])('%s is standard for an %s', async (name, kind) => {
    const never = {
      token: SAMPLE_CONTRACTS[name].packageHash,
      kind,
      id: '77',
      spender: `hash-${'12'.repeat(32)}`,
    };
    expect(await read(never)).toMatchObject({ isUnrecorded: true, isStandard: true });
  });

  test('a token that only shares the dictionaries’ names is not, and its balance is not taken for zero', async () => {
    const contractHash = contractWith({ approve: { spender: 'Key', amount: 'U256' } });
    node.chain.addDictionaries({ contractHash }, 'balances', 'allowances');
    expect(await read({ token: contractHash })).toEqual({ left: '0', isUnrecorded: true });
  });

  test('an item’s approval ends when another takes its place, or the item leaves', async () => {
    const left = async (id) => (await read({ token: boats.packageHash, kind: 'item', id })).left;
    for (const id of ['1', '3']) node.chain.setItem(boats, 'approved', id, cl.some(spenderKey));
    node.chain.setItem(boats, 'approved', '2', cl.some(cl.accountKey(exchange.packageHash)));
    node.chain.setItem(boats, 'token_owners', '3', cl.accountKey('11'.repeat(32)));
    expect([await left('1'), await left('2'), await left('3')]).toEqual(['1', '0', '0']);
  });

  test('a permit is open until its nonce is used or its deadline passes', async () => {
    const isOpen = async (nonce, now) =>
      (await read({ permit: { hash: '', nonce, until: 100 } }, now)).isPermitOpen === true;
    expect([await isOpen('0', 100), await isOpen('0', 101)]).toEqual([true, false]);
    node.chain.setItem(kelp, 'permit_nonces', base64Key(`00${owner}`), cl.u256(3));
    expect([await isOpen('2', 0), await isOpen('3', 0), await isOpen('4', 0)]).toEqual([false, true, true]);
  });
});

describe('the call that revokes', () => {
  const ids = cl.list('U256', [cl.u256(300)]);
  const item = { kind: 'item', id: '300' };
  // The standards' own forms run on a real node, in tests/chain.
  test.each([
    [{}, { approve: { who: 'Key', value: 'U512' } }, {}, 'approve', { who: spenderKey, value: cl.u512(0) }],
    [
      { spender: `package-${exchange.packageHash}` },
      { approve: {} },
      {},
      'approve',
      { spender: cl.raw('Key', `10${exchange.packageHash}`), amount: cl.u256(0) },
    ],
    [item, { revoke: {} }, { identifier_mode: stored.u8(1) }, 'revoke', { token_hash: cl.string('300') }],
    [
      item,
      { approve: { spender: 'Key', token_ids: { List: 'U256' } } },
      {},
      'approve',
      { spender: cl.accountKey(owner), token_ids: ids },
    ],
    [
      item,
      { approve: { approved: { Option: 'Key' }, token_id: 'U256' } },
      {},
      'approve',
      { approved: cl.none('Key'), token_id: cl.u256(300) },
    ],
  ])(
    'follows the contract’s own entry points, case %#',
    async (more, entryPoints, values, entryPoint, args) => {
      const contractHash = contractWith(entryPoints, values);
      const call = await revokingCall(terms({ ...more, token: contractHash }), await chain());
      const header = { payer: { accountHash: owner }, chainName: 'c', fee: 7n, timestamp: 1e12, ttl: 60_000 };
      const text = await buildCall(call, header);
      expect(readTransaction(text)).toMatchObject({
        payer: { accountHash: owner },
        pricing: { amount: 7 },
        session: {
          target: { contract: { kind: 'contract-hash', hash: contractHash } },
          entryPoint: { name: entryPoint },
        },
      });
      expect(Object.fromEntries(JSON.parse(text).payload.fields.args.Named)).toMatchObject(args);
    },
  );

  test('goes to the newest contract of the package', async () => {
    for (const hash of ['d3', 'd1'])
      node.chain.contract({ contractHash: hash.repeat(32) }).entryPoints =
        node.chain.contract(kelp).entryPoints;
    expect((await revokingCall(terms({ token: 'd3'.repeat(32) }), await chain())).contractHash).toBe(
      exchange.contractHash,
    );
  });

  test('is not made where there is none, or where it would run as the account', async () => {
    for (const token of [contractWith({ transfer: {} }), contractWith({ approve: {} }, {}, 'Caller')])
      await expect(revokingCall(terms({ token }), await chain())).rejects.toThrow(
        'move the tokens to another account',
      );
  });

  test.each([
    [{ status: 'succeeds', gas: '400000000' }, 2_500_000_000n],
    [{ status: 'succeeds', gas: '2400000001' }, 2_900_000_000n],
    [{ status: 'fails', gas: '2500000000', feeNeeded: '10000000000' }, 12_000_000_000n],
    [{ status: 'fails', gas: '9' }, 2_500_000_000n],
    [{ status: 'unknown' }, 5_000_000_000n],
    [undefined, 5_000_000_000n],
  ])('after the run %j offers %i motes', (outcome, fee) => {
    expect(revocationFee(2_500_000_000n, outcome)).toBe(fee);
  });

  test.each([
    [
      2.5e9,
      { status: 'fails', feeNeeded: '83000000000' },
      /token’s code.* 99.6 CSPR.* 15 CSPR.*another account/,
    ],
    [2.5e9, { status: 'succeeds', gas: '12500000001' }, /token’s code.* 15.1 CSPR/],
    [40e9, undefined, /node says.* 80 CSPR.*another node/],
  ])('with a least fee of %i, refuses what the run %j calls for', (least, outcome, words) => {
    expect(() => revocationFee(BigInt(least), outcome)).toThrow(words);
  });
});

describe('a typed token and spender', () => {
  const meant = (typed) => termsMeant(owner, { token: kelp.contractHash, spender, id: '', ...typed }, chain);

  test.each([
    [
      { spender: ` ${SAMPLE_ACCOUNTS.friend.toUpperCase()}\n` },
      [`account-hash-${accountHashOf(SAMPLE_ACCOUNTS.friend)}`],
    ],
    [{ spender: '11'.repeat(32) }, [`account-hash-${'11'.repeat(32)}`]],
    [{ spender: exchange.packageHash }, [spender]],
    [{ spender: `contract-${exchange.contractHash}` }, [spender, `hash-${exchange.contractHash}`]],
  ])('%j', async (typed, spenders) => {
    expect(await meant(typed)).toEqual(spenders.map((each) => terms({ spender: each })));
  });

  test('name one item, or a whole collection', async () => {
    expect(await meant({ token: boats.packageHash, id: ' #07' })).toMatchObject([{ kind: 'item', id: '7' }]);
    expect(await meant({ token: boats.packageHash })).toMatchObject([{ kind: 'operator' }]);
  });

  test.each([
    [{ token: 'KELP' }, 'Token: That is not an address'],
    [{ spender: `uref-${'11'.repeat(32)}-007` }, 'Spender: Enter an account or a contract'],
    [{ token: '99'.repeat(32) }, 'no such contract'],
    [{ token: SAMPLE_CONTRACTS.market.contractHash }, 'not a token'],
    [{ id: '3' }, 'Leave the item empty'],
  ])('%j is refused with its cause', async (typed, cause) => {
    await expect(meant(typed)).rejects.toThrow(cause);
  });
});
