import { type ChainState, integerOf } from '../../node/chain-state.ts';
import { type StoredAccount, storedValue } from '../../node/replies.ts';

/** Nothing tells a purse from any other URef but a read of its balance. */
const MAX_SAVED_UREFS = 12;

/** What the account can spend from the purses that it has saved. */
export async function readSavedMotes(account: StoredAccount | undefined, chain: ChainState): Promise<string> {
  const keys = [...(account?.namedKeys.values() ?? [])];
  const addresses = new Set(keys.flatMap((key) => /^uref-([0-9a-f]{64})-00[2367]$/.exec(key)?.[1] ?? []));
  if (addresses.size > MAX_SAVED_UREFS)
    throw new Error(`The account saves more than ${MAX_SAVED_UREFS} keys that could be purses.`);
  const balances = await Promise.all(
    [...addresses].map((address) => chain.query(`balance-${address}`, storedValue)),
  );
  return String(balances.reduce((sum, stored) => sum + (integerOf(stored?.value) ?? 0n), 0n));
}
