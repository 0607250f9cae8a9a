import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { base64 } from '@scure/base';
import { clTypeName } from '../../casper/cl-type.ts';
import { blake2b256 } from '../../casper/hash.ts';
import type { OutcomeParty } from '../../model/outcome.ts';
import type { Run } from '../engine/run.ts';
import { tryParse } from '../values/bytes.ts';
import { readInteger } from '../values/integers.ts';
import type { Stored } from '../values/stored.ts';

// How token contracts file things. Keys of accounts and contracts are handled as their bytes in hex.

const HOLDER = /^(00|01|10|1101|1102)([0-9a-f]{64})$/;

export const payerKey = ({ account }: Run): string => `00${account.hash}`;

export function partyOf(key = ''): OutcomeParty | undefined {
  const [, tag, hash] = HOLDER.exec(key) ?? [];
  return hash ? { kind: tag === '00' || tag === '1101' ? 'account' : 'contract', hash } : undefined;
}

export function fromBase64(text: string): Uint8Array | undefined {
  try {
    return base64.decode(text);
  } catch {
    return undefined;
  }
}

/** Notes the hashes of the payer's key with each key passed to a contract, for code that hashes without the host. */
export function guessHashInputs(run: Run): void {
  const keys = run.trace.calls.flatMap(({ args }) => args.filter(({ type }) => type.name === 'Key'));
  for (const key of new Set(keys.map(({ bytes }) => bytesToHex(bytes)))) {
    const input = hexToBytes(payerKey(run) + key);
    run.trace.hashed(bytesToHex(blake2b256(input)), input);
  }
}

/** The bytes, in hex, that an item's key stands for: the input of its hash, or its base64 decoded. */
export function filedUnder(run: Run, itemKey: string): string {
  const bytes =
    run.trace.hashInputs.get(itemKey) ?? (/^[0-9a-f]{64}$/.test(itemKey) ? undefined : fromBase64(itemKey));
  return bytes ? bytesToHex(bytes) : '';
}

/** A value's bytes, out of an Option or out of the list of bytes in which Odra keeps its state. */
export function content(value: Stored | undefined): Uint8Array | undefined {
  if (value?.kind !== 'CLValue') return undefined;
  if (clTypeName(value.type) === 'List<U8>') return value.bytes.subarray(4);
  if (value.type.name !== 'Option') return value.bytes;
  return value.bytes[0] === 1 ? value.bytes.subarray(1) : undefined;
}

/** Nothing stored counts as 0. */
export function amountIn(value: Stored | undefined): bigint | undefined {
  const bytes = content(value);
  return bytes ? tryParse(bytes, readInteger('U512')) : 0n;
}

export function holderIn(value: Stored | undefined): string | undefined {
  const hex = bytesToHex(content(value)?.subarray(0, 36) ?? new Uint8Array());
  // An Option inside an Option, or inside Odra's bytes.
  return [hex, hex.replace(/^01/, '')].find((key) => HOLDER.test(key));
}
