import { readHex } from '../../casper/hex.ts';
import { interpreterError } from '../engine/failures.ts';
import type { Frame, Machine, Returned } from '../engine/frame.ts';
import { type Failure, Unknown } from '../stops.ts';
import { UNIT } from '../values/bytes.ts';
import { type Compiled, compileSession, compileStored } from './compile.ts';
import { Return } from './control.ts';
import { Host } from './host.ts';
import { checkParameters, type HostFunction, priceOf } from './table.ts';

/** From a JavaScript engine's words for a trap to a node's. */
const TRAPS: [RegExp, string, string][] = [
  [/unreachable/, 'Unreachable', 'The code crashes, or goes too deep.'],
  [/by zero/, 'DivisionByZero', 'The code divides by zero.'],
  [/unrepresentable|overflow/, 'IntegerOverflow', 'A division in the code overflows.'],
  [/table/, 'TableAccessOutOfBounds', 'The code calls a function that it does not have.'],
  [/signature|null/, 'UnexpectedSignature', 'The code calls a function that it does not have.'],
  [/./, 'MemoryAccessOutOfBounds', 'The code reaches outside its memory.'],
];

function trapFailure({ message }: Error): Failure {
  const [, name, reason = ''] = TRAPS.find(([pattern]) => pattern.test(message)) ?? [];
  return interpreterError(`trap: Code(${name})`, reason);
}

/** Runs each call in a fresh instance, and keeps compiled code from one attempt to the next. */
export class WasmMachine implements Machine {
  /** The host functions that have been called. */
  readonly reached = new Set<string>();
  readonly #stored = new WeakMap<Uint8Array, Compiled>();
  #session?: { hex: string; compiled: Compiled };

  runSession(frame: Frame, hex: string): void {
    if (this.#session?.hex !== hex)
      this.#session = { hex, compiled: compileSession(readHex(hex), frame.run.rules) };
    this.#run(frame, this.#session.compiled, 'call');
  }

  runContract(frame: Frame, code: Uint8Array, entryPoint: string): Returned {
    const compiled = this.#stored.get(code) ?? compileStored(code, frame.run.rules);
    this.#stored.set(code, compiled);
    return this.#run(frame, compiled, entryPoint);
  }

  /** Every host call passes through here, where the fuzzer watches it. */
  callHost(host: Host, { name, act }: HostFunction, parameters: number[]): unknown {
    this.reached.add(name);
    checkParameters(name, parameters);
    host.run.gas.charge(priceOf(host.run, name, parameters));
    return act(host, ...parameters);
  }

  #run(frame: Frame, compiled: Compiled, name: string): Returned {
    const { gas } = frame.run;
    try {
      const memory = new WebAssembly.Memory(compiled.memory);
      const host = new Host(frame, memory, compiled.module);
      const env: WebAssembly.ModuleImports = { memory, gas: (amount: number) => gas.charge(amount >>> 0) };
      for (const called of compiled.functions) {
        env[`casper_${called.name}`] = (...signed: number[]) =>
          this.callHost(
            host,
            called,
            signed.map((value) => value >>> 0),
          );
      }
      const entry = new WebAssembly.Instance(compiled.code, { env }).exports[name];
      if (typeof entry !== 'function' || entry.length > 0) {
        throw interpreterError(
          `Module doesn't have export ${name}`,
          `The code has no function “${name}” to start at.`,
        );
      }
      entry();
      return { value: host.buffer ?? UNIT };
    } catch (error) {
      if (error instanceof Return) return error;
      if (error instanceof WebAssembly.RuntimeError) throw trapFailure(error);
      throw error instanceof RangeError
        ? new Unknown('The code needs more stack or memory than a dry run has.')
        : error;
    }
  }
}
