import type { Network } from '../model/settings.ts';
import { nodeOf } from './address.ts';
import { ChainState } from './chain-state.ts';
import type { FetchEnvironment } from './environment.ts';
import { FetchPool } from './fetch-pool.ts';

/** A network's node at its present state root, once it has shown that it serves that chain. */
export async function connect(
  network: Pick<Network, 'chainName' | 'nodeUrl'>,
  environment: FetchEnvironment,
  maxRequests: number,
): Promise<ChainState> {
  const fetcher = new FetchPool(environment).fetcher(new AbortController().signal, maxRequests);
  const chain = new ChainState(nodeOf(network), fetcher);
  await chain.confirmChain(network.chainName);
  return chain;
}
