import { readBid } from '../system/bids.ts';
import { addressOf } from '../values/keys.ts';
import { savedPurses } from './cspr.ts';
import { bounded, type Findings } from './findings.ts';

/** Each movement is a change of its own, so that none can speak for another. Gives the purses that hold the payer's stakes. */
export function findStakes({ run, changes, explained }: Findings): Set<string> {
  const { state, account } = run;
  const bondingPurses = new Set<string>();
  for (const key of state.writes.keys()) {
    const tag = /^bid-addr-0([123])/.exec(key)?.[1];
    if (!tag) continue;
    const staker = addressOf(key);
    const purse = tag === '3' ? savedPurses(run).get(staker) : undefined;
    if (purse === undefined && staker !== (tag === '3' ? addressOf(account.mainPurse) : account.hash))
      continue;
    const variant = tag === '1' ? 'Validator' : 'Delegator';
    const [before, after] = [readBid(state.before, key, variant), readBid(state, key, variant)];
    // Unbonding records are filed five tags on, under the same two addresses.
    const unbondKey =
      tag === '1' ? `bid-addr-07${staker}${staker}` : `bid-addr-0${Number(tag) + 5}${key.slice(11)}`;
    explained.add(key).add(unbondKey);
    const unbond = state.writes.has(unbondKey) ? readBid(state, unbondKey, 'Unbond') : undefined;
    const leaving = unbond?.eras.slice(readBid(state.before, unbondKey, 'Unbond')?.eras.length ?? 0) ?? [];
    const validator = (after ?? before ?? unbond)?.validator_public_key;
    if (!validator) continue;
    for (const { bonding_purse } of [before ?? [], after ?? [], leaving].flat())
      bondingPurses.add(addressOf(bonding_purse));
    const held = BigInt(before?.staked_amount ?? 0);
    const added = leaving.reduce(
      (sum, { amount }) => sum + BigInt(amount),
      BigInt(after?.staked_amount ?? 0) - held,
    );
    const stake = {
      kind: 'stake',
      held: String(held),
      validator,
      ...(purse !== undefined && { purse: bounded(purse) }),
    } as const;
    if (added !== 0n) changes.push({ ...stake, amount: String(added) });
    for (const { amount, new_validator } of leaving)
      changes.push({ ...stake, amount: `-${amount}`, movesTo: new_validator ?? undefined });
  }
  return bondingPurses;
}
