import loadWabt from 'wabt';

const wabt = await loadWabt();

/** The hex of a module written as text. */
export function compileWat(text) {
  const module = wabt.parseWat('module.wat', text);
  module.validate();
  return Buffer.from(module.toBinary({}).buffer).toString('hex');
}

export const decompile = (hex) => wabt.readWasm(Buffer.from(hex, 'hex'), {}).toText({});
