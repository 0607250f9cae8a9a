import { writeArguments } from './arguments.ts';
import { ByteWriter } from './byte-writer.ts';
import type { RawArgument, Transaction } from './transaction.ts';

const SIGNATURE_BYTES = 65;
const LIST_COUNT_BYTES = 4;
/** Of the shorter kind, for a signer who is not known yet. */
const ANY_PUBLIC_KEY = '01'.repeat(33);

export function argumentsSize(args: RawArgument[]): number {
  return writeArguments(new ByteWriter(), args).finish().length;
}

/** The bytes that a node would count, with the signer's approval among the others. */
export function signedSize({ unsignedSize, approvals }: Transaction, signer?: string): number {
  const signers = new Set(approvals.map((approval) => approval.signer));
  if (signer || signers.size === 0) signers.add(signer ?? ANY_PUBLIC_KEY);
  return [...signers].reduce(
    (sum, key) => sum + key.length / 2 + SIGNATURE_BYTES,
    unsignedSize + LIST_COUNT_BYTES,
  );
}
