import { DER } from '@noble/curves/abstract/weierstrass.js';
import { ed25519 } from '@noble/curves/ed25519.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { equalBytes } from '@noble/curves/utils.js';
import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { WalletError } from '../error.ts';
import type { SecretKey } from './key-pair.ts';

// casper-js-sdk's fromPem is not used. It must be told the curve and does not check it: as Ed25519, it reads a
// secp256k1 file with no public key as some other account. It also refuses PKCS#8 secp256k1 and EC PARAMETERS.

const TAG = { integer: 0x02, bitString: 0x03, octets: 0x04, sequence: 0x30, first: 0xa0, second: 0xa1 };
const PKCS8_PUBLIC_KEY_TAG = 0x81;
const ED25519_OID = '06032b6570';
const SECP256K1_OID = '06052b8104000a';

export const PROBLEMS = {
  publicKey: 'This is a public key, which cannot sign. Use the secret key, usually in secret_key.pem.',
  encrypted:
    'This key file is encrypted with a passphrase. Decrypt it first: openssl pkey -in FILE -out secret_key.pem',
  otherAlgorithm: 'This key is of another kind. Casper accounts use Ed25519 or secp256k1.',
  mismatch: 'The key is damaged: its secret and public parts do not belong together.',
  damaged: 'The key is damaged or cut short.',
};

interface Element {
  tag: number;
  value: Uint8Array;
}

function elementsOf(bytes: Uint8Array): Element[] {
  const elements: Element[] = [];
  for (let rest = bytes; rest[0] !== undefined; ) {
    const { v: value, l: after } = DER._tlv.decode(rest[0], rest);
    elements.push({ tag: rest[0], value });
    rest = after;
  }
  return elements;
}

const valueAt = (elements: Element[], tag: number): Uint8Array | undefined =>
  elements.find((element) => element.tag === tag)?.value;

/** A curve is given by name, or spelt out with its order among the parameters. */
function namesSecp256k1(parameters: Uint8Array): boolean {
  const hex = bytesToHex(parameters);
  return hex.endsWith(SECP256K1_OID) || hex.includes(secp256k1.Point.Fn.ORDER.toString(16));
}

/** `publicKey`, where the file has one, is untagged. */
export function ed25519Key(seed: Uint8Array, publicKey?: Uint8Array): SecretKey {
  const derived = ed25519.getPublicKey(seed);
  if (publicKey?.length && !equalBytes(derived, publicKey)) throw new WalletError(PROBLEMS.mismatch);
  return { curve: 'ed25519', secret: bytesToHex(seed) };
}

/** RFC 5915. `outerParameters` come from a PKCS#8 wrapper. */
function readSec1(elements: Element[], outerParameters?: Uint8Array): SecretKey {
  const parameters = outerParameters ?? valueAt(elements, TAG.first);
  if (!parameters) throw new WalletError('This key file does not say which curve it is for.');
  if (!namesSecp256k1(parameters)) throw new WalletError(PROBLEMS.otherAlgorithm);
  // Some encoders treat the key as a number, and drop leading zeros or add one.
  const digits = bytesToHex(valueAt(elements, TAG.octets) ?? new Uint8Array());
  const secret = digits.replace(/^0+/, '').padStart(64, '0');
  const wrapped = valueAt(elements, TAG.second);
  const stated = wrapped && DER._tlv.decode(TAG.bitString, wrapped).v.subarray(1);
  const derived = secp256k1.getPublicKey(hexToBytes(secret), stated?.length === 33);
  if (stated && !equalBytes(stated, derived)) throw new WalletError(PROBLEMS.mismatch);
  return { curve: 'secp256k1', secret };
}

/** RFC 5958 and RFC 8410. */
function readPkcs8(elements: Element[], trailing: Uint8Array): SecretKey {
  const algorithm = valueAt(elements, TAG.sequence);
  const key = valueAt(elements, TAG.octets);
  if (!algorithm || !key) throw new WalletError(PROBLEMS.damaged);
  if (bytesToHex(algorithm).startsWith(ED25519_OID)) {
    // Older JavaScript tools put the public key after the seed, inside the structure or past its end.
    const { v: secret } = DER._tlv.decode(TAG.octets, key);
    const stated = valueAt(elements, PKCS8_PUBLIC_KEY_TAG)?.subarray(1);
    const pastEnd = trailing.length === 32 ? trailing : undefined;
    return ed25519Key(secret.subarray(0, 32), stated ?? pastEnd ?? secret.subarray(32));
  }
  if (!namesSecp256k1(algorithm)) throw new WalletError(PROBLEMS.otherAlgorithm);
  return readSec1(elementsOf(DER._tlv.decode(TAG.sequence, key).v), algorithm);
}

/** The secret key in a DER structure, which is judged by its shape and not by any label. */
export function readDer(bytes: Uint8Array): SecretKey {
  try {
    const { v: body, l: trailing } = DER._tlv.decode(TAG.sequence, bytes);
    const elements = elementsOf(body);
    const [first, second] = elements.map(({ tag }) => tag);
    if (first === TAG.sequence) {
      throw new WalletError(second === TAG.octets ? PROBLEMS.encrypted : PROBLEMS.publicKey);
    }
    if (second === TAG.integer) throw new WalletError(PROBLEMS.otherAlgorithm);
    return second === TAG.octets ? readSec1(elements) : readPkcs8(elements, trailing);
  } catch (error) {
    throw error instanceof WalletError ? error : new WalletError(PROBLEMS.damaged);
  }
}
