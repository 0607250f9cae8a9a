import { FILE_ORIGIN } from '../../model/approval.ts';
import type { Facts } from '../../model/facts.ts';
import type { Acquaintances, UnlockedWallet } from '../../model/wallet.ts';
import type { ReviewContext } from '../../review/index.ts';
import type { Entry } from '../queue/state.ts';
import { wallet } from '../wallet/the-wallet.ts';

/** Read once for each request: only a signature adds to them. */
let read: { id: string; acquaintances: Acquaintances } | undefined;

export async function reviewContext(
  entry: Entry,
  state: UnlockedWallet,
  facts?: Facts,
): Promise<ReviewContext> {
  const acquaintances = read?.id === entry.id ? read.acquaintances : await wallet.acquaintances();
  read = { id: entry.id, acquaintances };
  return {
    now: Date.now(),
    signer: entry.publicKey,
    origin: entry.caller.origin === FILE_ORIGIN ? undefined : entry.caller.origin,
    topOrigin: entry.caller.topOrigin,
    networks: state.settings.networks,
    selectedChain: state.settings.selectedChain,
    ownAccounts: state.accounts,
    acquaintances,
    savedNames: state.addressNames,
    facts,
  };
}
