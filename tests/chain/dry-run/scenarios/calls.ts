import { expect } from 'vitest';
import { argumentsHex, cl, session } from '../../../support/requests.ts';
import { installContract, urefValue } from '../../support/contracts.ts';
import {
  call,
  holding,
  loadKey,
  program,
  sealed,
  setRights,
  take,
  text,
  typed,
  UREF,
  urefSlot,
  utf8,
} from './programs.ts';

const callers = (code) => [
  code.attempt('load_call_stack', code.room(4), code.room(4)),
  take(code, code.room(300), 300),
  [0, 1, 2, 3].map((which) => [
    code.attempt('load_caller_information', which, code.room(4), code.room(4)),
    take(code, code.room(520), 520),
  ]),
];
const invoke = (code, hash, entryPoint, args = argumentsHex({})) =>
  code.attempt('call_contract', hash, text(entryPoint), args, code.room(4));

/** Calls the contract in the argument `next` again and again, until the stack is full. */
function descend(code) {
  const args = code.place(argumentsHex({ next: cl.byteArray('00'.repeat(32)) }));
  const next = [args[0] + 16, 32];
  return [code.host('get_named_arg', utf8('next'), next), invoke(code, next, 'descend', args)];
}

export async function contractCalls(chain) {
  const payer = await chain.fundedAccount();
  const returning = (rights) => (code) => {
    const slot = urefSlot(code);
    const [value, fill] = holding(code, typed(cl.raw('URef', UREF)), slot);
    return [loadKey(code, 'note', slot), setRights(slot, rights), fill, code.host('ret', value)];
  };
  const inner = await installContract(chain, payer, {
    name: 'inner',
    values: { note: cl.string('kept'), spare: cl.u8(1) },
    entryPoints: {
      who: { body: sealed(callers) },
      lend: { body: returning(1) },
      forge: { body: (code) => [code.host('ret', typed(cl.uref('ab'.repeat(32))))] },
      garble: { body: (code) => [code.host('ret', '05')] },
      leave_buffer: { body: (code) => [code.host('get_caller', code.room(8))] },
      rename: {
        body: (code) => [
          code.host('remove_key', text('spare')),
          code.host('remove_key', text('absent')),
          code.host('put_key', text('new'), `01${'cd'.repeat(32)}`),
        ],
      },
      look: { body: sealed((code) => [code.attempt('get_named_arg_size', utf8('value'), code.room(4))]) },
      as_account: {
        runsAsCaller: true,
        body: sealed((code) => [
          code.attempt('has_key', text('early')),
          code.host('put_key', text('late'), `01${'cd'.repeat(32)}`),
          callers(code),
        ]),
      },
      descend: { body: descend },
    },
  });
  const outer = await installContract(chain, payer, {
    name: 'outer',
    entryPoints: {
      relay: { body: sealed((code) => [invoke(code, inner.contractHash, 'who'), callers(code)]) },
      borrow_account: { body: (code) => [invoke(code, inner.contractHash, 'as_account')] },
    },
  });
  const run = (calls) => chain.run(program(chain, payer, calls), payer);
  const fails = (error, calls) => chain.fails(error, program(chain, payer, calls), payer);
  const toInner = (entryPoint, args) => (code) => [
    invoke(code, inner.contractHash, entryPoint, args),
    take(code),
  ];

  await run(callers);
  await chain.run(call(chain, payer, outer, 'relay'), payer);
  await run((code) => [
    code.host('get_caller', code.room(8)),
    toInner('who')(code),
    toInner('leave_buffer')(code),
  ]);
  const { outcome } = await chain.run(call(chain, payer, inner, 'rename'), payer);
  expect(outcome).toMatchObject({ changes: [], unexplained: [{ contract: inner.contractHash, writes: 1 }] });
  // The callee sees the named keys as the transaction found them, and its list replaces the caller's.
  await run((code) => [
    code.host('put_key', text('early'), `01${chain.hex()}`),
    toInner('as_account')(code),
    ['early', 'late'].map((name) => code.attempt('has_key', text(name))),
  ]);
  await chain.fails(/Invalid context/, call(chain, payer, outer, 'borrow_account'), payer);
  const borrowed = (use) => (code) => {
    const slot = urefSlot(code);
    return [invoke(code, inner.contractHash, 'lend'), take(code, slot.at, 33), use(code, slot)];
  };
  await run(
    borrowed((code, { key, uref }) => [
      code.attempt('is_valid_uref', uref),
      code.host('read_value', key, code.room(4)),
      take(code),
    ]),
  );
  await fails(
    /Forged/,
    borrowed((code, slot) => [setRights(slot, 7), code.host('write', slot.key, typed(cl.u8(0)))]),
  );
  await fails(/Forged/, toInner('forge'));
  await fails(/Expected return value/, toInner('garble'));
  await fails(/No such method/, toInner('absent'));
  await fails(/early end/, toInner('who', '01000000'));
  await fails(/not found/, (code) => [invoke(code, chain.hex(), 'who')]);
  await fails(/not found/, (code) => [invoke(code, inner.packageHash, 'who')]);
  await fails(/Value not found/, (code) => [
    code.host('call_versioned_contract', chain.hex(), '00', text('who'), argumentsHex({}), code.room(4)),
  ]);
  await chain.fails(
    /stack overflow/,
    call(chain, payer, inner, 'descend', { next: cl.byteArray(inner.contractHash) }),
    payer,
  );
  await chain.fails(/Named key/, chain.deploy(payer, session.byName('absent', 'who')), payer);
  await chain.fails(
    /Unsupported key type/,
    chain.deploy(payer, session.byName('inner_access', 'who')),
    payer,
  );

  // A URef is found one level deep, beside plain members only.
  const stray = cl.uref(chain.hex());
  const pair = (...members) =>
    cl.raw(
      { [`Tuple${members.length}`]: members.map(({ cl_type }) => cl_type) },
      members.map(({ bytes }) => bytes).join(''),
    );
  const strayKey = cl.raw('Key', `02${stray.bytes}`);
  const found = [
    strayKey,
    cl.some(stray),
    cl.list('Key', [strayKey]),
    pair(stray),
    pair(cl.string('a'), strayKey),
    cl.map('PublicKey', 'URef', [[cl.publicKey(payer.publicKey), stray]]),
    cl.raw({ Result: { ok: 'U8', err: 'URef' } }, `00${stray.bytes}`),
  ];
  for (const value of found) await chain.fails(/Forged/, call(chain, payer, inner, 'look', { value }), payer);
  const main = urefValue((await chain.account(payer)).main_purse);
  const repeated = cl.map('String', 'URef', [
    [cl.string('b'), stray],
    [cl.string('a'), main],
    [cl.string('b'), main],
  ]);
  const hidden = [
    pair(stray, cl.u8(1), cl.u8(1)),
    cl.some(cl.some(stray)),
    pair(cl.publicKey(payer.publicKey), stray),
    repeated,
  ];
  for (const value of hidden) await chain.run(call(chain, payer, inner, 'look', { value }), payer);
  const echo = (code) => [code.host('get_named_arg', utf8('value'), code.room(80), 80)];
  await chain.run(program(chain, payer, echo, { value: repeated }), payer);
}
