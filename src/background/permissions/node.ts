import { askableNetwork, type Network } from '../../model/settings.ts';
import type { UnlockedWallet } from '../../model/wallet.ts';
import type { ChainState } from '../../node/chain-state.ts';
import { quoted } from '../../text/visible.ts';
import { whilePermitted } from '../wallet/node-questions.ts';
import { knownState } from '../wallet/the-wallet.ts';

/** Enough for one message's rows, should each have its own token and spender. */
const MAX_REQUESTS = 250;

export const loadGrants = (): Promise<typeof import('../../metadata/grants/index.ts')> =>
  import('../../metadata/grants/index.ts');

export const loadSending = (): Promise<typeof import('../../node/sending.ts')> =>
  import('../../node/sending.ts');

export async function unlockedWallet(): Promise<UnlockedWallet> {
  const state = await knownState();
  if (state.status !== 'unlocked') throw new Error('The wallet is locked.');
  return state;
}

/** Rejects, with the cause, unless the settings let this chain's node be asked. */
export async function networkFor(chainName: string): Promise<Network> {
  const { settings } = await unlockedWallet();
  const network = askableNetwork(settings, chainName);
  if (network) return network;
  throw new Error(
    settings.lookups === 'nothing'
      ? 'Look-ups are turned off in Settings, so no node is contacted.'
      : `No node is set for the network ${quoted(chainName)}.`,
  );
}

export async function nodeFor(chainName: string): Promise<ChainState> {
  const environment = whilePermitted();
  return (await loadSending()).connect(await networkFor(chainName), environment, MAX_REQUESTS);
}
