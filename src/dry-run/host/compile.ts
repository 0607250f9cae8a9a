import { Undecodable } from '../../casper/byte-reader.ts';
import { interpreterError } from '../engine/failures.ts';
import type { Rules } from '../rules.ts';
import { Failure, Unknown } from '../stops.ts';
import { decodeModule } from '../wasm/decode.ts';
import { encodeModule } from '../wasm/encode.ts';
import { I32, type Import, type Module } from '../wasm/module.ts';
import { MAX_TABLE_SIZE, prepareModule } from '../wasm/prepare.ts';
import { HOST_FUNCTIONS, type HostFunction } from './table.ts';

export interface Compiled {
  code: WebAssembly.Module;
  memory: WebAssembly.MemoryDescriptor;
  functions: HostFunction[];
  module: () => Module;
}

const unlinkable = (message: string): Failure =>
  interpreterError(message, 'The code needs something that the network does not give it.');

function linkFunction(module: Module, entry: Import & { kind: 'function' }): HostFunction[] {
  const found = HOST_FUNCTIONS.get(entry.name);
  if (!found && entry.name !== 'gas') {
    // A later release may have added it.
    if (entry.name.startsWith('casper_')) {
      throw new Unknown(`The code uses “${entry.name}”, which a dry run does not know.`);
    }
    throw unlinkable(`host module doesn't export function with name ${entry.name}`);
  }
  const { params = [], results = [] } = module.types[entry.type] ?? {};
  const fits =
    params.length === (found ? found.act.length - 1 : 1) && results.length === Number(found?.hasResult ?? 0);
  if (!fits || [...params, ...results].some((type) => type !== I32))
    throw unlinkable(`Signature mismatch for ${entry.name}`);
  return found ? [found] : [];
}

function link(module: Module, bytes: Uint8Array, rules: Rules): Omit<Compiled, 'module'> {
  const foreign = module.imports.find((entry) => entry.module !== 'env');
  if (foreign) throw unlinkable(`Module ${foreign.module} not found`);
  const functions = module.imports.flatMap((entry) =>
    entry.kind === 'function' ? linkFunction(module, entry) : [],
  );
  const [memory, second] = module.imports.filter((entry) => entry.kind === 'memory');
  if (memory?.name !== 'memory' || second || module.memories.length > 0)
    throw unlinkable('too many memory regions in index space');
  const { initial, maximum = rules.maxMemory } = memory.limits;
  if (initial > maximum || maximum > rules.maxMemory) {
    throw interpreterError(
      initial > maximum
        ? `maximum limit ${maximum} is less than minimum ${initial}`
        : 'Module requested too much memory',
      'The code asks for more memory than the network allows.',
    );
  }
  if (module.start !== undefined) {
    throw new Failure(
      'Unsupported Wasm start',
      'The network does not accept this code: it has a start function.',
    );
  }
  try {
    return { code: new WebAssembly.Module(bytes as BufferSource), memory: { initial, maximum }, functions };
  } catch {
    // Engines differ in their limits, so this proves nothing about a node's.
    throw new Unknown('The code could not be compiled, and is probably not valid WebAssembly.');
  }
}

export function compileSession(bytes: Uint8Array, rules: Rules): Compiled {
  const module = prepareModule(bytes, rules);
  return { ...link(module, encodeModule(module), rules), module: () => module };
}

const UNSOUND = new Unknown('The node gave a contract’s code that no network would have stored.');

/** Stored code ran once, when it was installed, so what would fail session code can only be the node's fault. */
function sound<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Undecodable || error instanceof Failure ? UNSOUND : error;
  }
}

/** Stored code is instrumented already. Only its outline is checked, which bounds its memory; time is bounded outside. */
export function compileStored(bytes: Uint8Array, rules: Rules): Compiled {
  const outline = sound(() => decodeModule(bytes, 'outline'));
  const [table, second] = outline.tables;
  if (second || (table && (table.maximum ?? Number.POSITIVE_INFINITY) > MAX_TABLE_SIZE)) throw UNSOUND;
  let whole: Module | undefined;
  const module = (): Module => {
    whole ??= sound(() => decodeModule(bytes));
    return whole;
  };
  return { ...sound(() => link(outline, bytes, rules)), module };
}
