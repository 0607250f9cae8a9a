import { ByteWriter } from '../../casper/byte-writer.ts';
import { api } from '../engine/codes.ts';
import { lacksRight, mismatch } from '../engine/failures.ts';
import type { Frame } from '../engine/frame.ts';
import type { Run } from '../engine/run.ts';
import { stopIfUntested } from '../engine/untested.ts';
import { Unknown } from '../stops.ts';
import { integerValue } from '../values/integers.ts';
import { isURef, READ, readURef } from '../values/keys.ts';
import { bidBytes, packageBytes } from '../values/records.ts';
import { type Stored, stored } from '../values/stored.ts';
import { BUFFER_FULL, type Host, type HostFunctions } from './host.ts';
import { requireRight } from './storage.ts';

/** What `read_value` lets any code read. */
const PUBLIC =
  /^(account-hash|hash|balance|dictionary|system-entity-registry|bid-addr|package|entity|byte-code|message|block|entry-point)-/;

/**
 * What a node's latest block holds is what the next will start from. Not so for holds and messages, which follow from
 * the other transactions of that block, nor for what a node will not be asked for.
 */
const FETCHED =
  /^(uref|account-hash|hash|balance(?!-hold)|dictionary|system-entity-registry|bid-addr|unbond|package|entity|byte-code|entry-point)-/;

/** The value that code finds under a key. */
export function lookUp(run: Run, key: string): Stored | undefined {
  const { job, state, trace } = run;
  const stale = key.startsWith('bid-addr-') ? state.removed(key) : undefined;
  if (stale) stopIfUntested(run, 'It reads a stake that it has just ended');
  if (FETCHED.test(key)) return state.read(key) ?? stale;
  if (key.startsWith('block-time-')) {
    trace.dependsOn.add('time');
    return stored(integerValue('U64', BigInt(job.time)));
  }
  if (key.startsWith('block-protocol-version-')) {
    const parts = job.parent.protocolVersion.split('.').map(Number);
    const bytes = parts.reduce((writer, part) => writer.u32(part), new ByteWriter()).finish();
    return stored({ type: { name: 'Tuple3', inner: parts.map(() => ({ name: 'U32' })) }, bytes });
  }
  // Addressable entities are off, or there would be no run.
  if (key.startsWith('block-addressable-entity-'))
    return stored({ type: { name: 'Bool' }, bytes: Uint8Array.of(0) });
  throw new Unknown('The code reads a kind of key that a dry run does not follow.');
}

/** Besides values, a node hands over packages and the auction's records. */
export function giveStored(host: Host, found: Stored | undefined, sizeOut: number): number {
  if (!found) return api('ValueNotFound');
  if (found.kind === 'CLValue') return host.give(found, sizeOut);
  if (found.kind === 'Other')
    throw new Unknown('The code reads a kind of record that a dry run does not follow.');
  if (found.kind !== 'ContractPackage' && found.kind !== 'BidKind') throw mismatch('StoredValue', found.kind);
  const bytes = found.kind === 'BidKind' ? bidBytes(found) : packageBytes(found);
  return host.give({ type: { name: 'Any' }, bytes }, sizeOut);
}

function checkReadable(frame: Frame, key: string): void {
  if (isURef(key) || key.startsWith('named-key-')) requireRight(frame, key, READ);
  else if (!PUBLIC.test(key) && (frame.contract || key !== `unbond-${frame.run.account.hash}`))
    throw lacksRight(READ);
}

export const reading: HostFunctions = {
  read_value(host, pointer, size, sizeOut): number {
    if (host.buffer) return BUFFER_FULL;
    const key = host.key(pointer, size);
    checkReadable(host.frame, key);
    return giveStored(host, lookUp(host.run, key), sizeOut);
  },

  is_valid_uref: (host, pointer, size) => Number(host.frame.knows(host.get(readURef, pointer, size))),
};
