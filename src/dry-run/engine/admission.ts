import { formatCspr } from '../../text/amount.ts';
import type { Job } from '../job.ts';
import { Refused, Unavailable } from '../stops.ts';
import { totalBalance } from '../system/mint.ts';
import { type Account, weightOf } from '../values/stored.ts';
import type { Source } from './state.ts';

export function payingAccount(job: Job, source: Source): Account {
  const account = source.read(`account-hash-${job.payer}`);
  if (account?.kind === 'Account') return account;
  if (account)
    throw new Unavailable('The network keeps this account in a form that a dry run does not follow.');
  throw new Refused(
    'no such account',
    'The paying account does not exist on this network: it has never been funded.',
  );
}

/** A node ignores a stranger's approval. */
export function signersOf(job: Job, account: Account): { signers: string[]; assumesCosigners: boolean } {
  const known = [...job.approvers, job.signer ?? job.payer].filter((key) => account.weights.has(key));
  const assumesCosigners = known.length === 0 || weightOf(account, new Set(known)) < account.deployment;
  return {
    signers: [...new Set(assumesCosigners ? account.weights.keys() : known)].sort(),
    assumesCosigners,
  };
}

export function checkPayment(
  { gasLimit, rules, target }: Job,
  offered: bigint,
  account: Account,
  source: Source,
): void {
  const cspr = (motes: number | bigint): string => formatCspr(BigInt(motes));
  if (target.kind !== 'native' && gasLimit < rules.leastPayment) {
    throw new Refused(
      'invalid payment amount',
      `The network takes no payment under ${cspr(rules.leastPayment)}.`,
    );
  }
  const balance = totalBalance(source, account.mainPurse) ?? 0n;
  const needed = offered > rules.leastPayment ? offered : BigInt(rules.leastPayment);
  if (balance < needed) {
    throw new Refused(
      'insufficient balance',
      `The account holds ${cspr(balance)}, and needs ${cspr(needed)} for the fee.`,
    );
  }
}

/** A node checks this much before it takes a call. What else is wrong with the target costs the fee. */
export function checkTargetExists(
  { contract, entryPoint }: Job['target'] & { kind: 'stored' },
  source: Source,
): void {
  if (!('hash' in contract)) return;
  const found = source.read(`hash-${contract.hash}`);
  const isPackage = contract.kind === 'package-hash';
  if (found?.kind !== (isPackage ? 'ContractPackage' : 'Contract')) {
    throw new Refused(
      'no such contract',
      `There is no ${isPackage ? 'contract package' : 'contract'} with that hash.`,
    );
  }
  if (found.kind === 'Contract' && !found.entryPoints.has(entryPoint)) {
    throw new Refused('no such entry point', `The contract has no entry point “${entryPoint}”.`);
  }
}
