import sdk from 'casper-js-sdk';
import sdk2 from 'casper-js-sdk-v2';
import { describe, expect, test } from 'vitest';
import { formatValue } from '../../../src/casper/format-value.ts';
import { readTransaction } from '../../../src/casper/read-transaction.ts';
import { isValidApproval } from '../../../src/casper/signature.ts';

const H = 'c7'.repeat(32);
const bytes = Buffer.from(H, 'hex');
const WASM = Uint8Array.from(Buffer.from('0061736d01000000', 'hex'));
const values = ({ session }) =>
  Object.fromEntries(session.args.map((argument) => [argument.name, formatValue(argument)]));

describe('casper-js-sdk 2.15', () => {
  const { CLValueBuilder: value, DeployUtil, Keys, RuntimeArgs } = sdk2;
  const item = DeployUtil.ExecutableDeployItem;
  const args = RuntimeArgs.fromMap({
    text: value.string('é'),
    zero: value.u512(0),
    negative: value.i64(-5),
    key: value.key(new sdk2.CLAccountHash(bytes)),
    map: value.map([[value.string('a'), value.list([value.u32(1), value.u32(2)])]]),
    tuple: value.tuple2([value.bool(true), value.unit()]),
  });
  const expected = {
    text: 'é',
    zero: '0',
    negative: '-5',
    key: `account-hash-${H}`,
    map: '{a: [1, 2]}',
    tuple: '(true, ())',
  };

  describe.each([Keys.Ed25519.new(), Keys.Secp256K1.new()])('on $signatureAlgorithm', (keys) => {
    test.each([
      ['module bytes', item.newModuleBytes(WASM, args), expected],
      ['by hash', item.newStoredContractByHash(bytes, 'go', args), expected],
      ['by name', item.newStoredContractByName('name', 'go', args), expected],
      ['package by hash', item.newStoredVersionContractByHash(bytes, 2, 'go', args), expected],
      ['package by name', item.newStoredVersionContractByName('name', null, 'go', args), expected],
      [
        'transfer',
        item.newTransfer(25, keys.publicKey, null, 7),
        { amount: '25', target: keys.publicKey.toHex(false), id: '7' },
      ],
    ])('%s', (_, session, expectedValues) => {
      const params = new DeployUtil.DeployParams(keys.publicKey, 'casper-test', 1, 5_400_000, [bytes]);
      const deploy = DeployUtil.makeDeploy(params, session, DeployUtil.standardPayment(1e8)).sign([keys]);
      const read = readTransaction(DeployUtil.deployToJson(deploy));
      expect(read.hash).toBe(Buffer.from(deploy.hash).toString('hex'));
      expect(read.payer.accountHash).toBe(Buffer.from(keys.accountHash()).toString('hex'));
      expect(values(read)).toEqual(expectedValues);
      expect(isValidApproval(read.approvals[0], read.hash)).toBe(true);
      expect(isValidApproval(read.approvals[0], H)).toBe(false);
    });
  });
});

describe('casper-js-sdk 5', () => {
  const { CLValue } = sdk;
  const { publicKey } = sdk.PrivateKey.generate(sdk.KeyAlgorithm.SECP256K1);
  const key = publicKey.toHex().toLowerCase();
  const args = sdk.Args.fromMap({
    amount: CLValue.newCLUInt256('1000000'),
    recipient: CLValue.newCLKey(sdk.Key.newKey(`hash-${H}`)),
    maybe: CLValue.newCLOption(CLValue.newCLString('text')),
    list: CLValue.newCLList(sdk.CLTypeBool, [CLValue.newCLValueBool(true)]),
  });
  const expected = { amount: '1000000', recipient: `hash-${H}`, maybe: 'text', list: '[true]' };
  const call = () => new sdk.ContractCallBuilder().entryPoint('go').runtimeArgs(args);
  const finish = (builder) => builder.from(publicKey).chainName('casper-test').payment(1e8);

  describe.each([
    ['build', 'TransactionV1'],
    ['buildFor1_5', 'Deploy'],
  ])('%s', (method, format) => {
    test.each([
      ['by hash', () => call().byHash(H), { contract: { kind: 'contract-hash', hash: H } }],
      ['by name', () => call().byName('name'), { contract: { kind: 'contract-name', name: 'name' } }],
      [
        'package by hash',
        () => call().byPackageHash(H, 2),
        { contract: { kind: 'package-hash', hash: H, version: 2 } },
      ],
      [
        'package by name',
        () => call().byPackageName('name'),
        { contract: { kind: 'package-name', name: 'name', version: null } },
      ],
      [
        'module bytes',
        () => new sdk.SessionBuilder().wasm(WASM).installOrUpgrade().runtimeArgs(args),
        { code: WASM },
      ],
    ])('%s', (_, builder, target) => {
      const built = finish(builder())[method]();
      const read = readTransaction(built.toJSON());
      expect(read).toMatchObject({ format, hash: built.hash.toHex(), session: { target } });
      expect(values(read)).toEqual(expected);
    });
  });

  test.each([
    [
      'Transfer',
      () => new sdk.NativeTransferBuilder().target(publicKey).amount('25').id(7),
      { target: key, amount: '25', id: '7' },
    ],
    [
      'Delegate',
      () => new sdk.NativeDelegateBuilder().validator(publicKey).amount('25'),
      { validator: key, amount: '25' },
    ],
    [
      'Undelegate',
      () => new sdk.NativeUndelegateBuilder().validator(publicKey).amount('25'),
      { delegator: key },
    ],
    [
      'Redelegate',
      () => new sdk.NativeRedelegateBuilder().validator(publicKey).newValidator(publicKey).amount('25'),
      { new_validator: key },
    ],
    [
      'AddBid',
      () => new sdk.NativeAddBidBuilder().validator(publicKey).amount('25').delegationRate(5),
      { delegation_rate: '5' },
    ],
    [
      'WithdrawBid',
      () => new sdk.NativeWithdrawBidBuilder().validator(publicKey).amount('25'),
      { public_key: key },
    ],
    ['ActivateBid', () => new sdk.NativeActivateBidBuilder().validator(publicKey), { validator: key }],
    [
      'ChangeBidPublicKey',
      () => new sdk.NativeChangeBidPublicKeyBuilder().previousPublicKey(publicKey).newPublicKey(publicKey),
      { new_public_key: key },
    ],
  ])('native %s', (name, builder, expectedValues) => {
    const built = finish(builder()).build();
    const read = readTransaction(built.toJSON());
    expect(read).toMatchObject({ hash: built.hash.toHex(), session: { entryPoint: { name } } });
    expect(values(read)).toMatchObject(expectedValues);
  });

  test('a protocol major version, and a payer known by account hash', () => {
    const built = call()
      .byPackageHash(H, 2, 1)
      .fromAccountHash(publicKey.accountHash())
      .chainName('c')
      .payment(1)
      .build();
    expect(readTransaction(built.toJSON())).toMatchObject({
      hash: built.hash.toHex(),
      payer: { accountHash: publicKey.accountHash().toHex() },
      session: { target: { contract: { protocolMajor: 1 } } },
    });
  });
});
