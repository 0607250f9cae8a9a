import { bytesToHex } from '@noble/hashes/utils.js';
import { longHex } from './hex.ts';

const LONGEST_KEY = 33;

/** Bytes that do not hold what their type says. Not an `Error`: a request may hold thousands, and stacks are slow. */
export class Undecodable {
  readonly reason: string;

  constructor(reason: string) {
    this.reason = reason;
  }
}

// A leading U+FEFF is part of the value.
const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

export function decodeUtf8(bytes: Uint8Array): string {
  try {
    return utf8.decode(bytes);
  } catch {
    throw new Undecodable('the text is not valid UTF-8');
  }
}

/** Reads Casper's byte format, and throws `Undecodable` rather than read past the end. */
export class ByteReader {
  readonly #bytes: Uint8Array;
  #offset = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  get remaining(): number {
    return this.#bytes.length - this.#offset;
  }

  #advance(count: number): number {
    if (count > this.remaining) throw new Undecodable('the bytes end too soon');
    this.#offset += count;
    return this.#offset - count;
  }

  take(count: number): Uint8Array {
    return this.#bytes.subarray(this.#advance(count), this.#offset);
  }

  hex(count: number): string {
    return (count > LONGEST_KEY ? longHex : bytesToHex)(this.take(count));
  }

  /** The next byte, which is left to be read. */
  peek(): number | undefined {
    return this.#bytes[this.#offset];
  }

  u8(): number {
    return this.#bytes[this.#advance(1)] ?? 0;
  }

  u32(): number {
    return this.u8() + this.u8() * 2 ** 8 + this.u8() * 2 ** 16 + this.u8() * 2 ** 24;
  }

  unsigned(size: number): bigint {
    return this.take(size).reduceRight((value, byte) => (value << 8n) | BigInt(byte), 0n);
  }

  flag(what: string): boolean {
    const byte = this.u8();
    if (byte > 1) throw new Undecodable(`${what} must be 0 or 1, not ${byte}`);
    return byte === 1;
  }

  bytes(): Uint8Array {
    return this.take(this.u32());
  }

  string(): string {
    return decodeUtf8(this.bytes());
  }

  expectEnd(): void {
    if (this.remaining > 0) {
      throw new Undecodable(`${this.remaining} ${this.remaining === 1 ? 'byte is' : 'bytes are'} left over`);
    }
  }
}
