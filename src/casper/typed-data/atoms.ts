import { keccak_256 } from '@noble/hashes/sha3.js';
import { bytesToHex, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import type { ClValue } from '../cl-value.ts';
import { invalid } from './error.ts';

/** One reading of a member gives both what is shown and what is hashed. */
interface Atom {
  value: ClValue;
  word: Uint8Array;
}

type AtomReader = (json: unknown, path: string) => Atom;

function integerWord(value: bigint): Uint8Array {
  return hexToBytes(BigInt.asUintN(256, value).toString(16).padStart(64, '0'));
}

function readHex(json: unknown, path: string): Uint8Array {
  try {
    return hexToBytes((json as string).replace(/^0x/i, ''));
  } catch {
    throw invalid(`${path} must be hex text with an even number of digits.`);
  }
}

/** A bare word of 64 digits is hex, as dApps pad them. A signed one is in two's complement. */
function readWord(word: string, path: string, isSigned: boolean): bigint {
  if (/^[1-9]\d*$/.test(word)) {
    throw invalid(`${path} is 64 digits, which could be decimal or hex. Write it as hex, after 0x.`);
  }
  const value = BigInt(`0x${word}`);
  return isSigned ? BigInt.asIntN(256, value) : value;
}

function readInteger(json: unknown, path: string, isSigned: boolean): bigint {
  if (typeof json === 'bigint') return json;
  if (typeof json === 'number' && Number.isSafeInteger(json)) return BigInt(json);
  if (typeof json === 'string') {
    if (/^[0-9a-f]{64}$/i.test(json)) return readWord(json, path, isSigned);
    if (isSigned && /^0x[0-9a-f]{64}$/i.test(json)) return BigInt.asIntN(256, BigInt(json));
    if (/^(-?\d{1,100}|0x[0-9a-f]{1,100})$/i.test(json)) return BigInt(json);
  }
  throw invalid(`${path} must be a safe integer, decimal digits, or hex digits after 0x.`);
}

function integerReader(type: string): AtomReader | undefined {
  const [isInteger, unsigned, size = '256'] = /^(u?)int([1-9]\d{0,2})?$/.exec(type) ?? [];
  const bits = Number(size);
  if (!isInteger || bits > 256 || bits % 8 !== 0) return undefined;
  return (json, path) => {
    const value = readInteger(json, path, !unsigned);
    const wrapped = unsigned ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value);
    if (wrapped !== value) throw invalid(`${path} is out of range for ${type}.`);
    return { value: { kind: 'integer', value }, word: integerWord(value) };
  };
}

const READERS: Record<string, AtomReader> = {
  string(json, path): Atom {
    if (typeof json !== 'string' || !json.isWellFormed()) throw invalid(`${path} must be valid text.`);
    return { value: { kind: 'string', value: json }, word: keccak_256(utf8ToBytes(json)) };
  },
  bool(json, path): Atom {
    if (typeof json !== 'boolean') throw invalid(`${path} must be true or false.`);
    return { value: { kind: 'bool', value: json }, word: integerWord(BigInt(json)) };
  },
  bytes(json, path): Atom {
    const value = readHex(json, path);
    return { value: { kind: 'bytes', value }, word: keccak_256(value) };
  },
  bytes32(json, path): Atom {
    const value = readHex(json, path);
    if (value.length !== 32) throw invalid(`${path} must be 32 bytes, not ${value.length}.`);
    return { value: { kind: 'bytes', value }, word: value };
  },
  address(json, path): Atom {
    const value = readHex(json, path);
    if (value.length === 20) {
      return { value: { kind: 'bytes', value }, word: integerWord(BigInt(`0x${bytesToHex(value)}`)) };
    }
    const prefix = value.length === 33 ? ['account-hash', 'hash'][value[0] ?? -1] : undefined;
    if (!prefix) throw invalid(`${path} must be 00 and an account hash, 01 and a package hash, or 20 bytes.`);
    const address = bytesToHex(value.subarray(1));
    return { value: { kind: 'key', value: { prefix, address } }, word: keccak_256(value) };
  },
};

/** `undefined` for a struct, an array or a type that is not supported. */
export function atomReader(type: string): AtomReader | undefined {
  return Object.hasOwn(READERS, type) ? READERS[type] : integerReader(type);
}
