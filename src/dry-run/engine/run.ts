import type { Protocol } from '../../model/protocol.ts';
import type { Job } from '../job.ts';
import type { Rules } from '../rules.ts';
import { Unavailable } from '../stops.ts';
import { readHash, readMap, tryParse } from '../values/bytes.ts';
import { REGISTRY_KEY } from '../values/keys.ts';
import type { Account } from '../values/stored.ts';
import type { Addresses } from './addresses.ts';
import type { Gas } from './gas.ts';
import type { Source, State } from './state.ts';
import type { Trace } from './trace.ts';

/** What the frames of one attempt share. */
export interface Run {
  job: Job;
  rules: Rules;
  /** The rules that differ between versions. */
  protocol: Protocol;
  state: State;
  gas: Gas;
  addresses: Addresses;
  trace: Trace;
  /** As it was at the start. A node judges by this, whatever the code has changed since. */
  account: Account;
  /** Sorted account hashes. */
  signers: string[];
  /** The payment, which is held on the main purse while the code runs. */
  held: bigint;
  /** What 2.2.2 may count against the request's `amount`, and 2.2.0 does not: stakes and burns from the main purse. */
  uncounted: { amount: bigint; staked: bigint; hasBurnt: boolean };
  /** The hashes of the system's contracts, by name. */
  system: Map<string, string>;
  messages: number;
}

export function systemContracts(source: Source): Map<string, string> {
  const registry = source.read(REGISTRY_KEY);
  const contracts = registry?.kind === 'CLValue' && tryParse(registry.bytes, readMap(readHash));
  if (!contracts) throw new Unavailable('The node does not name its system contracts.');
  return contracts;
}

export function systemName(run: Run, contract: string): string | undefined {
  return [...run.system].find(([, hash]) => hash === contract)?.[0];
}
