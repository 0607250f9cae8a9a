import { secp256k1 } from '@noble/curves/secp256k1.js';
import { blake3 } from '@noble/hashes/blake3.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, concatBytes, hexToBytes } from '@noble/hashes/utils.js';
import { Undecodable } from '../../casper/byte-reader.ts';
import { blake2b256 } from '../../casper/hash.ts';
import { curveOf } from '../../casper/keys.ts';
import { isValidSignature } from '../../casper/signature.ts';
import { api } from '../engine/codes.ts';
import { stopIfNewer } from '../engine/untested.ts';
import { type Read, readPublicKey } from '../values/bytes.ts';
import { type Host, type HostFunctions, OK } from './host.ts';

const ALGORITHMS = [blake2b256, blake3, sha256];
const SECP256K1 = 2;
const INVALID = api('InvalidArgument');

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

const readSignature: Read<{ curve: number; bytes: Uint8Array }> = (reader) => {
  const curve = reader.u8();
  if (curve > SECP256K1) throw new Undecodable('the kind of signature is unknown');
  const bytes = reader.take(curve && 64);
  if (curve === SECP256K1 && !attempt(() => secp256k1.Signature.fromBytes(bytes))) {
    throw new Undecodable('the signature is out of range');
  }
  return { curve, bytes };
};

function digest(
  host: Host,
  hash: (bytes: Uint8Array) => Uint8Array,
  pointer: number,
  size: number,
): Uint8Array {
  const input = host.bytes(pointer, size);
  const output = hash(input);
  host.run.trace.hashed(bytesToHex(output), input);
  return output;
}

function giveExactly(host: Host, bytes: Uint8Array, out: number, capacity: number): number {
  if (capacity !== bytes.length) return api('BufferTooSmall');
  host.set(out, bytes);
  return OK;
}

/** These return a status where the others fail. */
function giveIfItFits(host: Host, bytes: Uint8Array, out: number): number {
  return host.fits(out, bytes.length) ? giveExactly(host, bytes, out, bytes.length) : api('HostBufferEmpty');
}

export const cryptography: HostFunctions = {
  blake2b: (host, pointer, size, out, capacity) =>
    giveExactly(host, digest(host, blake2b256, pointer, size), out, capacity),

  generic_hash(host, pointer, size, algorithm, out, capacity): number {
    const hash = ALGORITHMS[algorithm & 0xff];
    if (!hash) stopIfNewer(host.run, 'a hash function');
    if (!hash) return INVALID;
    const bytes = digest(host, hash, pointer, size);
    return capacity < bytes.length ? api('BufferTooSmall') : giveIfItFits(host, bytes, out);
  },

  random_bytes: (host, out, capacity) => giveExactly(host, host.run.addresses.bytes(), out, capacity),

  verify_signature(host, pointer, size, signaturePointer, signatureSize, keyPointer, keySize): number {
    const message = host.bytes(pointer, size);
    const signature = host.get(readSignature, signaturePointer, signatureSize);
    const key = host.get(readPublicKey, keyPointer, keySize);
    const curve = curveOf(key);
    if (!curve || !key.startsWith(`0${signature.curve}`)) return INVALID;
    return isValidSignature(curve, signature.bytes, message, hexToBytes(key.slice(2))) ? OK : INVALID;
  },

  recover_secp256k1(host, pointer, size, signaturePointer, signatureSize, out, id): number {
    if (id > 3) return INVALID;
    const message = host.bytes(pointer, size);
    const { curve, bytes } = host.get(readSignature, signaturePointer, signatureSize);
    const recover = (): Uint8Array =>
      secp256k1.recoverPublicKey(concatBytes(Uint8Array.of(id), bytes), message);
    const key = curve === SECP256K1 && attempt(recover);
    // A node verifies with what it recovered, which refuses the high form of a signature.
    if (!key || !isValidSignature('secp256k1', bytes, message, key)) return INVALID;
    return giveIfItFits(host, concatBytes(Uint8Array.of(SECP256K1), key), out);
  },
};
