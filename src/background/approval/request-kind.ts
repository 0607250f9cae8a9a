import { bytesToHex } from '@noble/hashes/utils.js';
import type { Argument, Transaction } from '../../casper/transaction.ts';

const HASH_KEY_TAG = 1;

/** A proxy module is told which contract and entry point to call. */
function saysWhatIsCalled({ name, type, bytes }: Argument): boolean {
  if (type.name === 'ByteArray') return /package|contract/.test(name);
  return name === 'entry_point' || (type.name === 'Key' && bytes[0] === HASH_KEY_TAG);
}

/** The same for transactions that will probably read the same keys. A wrong guess costs only reads. */
export function requestKind({ payer, session: { target, entryPoint, args } }: Transaction): string {
  return JSON.stringify([
    payer.accountHash,
    target.kind === 'wasm' ? target.code.length : target,
    entryPoint.name,
    args
      .filter(saysWhatIsCalled)
      .slice(0, 8)
      .map(({ bytes }) => bytesToHex(bytes.subarray(0, 40))),
  ]);
}
