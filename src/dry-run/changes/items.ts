import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { base64 } from '@scure/base';
import { clTypeName } from '../../casper/cl-type.ts';
import { blake2b256 } from '../../casper/hash.ts';
import type { OutcomeParty } from '../../model/outcome.ts';
import type { Run } from '../engine/run.ts';
import type { Write } from '../engine/state.ts';
import type { Trace } from '../engine/trace.ts';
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

/**
 * For a token that hashes without the host: the inputs that its keys may be hashes of, by digest. They are the payer's
 * key with each one passed to it, whatever type that was given.
 */
export function guessHashInputs(run: Run, calls: Trace['calls']): Map<string, Uint8Array> {
  const args = calls.flatMap((call) => call.args);
  const keys = args.map(({ bytes }) => bytesToHex(bytes.subarray(0, 35))).filter((key) => HOLDER.test(key));
  const inputs = [...new Set(keys)].map((key) => hexToBytes(payerKey(run) + key));
  return new Map(inputs.map((input) => [bytesToHex(blake2b256(input)), input]));
}

/** The bytes, in hex, that an item's key stands for: the input of its hash, or its base64 decoded. */
export function filedUnder({ key, hashOf }: NonNullable<Write['item']>): string {
  const bytes = hashOf ?? (/^[0-9a-f]{64}$/.test(key) ? undefined : fromBase64(key));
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
  if (!bytes || value?.kind !== 'CLValue') return 0n;
  const { name } = value.type.name === 'Option' ? value.type.inner[0] : value.type;
  return tryParse(bytes, readInteger(name === 'U32' || name === 'U64' ? name : 'U512'));
}

export function holderIn(value: Stored | undefined): string | undefined {
  const hex = bytesToHex(content(value)?.subarray(0, 36) ?? new Uint8Array());
  // An Option inside an Option, or inside Odra's bytes.
  return [hex, hex.replace(/^01/, '')].find((key) => HOLDER.test(key));
}
