import type { Protocol } from '../../model/protocol.ts';
import { Failure } from '../stops.ts';
import { type NamedKeys, type NamedValue, parseValue, UNIT, type Value } from '../values/bytes.ts';
import {
  ADD,
  ALL_RIGHTS,
  addressOf,
  isURef,
  readKeyUnder,
  readURef,
  rightsOf,
  urefOf,
  WRITE,
} from '../values/keys.ts';
import { type Stored, stored, storedSize } from '../values/stored.ts';
import { forged } from './failures.ts';
import { type Run, systemName } from './run.ts';
import type { Write } from './state.ts';

export interface Callee {
  package: string;
  contract: string;
}

export interface Returned {
  value: Value;
  /** Set where the code ended by `ret`: the URefs in its value. */
  urefs?: string[];
}

/** Runs WebAssembly. Only the runner has one. */
export interface Machine {
  runSession(frame: Frame, code: string): void;
  runContract(frame: Frame, code: Uint8Array, entryPoint: string): Returned;
}

export interface FrameStart {
  machine: Machine;
  /** The contract in whose context it runs. Without one, that is the account's. */
  contract?: string;
  namedKeys: NamedKeys;
  args: NamedValue[];
  /** Known besides those among the named keys. */
  urefs: string[];
  /** The contracts that were called to get here, oldest first. */
  stack: Callee[];
  spendingLimit: bigint;
}

/** The one URef that a node checks when a value is stored. */
function checkedKey(value: Value, protocol: Protocol): string | undefined {
  const readKey = readKeyUnder(protocol);
  const { type } = value;
  if (type.name === 'URef') return parseValue(value, readURef);
  if (type.name === 'Key') return parseValue(value, readKey);
  if (type.name !== 'Tuple2' || type.inner[0]?.name !== 'String' || type.inner[1]?.name !== 'Key')
    return undefined;
  return parseValue(value, (reader) => [reader.string(), readKey(reader)])[1];
}

/** One call: its context, and the URefs that it may use. */
export class Frame {
  readonly run: Run;
  readonly machine: Machine;
  readonly contract?: string;
  readonly stack: Callee[];
  namedKeys: NamedKeys;
  args: NamedValue[];
  /** What may still leave the main purse. */
  spendingLimit: bigint;
  readonly #rights = new Map<string, number>();

  constructor(run: Run, start: FrameStart) {
    this.run = run;
    this.machine = start.machine;
    this.contract = start.contract;
    this.stack = start.stack;
    this.namedKeys = new Map(start.namedKeys);
    this.args = start.args;
    this.spendingLimit = start.spendingLimit;
    this.grant([...start.namedKeys.values(), ...start.urefs]);
    if (!start.contract) this.grant([run.account.mainPurse]);
  }

  /** Where its named keys are kept. */
  get contextKey(): string {
    return this.contract ? `hash-${this.contract}` : `account-hash-${this.run.account.hash}`;
  }

  get isSystem(): boolean {
    return this.contract !== undefined && systemName(this.run, this.contract) !== undefined;
  }

  /** Before any call, one to the mint included. The account counts as a level. */
  checkDepth(): void {
    if (this.stack.length + 2 <= this.run.rules.maxCallDepth) return;
    throw new Failure('Runtime stack overflow', 'Its contracts call each other too deeply.');
  }

  grant(keys: string[]): void {
    for (const uref of keys.filter(isURef)) {
      this.#rights.set(addressOf(uref), (this.#rights.get(addressOf(uref)) ?? 0) | rightsOf(uref));
    }
  }

  /** Lends the right to add to a purse. Its address stays known afterwards, with no more rights than before. */
  withDeposit<Result>(address: string, work: (purse: string) => Result): Result {
    const before = this.#rights.get(address) ?? 0;
    this.#rights.set(address, before | ADD);
    const result = work(urefOf(address, ADD));
    this.#rights.set(address, before);
    return result;
  }

  knows(uref: string): boolean {
    const known = this.#rights.get(addressOf(uref));
    return known !== undefined && (rightsOf(uref) & ~known) === 0;
  }

  validate(key: string): void {
    if (isURef(key) && !this.knows(key)) throw forged(key);
  }

  /** For a value that is about to be stored. */
  validateValue(value: Value): void {
    const key = checkedKey(value, this.run.protocol);
    if (!key) return;
    this.validate(key);
    this.share([key]);
  }

  /** Notes the URefs that leave the account's context with the right to write. */
  share(keys: string[], contract?: string): void {
    if (this.contract) return;
    for (const key of keys) {
      if (isURef(key) && rightsOf(key) & WRITE) this.run.trace.shared.set(addressOf(key), contract);
    }
  }

  /** The system's own writes are free. */
  store(
    key: string,
    value: Stored | undefined,
    size = value ? storedSize(value) : 0,
    item?: Write['item'],
  ): void {
    if (!this.isSystem) this.run.gas.charge(size * this.run.rules.gasPerByte);
    const filed = item && { ...item, hashOf: this.run.trace.hashInputs.get(item.key) };
    this.run.state.write(key, { value, author: this.contract, item: filed }, size);
  }

  newURef(value: Value = UNIT): string {
    const uref = urefOf(this.run.addresses.address(), ALL_RIGHTS);
    this.run.trace.fresh.add(addressOf(uref));
    this.grant([uref]);
    this.validateValue(value);
    this.store(uref, stored(value));
    return uref;
  }
}
