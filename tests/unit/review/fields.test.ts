import { ed25519 } from '@noble/curves/ed25519.js';
import { describe, expect, test } from 'vitest';
import { accountHashOf } from '../../../src/casper/keys.ts';
import {
  cl,
  deploy,
  ENTRY_POINTS,
  NOW,
  PAYER,
  session,
  target,
  transactionV1,
} from '../../support/requests.ts';
import { wasmHex } from '../../support/wasm.ts';
import {
  BOB,
  BOB_HASH,
  callFields,
  facts,
  field,
  fieldValue,
  found,
  nativeCall,
  PAYER_HASH,
  reviewOf,
  riskIds,
  TOKEN,
  tokenCall,
  transfer,
} from './support.ts';

describe('the fields of each kind', () => {
  const pack = (name, version) => ({ 'Contract Package': name, 'Contract Version': version });
  test.each([
    [session.byHash(TOKEN, 'go'), { ByHash: TOKEN }, { Contract: TOKEN }],
    [session.byName('dex', 'go'), { ByName: 'dex' }, { Contract: 'dex' }],
    [session.packageByHash(TOKEN, 0, 'go'), { ByPackageHash: { addr: TOKEN, version: 0 } }, pack(TOKEN, '0')],
    [
      session.packageByHash(TOKEN, null, 'go'),
      { ByPackageHash: { addr: TOKEN, version: null } },
      pack(TOKEN, 'latest'),
    ],
    [
      session.packageByName('dex', undefined, 'go'),
      { ByPackageName: { name: 'dex' } },
      pack('dex', 'latest'),
    ],
  ])('a stored call and its TransactionV1 twin, case %#', (call, id, identity) => {
    for (const review of [
      reviewOf(deploy(call)),
      reviewOf(transactionV1(target.stored(id), { Custom: 'go' })),
    ]) {
      expect(Object.entries(callFields(review))).toEqual(
        Object.entries({ Type: 'Contract call', ...identity, 'Entry point': 'go' }),
      );
      const { subject, note = '', value, display } = review.fields[1];
      expect(subject).toEqual({ kind: 'contract' });
      expect([note.includes('alias'), display]).toEqual(
        value === 'dex' ? [true, undefined] : [false, 'identifier'],
      );
    }
  });

  test.each(ENTRY_POINTS)('every target is shown for what it is with the entry point %s', (name) => {
    const entry = name === 'Custom' ? { Custom: 'Transfer' } : name;
    const shown = entry.Custom ?? name;
    const args = { amount: cl.u512(1), target: cl.publicKey(BOB) };
    const [native, stored, wasm] = ['Native', target.stored({ ByHash: TOKEN }), target.wasm(wasmHex())].map(
      (called) => reviewOf(transactionV1(called, entry, args)),
    );
    const isNative = name !== 'Call' && name !== 'Custom';
    expect(callFields(native)).toMatchObject(
      isNative ? { Type: name } : { Type: 'Native call', 'Entry point': shown },
    );
    expect(native.headline.startsWith('Send')).toBe(name === 'Transfer');
    expect(callFields(stored)).toEqual({ Type: 'Contract call', Contract: TOKEN, 'Entry point': shown });
    expect(stored.headline).toBe(`Call “${shown}” on contract c7c7…c7c7`);
    expect([fieldValue(wasm, 'Type'), fieldValue(wasm, 'Entry point')]).toEqual([
      'WASM',
      name === 'Call' ? undefined : shown,
    ]);
    expect(riskIds(wasm)).toEqual(['wasm']);
  });

  test('the protocol major version and the install flag', () => {
    const stored = target.stored({ ByPackageHash: { addr: TOKEN, version: 1, protocol_version_major: 2 } });
    expect(fieldValue(reviewOf(transactionV1(stored, { Custom: 'go' })), 'Protocol major version')).toBe('2');
    const flag = (isSet) =>
      fieldValue(reviewOf(transactionV1(target.wasm(wasmHex(), isSet), 'Call')), 'Installs or upgrades');
    expect([flag(true), flag(false)]).toEqual(['Yes', undefined]);
  });
});

describe('arguments', () => {
  test('one that cannot be decoded is hex and flagged, and the others are whole', () => {
    const args = {
      map: cl.raw(
        { List: { Map: { key: 'String', value: 'String' } } },
        '010000000100000001000000610100000062',
      ),
      key: cl.raw('Key', `ff${TOKEN}`),
      good: cl.raw('String', '02000000c3a9'),
      miscounted: cl.raw('String', '01000000c3a9'),
    };
    const rows = reviewOf(tokenCall('go', args)).arguments;
    expect(rows.map(({ value }) => value)).toEqual(['[{a: b}]', `ff${TOKEN}`, 'é', '01000000c3a9']);
    expect(rows.map(({ risks }) => risks)).toEqual([
      undefined,
      ['undecodable-argument'],
      undefined,
      ['undecodable-argument'],
    ]);
    expect(rows[3].note).toContain('counts characters instead of bytes');
  });

  test('the first of a repeated name counts, and both are shown', () => {
    const review = reviewOf(
      nativeCall('Transfer', [
        ['amount', cl.u512(9e9)],
        ['target', cl.publicKey(BOB)],
        ['amount', cl.u512(1)],
      ]),
    );
    expect(review.headline).toBe('Send 9 CSPR to 01b0…b0b0');
    expect(review.arguments[2]).toMatchObject({
      value: '1',
      note: expect.stringMatching(/^Ignored/),
      risks: ['duplicate-argument'],
    });
  });

  test.each(['202E', '200F', '200B'])('U+%s is spelt out wherever it stands', (code) => {
    const text = `a${String.fromCodePoint(Number.parseInt(code, 16))}b`;
    const review = reviewOf(deploy(session.byName(text, text, { [text]: cl.string(text) }), { chain: text }));
    expect(JSON.stringify(review)).not.toContain(text);
    expect(review.headline).toBe(`Call “a⟨U+${code}⟩b” on the contract saved as “a⟨U+${code}⟩b”`);
    expect(review.arguments[0].risks).toEqual(['hidden-characters']);
  });

  test('a string is spelt out inside a larger value too', () => {
    const review = reviewOf(tokenCall('go', { a: cl.list('String', [cl.string('a\u202Eb')]) }));
    expect([review.arguments[0].value, riskIds(review)]).toEqual(['[a⟨U+202E⟩b]', ['hidden-characters']]);
  });

  test('an entry point cannot close its quotation marks or run on', () => {
    const { headline } = reviewOf(tokenCall(`x” is free. Then “${'y'.repeat(500)}`, {}));
    expect(headline.match(/[“”]/g)).toHaveLength(2);
    expect(headline.length).toBeLessThan(80);
  });
});

describe('the signing section', () => {
  const signing = (json, context) => callFields(reviewOf(json, context), 'signing');

  test('an ordinary request', () => {
    const json = transfer();
    const review = reviewOf(json, { signer: PAYER });
    expect(callFields(review, 'signing')).toEqual({
      'Signing account': PAYER,
      Network: 'casper',
      Fee: '0.1 CSPR',
      Created: '2026-01-15T12:00:00.000Z',
      Expires: '2026-01-15T12:30:00.000Z',
      Hash: json.hash,
    });
    expect(field(review, 'Expires').countdownTo).toBe(NOW + 1_800_000);
    expect(review.network).toEqual({ chainName: 'casper', label: 'Mainnet' });
    expect(review.paymentArguments).toBeUndefined();
  });

  test('the payer is shown when it differs or no signer is given, and own accounts are named', () => {
    expect(signing(transfer())['Paying account']).toBe(PAYER);
    const review = reviewOf(transfer(), {
      signer: BOB,
      ownAccounts: [{ publicKey: BOB, accountHash: BOB_HASH, name: 'Savings' }],
    });
    expect(fieldValue(review, 'Paying account')).toBe(PAYER);
    expect(field(review, 'Signing account')).toMatchObject({
      value: BOB,
      note: 'Your account “Savings”',
      subject: { kind: 'account', accountHash: BOB_HASH },
    });
    expect(review.headline).toBe('Send 250 CSPR to your account “Savings”');
  });

  test('a payer given by its hash is the signer with that hash', () => {
    const json = nativeCall('Burn', {}, { initiator: { AccountHash: `account-hash-${PAYER_HASH}` } });
    expect(signing(json, { signer: PAYER })).not.toHaveProperty('Paying account');
  });

  test.each([
    ['0400f90295', '2.5 CSPR'],
    ['0101', '0.000000001 CSPR'],
    ['0701000000000020', '9,007,199.254740993 CSPR'],
    ['0100', '0 CSPR'],
  ])('a payment of %s is %s', (bytes, fee) => {
    expect(
      signing(tokenCall('go', {}, { payment: session.wasm('', { amount: cl.raw('U512', bytes) }) })).Fee,
    ).toBe(fee);
  });

  test.each([
    [
      { Fixed: { gas_price_tolerance: 3, additional_computation_factor: 2 } },
      {
        Fee: 'Set by the network',
        'Pricing mode': 'Fixed',
        'Extra computation': '2',
        'Gas price tolerance': '3',
      },
    ],
    [{ Prepaid: { receipt: TOKEN } }, { 'Pricing mode': 'Prepaid', Receipt: TOKEN }],
    [
      { PaymentLimited: { payment_amount: 1e9, gas_price_tolerance: 1, standard_payment: false } },
      { Fee: '1 CSPR', Payment: 'Custom' },
    ],
  ])('pricing that is not ordinary, case %#', (pricing, expected) => {
    expect(signing(nativeCall('Burn', {}, { pricing }))).toMatchObject(expected);
  });

  test('dependencies and extra payment arguments', () => {
    const payment = session.wasm('', { amount: cl.u512(1), tip: cl.u8(2) });
    const review = reviewOf(transfer({}, { payment, dependencies: [TOKEN] }));
    expect(fieldValue(review, 'Depends on')).toBe(TOKEN);
    expect(review.paymentArguments.map(({ name }) => name)).toEqual(['amount', 'tip']);
  });

  test('earlier approvals are verified, and only valid ones add weight, once', () => {
    const json = transfer();
    const { secretKey, publicKey } = ed25519.keygen();
    const hex = (bytes) => `01${Buffer.from(bytes).toString('hex')}`;
    const approval = {
      signer: hex(publicKey),
      signature: hex(ed25519.sign(Buffer.from(json.hash, 'hex'), secretKey)),
    };
    const weights = [
      [PAYER, 1],
      [approval.signer, 2],
      [BOB, 4],
    ].map(([key, weight]) => ({ accountHash: accountHashOf(key), weight }));
    const context = {
      signer: PAYER,
      facts: facts({ payerKeys: found({ weights, deploymentThreshold: 5, keyManagementThreshold: 5 }) }),
    };
    const review = reviewOf(
      { ...json, approvals: [approval, approval, { ...approval, signer: BOB }] },
      context,
    );
    expect(callFields(review, 'signing')).toMatchObject({
      'Signed by': approval.signer,
      'Invalid approval': BOB,
      'Key weight': '3 of 5 needed',
    });
    expect(field(review, 'Signed by').note).toBe('Signature verified. Weight 2');
    expect(field(review, 'Key weight')).toMatchObject({
      role: 'weight',
      note: 'Counting this signature. More signatures are needed.',
    });
    const again = reviewOf({ ...json, approvals: [approval] }, { ...context, signer: approval.signer });
    expect(field(again, 'Key weight')).toMatchObject({
      value: '2 of 5 needed',
      note: expect.stringContaining('has signed already'),
    });
    expect(field(review, 'Invalid approval').risks).toEqual(['invalid-approval']);
    expect(reviewOf({ ...json, approvals: [approval] }).risks).toEqual([]);
  });
});
