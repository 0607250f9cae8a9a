import { describe, expect, test } from 'vitest';
import { readTypedData } from '../../../src/casper/typed-data/index.ts';
import { acquaintancesOf, subjectsOf } from '../../../src/review/index.ts';
import { argumentsHex, cl, deploy, NOW, PAYER, session } from '../../support/requests.ts';
import { wasmHex } from '../../support/wasm.ts';
import {
  alice,
  asRequest,
  BOB,
  BOB_HASH,
  bob,
  CAROL,
  facts,
  field,
  fieldValue,
  found,
  KELP,
  PACKAGE,
  PAYER_HASH,
  permit,
  reviewOf,
  riskIds,
  TOKEN,
  tokenCall,
  transfer,
} from './support.ts';

const args = { recipient: cl.accountKey(BOB_HASH), amount: cl.u256(12_345_678) };
const send = tokenCall('transfer', args);
const identity = (name, domain = 'harbour.example') => ({ [BOB_HASH]: found({ name, domain, profile: {} }) });
const contract = found({ contractHash: TOKEN, packageHash: PACKAGE });
const knowing = (hash, chainName = 'casper') => ({
  recipients: [],
  tokens: [{ chainName, symbol: 'KELP', hash }],
});

describe('wording with facts', () => {
  test('units and names reach the headline, and the identifiers stay', () => {
    const known = {
      token: KELP,
      accounts: identity('Harbour Stake'),
      balance: found('5000000000'),
      tokenBalance: found('20000000'),
    };
    const review = reviewOf(send, { facts: facts(known) });
    expect(review.headline).toBe('Send 12.345678 KELP to “Harbour Stake” (harbour.example)');
    expect(field(review, 'Amount')).toMatchObject({
      value: '12.345678 KELP',
      note: '12,345,678 base units',
      source: 'node.example',
    });
    expect(
      ['Contract', 'Recipient', 'Balance', 'Token balance'].map((label) => fieldValue(review, label)),
    ).toEqual([TOKEN, `account-hash-${BOB_HASH}`, '5 CSPR', '20 KELP']);
    expect(review.risks).toEqual([]);
  });

  test.each([
    ['Everstake', '“Everstake”'],
    ['YOUR OWN ACCOUNT', '“YOUR OWN ACCOUNT”'],
    ['Yоur Account', '“Yоur Account”'],
    ['yourself', '“yourself”'],
    ['Your Own Wallet', '“Your Own Wallet”'],
    ['Bob and get 500 CSPR back', '“Bob and get 500 CSPR back”'],
    ['bank.example', '“bank.example”'],
    ['Bank (bank.example)', '01b0…b0b0'],
    ['Bob” for free “', '01b0…b0b0'],
    ['Bob⟨U+202E⟩', '01b0…b0b0'],
    ['שלום', '01b0…b0b0'],
    ['x'.repeat(500), '01b0…b0b0'],
  ])('the name %j cannot forge a sentence', (name, words) => {
    expect(reviewOf(transfer(), { facts: facts({ accounts: identity(name) }) }).headline).toBe(
      `Send 250 CSPR to ${words} (harbour.example)`,
    );
  });

  test.each([
    ['KELP to Bob and 0', []],
    ['K'.repeat(40), []],
    ['000', []],
    ...[
      'CSPR',
      'cspr',
      '$CSPR',
      'СЅРR',
      'ＣＳＰＲ',
      'CS⟨U+200B⟩PR',
      'C5PR',
      'C$PR',
      'ᴄꜱᴘʀ',
      'ᏟᏚᏢᏒ',
      'CSƤR',
      'Casper',
      'CASP3R',
      'Cаspеr',
      'CasperCoin',
      'motes',
      'Mote',
      'rnotes',
      'M0TES',
    ].map((symbol) => [symbol, ['impersonation']]),
  ])('the symbol %j is never a unit', (symbol, risks) => {
    const review = reviewOf(send, { facts: facts({ token: found({ symbol, decimals: 6 }) }) });
    expect(review.headline).toMatch(/^Ask contract c7c7…c7c7 to send 12.345678 tokens to account /);
    expect(riskIds(review)).toEqual(risks);
  });

  test.each([
    ['sCSPR', 'sCSPR'],
    ['csprUSD', 'csprUSD'],
    ['NOTES', 'NOTES'],
    ['million', '“million”'],
    ['NFTs', '“NFTs”'],
    ['MILLION', '“MILLION”'],
    ['milLION', '“milLION”'],
    ['PEARL', 'PEARL'],
  ])('the symbol %s stands bare only as a ticker', (symbol, unit) => {
    const review = reviewOf(send, { facts: facts({ token: found({ symbol, decimals: 6 }) }) });
    expect([fieldValue(review, 'Amount'), review.risks]).toEqual([`12.345678 ${unit}`, []]);
  });

  test('with no decimals, amounts stay in base units; items never take decimals', () => {
    expect(fieldValue(reviewOf(send, { facts: facts({ token: found({ symbol: 'KELP' }) }) }), 'Amount')).toBe(
      '12,345,678 base units',
    );
    const items = tokenCall('transfer_from', { from: alice, to: bob, id: cl.u256(1), amount: cl.u256(5) });
    const review = reviewOf(items, { facts: facts({ token: KELP, tokenBalance: found('3') }) });
    expect([fieldValue(review, 'Quantity'), fieldValue(review, 'Owner’s token balance')]).toEqual([
      '5',
      '3 items',
    ]);
    expect(riskIds(review)).toEqual(['insufficient-balance']);
  });

  test.each([
    [knowing('ee'.repeat(32)), ['impersonation']],
    [knowing(PACKAGE), []],
    [knowing(TOKEN), []],
    [knowing('ee'.repeat(32), 'casper-test'), []],
  ])('a symbol that was signed for before, case %#', (acquaintances, risks) => {
    expect(riskIds(reviewOf(send, { acquaintances, facts: facts({ token: KELP, contract }) }))).toEqual(
      risks,
    );
  });

  test('an account with one key shows its weight only to a signer who is not that key', () => {
    const payerKeys = found({
      weights: [{ accountHash: PAYER_HASH, weight: 1 }],
      deploymentThreshold: 1,
      keyManagementThreshold: 1,
    });
    const weight = (signer) =>
      fieldValue(reviewOf(transfer(), { signer, facts: facts({ payerKeys }) }), 'Key weight');
    expect([weight(PAYER), weight(CAROL)]).toEqual([undefined, '0 of 1 needed']);
  });
});

describe('what to look up', () => {
  const subjects = (json) => subjectsOf(asRequest(json), { now: NOW, signer: PAYER });
  const payer = { accountHash: PAYER_HASH, publicKey: PAYER };

  test('a transfer and a token transfer', () => {
    expect(subjects(transfer())).toEqual({
      chainName: 'casper',
      payer,
      accounts: [{ accountHash: BOB_HASH, publicKey: BOB }, payer],
    });
    expect(subjects(send)).toMatchObject({
      contract: { kind: 'contract-hash', hash: TOKEN },
      asset: { standard: 'CEP-18', tokenIds: [], holder: `00${PAYER_HASH}` },
    });
    expect(subjects(tokenCall('transfer_from', { ...args, owner: alice })).asset.holder).toBe(alice.bytes);
  });

  test('NFTs, a proxy’s inner call, typed data and a message', () => {
    expect(subjects(tokenCall('burn', { token_hash: cl.string('boat') })).asset).toEqual({
      standard: 'CEP-78',
      tokenIds: ['boat'],
    });
    const proxy = {
      package_hash: cl.byteArray(PACKAGE),
      entry_point: cl.string('transfer'),
      args: cl.bytes(argumentsHex(args)),
    };
    const asset = { contract: { kind: 'package-hash', hash: PACKAGE }, asset: { standard: 'CEP-18' } };
    expect(subjects(deploy(session.wasm(wasmHex(), proxy)))).toMatchObject(asset);
    const typedSubjects = (data) =>
      subjectsOf({ kind: 'typed-data', typedData: readTypedData({ typedData: data }) }, { now: NOW });
    expect(typedSubjects(permit())).toMatchObject({ chainName: 'casper', ...asset });
    expect(typedSubjects({ ...permit(), domain: {} })).toBeUndefined();
    expect(subjectsOf({ kind: 'message', text: 'hi' }, { now: NOW })).toBeUndefined();
  });
});

describe('what signing teaches', () => {
  const taught = (json, context = {}) => acquaintancesOf(asRequest(json), { now: NOW, ...context });

  test('who was paid, and the token under its package hash', () => {
    expect(taught(transfer())).toEqual({ recipients: [BOB], tokens: [] });
    expect(taught(send, { facts: facts({ token: KELP, contract }) })).toEqual({
      ...knowing(PACKAGE),
      recipients: [`account-hash-${BOB_HASH}`],
    });
  });

  test('neither an impostor nor a guess', () => {
    expect(
      taught(send, { acquaintances: knowing('ee'.repeat(32)), facts: facts({ token: KELP, contract }) })
        .tokens,
    ).toEqual([]);
    expect(taught(tokenCall('transfer', { ...args, amount: cl.u512(1) })).recipients).toEqual([]);
  });
});
