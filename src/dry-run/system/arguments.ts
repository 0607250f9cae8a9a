import { type ClType, clTypeName } from '../../casper/cl-type.ts';
import { argument, type NamedValue, type Read, readPublicKey, tryParse } from '../values/bytes.ts';
import { type IntegerName, readInteger } from '../values/integers.ts';
import { readURef } from '../values/keys.ts';

/** The arguments of a system call, which must have exactly the types that it expects. */
export class SystemArguments {
  readonly #args: NamedValue[];
  readonly #fault: (name: string, isMissing: boolean) => unknown;

  /** `fault` gives what to throw. */
  constructor(args: NamedValue[], fault: (name: string, isMissing: boolean) => unknown) {
    this.#args = args;
    this.#fault = fault;
  }

  has(name: string): boolean {
    return argument(this.#args, name) !== undefined;
  }

  find<Result>(name: string, type: ClType, read: Read<Result>): Result | undefined {
    const arg = argument(this.#args, name);
    return arg && clTypeName(arg.type) === clTypeName(type) ? tryParse(arg.bytes, read) : undefined;
  }

  get<Result>(name: string, type: ClType, read: Read<Result>): Result {
    const value = this.find(name, type, read);
    if (value === undefined) throw this.#fault(name, !this.has(name));
    return value;
  }

  integer(name: string, type: IntegerName = 'U512'): bigint {
    return this.get(name, { name: type }, readInteger(type));
  }

  publicKey(name: string): string {
    return this.get(name, { name: 'PublicKey' }, readPublicKey);
  }

  uref(name: string): string {
    return this.get(name, { name: 'URef' }, readURef);
  }
}
