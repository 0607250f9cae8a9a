// Modules that are a straight list of host calls, with every value written into them.
import { compileWat } from './wat.ts';

const RETURN_NOTHING =
  'revert ret put_key remove_key write new_uref get_main_purse create_contract_package_at_hash';

export class Code {
  #memory = '';
  #imports = new Map();

  /** Puts bytes in memory, and gives `[pointer, length]`. */
  place(hex) {
    const place = [this.#memory.length / 2, hex.length / 2];
    this.#memory += hex;
    return place;
  }

  /** A pointer to free bytes. */
  room(size = 64) {
    return this.place('00'.repeat(size))[0];
  }

  /** One call of `casper_<name>`, which reverts unless its status is 0. Hex stands for a pointer and a length. */
  host(name, ...parameters) {
    const numbers = parameters.flatMap((value) => (typeof value === 'string' ? this.place(value) : value));
    const hasStatus = !RETURN_NOTHING.split(' ').includes(name);
    this.#imports.set(name, `(param ${'i32 '.repeat(numbers.length)}) ${hasStatus ? '(result i32)' : ''}`);
    const call = `(call $${name} ${numbers.map((number) => `(i32.const ${number})`).join(' ')})`;
    if (!hasStatus) return call;
    this.#imports.set('revert', '(param i32)');
    return `(if (local.tee 0 ${call}) (then (call $revert (local.get 0))))`;
  }

  /** The module's hex. `exports` maps each name to its calls. */
  compile(exports) {
    const imports = [...this.#imports].map(
      ([name, type]) => `(import "env" "casper_${name}" (func $${name} ${type}))`,
    );
    // The node fails code that uses no gas.
    const functions = Object.entries(exports).map(
      ([name, calls]) => `(func (export "${name}") (local i32) nop ${calls.flat().join('\n')})`,
    );
    const pages = Math.floor(this.#memory.length / 2 / 65_536) + 1;
    const data = this.#memory.replace(/../g, '\\$&');
    return compileWat(
      `(module ${imports.join('\n')} (memory ${pages}) (data (i32.const 0) "${data}") ${functions.join('\n')})`,
    );
  }
}

/** Session code, from a function that lists its calls. */
export function sessionCode(calls) {
  const code = new Code();
  return code.compile({ call: calls(code) });
}
