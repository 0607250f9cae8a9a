import { ByteWriter } from '../../casper/byte-writer.ts';
import { api } from '../engine/codes.ts';
import { interpreterError } from '../engine/failures.ts';
import type { Frame } from '../engine/frame.ts';
import type { Run } from '../engine/run.ts';
import { parse, type Read, type Value } from '../values/bytes.ts';
import { readKeyUnder } from '../values/keys.ts';
import type { Module } from '../wasm/module.ts';

export const OK = 0;
export const BUFFER_FULL = api('HostBufferFull');

/** Every parameter is an unsigned 32-bit number, and all must be declared: their count is the function's type. */
export type HostFunctions = Record<string, (host: Host, ...parameters: number[]) => number>;
/** The same, for those with no result. */
export type HostProcedures = Record<string, (host: Host, ...parameters: number[]) => void>;

/** What a host function works on: one instance's frame, memory and buffer. */
export class Host {
  readonly frame: Frame;
  readonly run: Run;
  /** The module that is running, which is what an install stores. */
  readonly module: () => Module;
  /** A result waits here until the code has made room for it. */
  buffer?: Value;
  readonly #memory: WebAssembly.Memory;

  constructor(frame: Frame, memory: WebAssembly.Memory, module: () => Module) {
    this.frame = frame;
    this.run = frame.run;
    this.module = module;
    this.#memory = memory;
  }

  fits(pointer: number, size: number): boolean {
    return pointer + size <= this.#memory.buffer.byteLength;
  }

  #region(pointer: number, size: number): Uint8Array {
    const { buffer } = this.#memory;
    if (this.fits(pointer, size)) return new Uint8Array(buffer, pointer, size);
    throw interpreterError(
      `trying to access region [${pointer}..${pointer + size}] in memory [0..${buffer.byteLength}]`,
      'The code reaches outside its memory.',
    );
  }

  bytes(pointer: number, size: number): Uint8Array {
    return this.#region(pointer, size).slice();
  }

  get<Result>(read: Read<Result>, pointer: number, size: number): Result {
    return parse(this.bytes(pointer, size), read);
  }

  key(pointer: number, size: number): string {
    return this.get(readKeyUnder(this.run.protocol), pointer, size);
  }

  set(pointer: number, bytes: Uint8Array): void {
    this.#region(pointer, bytes.length).set(bytes);
  }

  setU32(pointer: number, value: number): void {
    this.set(pointer, new ByteWriter().u32(value).finish());
  }

  /** Buffers a result and writes its size. Some functions of a node write that as 8 bytes, over what follows. */
  give(value: Value, sizePointer: number, width: 4 | 8 = 4): number {
    this.buffer = value;
    this.set(sizePointer, new ByteWriter().u64(value.bytes.length).finish().subarray(0, width));
    return OK;
  }
}
