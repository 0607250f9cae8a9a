import type { Facts } from '../model/facts.ts';
import type { UnlockedWallet } from '../model/wallet.ts';
import type { ReviewContext } from '../review/index.ts';
import type { Entry } from './queue-state.ts';
import { wallet } from './the-wallet.ts';

export async function reviewContext(
  entry: Entry,
  state: UnlockedWallet,
  facts?: Facts,
): Promise<ReviewContext> {
  return {
    now: Date.now(),
    signer: entry.publicKey,
    origin: entry.caller.origin,
    topOrigin: entry.caller.topOrigin,
    networks: state.settings.networks,
    selectedChain: state.settings.selectedChain,
    ownAccounts: state.accounts,
    acquaintances: await wallet.acquaintances(),
    facts,
  };
}
