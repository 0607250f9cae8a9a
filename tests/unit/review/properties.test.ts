import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KNOWN_CHAINS } from '../../../src/casper/chains.ts';
import { Refusal } from '../../../src/casper/refusal.ts';
import { WASM_HEADER } from '../../../src/demo/gallery/wasm.ts';
import { FAMILIES } from '../../../src/review/calls/recognise-standard.ts';
import { MINT_CALLS } from '../../../src/review/calls/system/native.ts';
import { STAKING_CALLS } from '../../../src/review/calls/system/staking.ts';
import { acquaintancesOf, review, subjectsOf } from '../../../src/review/index.ts';
import { visible } from '../../../src/text/visible.ts';
import { cl, deploy, ENTRY_POINTS, NOW, PAYER, session } from '../../support/requests.ts';
import { validModules } from '../../support/wasm.ts';
import {
  asRequest,
  BOB,
  BOB_HASH,
  bob,
  exchange,
  facts,
  found,
  MAX,
  nativeCall,
  PACKAGE,
  reviewMessage,
  reviewOf,
  riskIds,
  TOKEN,
  transfer,
} from './support.ts';

const toHex = (bytes) => Buffer.from(bytes).toString('hex');
const text = fc.string({ unit: 'binary', maxLength: 12 });
const amounts = fc.oneof(fc.constant(MAX), fc.bigInt(0n, 10n ** 13n));
const PROPER = {
  Key: fc.constantFrom(bob, exchange, cl.accountKey(BOB_HASH), cl.hashKey(TOKEN)),
  PublicKey: fc.constant(cl.publicKey(BOB)),
  U256: amounts.map(cl.u256),
  U512: amounts.map(cl.u512),
  U64: fc.bigInt(0n, 2n ** 64n - 1n).map(cl.u64),
  Bool: fc.boolean().map(cl.bool),
  String: text.map(cl.string),
  List: fc.oneof(
    fc.constant(cl.bytes('00')),
    fc.array(amounts.map(cl.u256)).map((items) => cl.list('U256', items)),
  ),
};
const TYPES = [
  ...Object.keys(PROPER).slice(0, -1),
  'I64',
  'URef',
  'Any',
  'Unit',
  { List: 'U256' },
  { Option: 'U64' },
  { ByteArray: 32 },
  { Map: { key: 'Key', value: 'U8' } },
];
const noise = fc
  .tuple(fc.constantFrom(...TYPES), fc.uint8Array({ maxLength: 40 }))
  .map(([type, bytes]) => cl.raw(type, toHex(bytes)));
const anyValue = fc.oneof(noise, ...Object.values(PROPER));

function requestFor(name, args) {
  if (ENTRY_POINTS.includes(name)) return nativeCall(name, args);
  const isStaking = STAKING_CALLS.some(({ names }) => names.includes(name));
  return deploy(session.byHash(isStaking ? KNOWN_CHAINS.get('casper').auctionContract : TOKEN, name, args));
}

/** Requests with the names of a known call, whose values are mostly right and sometimes anything. */
const calls = fc
  .constantFrom(...MINT_CALLS, ...STAKING_CALLS, ...FAMILIES.flatMap((family) => family.calls))
  .chain(({ names, params }) => {
    const args = Object.entries(params).map(([key, { names = [key], types }]) =>
      fc.tuple(
        fc.constantFrom(...names),
        fc.oneof(
          { weight: 4, arbitrary: PROPER[types[0]?.name] ?? anyValue },
          { weight: 1, arbitrary: anyValue },
        ),
      ),
    );
    return fc
      .tuple(
        fc.constantFrom(...names, ...names, ...names, 'set_associated_keys'),
        fc.tuple(...args),
        fc.array(fc.tuple(text, anyValue), { maxLength: 2 }),
      )
      .map(([name, expected, extra]) => requestFor(name, [...expected, ...extra]));
  });

function readOrSkip(json) {
  try {
    return asRequest(json);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    fc.pre(false);
  }
}

function expectSound(request) {
  const context = { now: NOW, signer: PAYER };
  const reviewed = review(request, context);
  expect(riskIds(reviewed)).not.toContain('not-checked');
  expect(reviewed.arguments).toHaveLength(request.transaction.session.args.length);
  const json = JSON.stringify(reviewed, (key, value) => (key === 'subject' ? undefined : value));
  expect(visible(json)).toBe(json);
  expect(json).not.toMatch(/undefined|NaN|\[object|\\u00/);
  expect(subjectsOf(request, context).chainName).toBe('casper');
  expect(acquaintancesOf(request, context).tokens).toEqual([]);
}

test('arbitrary argument bytes never crash a review, and nothing hidden reaches it', () => {
  fc.assert(
    fc.property(calls, (json) => expectSound(readOrSkip(json))),
    { seed: 3, numRuns: 500 },
  );
}, 60_000);

test('arbitrary module bytes never crash a review, as session or as payment', () => {
  const modules = fc.oneof(
    fc.uint8Array(),
    validModules,
    fc.array(fc.nat(12), { maxLength: 30 }).map((rest) => [...WASM_HEADER, ...rest]),
  );
  const property = fc.property(modules, (code) => {
    const program = session.wasm(toHex(code));
    expectSound(asRequest(deploy(program, { payment: program })));
  });
  fc.assert(property, { seed: 4, numRuns: 150 });
}, 60_000);

test('a fact never removes a risk, hides an identifier or changes an argument', () => {
  const fact = (value) =>
    fc.oneof(
      value.map(found),
      value.map(found),
      fc.constantFrom(undefined, { status: 'pending' }, { status: 'none' }),
    );
  const name = fc.oneof(text.map(visible), fc.constantFrom('CSPR', 'KELP'));
  const amount = fc.oneof(amounts.map(String), text);
  const anyFacts = fc.record({
    contract: fact(fc.record({ contractHash: fc.constant(TOKEN), packageHash: fc.constant(PACKAGE), name })),
    token: fact(
      fc.record(
        { name, symbol: name, decimals: fc.integer({ min: -1, max: 300 }), totalSupply: amount },
        { requiredKeys: [] },
      ),
    ),
    balance: fact(amount),
    tokenBalance: fact(amount),
    accounts: fc.record({ [BOB_HASH]: fact(fc.record({ name, domain: fc.domain() })) }),
    tampered: fc.array(fc.domain(), { maxLength: 1 }),
  });
  const identifiers = ({ fields }) =>
    fields.filter(({ display }) => display === 'identifier').map(({ label, value }) => [label, value]);
  const values = (reviewed) => reviewed.arguments.map(({ name, type, value }) => [name, type, value]);
  const property = fc.property(calls, anyFacts, (json, known) => {
    const request = readOrSkip(json);
    const [before, after] = [undefined, facts(known)].map((each) =>
      review(request, { now: NOW, facts: each }),
    );
    const graded = ({ risks }) => risks.map(({ id, severity }) => `${id} ${severity}`);
    expect(graded(after)).toEqual(expect.arrayContaining(graded(before)));
    expect(riskIds(after)).not.toContain('not-checked');
    expect(identifiers(after)).toEqual(identifiers(before));
    expect(values(after)).toEqual(values(before));
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
}, 60_000);

test('a review is plain JSON data', () => {
  for (const reviewed of [
    reviewOf(transfer(), { signer: BOB }),
    reviewMessage('a.example wants you to sign in'),
  ]) {
    expect(JSON.parse(JSON.stringify(reviewed))).toStrictEqual(reviewed);
  }
});
