import type { Outcome } from '../../model/outcome.ts';
import { MAX_VALIDATORS } from '../limits.ts';
import type { Context } from './context.ts';
import { pendingRecord } from './pending.ts';

/** The validators that a dry run's outcome gives stake to. */
export function validatorsIn({ changes, atExpiry }: Outcome): string[] {
  const keys = [...changes, ...(atExpiry?.changes ?? [])].flatMap((change) =>
    change.kind === 'stake' ? (change.movesTo ?? (BigInt(change.amount) > 0n ? change.validator : [])) : [],
  );
  return [...new Set(keys)];
}

/** Enters as pending those that the facts lack, and gives them. */
export function announceValidators(keys: string[], { facts }: Pick<Context, 'facts'>): string[] {
  const fresh = keys.filter((key) => !facts.bids?.[key]);
  if (fresh.length === 0) return [];
  const added = pendingRecord(
    fresh,
    MAX_VALIDATORS,
    `Only the first ${MAX_VALIDATORS} validators are looked up.`,
  );
  facts.bids = Object.assign(facts.bids ?? {}, added);
  return fresh;
}
