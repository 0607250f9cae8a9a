// CL values of every type, and Keys of every tag and kind.
import { ed25519 } from '@noble/curves/ed25519.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { cl, le } from '../../support/requests.ts';

// casper-types takes only points of the curve.
const PUBLIC_KEYS = [1, 2, 3, 4].flatMap((byte) => [
  `01${Buffer.from(ed25519.getPublicKey(Buffer.alloc(32, byte))).toString('hex')}`,
  `02${Buffer.from(secp256k1.getPublicKey(Buffer.alloc(32, byte))).toString('hex')}`,
]);

export const publicKey = (dice) => dice.of(...PUBLIC_KEYS, '00');

export const text = (dice) =>
  dice
    .upTo(3, () => dice.of('amount', 'transfer', ' ', 'é', '\u202e', '\0', '"', '\\', '😀', '\ufeff'))
    .join('');

export const KEY_TAGS = 26;

function key(dice) {
  const hash = () => dice.hex(32);
  const entity = () => le(dice.below(3), 1) + hash();
  const uref = () => hash() + le(dice.below(8), 1);
  const bid = () =>
    dice.of(
      () => dice.of('00', '01', '09') + hash(),
      () => dice.of('02', '03', '05', '06', '07', '08') + hash() + hash(),
      () => `04${hash()}${dice.hex(8)}`,
    );
  const special = {
    2: uref,
    5: () => dice.hex(8),
    ...Object.fromEntries([10, 11, 13, 14, 25].map((tag) => [tag, () => '00'.repeat(32)])),
    15: bid,
    17: entity,
    18: () => dice.of('00', `01${hash()}`, `02${hash()}`),
    19: () => entity() + hash() + dice.of('00', `01${dice.hex(4)}`),
    20: () => entity() + hash(),
    21: () => le(dice.below(4), 1) + '00'.repeat(31),
    22: () => le(dice.below(2), 1) + hash() + dice.hex(8),
    23: () => `00${entity()}${hash()}`,
    24: entity,
  };
  const tag = dice.below(KEY_TAGS);
  return le(tag, 1) + (special[tag] ?? hash)();
}

const bigNumber = (most) => (dice) => {
  const size = dice.below(most + 1);
  return le(size, 1) + dice.hex(size);
};

const SIMPLE = {
  Bool: (dice) => dice.of('00', '01'),
  I32: (dice) => dice.hex(4),
  I64: (dice) => dice.hex(8),
  U8: (dice) => dice.hex(1),
  U32: (dice) => dice.hex(4),
  U64: (dice) => dice.hex(8),
  U128: bigNumber(16),
  U256: bigNumber(32),
  U512: bigNumber(64),
  Unit: () => '',
  String: (dice) => cl.string(text(dice)).bytes,
  Key: key,
  URef: (dice) => dice.hex(32) + le(dice.below(8), 1),
  PublicKey: publicKey,
  Any: (dice) => dice.hex(dice.below(5)),
};

function type(dice, depth = 0) {
  if (depth > 2 || dice.below(3) > 0) return dice.of(...Object.keys(SIMPLE), 'Key', 'Key', 'Key');
  const inner = () => type(dice, depth + 1);
  return dice.of(
    () => ({ Option: inner() }),
    () => ({ List: inner() }),
    () => ({ ByteArray: dice.of(0, 1, 32, 33) }),
    () => ({ Result: { ok: inner(), err: inner() } }),
    () => ({ Map: { key: inner(), value: inner() } }),
    ...[1, 2, 3].map((length) => () => ({ [`Tuple${length}`]: Array.from({ length }, inner) })),
  );
}

function bytesOf(dice, of) {
  if (typeof of === 'string') return SIMPLE[of](dice);
  const [[name, inner]] = Object.entries(of);
  const each = (types) => types.map((one) => bytesOf(dice, one)).join('');
  if (name === 'ByteArray') return dice.hex(inner);
  if (name === 'Option') return dice.of('00', `01${each([inner])}`);
  if (name === 'Result') return dice.of(`01${each([inner.ok])}`, `00${each([inner.err])}`);
  if (name.startsWith('Tuple')) return each(inner);
  const items = dice.upTo(2, () => each(name === 'Map' ? [inner.key, inner.value] : [inner]));
  return le(items.length, 4) + items.join('');
}

export const namedArguments = (dice) =>
  dice.upTo(3, () => {
    const cl_type = type(dice);
    return [text(dice), { cl_type, bytes: bytesOf(dice, cl_type) }];
  });
