// Whole modules: the forms that a node reads more loosely than the standard does, and seeded damage to a sound one.
import { compileWat } from '../support/wat.ts';

const sized = (hex) => (hex.length / 2).toString(16).padStart(2, '0') + hex;

/** A module whose `call` has these instructions. `before` and `after` are sections around its code. */
export const moduleWith = (instructions, { before = '', after = '' } = {}) =>
  `0061736d0100000001040160000003020100050301000107080104${Buffer.from('call').toString('hex')}0000${before}0a${sized(`01${sized(`00${instructions}0b`)}`)}${after}`;

/** It calls itself `depth` times. `dead` is never run, yet counts towards the size of each frame. */
export const recursion = (depth, dead) =>
  compileWat(`(module (memory 1)
    (func $three (param i32 i32 i32))
    (func $down (param i32)
      (if (local.get 0) (then (call $down (i32.sub (local.get 0) (i32.const 1)))))
      ${dead})
    (func (export "call") (call $down (i32.const ${depth}))))`);

const eight = `(block ${'(i32.const 0) '.repeat(8)} ${'drop '.repeat(8)})`;
export const DEAD_CODE = {
  'pops below its block': `i32.const 0 i32.const 0 (block br 0 i32.const 0 call $three ${eight}) drop drop`,
  'carries what it never had': `(block (result i32) i32.const 0 br 0 br_if 0 ${eight}) drop`,
  selects: `i32.const 0 i32.const 0 (block br 0 i32.const 0 select ${eight} drop) drop drop`,
  'pops below nothing': 'return i32.const 0 call $three',
};

const SOUND = compileWat(`(module
  (import "env" "casper_revert" (func $revert (param i32)))
  (type $binary (func (param i32 i32) (result i32)))
  (memory 1 2) (table 2 funcref) (elem (i32.const 0) $mix $divide) (data (i32.const 8) "tide")
  (global $sum (mut i64) (i64.const -3))
  (func $mix (type $binary) (i32.rotl (i32.extend8_s (local.get 0)) (i32.load offset=4 (local.get 1))))
  (func $divide (type $binary) (i32.rem_s (local.get 0) (select (local.get 1) (memory.grow (i32.const 1)) (local.get 0))))
  (func (export "call") (local i32)
    (local.set 0 (call_indirect (type $binary) (i32.const 200) (i32.const 4) (i32.const 0)))
    (block (block (br_table 0 1 (i32.const 0))) (global.set $sum (i64.mul (global.get $sum) (i64.extend_i32_u (local.get 0)))))
    (i32.store16 (i32.const 2) (if (result i32) (local.get 0) (then (call $divide (local.get 0) (i32.const 7))) (else (memory.size))))
    (call $revert (i32.or (i32.const 65536) (i32.and (i32.const 65535) (i32.add (i32.load (i32.const 2)) (i32.wrap_i64 (global.get $sum))))))))`);

/** It ends by reverting with what it has worked out, so that any difference shows in its error. */
export function damaged(dice) {
  const at = 2 * (8 + dice.below(SOUND.length / 2 - 8));
  const old = Number.parseInt(SOUND.slice(at, at + 2), 16);
  const byte = dice.of(old ^ 1, old ^ 2, old ^ 0x40, old ^ 0x80, 0, () => dice.below(256));
  // A loop could run until its gas is gone.
  return SOUND.slice(0, at) + (byte === 3 ? 1 : byte).toString(16).padStart(2, '0') + SOUND.slice(at + 2);
}

export const ODD_MODULES = {
  'a block type that is written long': moduleWith('02c07f010b'),
  'a result type that is written long': moduleWith('02ffff7f41000b1a'),
  'a 64-bit number with bits to spare': moduleWith(`42${'80'.repeat(9)}021a`),
  'the least 64-bit number': moduleWith(`42${'80'.repeat(9)}7f1a`),
  'a block with a function’s type': moduleWith('0200010b'),
  'a second memory is grown': moduleWith('410040011a'),
  'a section that is cut short': moduleWith('01', { after: '0b' }),
  'a custom section that is cut short': moduleWith('01', { after: '000501' }),
  'an empty section': moduleWith('01', { before: '090100' }),
  'a data count': moduleWith('01', { before: '0c0100' }),
};
