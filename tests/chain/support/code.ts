// Modules that are a straight list of host calls, with every value written into them.
import { compileWat } from './wat.ts';

const RETURN_NOTHING =
  /^(revert|ret|put_key|remove_key|write|add|new_uref|get_(main_purse|phase|blocktime|block_info)|create_contract_package_at_hash)$/;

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

  #call(name, parameters) {
    const numbers = parameters.flatMap((value) => (typeof value === 'string' ? this.place(value) : value));
    const result = RETURN_NOTHING.test(name) ? '' : '(result i32)';
    this.#imports.set(name, `(param ${'i32 '.repeat(numbers.length)}) ${result}`);
    return `(call $${name} ${numbers.map((number) => `(i32.const ${number})`).join(' ')})`;
  }

  /** One call of `casper_<name>`, which reverts unless its status is 0. Hex stands for a pointer and a length. */
  host(name, ...parameters) {
    const call = this.#call(name, parameters);
    if (RETURN_NOTHING.test(name)) return call;
    this.#imports.set('revert', '(param i32)');
    return `(if (local.tee 0 ${call}) (then (call $revert (local.get 0))))`;
  }

  /** As `host`, but it goes on whatever the status, and leaves that in memory. */
  attempt(name, ...parameters) {
    const call = this.#call(name, parameters);
    return RETURN_NOTHING.test(name) ? call : `(i32.store (i32.const ${this.room(4)}) ${call})`;
  }

  /** The module's hex. `exports` maps each name to its calls. */
  compile(exports) {
    const imports = [...this.#imports].map(
      ([name, type]) => `(import "env" "casper_${name}" (func $${name} ${type}))`,
    );
    // The node fails code that uses no gas.
    const functions = Object.entries(exports).map(
      ([name, calls]) =>
        `(func (export "${name}") (local i32) nop ${calls.flat(Number.POSITIVE_INFINITY).join('\n')})`,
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

/** Session code that does nothing, and holds so many bytes of data. */
export function idleCode(size = 0) {
  const code = new Code();
  code.place('01'.repeat(size));
  return code.compile({ call: [] });
}
