import { expect } from 'vitest';
import { cl, hashHex, le } from '../../../support/requests.ts';
import { holding, loadKey, program, setRights, take, text, typed, UREF, urefSlot, utf8 } from './programs.ts';

export async function storage(chain) {
  const payer = await chain.fundedAccount();
  const withValue = (value, calls) =>
    program(chain, payer, (code) => {
      const slot = urefSlot(code);
      return [code.host('new_uref', slot.at, typed(value)), calls(code, slot)];
    });
  const fails = (error, value, calls) => chain.fails(error, withValue(value, calls), payer);
  const read = (code, key) => [code.attempt('read_value', key, code.room(4)), take(code)];
  const add =
    (value) =>
    (code, { key }) => [code.host('add', key, typed(value)), read(code, key)];

  const minusOne = cl.raw('I32', 'ffffffff');
  for (const [value, addend] of [
    [cl.u8(200), cl.u64(100)],
    [cl.u512(5), cl.u256(2n ** 200n)],
    [cl.u256(2n ** 256n - 1n), cl.u512(2)],
    [cl.raw('I64', le(-5, 8)), minusOne],
    [cl.u64(9), minusOne],
    [cl.u512(9), minusOne],
    [cl.u32(1), cl.u512(2n ** 70n + 3n)],
  ]) {
    await chain.run(withValue(value, add(addend)), payer);
  }
  await fails(/Type mismatch/, cl.string('a'), add(cl.u64(1)));
  await fails(/Type mismatch/, cl.u64(1), add(cl.u8(1)));
  await fails(/rights: READ/, cl.u8(1), (code, slot) => [setRights(slot, 6), read(code, slot.key)]);
  await fails(/rights: WRITE/, cl.u8(1), (code, slot) => [
    setRights(slot, 5),
    code.host('write', slot.key, typed(cl.u8(2))),
  ]);
  await fails(/rights: ADD/, cl.u64(1), (code, slot) => [setRights(slot, 3), add(cl.u64(1))(code, slot)]);
  await fails(/rights: WRITE/, cl.u8(1), (code) => [code.host('write', `01${chain.hex()}`, typed(cl.u8(2)))]);
  await fails(/Forged/, cl.u8(1), (code) => read(code, `02${chain.hex()}01`));
  await fails(/Forged/, cl.uref(chain.hex()), () => []);
  await fails(/Forged/, cl.raw({ Tuple2: ['String', 'Key'] }, `${text('a')}02${chain.hex()}07`), () => []);
  await fails(/Forged/, cl.u8(1), (code) => [code.host('put_key', text('a'), `02${chain.hex()}00`)]);
  await chain.run(
    withValue(cl.some(cl.uref(chain.hex())), () => []),
    payer,
  );
  await fails(/but found Account/, cl.u8(1), (code) => read(code, `00${payer.accountHash}`));
  await fails(/left-over/, cl.u8(1), (code, { key }) => [code.host('write', key, `${typed(cl.u8(2))}00`)]);
  await fails(/early end/, cl.u8(1), (code) => [code.host('has_key', '0900000061')]);
  await fails(/formatting/, cl.u8(1), (code) => [code.host('has_key', '01000000ff')]);
  await fails(/CLValue error/, cl.raw('Key', '0102'), () => []);
  await fails(/trying to access/, cl.u8(1), (code) => [code.host('has_key', [65_530, 100])]);
  await fails(/trying to access/, cl.u8(1), (code) => [code.host('get_main_purse', 65_530)]);
  await fails(/exceeded maximum/, cl.u8(1), (code, { uref }) => [
    code.host('dictionary_get', uref, '61'.repeat(129), code.room(4)),
  ]);

  const keep = withValue(cl.u8(1), (code, { key }) =>
    ['é', 'z', '\u{1f600}', '\uffff', 'a'].map((name) => code.host('put_key', text(name), key)),
  );
  expect(await chain.changes(keep, payer)).toHaveLength(5);
  const seed = (await chain.namedKey(payer, 'a')).slice(5, 69);
  const dictionary = (code) => {
    const slot = urefSlot(code);
    const [stored, fill] = holding(code, typed(cl.raw('URef', UREF)), slot);
    return [
      loadKey(code, 'a', slot),
      code.attempt('load_named_keys', code.room(4), code.room(4)),
      take(code, code.room(300), 300),
      ['61'.repeat(129), 'ff', utf8('item')].map((item) =>
        code.attempt('dictionary_put', slot.uref, item, typed(cl.string('x'))),
      ),
      ['ff', utf8('none'), utf8('item')].map((item) => [
        code.attempt('dictionary_get', slot.uref, item, code.room(4)),
        take(code),
      ]),
      [hashHex(seed + utf8('item')), chain.hex()].map((address) => [
        code.attempt('dictionary_read', `09${address}`, code.room(4)),
        take(code),
        read(code, `09${address}`),
      ]),
      fill,
      code.host('dictionary_put', slot.uref, utf8('self'), stored),
      code.host('remove_key', text('z')),
      code.host('put_key', text('é'), `01${chain.hex()}`),
    ];
  };
  const { outcome } = await chain.run(program(chain, payer, dictionary), payer);
  expect(outcome.changes).toMatchObject([
    { kind: 'named-key', name: 'z', action: 'removed' },
    { kind: 'named-key', name: 'é', action: 'replaced' },
    { kind: 'shared-access', isPurse: false },
  ]);
  expect(outcome.unexplained).toEqual([{ contract: undefined, writes: 3 }]);
}
