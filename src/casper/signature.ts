import type { EdwardsPoint } from '@noble/curves/abstract/edwards.js';
import { ed25519 } from '@noble/curves/ed25519.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { bytesToNumberLE, equalBytes } from '@noble/curves/utils.js';
import { sha512 } from '@noble/hashes/sha2.js';
import { concatBytes, hexToBytes } from '@noble/hashes/utils.js';
import { type Curve, curveOf } from './keys.ts';
import type { Approval } from './transaction.ts';

// Signatures exactly as a node judges them. Code can branch on any difference, and so show a dry run another face.

/** A node takes any encoding of a point, even one that is not the shortest. */
const edwardsPoint = (bytes: Uint8Array): EdwardsPoint => ed25519.Point.fromBytes(bytes, true);

/** A node also takes the compact form, whose tag 5 stands for the even y. */
const compressed = (key: Uint8Array): Uint8Array =>
  key[0] === 5 ? concatBytes(Uint8Array.of(2), key.subarray(1)) : key;

/** The library's own check multiplies by the cofactor, and so passes signatures that a node refuses. */
function verifyStrictly(signature: Uint8Array, message: Uint8Array, key: Uint8Array): boolean {
  const { BASE, Fn } = ed25519.Point;
  const [commitment, s] = [signature.subarray(0, 32), bytesToNumberLE(signature.subarray(32))];
  const point = edwardsPoint(key);
  if (s >= Fn.ORDER || point.isSmallOrder()) return false;
  const challenge = Fn.create(bytesToNumberLE(sha512(concatBytes(commitment, key, message))));
  const expected = BASE.multiplyUnsafe(s).subtract(point.multiplyUnsafe(challenge));
  return !expected.isSmallOrder() && equalBytes(expected.toBytes(), commitment);
}

/** A key without its tag, as a node would write it again, or undefined where it is not on its curve. */
export function keyOnCurve(curve: Curve, key: Uint8Array): Uint8Array | undefined {
  try {
    if (curve === 'secp256k1') return secp256k1.Point.fromBytes(compressed(key)).toBytes();
    edwardsPoint(key);
    return key;
  } catch {
    return undefined;
  }
}

/** The signature and the key are without their tags. secp256k1 signs the SHA-256 of the message. */
export function isValidSignature(
  curve: Curve,
  signature: Uint8Array,
  message: Uint8Array,
  key: Uint8Array,
): boolean {
  if (signature.length !== 64) return false;
  try {
    return curve === 'ed25519'
      ? verifyStrictly(signature, message, key)
      : secp256k1.verify(signature, message, compressed(key));
  } catch {
    return false;
  }
}

/** Whether an approval is that key's signature of the hash. */
export function isValidApproval({ signer, signature }: Approval, hash: string): boolean {
  const curve = curveOf(signer);
  if (!curve || signature.slice(0, 2) !== signer.slice(0, 2) || signature.length !== 130) return false;
  return isValidSignature(
    curve,
    hexToBytes(signature.slice(2)),
    hexToBytes(hash),
    hexToBytes(signer.slice(2)),
  );
}
