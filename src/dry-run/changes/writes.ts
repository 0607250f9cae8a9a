import { bytesToHex } from '@noble/hashes/utils.js';
import type { Run } from '../engine/run.ts';
import type { Write } from '../engine/state.ts';
import type { Trace } from '../engine/trace.ts';
import { addressOf, isURef } from '../values/keys.ts';
import type { Contract, Stored } from '../values/stored.ts';
import { guessHashInputs } from './items.ts';

/** A write under one of a contract's named keys, or to an item of a dictionary there. */
export interface NamedWrite extends Write {
  key: string;
  name: string;
}

export interface WrittenContract {
  hash: string;
  contract: Contract;
  /** To any of its versions. */
  calls: Trace['calls'];
  writes: NamedWrite[];
}

export const placeOf = ({ hash, contract }: WrittenContract): { contract: string; package: string } => ({
  contract: hash,
  package: contract.package,
});

/** The value that a write replaces. Where it is yet to be fetched, the attempt goes on as if there were none. */
export function valueBefore({ state, trace }: Run, key: string): Stored | undefined {
  const origin = state.writes.get(key)?.item?.seed ?? addressOf(key);
  return trace.fresh.has(origin) ? undefined : state.before.readOr(key, undefined);
}

export const bytesOf = (value: Stored | undefined): string | undefined =>
  value?.kind === 'CLValue' ? bytesToHex(value.bytes) : undefined;

/** The contracts that were called or installed, each with the writes to what it names. Versions share their keys. */
export function calledContracts(run: Run): WrittenContract[] {
  const { state, trace } = run;
  const byPackage = new Map<string, WrittenContract>();
  for (const step of [...trace.calls, ...trace.installs]) {
    const contract = state.peek(`hash-${step.contract}`);
    if (contract?.kind !== 'Contract') continue;
    const calls = byPackage.get(contract.package)?.calls ?? [];
    if ('args' in step) calls.push(step);
    byPackage.set(contract.package, { hash: step.contract, contract, calls, writes: [] });
  }
  for (const written of byPackage.values()) {
    const urefs = [...written.contract.namedKeys].filter(([, key]) => isURef(key));
    const names = new Map(urefs.map(([name, key]) => [addressOf(key), name]));
    const guesses = guessHashInputs(run, written.calls);
    for (const [key, write] of state.writes) {
      const name = names.get(write.item?.seed ?? (isURef(key) ? addressOf(key) : ''));
      if (name === undefined) continue;
      const item = write.item && { ...write.item, hashOf: write.item.hashOf ?? guesses.get(write.item.key) };
      written.writes.push({ ...write, item, key, name });
    }
  }
  return [...byPackage.values()];
}
