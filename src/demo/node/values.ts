import { bytesToHex } from '@noble/hashes/utils.js';
import { ByteWriter } from '../../casper/byte-writer.ts';
import { blake2b256 } from '../../casper/hash.ts';

/** A CL value as a node writes it. */
export interface StoredCl {
  cl_type: unknown;
  bytes: string;
}

function stored(cl_type: unknown, writer: ByteWriter): StoredCl {
  return { cl_type, bytes: bytesToHex(writer.finish()) };
}

function big(type: string, value: bigint): StoredCl {
  const digits = value === 0n ? '' : value.toString(16);
  const bytes = Buffer.from(digits.length % 2 ? `0${digits}` : digits, 'hex').reverse();
  return stored(type, new ByteWriter().u8(bytes.length).raw(bytes));
}

export const cl = {
  string: (text: string): StoredCl => stored('String', new ByteWriter().string(text)),
  u8: (value: number): StoredCl => stored('U8', new ByteWriter().u8(value)),
  u64: (value: number): StoredCl => stored('U64', new ByteWriter().u64(value)),
  u256: (value: bigint): StoredCl => big('U256', value),
  u512: (value: bigint): StoredCl => big('U512', value),
  unit: { cl_type: 'Unit', bytes: '' },
  accountKey: (accountHash: string): StoredCl => ({ cl_type: 'Key', bytes: `00${accountHash}` }),
  some: ({ cl_type, bytes }: StoredCl): StoredCl => ({ cl_type: { Option: cl_type }, bytes: `01${bytes}` }),
  hashMap(members: Record<string, string>): StoredCl {
    const writer = new ByteWriter().u32(Object.keys(members).length);
    for (const [name, hash] of Object.entries(members)) writer.string(name).hex(hash);
    return stored({ Map: { key: 'String', value: { ByteArray: 32 } } }, writer);
  },
  stringMap(members: Record<string, string>): StoredCl {
    const writer = new ByteWriter().u32(Object.keys(members).length);
    for (const [name, text] of Object.entries(members)) writer.string(name).string(text);
    return stored({ Map: { key: 'String', value: 'String' } }, writer);
  },
};

export const MOTES = 10n ** 9n;

// How the standards spell a dictionary's keys, from serialised values in hex.

export const base64Key = (hex: string): string => Buffer.from(hex, 'hex').toString('base64');
export const hashedKey = (...hex: string[]): string =>
  bytesToHex(blake2b256(Buffer.from(hex.join(''), 'hex')));
