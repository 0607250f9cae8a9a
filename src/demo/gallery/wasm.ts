import { utf8ToBytes } from '@noble/hashes/utils.js';

export const WASM_HEADER: number[] = [0x00, 0x61, 0x73, 0x6d, 0x01, 0x00, 0x00, 0x00];

export function leb128(value: number): number[] {
  return value < 0x80 ? [value] : [(value % 0x80) | 0x80, ...leb128(Math.floor(value / 0x80))];
}

export function vector(items: number[][]): number[] {
  return leb128(items.length).concat(items.flat());
}

export function wasmName(name: string): number[] {
  return vector(Array.from(utf8ToBytes(name), (byte) => [byte]));
}

export function wasmSection(id: number, content: number[]): number[] {
  return [id].concat(leb128(content.length), content);
}

/** A valid module that imports these host functions and exports a `call` that does nothing. */
export function moduleImporting(...hostFunctions: string[]): Uint8Array {
  const imports = hostFunctions.map((name) => [...wasmName('env'), ...wasmName(`casper_${name}`), 0x00, 0]);
  const emptyBody = [2, 0, 0x0b];
  return Uint8Array.from(
    WASM_HEADER.concat(
      wasmSection(1, vector([[0x60, 0, 0]])),
      wasmSection(2, vector(imports)),
      wasmSection(3, vector([[0]])),
      wasmSection(7, vector([[...wasmName('call'), 0x00, ...leb128(imports.length)]])),
      wasmSection(10, vector([emptyBody])),
    ),
  );
}
