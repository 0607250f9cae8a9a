import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { KNOWN_CHAINS } from '../../../src/casper/chains.ts';
import { printReview } from '../../../src/cli/print-review.ts';
import { cep78Module } from '../../chain/support/tokens.ts';
import { cl, deploy, session, target, transactionV1 } from '../../support/requests.ts';
import { wasmHex } from '../../support/wasm.ts';
import { proxied, withKnownProxy } from '../review/dapp-support.ts';
import {
  bob,
  CSPR,
  facts,
  found,
  KELP,
  PACKAGE,
  permit,
  reviewMessage,
  reviewOf,
  reviewTyped,
  riskIds,
  TOKEN,
  tokenCall,
  transfer,
  typed,
} from '../review/support.ts';
import { CALLED, lookedUp } from './support.ts';

withKnownProxy();

const reachOf = (json, context) => reviewOf(json, context).atWorst.reach;
const byHash = (args = {}) => tokenCall('act', args);
const versioned = (version) => deploy(session.packageByHash(PACKAGE, version, 'act'));
const withMajor = (version, major) =>
  transactionV1(target.stored({ ByPackageHash: { addr: PACKAGE, version, protocol_version_major: major } }), {
    Custom: 'act',
  });
const under = (...withVersion) => lookedUp({ majors: { withVersion, current: 2 } });
const program = (imports, motes?) =>
  deploy(session.wasm(wasmHex(...imports), motes === undefined ? {} : { amount: cl.u512(motes * CSPR) }));
const uref = cl.uref('12'.repeat(32));
const urefKey = cl.raw('Key', `02${uref.bytes}`);
const { auctionContract } = KNOWN_CHAINS.get('casper');

test.each([
  ['a transfer', transfer(), {}, 'stated'],
  ['the auction, by its hash', deploy(session.byHash(auctionContract, 'delegate')), {}, 'stated'],
  [
    'the auction, by a name',
    deploy(session.byName('auction', 'delegate')),
    lookedUp({ contractHash: auctionContract }),
    'account',
  ],
  ['a transfer with payment code', transfer({}, { payment: session.byHash(TOKEN, 'pay') }), {}, 'account'],
  ['a contract’s hash', byHash(), lookedUp(), 'contract'],
  ['the same, offline', byHash(), {}, 'account'],
  [
    'the same, while the node is out',
    byHash(),
    { facts: facts({ contract: { status: 'unavailable', reason: '' } }) },
    'account',
  ],
  ['a contract that is absent', byHash(), { facts: facts({ contract: { status: 'none' } }) }, 'account'],
  ['an entry point that is absent', byHash(), lookedUp({ entryPoint: null }), 'account'],
  ['an entry point that is not listed', byHash(), lookedUp({ entryPoint: undefined }), 'account'],
  ['a Caller', byHash(), lookedUp({ entryPoint: { ...CALLED, runsAs: 'account' } }), 'account'],
  ['a Factory', byHash(), lookedUp({ entryPoint: { ...CALLED, isFactory: true } }), 'account'],
  ['a name', deploy(session.byName('app', 'act')), lookedUp({ upgradable: false }), 'account'],
  ['the latest version', versioned(null), lookedUp(), 'account'],
  [
    'the latest version, if a lock is not known',
    versioned(null),
    lookedUp({ upgradable: undefined }),
    'account',
  ],
  ['a locked package', versioned(null), lookedUp({ upgradable: false }), 'contract'],
  ['a version of the current major alone', versioned(3), under(2), 'contract'],
  ['a version of an older major', versioned(3), under(1), 'account'],
  ['a version of two majors', versioned(3), under(1, 2), 'account'],
  ['a version whose majors are not known', versioned(3), lookedUp(), 'account'],
  ['a version whose major is signed', withMajor(3, 1), under(1, 2), 'contract'],
  ['the latest version of a major', withMajor(null, 2), lookedUp(), 'account'],
  [
    'a known proxy to a locked package',
    proxied(PACKAGE, 'act', {}),
    lookedUp({ upgradable: false }),
    'contract',
  ],
  ['a known proxy to the latest version', proxied(PACKAGE, 'act', {}), lookedUp(), 'account'],
  [
    'a known proxy that passes a URef',
    proxied(PACKAGE, 'act', { a: cl.some(urefKey) }),
    lookedUp({ upgradable: false }),
    'account',
  ],
])('%s', (_, json, context, reach) => {
  expect(reachOf(json, context)).toBe(reach);
});

test.each([
  uref,
  urefKey,
  cl.some(urefKey),
  cl.list({ Option: 'URef' }, [cl.none('URef'), cl.some(uref)]),
  cl.map('Key', 'U8', [[urefKey, cl.u8(1)]]),
  cl.raw({ Result: { ok: 'Unit', err: 'URef' } }, `00${uref.bytes}`),
  cl.raw({ Tuple2: ['Key', 'Any'] }, `${urefKey.bytes}00`),
  cl.raw('Key', `${urefKey.bytes}00`),
])('a URef among the arguments reaches the account, case %#', (value) => {
  expect(
    reachOf(
      byHash([
        ['a', cl.u8(0)],
        ['a', value],
      ]),
      lookedUp(),
    ),
  ).toBe('account');
});

test('other keys and opaque bytes do not', () => {
  const args = {
    a: cl.list('Key', [bob]),
    b: cl.raw('Any', uref.bytes),
    c: cl.raw('PublicKey', '01'),
    d: cl.none('URef'),
  };
  expect(reachOf(byHash(args), lookedUp())).toBe('contract');
});

describe('a program', () => {
  const PAYS = ['get_named_arg', 'get_main_purse', 'transfer_from_purse_to_account'];

  test('that can only read and pay is held to its amount', () => {
    expect(reviewOf(program(PAYS, 900n)).atWorst).toMatchObject({
      reach: 'stated',
      text: 'At worst: up to 900 CSPR, and any purse that the account has saved.',
    });
    expect(reviewOf(program(['get_key'], 900n)).atWorst).toEqual({
      reach: 'stated',
      text: '',
      needsTrust: false,
    });
  });

  test.each(['write', 'add', 'dictionary_put', 'put_key', 'remove_key', 'call_contract', 'get_later_thing'])(
    'that also imports %s reaches the account',
    (name) => {
      expect(reviewOf(program([...PAYS, name], 1n)).atWorst).toMatchObject({
        reach: 'account',
        text: 'At worst: everything in this account, if this program’s author means harm.',
        needsTrust: true,
      });
    },
  );

  test('that is known reaches the account where it could overwrite a named key', () => {
    const module = (name, args) =>
      deploy(session.wasm(cep78Module(name), { nft_contract_hash: cl.hashKey(TOKEN), ...args }));
    const sending = module('transfer_call', { source_key: bob, target_key: bob, token_id: cl.u64(1) });
    const asking = module('balance_of_call', { token_owner: bob, key_name: cl.string('count') });
    const taken = (isTaken) => lookedUp({}, { isNameTaken: found(isTaken) });
    expect(
      [sending, asking].map((json) => [true, false].map((isTaken) => reachOf(json, taken(isTaken)))),
    ).toEqual([
      ['account', 'account'],
      ['account', 'contract'],
    ]);
  });
});

test('the line names the token and the CSPR that is attached, and the terminal prints it', () => {
  const context = lookedUp({ upgradable: false }, { token: KELP });
  const review = reviewOf(proxied(PACKAGE, 'stake', {}, 60n), context);
  const line =
    'It cannot touch your keys, stake or other CSPR. At worst: the 60 CSPR attached, and what this contract holds for you (your KELP) or may already spend.';
  expect(review.atWorst).toMatchObject({ text: line, needsTrust: false });
  expect(printReview(review)).toContain(line);
  expect(review.atWorst.details).toContain('CEP-78');
});

test('it is no risk, and a permit has one where a message has none', () => {
  const review = reviewOf(versioned(null));
  expect([review.atWorst.text, riskIds(review)]).toEqual([
    'At worst: everything in this account, if this contract’s owner means harm.',
    [],
  ]);
  expect(reviewTyped(permit()).atWorst).toEqual({ reach: 'stated', text: '', needsTrust: false });
  expect(reviewTyped(typed('Order(uint256 id)', { id: 1 })).atWorst.reach).toBe('contract');
  expect(reviewMessage('Hello').atWorst).toBeUndefined();
});

test('the reach knows nothing of the dry run', () => {
  for (const file of readdirSync('src/review/reach'))
    expect(readFileSync(`src/review/reach/${file}`, 'utf8'), file).not.toMatch(/outcome/i);
});
