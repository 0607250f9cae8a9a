import { expect } from 'vitest';
import { session } from '../../../support/requests.ts';
import { cspr } from '../../support/accounts.ts';
import { compileWat } from '../../support/wat.ts';

const module = (body, rest = '', memory = '(memory 1)') =>
  compileWat(`(module ${rest} ${memory} (func (export "call") (local i32 i64) ${body}))`);
const recursion = (depth) =>
  module(
    `(call $down (i32.const ${depth}))`,
    '(func $down (param i32) (local i64 i64 i64) (if (local.get 0) (then (call $down (i32.sub (local.get 0) (i32.const 1))))))',
  );
const TABLE =
  '(type $none (func)) (table 3 funcref) (elem (i32.const 0) $plain $other) (func $plain nop) (func $other (param i32) nop)';

const FAILING = [
  [/Unreachable/, module('unreachable')],
  [/Unreachable/, recursion(100)],
  [/Unreachable/, module('(call $self)', '(func $self (call $self))')],
  [/DivisionByZero/, module('(drop (i32.rem_u (i32.const 1) (local.get 0)))')],
  [/IntegerOverflow|InvalidConversion/, module('(drop (i32.div_s (i32.const 0x80000000) (i32.const -1)))')],
  [/MemoryAccess/, module('(drop (i64.load (i32.const 65530)))')],
  [/TableAccess/, module('(call_indirect (type $none) (i32.const 3))', TABLE)],
  [/UnexpectedSignature/, module('(call_indirect (type $none) (i32.const 1))', TABLE)],
  [/Out of gas/, module('(loop (br 0))')],
  [/Out of gas/, module('(drop (memory.grow (i32.const 4000000)))')],
  [/consumed 0 gas/, module('')],
  [/forbidden by gas rules/, module('(drop (f32.const 1))')],
  [/Bulk memory/, module('(memory.fill (i32.const 0) (i32.const 0) (i32.const 1))')],
  [/Multi value/, module('nop', '(func (result i32 i32) (i32.const 0) (i32.const 0))')],
  [/Memory section/, module('nop', '', '')],
  [/less than minimum/, module('nop', '', '(memory 65)')],
  [/too much memory/, module('nop', '', '(memory 1 65)')],
  [/Unsupported Wasm start/, module('nop', '(func $first nop) (start $first)')],
  [/non-existent function/, module('nop', '(import "env" "gas" (func (param i32)))')],
  [/doesn't export function/, module('nop', '(import "env" "abort" (func (param i32 i32)))')],
  [/Interpreter error/, module('nop', '(import "other" "thing" (func))')],
  [/Interpreter error/, module('nop', '(import "env" "casper_revert" (func (param i64)))')],
  [/table size/, module('nop', '(table 4097 funcref)')],
  [/br_table size/, module(`(block (br_table ${'0 '.repeat(258)} (i32.const 0)))`)],
  [/globals/, module('nop', '(global i32 (i32.const 0))'.repeat(257))],
  [/too many parameters/, module('nop', `(type (func (param ${'i32 '.repeat(257)})))`)],
  [/doesn't have export/, compileWat('(module (memory 1) (func (export "other") nop))')],
  [/Deserialization/, module('nop').slice(0, -6)],
  [/Deserialization/, 'c0ffee00c0ffee00'],
];

const OPERATORS = 'add sub mul and or xor shl shr_s shr_u rotl rotr'.split(' ');

function expression(chain, depth) {
  const inner = () => expression(chain, depth - 1);
  if (depth === 0)
    return chain.pick(
      `(i32.const ${chain.below(5)})`,
      `(i32.const ${chain.below(2 ** 32)})`,
      '(local.get 0)',
      '(global.get 0)',
      '(memory.size)',
    );
  return chain.pick(
    () => `(i32.${chain.pick(...OPERATORS, 'eq', 'lt_s', 'ge_u')} ${inner()} ${inner()})`,
    () => `(i32.${chain.pick('clz', 'popcnt', 'eqz', 'extend8_s')} ${inner()})`,
    () =>
      `(i32.wrap_i64 (i64.${chain.pick(...OPERATORS, 'div_u', 'rem_s')} (i64.extend_i32_s ${inner()}) (i64.const -${1 + chain.below(2 ** 40)})))`,
    () => `(select ${inner()} ${inner()} ${inner()})`,
    () => `(if (result i32) ${inner()} (then ${inner()}) (else ${inner()}))`,
    () => `(i32.load8_u (i32.and ${inner()} (i32.const 255)))`,
  )();
}

/** Nested blocks with branches out of them. A loop's own label is never a target but of its counted repeat. */
function statements(chain, depth, labels) {
  const value = () => expression(chain, chain.below(3));
  const inner = (isLoop) => statements(chain, depth - 1, [isLoop, ...labels]);
  const label = () => chain.pick(...labels.flatMap((isLoop, index) => (isLoop ? [] : [index])));
  const simple = [
    () => `(local.set 0 ${value()})`,
    () => `(i32.store (i32.const ${chain.below(250)}) ${value()})`,
    () => `(br_if ${label()} (i32.eqz (i32.and ${value()} (i32.const 3))))`,
    () => `(drop (memory.grow (i32.const ${chain.below(40)})))`,
    () => '(call_indirect (type $none) (i32.const 0)) (call $plain)',
  ];
  const nested = [
    () => `(block ${inner(false)})`,
    () => `(block ${inner(false)} (br_table 0 ${label() + 1} 0 ${value()}))`,
    () =>
      `(if ${value()} (then ${inner(false)} ${chain.pick('', '', 'return', '(br 0)')}) (else ${inner(false)}))`,
    () =>
      `(loop ${inner(true)} (global.set 0 (i32.add (global.get 0) (i32.const 1))) (block (br_if 1 (i32.lt_u (global.get 0) (i32.const 20)))) nop)`,
  ];
  return Array.from({ length: 3 }, () =>
    chain.pick(...simple, ...(depth > 0 ? [...nested, ...nested] : []))(),
  ).join(' ');
}

const request = (chain, payer, code) => chain.deploy(payer, session.wasm(code), { fee: cspr(2.5) });

export async function unsoundModules(chain) {
  const payer = await chain.fundedAccount();
  await chain.run(request(chain, payer, recursion(98)), payer);
  for (const [error, code] of FAILING) await chain.fails(error, request(chain, payer, code), payer);
  const illTyped = module('(drop (i32.eqz (i32.const 5)))').replace('4105451a', '4205451a');
  await chain.unknown(/not valid WebAssembly/, request(chain, payer, illTyped), payer);

  const printing = module(
    '(call $print (i32.const 0) (i32.const 4))',
    '(import "env" "casper_print" (func $print (param i32 i32)))',
  );
  await chain.run(request(chain, payer, printing), payer);
  const counting = module(
    '(loop (br_if 0 (i32.lt_u (local.tee 0 (i32.add (local.get 0) (i32.const 1))) (i32.const 600000))))',
  );
  const { feeNeeded } = await chain.fails(/Out of gas/, request(chain, payer, counting), payer);
  const paying = (fee) => chain.deploy(payer, session.wasm(counting), { fee });
  await chain.fails(/Out of gas/, paying(BigInt(feeNeeded) - 1n), payer);
  expect((await chain.run(paying(BigInt(feeNeeded)), payer)).outcome.gas).toBe(feeNeeded);
}

export async function randomControlFlow(chain) {
  const payer = await chain.fundedAccount();
  for (let round = 0; round < 25; round++) {
    const body = `(block ${statements(chain, 3, [false])}) ${statements(chain, 3, [false])}`;
    await chain.run(request(chain, payer, module(body, `${TABLE} (global (mut i32) (i32.const 0))`)), payer);
  }
}
