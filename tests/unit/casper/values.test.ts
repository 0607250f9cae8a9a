import { describe, expect, test } from 'vitest';
import { argumentsFromBytes } from '../../../src/casper/arguments.ts';
import { clTypeName } from '../../../src/casper/cl-type.ts';
import { formatValue } from '../../../src/casper/format-value.ts';
import { readTransaction } from '../../../src/casper/read-transaction.ts';
import { refusalOf } from '../../support/refusal.ts';
import { argumentsHex, cl, deploy, le, session } from '../../support/requests.ts';

const H = 'ab'.repeat(32);
const read = (type, bytes) =>
  readTransaction(deploy(session.byName('c', 'e', { x: cl.raw(type, bytes) }))).session.args[0];
const nested = (depth) => Array.from({ length: depth }).reduce((inner) => ({ Option: inner }), 'U8');
const STRING_MAP = { Map: { key: 'String', value: 'String' } };

describe('a value is readable', () => {
  test.each([
    ['Bool', '01', 'true'],
    ['I32', 'ffffffff', '-1'],
    ['I64', '0000000000000080', '-9223372036854775808'],
    ['U8', 'ff', '255'],
    ['U32', 'ffffffff', '4294967295'],
    ['U64', 'ffffffffffffffff', '18446744073709551615'],
    ['U128', `10${'ff'.repeat(16)}`, String(2n ** 128n - 1n)],
    ['U256', '0340420f', '1000000'],
    ['U512', '0100', '0'],
    ['U512', '00', '0'],
    ['U512', '0701000000000020', '9007199254740993'],
    ['Unit', '', '()'],
    ['String', '02000000c3a9', 'é'],
    ['String', '04000000efbbbf61', '⟨U+FEFF⟩a'],
    ['URef', `${H}07`, `uref-${H}-007`],
    ['PublicKey', '00', '00'],
    ['PublicKey', `01${H.toUpperCase()}`, `01${H}`],
    ['PublicKey', `0203${H}`, `0203${H}`],
    ['Any', 'c0ffee', 'c0ffee'],
    [{ List: 'Any' }, '01000000c0ffee', '01000000c0ffee'],
    [{ ByteArray: 2 }, 'beef', 'beef'],
    [{ List: 'U8' }, '02000000beef', 'beef'],
    [{ List: 'U32' }, '020000000100000002000000', '[1, 2]'],
    [{ List: 'Unit' }, '02000000', '[(), ()]'],
    [{ Option: 'U8' }, '00', 'none'],
    [{ Option: { Option: 'U8' } }, '0100', 'some(none)'],
    [{ Option: 'String' }, `01${cl.string('none').bytes}`, '"none"'],
    [{ Result: { ok: 'Bool', err: 'I32' } }, '0100', 'Ok(false)'],
    [{ Result: { ok: 'Bool', err: 'I32' } }, '00f6ffffff', 'Err(-10)'],
    [{ List: STRING_MAP }, '010000000100000001000000610100000062', '[{a: b}]'],
    [STRING_MAP, '00000000', 'empty'],
    [STRING_MAP, `01000000${cl.string('a').bytes}${cl.string('b, c: "d"').bytes}`, '{a: "b, c: \\"d\\""}'],
    [{ Tuple2: [{ Tuple1: ['U8'] }, 'U8'] }, '0102', '((1), 2)'],
    [{ Tuple3: ['U8', 'Bool', 'String'] }, '01000100000078', '(1, false, x)'],
  ])('%j %s is %s', (type, bytes, text) => {
    const argument = read(type, bytes);
    expect(formatValue(argument)).toBe(text);
    expect(argument.value.kind).not.toBe('undecodable');
  });

  test.each([
    [`00${H}`, `account-hash-${H}`],
    [`01${H}`, `hash-${H}`],
    [`02${H}01`, `uref-${H}-001`],
    [`03${H}`, `transfer-${H}`],
    [`04${H}`, `deploy-${H}`],
    [`05${le(42, 8)}`, 'era-42'],
    [`06${H}`, `balance-${H}`],
    [`07${H}`, `bid-${H}`],
    [`08${H}`, `withdraw-${H}`],
    [`09${H}`, `dictionary-${H}`],
    [`0b${H}`, `era-summary-${H}`],
    [`0c${H}`, `unbond-${H}`],
    [`0f01${H}`, `bid-addr-01${H}`],
    [`10${H}`, `package-${H}`],
    [`1101${H}`, `entity-account-${H}`],
    [`1102${H}`, `entity-contract-${H}`],
    ['1200', `byte-code-empty-${'00'.repeat(32)}`],
    [`1302${H}${H}00`, `message-topic-entity-contract-${H}-${H}`],
    [`1302${H}${H}011a000000`, `message-entity-contract-${H}-${H}-1a`],
    [`1401${H}${H}`, `named-key-entity-account-${H}-${H}`],
    [`1802${H}`, `state-entity-contract-${H}`],
  ])('Key %s, alone and before another', (bytes, text) => {
    expect(formatValue(read('Key', bytes))).toBe(text);
    expect(formatValue(read({ Tuple2: ['Key', 'U8'] }, `${bytes}07`))).toBe(`(${text}, 7)`);
  });

  test('a type has a name', () => {
    const { type } = read({ List: { Map: { key: 'String', value: { ByteArray: 32 } } } }, '00000000');
    expect(clTypeName(type)).toBe('List<Map<String, ByteArray(32)>>');
  });

  test('nested to the limit', () =>
    expect(formatValue(read(nested(50), `${'01'.repeat(50)}07`))).toContain('(7)'));
});

describe('bad bytes are shown as hex, with the cause', () => {
  test.each([
    ['Key', `ff${H}`, '255 is not the tag of a Key'],
    ['Bool', '02', 'must be 0 or 1'],
    ['U8', '0102', '1 byte is left over'],
    ['U32', '01', 'end too soon'],
    ['U128', `11${'01'.repeat(17)}`, 'do not fit a U128'],
    ['URef', `${H}08`, 'access rights'],
    ['PublicKey', `03${H}`, 'not the tag of a public key'],
    ['String', '01000000ff', 'not valid UTF-8'],
    ['String', '01000000c3a9', 'casper-js-sdk 5.0.12'],
    [{ List: 'String' }, '0200000001000000c3a90100000061', 'casper-js-sdk 5.0.12'],
    [{ List: 'U64' }, 'ffffffff00', 'declares 4294967295 items'],
    [{ ByteArray: 4294967295 }, '00', 'end too soon'],
  ])('%j %s: %s', (type, bytes, reason) => {
    const argument = read(type, bytes);
    expect(argument.value).toEqual({ kind: 'undecodable', reason: expect.stringContaining(reason) });
    expect(formatValue(argument)).toBe(bytes);
  });

  test('the SDK is not blamed for other faults', () =>
    expect(read('String', '0100000061ff').value.reason).toBe('1 byte is left over'));
});

describe('past a limit', () => {
  test.each([
    ['a type 51 deep', nested(51), '00', 'limit of 50'],
    ['four billion units', { List: 'Unit' }, 'ffffffff', 'zero-size items'],
    ['empty arrays', { List: { Tuple2: ['Unit', { ByteArray: 0 }] } }, 'ffffffff', 'zero-size items'],
    ['a map of units', { Map: { key: 'Unit', value: 'Unit' } }, 'ffffffff', 'zero-size items'],
    [
      'many short lists of units',
      { List: { List: 'Unit' } },
      le(500, 4) + le(9000, 4).repeat(500),
      '250,000 values',
    ],
  ])('%s', (_, type, bytes, limit) =>
    expect(refusalOf(() => read(type, bytes))).toEqual({
      code: 'too-large',
      message: expect.stringContaining(limit),
    }),
  );
});

test('serialised arguments are read whole or not at all', () => {
  const hex = argumentsHex({ to: cl.accountKey(H), ids: cl.list('U256', [cl.u256(7)]) });
  const args = argumentsFromBytes(Buffer.from(hex, 'hex'));
  expect(args.map((argument) => [argument.name, formatValue(argument)])).toEqual([
    ['to', `account-hash-${H}`],
    ['ids', '[7]'],
  ]);
  expect(argumentsFromBytes(Buffer.from(`${hex}00`, 'hex'))).toBeUndefined();
  expect(argumentsFromBytes(Buffer.from('ffffffff', 'hex'))).toBeUndefined();
});
