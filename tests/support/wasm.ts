import fc from 'fast-check';
import {
  leb128,
  moduleImporting,
  vector,
  WASM_HEADER,
  wasmName,
  wasmSection,
} from '../../src/demo/gallery/wasm.ts';

/** The hex of a valid module that imports these `casper_` functions. */
export const wasmHex = (...hostFunctions) => Buffer.from(moduleImporting(...hostFunctions)).toString('hex');

export const importSection = (imports) =>
  wasmSection(
    2,
    vector(
      imports.map(([module, name, description = [0, 0]]) => [
        ...wasmName(module),
        ...wasmName(name),
        ...description,
      ]),
    ),
  );

/** A module with one function type, and then these sections. */
export const moduleWith = (...sections) =>
  Uint8Array.from(WASM_HEADER.concat(wasmSection(1, vector([[0x60, 0, 0]])), ...sections));

const limits = fc
  .tuple(fc.nat(300), fc.boolean())
  .map(([least, isBounded]) =>
    isBounded ? [1, ...leb128(least), ...leb128(least + 200)] : [0, ...leb128(least)],
  );

const description = fc.oneof(
  // The second is index 0 written in five bytes.
  fc.constantFrom([0, 0], [0, 0x80, 0x80, 0x80, 0x80, 0], [4, 0, 0]),
  fc.tuple(fc.constantFrom(0x70, 0x6f), limits).map(([type, bounds]) => [1, type, ...bounds]),
  fc.tuple(fc.constantFrom(0x7f, 0x7e, 0x7d, 0x7c), fc.nat(1)).map((global) => [3, ...global]),
);
const name = fc.string({ unit: 'binary', maxLength: 50 });
const customSection = fc
  .tuple(name, fc.array(fc.nat(255)))
  .map(([title, content]) => wasmSection(0, [...wasmName(title), ...content]));

/** Valid modules with imports of every kind, among custom sections. */
export const validModules = fc
  .tuple(fc.array(fc.tuple(name, name, description)), fc.option(limits), customSection, customSection)
  .map(([imports, memory, before, after]) =>
    moduleWith(
      before,
      importSection(memory ? [...imports, ['env', 'memory', [2, ...memory]]] : imports),
      after,
    ),
  );
