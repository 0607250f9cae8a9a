import { describe, expect, test } from 'vitest';
import { readTransaction } from '../../../src/casper/read-transaction.ts';
import { defeatedOutcome, unknownOutcome } from '../../../src/model/outcome.ts';
import { shownChanges } from '../../../src/model/review-outcome.ts';
import { dangerTick, missingTick, trustTick } from '../../../src/model/ticks.ts';
import { trustFrom } from '../../../src/review/index.ts';
import { cl, deploy, NOW, session, target, transactionV1 } from '../../support/requests.ts';
import { wasmHex } from '../../support/wasm.ts';
import { direct, proxied, proxyArguments, ROUTER, withKnownProxy } from '../review/dapp-support.ts';
import { cspr } from '../review/outcome-support.ts';
import {
  CSPR,
  facts,
  found,
  PACKAGE,
  reviewOf,
  riskIds,
  TOKEN,
  tokenCall,
  transfer,
} from '../review/support.ts';
import { lookedUp, succeeded } from './support.ts';

withKnownProxy();

const FRESH = {
  now: NOW,
  origin: 'https://app.example',
  trusted: [],
  plans: { lookups: true, dryRun: false },
};
const OFF = { plans: { lookups: false, dryRun: false } };
const inWallet = (json, context = {}) => reviewOf(json, { ...FRESH, ...context });
const statusOf = (json, context) => inWallet(json, context).atWorst.trust?.status;
const after = (json, context) => ({ trusted: trustFrom(readTransaction(json), { ...FRESH, ...context }) });

const latest = direct(PACKAGE, 'claim', {});
const CALLS = wasmHex('call_contract');
const program = (args = {}, code = CALLS) => deploy(session.wasm(code, args));
const pending = { facts: facts({ contract: { status: 'pending' } }) };

test('a transfer, a call of fixed code and a built-in dApp take no tick', () => {
  for (const [json, context] of [
    [transfer(), {}],
    [tokenCall('claim', {}), lookedUp()],
    [direct(ROUTER, 'claim', {}), pending],
  ]) {
    const review = inWallet(json, context);
    expect([review.atWorst.needsTrust, missingTick(review, [])]).toEqual([false, undefined]);
  }
});

test('a built-in dApp is not vouched for behind an unknown program, or when it is handed a URef', () => {
  expect(statusOf(program(proxyArguments(ROUTER, 'claim', {})), lookedUp())).toBe('due');
  expect(statusOf(direct(ROUTER, 'claim', { a: cl.uref(TOKEN) }), lookedUp())).toBe('due');
  const byName = (args) => deploy(session.packageByName('app', null, 'claim', args));
  expect(
    [{}, { a: cl.uref(TOKEN) }].map((args) => statusOf(byName(args), lookedUp({ packageHash: ROUTER }))),
  ).toEqual([undefined, 'due']);
});

test('code that can be replaced takes its tick, for the words that were shown', () => {
  const review = inWallet(latest, lookedUp());
  expect(missingTick(review, [])).toBe('Read and tick "I trust this contract’s owner" before you sign.');
  expect(missingTick(review, [trustTick(inWallet(program()))])).toBeDefined();
  expect(missingTick(review, [trustTick(review)])).toBeUndefined();
  expect(inWallet(program()).atWorst.trust.question).toBe('I trust this site’s program');
});

test('nothing is signed while a look-up is under way, and no box is drawn', () => {
  for (const context of [{}, pending]) {
    const review = inWallet(tokenCall('claim', {}), context);
    expect([trustTick(review), missingTick(review, [])]).toEqual([undefined, expect.stringMatching(/^Wait/)]);
  }
  expect(statusOf(program(), {})).toBe('due');
});

test('a danger that says as much takes the box’s place, and its tick is for its words', () => {
  const review = inWallet(program({}, wasmHex('add_associated_key')));
  const [danger] = review.risks;
  expect([trustTick(review), missingTick(review, [dangerTick(danger)])]).toEqual([undefined, undefined]);
  expect(missingTick(review, [danger.id, dangerTick({ ...danger, message: 'Milder.' })])).toBeDefined();
});

describe('signing remembers', () => {
  test('a package on that chain, behind a name or a known module too', () => {
    const trusted = { ...after(latest, lookedUp()), ...lookedUp() };
    for (const json of [
      latest,
      deploy(session.packageByName('app', null, 'other')),
      proxied(PACKAGE, 'claim', {}),
    ])
      expect(statusOf(json, trusted)).toBe('given');
    expect(statusOf(deploy(latest.session, { chain: 'casper-test' }), trusted)).toBe('due');
    expect(statusOf(direct(TOKEN, 'claim', {}), trusted)).toBe('due');
    expect(statusOf(program(proxyArguments(PACKAGE, 'claim', {})), trusted)).toBe('due');
    expect(inWallet(latest, trusted).atWorst.text).toContain('everything in this account');
  });

  test('a program by its site, its hash and its target', () => {
    const claiming = (hash, code = CALLS) => program(proxyArguments(hash, 'claim', {}), code);
    const trusted = { ...after(claiming(PACKAGE), lookedUp()), ...lookedUp() };
    expect(statusOf(claiming(PACKAGE), trusted)).toBe('given');
    expect(statusOf(claiming(PACKAGE), { ...trusted, origin: 'https://other.example' })).toBe('due');
    expect(statusOf(claiming(TOKEN), trusted)).toBe('due');
    expect(statusOf(claiming(PACKAGE, wasmHex('call_contract', 'write')), trusted)).toBe('due');
  });

  test('a program by the contract that an ordinary argument names, and by none where two do', () => {
    const naming = (hash, more = {}) => program({ market_contract: cl.byteArray(hash), ...more });
    const trusted = after(naming(PACKAGE), lookedUp());
    expect([PACKAGE, TOKEN].map((hash) => statusOf(naming(hash), trusted))).toEqual(['given', 'due']);
    const two = naming(PACKAGE, { token_package: cl.byteArray(TOKEN) });
    expect([statusOf(two, trusted), after(two, lookedUp()).trusted]).toEqual(['due', []]);
  });

  test.each([{ status: 'none' }, { status: 'unavailable', reason: '' }, { status: 'pending' }])(
    'no target that is $status',
    (contract) => {
      for (const json of [latest, tokenCall('claim', {}), program(proxyArguments(PACKAGE, 'claim', {}))])
        expect(after(json, { facts: facts({ contract }) }).trusted).toEqual([]);
    },
  );

  test('no program whose target could be read in two ways, or not at all', () => {
    const args = proxyArguments(PACKAGE, 'claim', {});
    const trusted = { ...after(program(args), lookedUp()), ...lookedUp() };
    for (const unclear of [
      { contract_package_hash: cl.byteArray(TOKEN) },
      { args: cl.raw('Any', args.args.bytes) },
    ]) {
      const json = program({ ...args, ...unclear });
      expect([statusOf(json, trusted), after(json, lookedUp()).trusted]).toEqual(['due', []]);
    }
  });

  test('with look-ups off, the hash that a call names, and never a name', () => {
    for (const json of [latest, tokenCall('claim', {})])
      expect(statusOf(json, { ...OFF, ...after(json, OFF) })).toBe('given');
    expect(after(deploy(session.byName('app', 'claim')), OFF).trusted).toEqual([]);
  });

  test('the version, so that an upgrade is told once', () => {
    const upgraded = { ...after(latest, lookedUp()), ...lookedUp({ contractHash: 'ab'.repeat(32) }) };
    expect(inWallet(latest, upgraded).atWorst.trust).toMatchObject({
      status: 'given',
      note: expect.stringContaining('upgraded'),
    });
    const ofMajor = target.stored({
      ByPackageHash: { addr: PACKAGE, version: null, protocol_version_major: 2 },
    });
    expect(inWallet(transactionV1(ofMajor, { Custom: 'claim' }), upgraded).atWorst.trust.note).toContain(
      'upgraded',
    );
    expect(inWallet(latest, { ...upgraded, ...after(latest, upgraded) }).atWorst.trust.note).toBeUndefined();
  });
});

describe('CSPR that is handed to code', () => {
  const locked = lookedUp({ upgradable: false });
  const handing = (amount) => proxied(PACKAGE, 'double', {}, amount);
  const needs = (amount, outcome?) => reviewOf(handing(amount), { ...locked, outcome }).atWorst.needsTrust;
  const paidBack = succeeded([cspr(500n)], { paidOut: String(500n * CSPR) });

  test('needs trust over 100 CSPR, unless a whole and successful trial keeps half', () => {
    const keeping = (amount) => [cspr(-amount)];
    expect([needs(100n), needs(500n, succeeded(keeping(250n)))]).toEqual([false, false]);
    const outcomes = [
      undefined,
      paidBack,
      succeeded(keeping(249n)),
      succeeded([{ ...cspr(-500n), purse: 'savings' }]),
      succeeded(keeping(500n), { defeatedBy: 'It hid.' }),
      { ...unknownOutcome('No answer.'), changes: keeping(500n) },
    ];
    expect(outcomes.map((outcome) => needs(500n, outcome))).toEqual(outcomes.map(() => true));
    expect(needs(101n)).toBe(true);
  });

  test('is shown on both sides, and the library’s change stays their sum', () => {
    const { outcome } = reviewOf(handing(500n), { ...locked, outcome: paidBack });
    expect(shownChanges(outcome).map(({ text }) => text)).toEqual([
      '− 500 CSPR handed over',
      '+ 1,000 CSPR paid back',
    ]);
    expect(outcome.changes.map(({ amount }) => amount)).toEqual([String(500n * CSPR)]);
  });

  test('waits for the trial, and is remembered up to that amount and no further', () => {
    expect(statusOf(handing(500n), { ...locked, plans: { lookups: true, dryRun: true } })).toBe('checking');
    const context = { ...locked, outcome: paidBack };
    expect(inWallet(handing(500n), context).atWorst.trust.question).toBe(
      'I trust this contract’s owner with 500 CSPR',
    );
    const trusted = { ...context, ...after(handing(500n), context) };
    expect([400n, 500n, 501n].map((amount) => statusOf(handing(amount), trusted))).toEqual([
      'given',
      'given',
      'due',
    ]);
    expect(statusOf(latest, { ...trusted, ...lookedUp() })).toBe('due');
  });

  test('includes the saved purses that a paying program could empty', () => {
    const paying = program({ amount: cl.u512(CSPR) }, wasmHex('transfer_from_purse_to_account'));
    const saved = [
      found(String(100n * CSPR)),
      found(String(101n * CSPR)),
      { status: 'unavailable', reason: '' },
      { status: 'pending' },
    ];
    expect(saved.map((savedMotes) => statusOf(paying, { facts: facts({ savedMotes }) }))).toEqual([
      undefined,
      'due',
      'due',
      'checking',
    ]);
    expect(statusOf(paying, OFF)).toBe('due');
  });
});

test('until code is trusted, the card does not vouch for it', () => {
  const context = { ...lookedUp(), outcome: succeeded([], { dependsOn: ['time'] }) };
  const [before, trusted] = [context, { ...context, ...after(latest, context) }].map(
    (each) => inWallet(latest, each).outcome,
  );
  expect([before.isUntrusted, before.summary]).toEqual([true, undefined]);
  expect(before.notes).toEqual([
    'This trial moved none of your balances.',
    expect.stringContaining('reads the time'),
  ]);
  expect([trusted.isUntrusted, trusted.summary, trusted.notes]).toEqual([
    undefined,
    'No change to your balances was found',
    [],
  ]);
});

test('a spoilt run is a danger only where the account is in reach, and trust does not lift it', () => {
  const outcome = defeatedOutcome('It reads too much.');
  const risks = (json, context) => riskIds(inWallet(json, { outcome, ...context }));
  expect(risks(latest, { ...lookedUp(), ...after(latest, lookedUp()) })).toEqual(['defeats-dry-run']);
  expect(risks(tokenCall('claim', {}), lookedUp())).toEqual([]);
  expect(risks(latest, { ...lookedUp(), outcome: unknownOutcome('The node is out.') })).toEqual([]);
  // The look-up may yet show fixed code, so the danger waits for it, and Sign with it.
  const waiting = inWallet(latest, { outcome, ...pending, ...after(latest, lookedUp()) });
  expect([riskIds(waiting), waiting.atWorst.trust.status]).toEqual([[], 'checking']);
});
