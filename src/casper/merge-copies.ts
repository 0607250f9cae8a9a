import { shorten } from '../text/shorten.ts';
import { Refusal } from './refusal.ts';
import { isValidApproval } from './signature.ts';
import type { Approval } from './transaction.ts';
import { readTransactionFile } from './transaction-file.ts';

/** `shortened`: casper-client printed a placeholder for the signature, so the merged file goes without it. */
export type Standing = 'valid' | 'invalid' | 'shortened';

export interface MergedFile {
  hash: string;
  /** As casper-client writes and sends it: a Deploy bare, and a TransactionV1 as `Version1`. */
  text: string;
  /** In ms since 1970. */
  expiresAt: number;
  signers: { publicKey: string; standing: Standing }[];
}

const BEST_FIRST: Standing[] = ['valid', 'invalid', 'shortened'];

function standingOf(approval: Approval, hash: string): Standing {
  if (approval.isShortened) return 'shortened';
  return isValidApproval(approval, hash) ? 'valid' : 'invalid';
}

/** One transaction with the approvals of all its copies, and one more if given. Each signer keeps its best. */
export function mergeCopies([first, ...others]: [string, ...string[]], added?: Approval): MergedFile {
  const { transaction, json } = readTransactionFile(first);
  const { hash, format, timestamp, ttl } = transaction;
  const copies = [transaction, ...others.map((other) => readTransactionFile(other).transaction)];
  const stranger = copies.find((copy) => copy.hash !== hash);
  if (stranger) {
    const [its, ours] = [shorten(stranger.hash), shorten(hash)];
    throw new Refusal(
      'malformed',
      `That is another transaction: its hash is ${its}, not ${ours}. Only copies of one can be merged.`,
    );
  }

  const kept = new Map<string, Approval & { standing: Standing }>();
  for (const approval of [...copies.flatMap(({ approvals }) => approvals), ...(added ? [added] : [])]) {
    const [standing, earlier] = [standingOf(approval, hash), kept.get(approval.signer)];
    if (!earlier || BEST_FIRST.indexOf(standing) < BEST_FIRST.indexOf(earlier.standing))
      kept.set(approval.signer, { ...approval, standing });
  }
  const all = [...kept.values()];
  const approvals = all
    .filter(({ isShortened }) => !isShortened)
    .map(({ signer, signature }) => ({ signer, signature }));
  const merged = { ...json, approvals };
  const text = `${JSON.stringify(format === 'Deploy' ? merged : { Version1: merged }, null, 2)}\n`;
  // What is handed back must open again: indenting and merging can each take it past a limit.
  readTransactionFile(text);
  return {
    hash,
    text,
    expiresAt: timestamp + ttl,
    signers: all.map(({ signer, standing }) => ({ publicKey: signer, standing })),
  };
}
