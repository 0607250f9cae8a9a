import type { Outcome } from '../../model/outcome.ts';
import type { NamedValue } from '../values/bytes.ts';

/** The oldest go first. A token hashes a key just before it writes under it, so no flood can come between. */
const MAX_HASH_INPUTS = 20_000;
/** Two keys, or a key and an id, with a prefix. */
const MAX_HASH_INPUT_BYTES = 160;

/** What a run did besides writing. It is what turns writes into changes. */
export class Trace {
  /** `caller` is absent for a call from the account's context. */
  readonly calls: { contract: string; entryPoint: string; args: NamedValue[]; caller?: string }[] = [];
  /** The accounts that were paid, by the address of their purse. */
  readonly payees = new Map<string, string>();
  /** By address, the URefs that left the account's context with the right to write, and the contract that got each. */
  readonly shared = new Map<string, string | undefined>();
  /** The addresses of the purses that were made in the account's context. */
  readonly ownNewPurses = new Set<string>();
  /** Every key that was drawn from the transaction's addresses, and so had no value before. */
  readonly fresh = new Set<string>();
  readonly installs: { contract: string; package: string; version: number; previous?: string }[] = [];
  /** By digest in hex. Dictionary keys are often hashes, and these tell of what. */
  readonly hashInputs = new Map<string, Uint8Array>();
  readonly dependsOn = new Set<NonNullable<Outcome['dependsOn']>[number]>();
  gasIsEstimate = false;
  /** The motes that left the main purse, whatever came back. */
  paidOut = 0n;

  hashed(digest: string, input: Uint8Array): void {
    if (input.length > MAX_HASH_INPUT_BYTES) return;
    this.hashInputs.delete(digest);
    this.hashInputs.set(digest, input);
    if (this.hashInputs.size > MAX_HASH_INPUTS)
      this.hashInputs.delete(this.hashInputs.keys().next().value as string);
  }
}
