import { readBid } from '../system/bids.ts';
import { addressOf } from '../values/keys.ts';
import { ownPurses } from './cspr.ts';
import type { Findings } from './findings.ts';

/** Gives the addresses of the purses that hold the payer's stakes. */
export function findStakes({ run, changes, explained }: Findings): Set<string> {
  const { state } = run;
  const bondingPurses = new Set<string>();
  for (const key of state.writes.keys()) {
    const tag = /^bid-addr-0([123])/.exec(key)?.[1];
    if (!tag) continue;
    const staker = addressOf(key);
    if (tag === '3' ? !ownPurses(run).after.has(staker) : staker !== run.account.hash) continue;
    const variant = tag === '1' ? 'Validator' : 'Delegator';
    const [before, after] = [readBid(state.before, key, variant), readBid(state, key, variant)];
    const bid = after ?? before;
    // Unbonding records are filed five tags on, under the same two addresses.
    const unbondKey =
      tag === '1' ? `bid-addr-07${staker}${staker}` : `bid-addr-0${Number(tag) + 5}${key.slice(11)}`;
    explained.add(key).add(unbondKey);
    const held = BigInt(before?.staked_amount ?? 0);
    const amount = BigInt(after?.staked_amount ?? 0) - held;
    if (!bid || amount === 0n) continue;
    bondingPurses.add(addressOf(bid.bonding_purse));
    const unbond = state.writes.has(unbondKey) ? readBid(state, unbondKey, 'Unbond') : undefined;
    changes.push({
      kind: 'stake',
      amount: String(amount),
      held: String(held),
      validator: bid.validator_public_key,
      movesTo: unbond?.eras.at(-1)?.new_validator ?? undefined,
    });
  }
  return bondingPurses;
}
