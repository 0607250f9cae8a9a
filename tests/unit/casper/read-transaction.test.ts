import { describe, expect, test } from 'vitest';
import { readTransaction } from '../../../src/casper/read-transaction.ts';
import { parseTimestamp, parseTtl } from '../../../src/casper/time.ts';
import { refusalOf } from '../../support/refusal.ts';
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

const H = 'ab'.repeat(32);
const aDeploy = () => deploy(session.packageByHash(H, null, 'go', { amount: cl.u512(5) }));
const aV1 = () => transactionV1(target.stored({ ByHash: H }), { Custom: 'go' }, { amount: cl.u512(5) });
const call = (json) => json.session.StoredVersionedContractByHash;

function changed(make, change) {
  const json = make();
  change(json);
  return json;
}

describe('forms', () => {
  const [d, v] = [aDeploy(), aV1()];
  test.each([
    ['a bare Deploy', d, d],
    ['{deploy}', { deploy: d }, d],
    ['{Deploy}', { Deploy: d }, d],
    ['{transaction: {Deploy}}', { transaction: { Deploy: d } }, d],
    ['a bare TransactionV1', v, v],
    ['{Version1}', { Version1: v }, v],
    ['{transaction: {Version1}}', { transaction: { Version1: v } }, v],
  ])('%s, as an object and as text', (_, input, { hash }) => {
    expect(readTransaction(input).hash).toBe(hash);
    expect(readTransaction(`\uFEFF${JSON.stringify(input, null, 2)}`).hash).toBe(hash);
  });

  test('hex in any letter case', () => {
    const upper = JSON.stringify(d).replace(/"[0-9a-f]{4,}"/g, (hex) => hex.toUpperCase());
    expect(readTransaction(upper)).toEqual(readTransaction(d));
  });

  test('a version that is left out is the latest, and 0 is not', () => {
    expect(
      readTransaction(changed(aDeploy, (json) => delete call(json).version)).session.target.contract.version,
    ).toBeNull();
    expect(readTransaction(deploy(session.packageByHash(H, 0, 'go'))).session.target.contract.version).toBe(
      0,
    );
    expect(refusalOf(() => readTransaction(changed(aDeploy, (json) => (call(json).version = 0)))).code).toBe(
      'hash-mismatch',
    );
  });

  test('`parsed` and unknown members have no effect', () => {
    const json = changed(aDeploy, (json) => {
      call(json).args[0][1].parsed = 1e30;
      json.header.note = 'safe';
    });
    expect(readTransaction(json)).toEqual(readTransaction(d));
  });

  test('repeated names are kept, in order', () => {
    const { args } = readTransaction(
      deploy(
        session.transfer([
          ['a', cl.u8(2)],
          ['a', cl.u8(1)],
        ]),
      ),
    ).session;
    expect(args.map(({ name, value }) => [name, value.value])).toEqual([
      ['a', 2n],
      ['a', 1n],
    ]);
  });
});

describe('a TransactionV1', () => {
  test.each(ENTRY_POINTS.filter((name) => name !== 'Custom'))('calls %s', (name) =>
    expect(readTransaction(transactionV1('Native', name)).session.entryPoint).toEqual({
      kind: 'built-in',
      name,
    }),
  );

  test.each([
    [{ ByHash: H }, { kind: 'contract-hash', hash: H }],
    [{ ByName: 'é' }, { kind: 'contract-name', name: 'é' }],
    [{ ByPackageHash: { addr: H } }, { kind: 'package-hash', hash: H, version: null, protocolMajor: null }],
    [
      { ByPackageHash: { addr: H, version: 0, protocol_version_major: 0 } },
      { kind: 'package-hash', hash: H, version: 0, protocolMajor: 0 },
    ],
    [
      { ByPackageName: { name: 'p', version: 3, protocol_version_major: null } },
      { kind: 'package-name', name: 'p', version: 3, protocolMajor: null },
    ],
  ])('targets %j', (id, contract) =>
    expect(readTransaction(transactionV1(target.stored(id), { Custom: 'go' })).session.target).toEqual({
      kind: 'stored',
      contract,
    }),
  );

  test.each([
    [
      { Fixed: { gas_price_tolerance: 3, additional_computation_factor: 1 } },
      { kind: 'fixed', gasPriceTolerance: 3, additionalComputationFactor: 1 },
    ],
    [{ Prepaid: { receipt: H } }, { kind: 'prepaid', receipt: H }],
    [
      { PaymentLimited: { payment_amount: 2 ** 53 - 1, gas_price_tolerance: 2, standard_payment: false } },
      { kind: 'limited', amount: 2 ** 53 - 1, gasPriceTolerance: 2, standardPayment: false },
    ],
  ])('is priced %j', (pricing, expected) =>
    expect(readTransaction(transactionV1('Native', 'Burn', {}, { pricing })).pricing).toEqual(expected),
  );

  test('may name its payer by account hash', () => {
    const initiator = { AccountHash: `account-hash-${H}` };
    expect(readTransaction(transactionV1('Native', 'Burn', {}, { initiator })).payer).toEqual({
      accountHash: H,
    });
  });
});

describe('refused, with a code and the cause', () => {
  const text = JSON.stringify(aDeploy());
  const inDeploy = (change) => changed(aDeploy, change);
  const inV1 = (change) => changed(aV1, ({ payload }) => change(payload));
  const cyclic = {};
  cyclic.deploy = cyclic;

  test.each(
    [
      ['not JSON', '{"hash":', 'malformed', 'not valid JSON'],
      ['nothing', undefined, 'malformed', 'not a Deploy or a TransactionV1'],
      ['a cycle', cyclic, 'malformed', 'not JSON data'],
      ['two wrappers', { deploy: aDeploy(), Version1: aV1() }, 'malformed', 'two readings'],
      ['one bare and another wrapped', { ...aDeploy(), Version1: aV1() }, 'malformed', 'two readings'],
      ['a TransactionV1 wrapped as a Deploy', { Deploy: aV1() }, 'malformed', '"header"'],
      [
        'a repeated member',
        text.replace('"session":', '"session":{},"sessio\\u006e":'),
        'malformed',
        '"session" appears twice',
      ],
      [
        'two sessions',
        inDeploy((json) => (json.session.Transfer = { args: [] })),
        'malformed',
        'session: has two variants',
      ],
      [
        'two payments',
        inDeploy((json) => (json.payment.Transfer = null)),
        'malformed',
        'payment: has two variants',
      ],
      [
        'two targets',
        inV1(({ fields }) => (fields.target.Native = null)),
        'malformed',
        'target: has two variants',
      ],
      [
        'two pricing modes',
        inV1((payload) => (payload.pricing_mode.Prepaid = { receipt: H })),
        'malformed',
        'two variants',
      ],
      [
        'two initiators',
        inV1((payload) => (payload.initiator_addr.AccountHash = H)),
        'malformed',
        'two variants',
      ],
      [
        'a session named after a built-in',
        inDeploy((json) => (json.session = { constructor: {} })),
        'malformed',
        '"constructor"',
      ],
      ['a missing member', inDeploy((json) => delete json.header.ttl), 'malformed', 'header.ttl: is missing'],
      [
        'odd hex',
        inDeploy((json) => (call(json).args[0][1].bytes = '010')),
        'malformed',
        'args[0][1].bytes: is hex of odd length',
      ],
      [
        'other characters',
        inDeploy((json) => (call(json).args[0][1].bytes = '0x05')),
        'malformed',
        'not hex digits',
      ],
      [
        'an unknown type',
        inDeploy((json) => (call(json).args[0][1].cl_type = 'U1024')),
        'malformed',
        '"U1024" is not a CL type',
      ],
      [
        'an unsafe integer',
        text.replace('"gas_price":1', '"gas_price":9007199254740993'),
        'malformed',
        'safe integer',
      ],
      ['a fraction', inDeploy((json) => (call(json).version = 1.5)), 'malformed', 'safe integer'],
      ['NaN for a version', inDeploy((json) => (call(json).version = Number.NaN)), 'malformed', 'version'],
      [
        'a version past 32 bits',
        inDeploy((json) => (call(json).version = 2 ** 32)),
        'malformed',
        'safe integer',
      ],
      ['a lone surrogate', deploy(session.byName('\ud800', 'go')), 'malformed', 'lone surrogate'],
      [
        'a short key',
        inDeploy((json) => (json.header.account = PAYER.slice(0, -2))),
        'malformed',
        'must be a public key',
      ],
      [
        'changed bytes',
        inDeploy((json) => (call(json).args[0][1].bytes = '0106')),
        'hash-mismatch',
        'body hash',
      ],
      [
        'a changed header',
        inDeploy((json) => (json.header.chain_name = 'other')),
        'hash-mismatch',
        'deploy hash',
      ],
      ['a changed payload', inV1((payload) => (payload.ttl = '1h')), 'hash-mismatch', 'transaction hash'],
      [
        'VmCasperV2',
        inV1(({ fields }) => (fields.target.Stored.runtime = { VmCasperV2: { transferred_value: 0 } })),
        'unsupported',
        'VmCasperV2',
      ],
      [
        'scheduling',
        inV1(({ fields }) => (fields.scheduling = { FutureEra: 5 })),
        'unsupported',
        'FutureEra',
      ],
      [
        'unnamed arguments',
        inV1(({ fields }) => (fields.args = { Bytesrepr: '00' })),
        'unsupported',
        'Bytesrepr',
      ],
      ['9 MiB', `${text}${' '.repeat(9 * 2 ** 20)}`, 'too-large', '8 MiB'],
      ['9 MiB in few characters', JSON.stringify({ deploy: '€'.repeat(3 * 2 ** 20) }), 'too-large', '8 MiB'],
      [
        'a type 5,000 deep',
        text.replace('"U512"', `${'{"Option":'.repeat(5000)}"U8"${'}'.repeat(5000)}`),
        'too-large',
        'type depth of 50',
      ],
      [
        'an object 100,000 deep',
        JSON.parse(`${'['.repeat(1e5)}${']'.repeat(1e5)}`),
        'too-large',
        'nested too deeply',
      ],
      [
        '101 approvals',
        inDeploy((json) => (json.approvals = Array(101).fill({ signer: PAYER, signature: '01' }))),
        'too-large',
        '100 approvals',
      ],
    ].map(([name, ...rest]) => [name, () => rest]),
  )('%s', (_, row) => {
    const [input, code, cause] = row();
    expect(refusalOf(() => readTransaction(input))).toEqual({
      code,
      message: expect.stringContaining(cause),
    });
  });

  test('outside text in a refusal is made visible', () =>
    expect(
      refusalOf(() => readTransaction(inDeploy((json) => (json.header.ttl = '\u001b[2J')))).message,
    ).toContain('⟨U+001B⟩[2J'));
});

describe('times', () => {
  test.each([
    ['30m', 1_800_000],
    ['30min', 1_800_000],
    ['1h30m', 5_400_000],
    ['1h 30m', 5_400_000],
    ['1day', 86_400_000],
    ['2days', 172_800_000],
    ['1d', 86_400_000],
    ['90s', 90_000],
    ['1800000ms', 1_800_000],
    ['1M', 2_630_016_000],
    ['1s 500ms', 1_500],
    [' 3 0\u0085m ', 1_800_000],
    [`${'0'.repeat(30)}1s`, 1_000],
    ['999999ns 1ns', 1],
  ])('%s is %i ms', (text, milliseconds) => expect(parseTtl(text)).toBe(milliseconds));

  test.each(['', '30', 'm', '-1h', '1.5h', '1h x', '1 fortnight', '1 h r', '\uFEFF1h'])(
    '%j is no duration',
    (text) => expect(refusalOf(() => parseTtl(text)).code).toBe('malformed'),
  );

  test.each([
    '2026-01-15T12:00:00.000Z',
    '2026-01-15T12:00:00Z',
    '2026-01-15T12:00:00',
    '2026-01-15 12:00:00',
    '2026-01-15T12:00:00.000999Z',
    '2026-01-15T12:00:00.000000000000Z',
    '2026-01-15T12:00:00.Z',
  ])('%s is read as UTC', (text) => expect(parseTimestamp(text)).toBe(NOW));

  test('a fraction is refused, as a node refuses it, with the spelling that works', () =>
    expect(refusalOf(() => parseTtl('1.5s')).message).toContain('1s 500ms'));

  test('a leap second is the second before it', () =>
    expect(parseTimestamp('2026-01-15T11:59:60Z')).toBe(NOW - 1000));

  test.each([
    '2026-02-30T12:00:00Z',
    '2026-01-15T24:00:00Z',
    '2026-01-15T12:00:00+02:00',
    '1969-12-31T23:59:59Z',
    '2026-01-15',
  ])('%s is no time', (text) => expect(refusalOf(() => parseTimestamp(text)).code).toBe('malformed'));
});
