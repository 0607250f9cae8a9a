import { bytesToHex } from '@noble/hashes/utils.js';
import type { Run } from '../engine/run.ts';
import type { Write } from '../engine/state.ts';
import { addressOf, isURef } from '../values/keys.ts';
import type { Contract, Stored } from '../values/stored.ts';

/** A write under one of a contract's named keys, or to an item of a dictionary there. */
export interface NamedWrite extends Write {
  key: string;
  name: string;
}

export interface WrittenContract {
  hash: string;
  contract: Contract;
  writes: NamedWrite[];
}

/** The value that a write replaces. Where it is yet to be fetched, the attempt goes on as if there were none. */
export function valueBefore({ state, trace }: Run, key: string): Stored | undefined {
  const origin = state.writes.get(key)?.item?.seed ?? addressOf(key);
  return trace.fresh.has(origin) ? undefined : state.before.readOr(key, undefined);
}

export const bytesOf = (value: Stored | undefined): string | undefined =>
  value?.kind === 'CLValue' ? bytesToHex(value.bytes) : undefined;

/** The contracts that were called or installed, each with the writes to what it names. Versions share their keys. */
export function writtenContracts({ state, trace }: Run): WrittenContract[] {
  const byPackage = new Map<string, WrittenContract>();
  for (const { contract: hash } of [...trace.calls, ...trace.installs]) {
    const contract = state.peek(`hash-${hash}`);
    if (contract?.kind === 'Contract') byPackage.set(contract.package, { hash, contract, writes: [] });
  }
  for (const written of byPackage.values()) {
    const urefs = [...written.contract.namedKeys].filter(([, key]) => isURef(key));
    const names = new Map(urefs.map(([name, key]) => [addressOf(key), name]));
    for (const [key, write] of state.writes) {
      const name = names.get(write.item?.seed ?? (isURef(key) ? addressOf(key) : ''));
      if (name !== undefined) written.writes.push({ ...write, key, name });
    }
  }
  const authors = new Set([...state.writes.values()].map(({ author }) => author));
  return [...byPackage.values()].filter(({ hash, writes }) => writes.length > 0 || authors.has(hash));
}
