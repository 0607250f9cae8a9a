import { hexToBytes } from '@noble/hashes/utils.js';

const utf8 = new TextEncoder();
/** Most names are such, and copying one takes less time than a call to the encoder. */
const SHORT_ASCII = /^[ -~]{0,64}$/;

/** Casper's byte format: little-endian integers, and a u32 length before anything of varying size. */
export class ByteWriter {
  #buffer = new Uint8Array(64);
  #length = 0;

  #reserve(count: number): void {
    if (this.#length + count <= this.#buffer.length) return;
    const grown = new Uint8Array(Math.max(this.#buffer.length * 2, this.#length + count + 256));
    grown.set(this.#buffer);
    this.#buffer = grown;
  }

  #integer(value: number, size: number): this {
    this.#reserve(size);
    for (let index = 0, rest = value; index < size; index++, rest = Math.floor(rest / 256)) {
      this.#buffer[this.#length++] = rest % 256;
    }
    return this;
  }

  u8(value: number): this {
    return this.#integer(value, 1);
  }

  u16(value: number): this {
    return this.#integer(value, 2);
  }

  u32(value: number): this {
    return this.#integer(value, 4);
  }

  u64(value: number): this {
    return this.#integer(value, 8);
  }

  optionalU32(value: number | null): this {
    return value === null ? this.u8(0) : this.u8(1).u32(value);
  }

  raw(bytes: Uint8Array): this {
    this.#reserve(bytes.length);
    this.#buffer.set(bytes, this.#length);
    this.#length += bytes.length;
    return this;
  }

  hex(hex: string): this {
    return this.raw(hexToBytes(hex));
  }

  bytes(bytes: Uint8Array): this {
    return this.u32(bytes.length).raw(bytes);
  }

  string(text: string): this {
    if (!SHORT_ASCII.test(text)) return this.bytes(utf8.encode(text));
    this.u32(text.length).#reserve(text.length);
    for (let index = 0; index < text.length; index++) this.#buffer[this.#length++] = text.charCodeAt(index);
    return this;
  }

  finish(): Uint8Array {
    return this.#buffer.subarray(0, this.#length);
  }
}
