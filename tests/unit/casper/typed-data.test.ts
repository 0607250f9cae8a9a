import { keccak_256 } from '@noble/hashes/sha3.js';
import { describe, expect, test } from 'vitest';
import { formatValue } from '../../../src/casper/format-value.ts';
import { readTypedData } from '../../../src/casper/typed-data/index.ts';
import { PERMIT, permit, typed } from '../review/support.ts';

const read = (typedData, options) => readTypedData({ typedData, options });
const shown = (members) =>
  members.map(({ path, value }) => `${path} = ${formatValue({ value, bytes: new Uint8Array() })}`);
const one = (type, value) => typed(`T(${type} a)`, { a: value });
const withTypes = (types, message) => ({ domain: {}, types, primaryType: 'T', message });

function refusal(typedData, options) {
  try {
    read(typedData, options);
  } catch (error) {
    return `${error.errorCode}: ${error.message}`;
  }
}

describe('digests', () => {
  test('casper-eip-712’s permit', () => {
    const members = {
      owner: `0x00${'ab'.repeat(32)}`,
      spender: `01${'CD'.repeat(32)}`,
      value: 42,
      nonce: '0x01',
      deadline: '1718026239',
    };
    const data = permit(members, PERMIT, {
      name: 'CasperToken',
      chain_name: 'casper:casper-test',
      contract_package_hash: '77'.repeat(32),
    });
    expect(read(data).digest).toBe('455d22eedf146e59cac6b8b4fa5de7f4b03747e9f4acdc85cf09f54a0c922d84');
    expect(read(data)).not.toHaveProperty('hashArtifacts');
  });

  test('the example of EIP-712, with its artifacts', () => {
    const declare = (members) => typed(`T(${members})`).types.T;
    const domain = {
      name: 'Ether Mail',
      version: '1',
      chainId: 1,
      verifyingContract: `0x${'Cc'.repeat(20)}`,
    };
    const types = {
      Mail: declare('Person from,Person to,string contents'),
      Person: declare('string name,address wallet'),
    };
    const message = {
      from: { name: 'Cow', wallet: '0xCD2a3d9F938E13CD947Ec05AbC7FE734Df8DD826' },
      to: { name: 'Bob', wallet: `0x${'bB'.repeat(20)}` },
      contents: 'Hello, Bob!',
    };
    const domainTypes = declare('string name,string version,uint256 chainId,address verifyingContract');
    const data = read(
      { domain, types, primaryType: 'Mail', message },
      { domainTypes, returnHashArtifacts: true },
    );
    expect(data.digest).toBe('be609aee343fb3c4b28e1df9e632fca64fcfaede20f02e86244efddf30957bd2');
    expect(data.hashArtifacts).toEqual({
      domainTypeString: 'EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)',
      domain,
      domainSeparator: '0xf2cee375fa42b42143804025fc449deafd50cc031ca257e0b194a650a912090f',
      canonicalTypeString: 'Mail(Person from,Person to,string contents)Person(string name,address wallet)',
      typeHash: '0xa0cedeb2dc280ba39b857546d74f5549c3a1d7bdc2dd96bf881f76108e23dac2',
      structHash: '0xc52c0ee5d84264471806290a3f2c4cecfc5490626bf912d01f240d7a274b371e',
    });
    expect(data.message.map(({ path }) => path)).toEqual([
      'from.name',
      'from.wallet',
      'to.name',
      'to.wallet',
      'contents',
    ]);
  });

  test.each([
    ['uint8[]', [1, 2], (hash) => hash(`${'00'.repeat(31)}01${'00'.repeat(31)}02`)],
    ['int8', '-1', () => 'ff'.repeat(32)],
    ['bool', true, () => `${'00'.repeat(31)}01`],
    ['bytes', '0x0102', (hash) => hash('0102')],
  ])('the word of a %s', (type, value, word) => {
    const hash = (hex) => Buffer.from(keccak_256(Buffer.from(hex, 'hex'))).toString('hex');
    const { typeHash, structHash } = read(one(type, value), { returnHashArtifacts: true }).hashArtifacts;
    expect(structHash).toBe(`0x${hash(typeHash.slice(2) + word(hash))}`);
  });

  test.each([1000, '1000', '0x3e8', '0x03E8', '3e8'.padStart(64, '0')])('%j is one thousand', (value) => {
    expect(read(one('uint256', value))).toEqual(read(one('uint256', 1000n)));
  });
});

describe('what is shown', () => {
  test.each([
    ['uint256', '2710'.padStart(64, '0'), '10000'],
    ['uint256', '2710'.padStart(63, '0'), '2710'],
    ['int256', 'f'.repeat(64), '-1'],
    ['int8', `0x${'f'.repeat(64)}`, '-1'],
    ['uint', String(2n ** 256n - 1n), String(2n ** 256n - 1n)],
    ['int', String(-(2n ** 255n)), String(-(2n ** 255n))],
  ])('a %s of %s', (type, value, number) => {
    const data = read(one(type, value));
    expect([data.typeString, ...shown(data.message)]).toEqual([`T(${type} a)`, `a = ${number}`]);
  });

  test('the artifacts echo only the members of the domain that are hashed, at any depth', () => {
    const types = {
      T: [],
      EIP712Domain: [{ name: 'parts', type: 'Part[]' }],
      Part: [{ name: 'id', type: 'uint8' }],
    };
    const data = { ...withTypes(types, {}), domain: { parts: [{ id: '0x01', junk: 1 }], junk: 2 } };
    expect(read(data, { returnHashArtifacts: true }).hashArtifacts.domain).toEqual({
      parts: [{ id: '0x01' }],
    });
  });

  test('nested members by path, empty lists too, and nothing that is not hashed', () => {
    const types = { T: [{ name: 'items', type: 'Item[]' }], Item: [{ name: 'tags', type: 'string[]' }] };
    const data = withTypes(types, { items: [{ tags: ['a'], extra: 1 }, { tags: [] }], other: 2 });
    expect(shown(read(data).message)).toEqual(['items[0].tags[0] = a', 'items[1].tags = empty']);
    expect(refusal(data, { rejectUnknownFields: true })).toMatch(/^INVALID_PARAMS: "other"/);
  });

  test('the domain’s type comes from types, then options, then the members that are not null', () => {
    const data = { ...one('bool', true), domain: { version: '1', name: 'N', chain_name: null } };
    const domainTypes = [{ name: 'version', type: 'string' }];
    expect(shown(read(data).domain)).toEqual(['name = N', 'version = 1']);
    expect(shown(read(data, { domainTypes }).domain)).toEqual(['version = 1']);
    expect(read({ ...data, types: { ...data.types, EIP712Domain: [] } }, { domainTypes }).domain).toEqual([]);
    expect(refusal({ ...data, domain: { chainId: 1 } })).toMatch(/^DOMAIN_TYPES_REQUIRED: .*chainId/);
  });
});

describe('refusals', () => {
  test.each(['bytes4', 'uint7', 'uint264', 'uint08', 'uint8[2]', 'uint8[][]', 'Missing', 'constructor'])(
    'the type %s',
    (type) => {
      expect(refusal(one(type, 1))).toMatch(/^UNSUPPORTED_TYPE/);
    },
  );

  test.each([
    ['uint8', 256],
    ['uint256', '-1'],
    ['uint256', String(2n ** 256n)],
    ['int8', 128],
    ['int8', -129],
    ['uint256', 2 ** 53],
    ['uint256', 1.5],
    ['uint256', '1e3'],
    ['uint256', '1'.padEnd(64, '0')],
    ['uint', String(2n ** 256n)],
    ['uint256', ''],
    ['uint256', '0x'],
    ['uint256', null],
    ['bool', 'false'],
    ['string', 1],
    ['string', '\uD800'],
    ['bytes', '0x1'],
    ['bytes', 1],
    ['bytes32', '00'],
    ['address', '00'.repeat(32)],
    ['address', '02'.repeat(33)],
    ['bool[]', true],
  ])('a %s of %j', (type, value) => {
    expect(refusal(one(type, value))).toMatch(/^INVALID_PARAMS: a /);
  });

  const loop = {};
  loop.next = loop;
  const wide = (count, type) =>
    Array.from({ length: count }, (_, index) => ({ name: `m${index}`.padEnd(60, 'x'), type }));

  test.each([
    [undefined, 'typedData: is missing'],
    [withTypes({}, {}), 'not among the types'],
    [withTypes({ T: [{ name: 'toString', type: 'bool' }] }, {}), 'toString is missing'],
    [withTypes({ T: [{ name: 'a,uint256 value', type: 'bool' }] }, {}), 'cannot name a member'],
    [withTypes({ T: [...wide(1, 'bool'), ...wide(1, 'bool')] }, {}), 'twice'],
    [withTypes({ T: [{ name: 'a', type: 'address' }], address: [] }, { a: {} }), 'cannot name a struct'],
    [withTypes({ T: [{ name: 'a', type: 'U(x)' }], 'U(x)': [] }, { a: {} }), 'cannot name a struct'],
    [withTypes({ T: [{ name: 'next', type: 'T' }] }, loop), 'limit of 16'],
    [withTypes({ T: wide(256, 'string') }, {}), 'limit of 16384'],
    [one('bool[]', Array(20_000).fill(true)), 'limit of 10000'],
    [one('string', 'x'.repeat(2 ** 20)), 'limit of 1 MiB'],
  ])('case %#', (data, cause) => {
    expect(refusal(data)).toMatch(new RegExp(`^INVALID_PARAMS: .*${cause}`));
  });
});
