import type { Fact, Facts, Subjects } from '../../model/facts.ts';
import { unavailable } from '../../node/fact.ts';
import type { LookupOptions } from '../environment.ts';
import { MAX_ACCOUNTS, MAX_ITEMS, MAX_VALIDATORS } from '../limits.ts';
import { registryOf } from './account.ts';
import { hasBalance } from './token.ts';

/** A list may hold thousands: those further down get no entry at all. */
const MAX_ENTRIES = 100;

/** The first `limit` keys are pending, and the rest unavailable for that reason. */
export function pendingRecord(keys: string[], limit: number, reason: string): Record<string, Fact<never>> {
  // No prototype, as a token id is any text.
  const record = Object.create(null);
  for (const [index, key] of [...new Set(keys)].slice(0, MAX_ENTRIES).entries()) {
    record[key] = index < limit ? { status: 'pending' } : unavailable(reason);
  }
  return record;
}

/** A pending fact for each thing that will be looked up. */
export function pendingFacts(
  { payer, contract, asset, accounts, staking, savesAs, reachesSavedPurses }: Subjects,
  options: LookupOptions,
): Facts {
  const pending = { status: 'pending' } as const;
  const first = (keys: string[], limit: number, what: string): Record<string, Fact<never>> =>
    pendingRecord(keys, limit, `Only the first ${limit} ${what} are looked up.`);
  // Without the site, a registered address proves nothing.
  const named = options.scope === 'node-and-sites' && registryOf(options.network) ? accounts : [];
  const tokenIds = contract && asset && asset.standard !== 'CEP-18' ? asset.tokenIds : [];
  return {
    node: pending,
    ...(contract && { contract: pending, document: pending }),
    ...(contract && asset && { token: pending, ...(hasBalance(asset) && { tokenBalance: pending }) }),
    ...(payer && { rules: pending, balance: pending, payerKeys: pending }),
    ...(payer && contract && { system: pending }),
    ...(payer && savesAs !== undefined && { isNameTaken: pending }),
    ...(payer && reachesSavedPurses && { savedMotes: pending }),
    ...(staking && { bids: first(staking.validators, MAX_VALIDATORS, 'validators') }),
    items: first(tokenIds, MAX_ITEMS, 'items'),
    accounts: first(
      named.map(({ accountHash }) => accountHash),
      MAX_ACCOUNTS,
      'accounts',
    ),
    tampered: [],
  };
}

/** Gives every fact in `record` that is still pending the same outcome. */
export function settlePending(record: object, outcome: Fact<never>, names = Object.keys(record)): void {
  const facts = record as Record<string, Fact<unknown> | undefined>;
  for (const name of names) if (facts[name]?.status === 'pending') facts[name] = outcome;
}

/** Those of `keys` that are still to be looked up, each once. */
export function stillPending(keys: string[], record: Record<string, Fact<unknown>> = {}): string[] {
  return [...new Set(keys)].filter((key) => record[key]?.status === 'pending');
}
