import { accountHashOf } from '../../casper/keys.ts';
import { isValidApproval } from '../../casper/signature.ts';
import type { Approval, Transaction } from '../../casper/transaction.ts';
import { found } from '../scene/context.ts';
import type { Scene } from '../scene/scene.ts';

/** A check takes milliseconds, and a request is reviewed again as each fact arrives. */
const verdicts = new WeakMap<Approval, { hash: string; isValid: boolean }>();

export function verifies(approval: Approval, hash: string): boolean {
  const known = verdicts.get(approval);
  const isValid = known?.hash === hash ? known.isValid : isValidApproval(approval, hash);
  verdicts.set(approval, { hash, isValid });
  return isValid;
}

export interface Weight {
  /** Of the keys whose signatures verify, and the signer's. Each counts once. */
  gathered: number;
  needed: number;
  neededForKeys: number;
  /** By account hash. */
  weights: ReadonlyMap<string, number>;
  /** The signer is not one of the account's keys. */
  isStranger: boolean;
  hasSigned: boolean;
  source: string;
}

export function weightOf({ approvals, hash }: Transaction, { context, signer }: Scene): Weight | undefined {
  const keys = found(context.facts?.payerKeys);
  if (!keys) return undefined;
  const weights = new Map(keys.value.weights.map(({ accountHash, weight }) => [accountHash, weight]));
  const signed = approvals.filter((each) => verifies(each, hash)).map((each) => accountHashOf(each.signer));
  const counted = new Set(signer ? [...signed, signer.hash] : signed);
  return {
    gathered: [...counted].reduce((sum, key) => sum + (weights.get(key) ?? 0), 0),
    needed: keys.value.deploymentThreshold,
    neededForKeys: keys.value.keyManagementThreshold,
    weights,
    isStranger: signer !== undefined && !weights.has(signer.hash),
    hasSigned: signer !== undefined && signed.includes(signer.hash),
    source: keys.source,
  };
}
