// Signatures on which verifiers disagree, built from their descriptions: the twelve of "Taming the many EdDSAs"
// (Chalkias, Garillot and Nikolaenko, 2020), the small-order pairs of ZIP 215, and Wycheproof's kinds for ECDSA.
// Each `verdict` is the node's, which tests/chain/fuzz confirms. A `malformed` one fails the code that passes it.
import { createHash } from 'node:crypto';
import { ED25519_TORSION_SUBGROUP, ed25519 } from '@noble/curves/ed25519.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';

const bytes = (hex) => Buffer.from(hex, 'hex');
const bigEndian = (number) => number.toString(16).padStart(64, '0');
const littleEndian = (number) => bytes(bigEndian(number)).reverse().toString('hex');
const digest = (algorithm, hex) => createHash(algorithm).update(bytes(hex)).digest();
const numberOf = (buffer) => BigInt(`0x${buffer.toString('hex')}`);
const messageNumber = (index) => bigEndian(BigInt(index));

function edwardsCases() {
  const { BASE, ZERO, Fn, Fp } = ed25519.Point;
  const torsion = ED25519_TORSION_SUBGROUP.map((hex) => ed25519.Point.fromHex(hex));
  const eighth = torsion.find((point) => !point.double().double().is0());
  const half = eighth.double().double();
  const [secret, nonce] = ['01', '02'].map((seed) => Fn.create(numberOf(digest('sha512', seed))));
  const [key, commitment] = [BASE.multiply(secret), BASE.multiply(nonce)];
  const hashOf = (r, a, message) => numberOf(digest('sha512', r + a + message).reverse());
  const withSignBit = (hex) => littleEndian(numberOf(bytes(hex).reverse()) | (1n << 255n));

  /**
   * A is a·B + `inA`, and R is r·B + `inR`. It tries messages until the equation without the cofactor `holds`, or
   * does not. `written` and `hashed` replace the encodings of the two points.
   */
  function build(name, verdict, options) {
    const { a = secret, r = nonce, inA = ZERO, inR = ZERO, holds = true, extra = 0n, unreduced } = options;
    const points = { A: BASE.multiplyUnsafe(a).add(inA).toHex(), R: BASE.multiplyUnsafe(r).add(inR).toHex() };
    const written = { ...points, ...options.written };
    const hashed = { ...written, ...options.hashed };
    const cancels = (k) =>
      inA
        .multiplyUnsafe(k % 8n)
        .add(inR)
        .is0();
    for (let index = 0; ; index++) {
      const message = messageNumber(index);
      const whole = hashOf(hashed.R, hashed.A, message);
      const k = Fn.create(whole);
      if (cancels(k) !== holds || (unreduced && cancels(whole) === holds)) continue;
      const signature = `01${written.R}${littleEndian(Fn.create(r + k * a) + extra)}`;
      return { name: `Ed25519: ${name}`, verdict, message, signature, publicKey: `01${written.A}` };
    }
  }

  const longHalf = withSignBit(half.toHex());
  const mixed = { inA: eighth, inR: eighth.negate() };
  // Each point of small order, and its other encodings: a sign on an x of 0, or a y that is not reduced.
  const unreducedYs = [0n, 1n].map((y) => littleEndian(y + Fp.ORDER));
  const small = [
    ...ED25519_TORSION_SUBGROUP,
    ...unreducedYs,
    ...[ZERO.toHex(), half.toHex(), ...unreducedYs].map(withSignBit),
  ];
  const plain = (name, verdict, a, r) => ({
    name: `Ed25519: ${name}`,
    verdict,
    message: messageNumber(0),
    signature: `01${r}${littleEndian(0n)}`,
    publicKey: `01${a}`,
  });
  return [
    build('an ordinary signature', 'valid', {}),
    build('S is 0, and A and R have small order', 'invalid', { ...mixed, a: 0n, r: 0n }),
    build('A has small order', 'invalid', { ...mixed, a: 0n }),
    build('R has small order', 'invalid', { ...mixed, r: 0n }),
    build('A and R have mixed order, and both equations hold', 'valid', mixed),
    build('A and R have mixed order, and only the cofactored equation holds', 'invalid', {
      ...mixed,
      holds: false,
    }),
    build('A has mixed order, which its challenge cancels', 'valid', { inA: eighth }),
    build('A has mixed order, which its challenge leaves', 'invalid', { inA: eighth, holds: false }),
    build('it holds only with the challenge reduced', 'valid', { inA: eighth, unreduced: true }),
    build('it holds only with the challenge unreduced', 'invalid', {
      inA: eighth,
      holds: false,
      unreduced: true,
    }),
    build('S is over the order', 'invalid', { extra: Fn.ORDER }),
    build('S is far over the order', 'invalid', { extra: 8n * Fn.ORDER }),
    ...[{}, { R: half.toHex() }].map((hashed, index) =>
      build(`R has a long encoding, ${index}`, 'invalid', {
        r: 0n,
        inA: eighth,
        inR: half,
        written: { R: longHalf },
        hashed,
      }),
    ),
    ...[{}, { A: half.toHex() }].map((hashed, index) =>
      build(`A has a long encoding, ${index}`, 'invalid', {
        a: 0n,
        inA: half,
        written: { A: longHalf },
        hashed,
      }),
    ),
    ...torsion
      .filter((point) => !point.is0())
      .map((inR, index) => build(`R has a part of small order, ${index}`, 'invalid', { inR, holds: false })),
    ...small.flatMap((a, row) =>
      small.map((r, column) => plain(`small pair ${row}, ${column}`, 'invalid', a, r)),
    ),
    // No point has a y of 2, and one has a y of 3.
    plain('R is not on the curve', 'invalid', key.toHex(), littleEndian(2n)),
    plain('A is not on the curve', 'malformed', littleEndian(2n), commitment.toHex()),
    plain('A has a y that is not reduced', 'invalid', littleEndian(3n + Fp.ORDER), commitment.toHex()),
  ];
}

function koblitzCases() {
  const { BASE, Fn, Fp } = secp256k1.Point;
  const order = Fn.ORDER;
  const message = messageNumber(0);
  const hash = Fn.create(numberOf(digest('sha256', message)));
  const pointAt = (x) => secp256k1.Point.fromHex(`02${bigEndian(x)}`);
  function firstX(from, step = 1n) {
    try {
      return pointAt(from).x;
    } catch {
      return firstX(from + step, step);
    }
  }
  /** The key under which this x and this s are a signature of the message. */
  const keyFor = (x, s) =>
    pointAt(x)
      .multiply(s)
      .subtract(BASE.multiply(hash))
      .multiply(Fn.inv(Fn.create(x)))
      .toHex();
  const made = (name, verdict, r, s, key) => ({
    name: `secp256k1: ${name}`,
    verdict,
    message,
    signature: `02${bigEndian(r)}${bigEndian(s)}`,
    publicKey: `02${key}`,
  });
  const solved = (name, verdict, x, s) => made(name, verdict, Fn.create(x), s, keyFor(x, s));
  const { x } = BASE.multiply(7n);
  const sFor = (tag) => [2n, 3n, 4n, 5n, 6n, 7n, 8n, 9n].find((s) => keyFor(x, s).startsWith(tag));
  const [s, oddS] = [sFor('02'), sFor('03')];
  const key = keyFor(x, s);
  return [
    solved('an ordinary signature', 'valid', x, s),
    made('its high twin', 'invalid', x, order - s, key),
    solved('s is 1', 'valid', x, 1n),
    solved('the highest low s', 'valid', x, order / 2n),
    solved('the lowest high s', 'invalid', x, order / 2n + 1n),
    solved('the least r', 'valid', firstX(1n), s),
    solved('the greatest r', 'valid', firstX(order - 1n, -1n), s),
    solved('the x of R is over the order', 'valid', firstX(order + 1n), s),
    made('R is at infinity', 'invalid', x, s, BASE.multiply(Fn.neg(Fn.div(hash, x))).toHex()),
    made('the key would be at infinity', 'invalid', x, Fn.div(hash, 7n), key),
    ...[0n, order, order + 1n, Fp.ORDER, 2n ** 256n - 1n].flatMap((value, index) => [
      made(`r is out of range, ${index}`, 'malformed', value, s, key),
      made(`s is out of range, ${index}`, 'malformed', x, value, key),
    ]),
    made('the key is in compact form', 'valid', x, s, `05${key.slice(2)}`),
    made('the compact form is not the odd point', 'invalid', x, oddS, `05${keyFor(x, oddS).slice(2)}`),
    ...['00', '01', '04', '06', '07'].map((tag) =>
      made(`the key has the tag ${tag}`, 'malformed', x, s, tag + key.slice(2)),
    ),
    // No point has an x of 5, and one has an x of 1.
    made('the key is not on the curve', 'malformed', x, s, `02${bigEndian(5n)}`),
    made('the key has an x that is not reduced', 'malformed', x, s, `02${bigEndian(Fp.ORDER + 1n)}`),
  ];
}

/** `{ name, verdict, message, signature, publicKey }`, in tagged hex. Each message has 32 bytes, as a hash does. */
export const edgeSignatures = () => [...edwardsCases(), ...koblitzCases()];
