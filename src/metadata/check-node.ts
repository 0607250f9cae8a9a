import { KNOWN_CHAINS, type KnownChain } from '../casper/chains.ts';
import { accountHashOf } from '../casper/keys.ts';
import { nodeAddress } from '../node/address.ts';
import { ChainState } from '../node/chain-state.ts';
import { FetchPool } from '../node/fetch-pool.ts';
import { formatCspr } from '../text/amount.ts';
import { errorMessage } from '../text/error-message.ts';
import { quoted } from '../text/visible.ts';
import type { LookupEnvironment } from './environment.ts';
import { MAX_FETCHES } from './limits.ts';
import { REGISTRY_DICTIONARY, registeredBase } from './resolve/account.ts';

export interface NodeCheck {
  ok: boolean;
  steps: { name: string; ok: boolean; detail: string }[];
}

type Step = [name: string, run: () => Promise<string>];

async function present<Value>(answer: Promise<Value | undefined>): Promise<Value> {
  const value = await answer;
  if (value === undefined) throw new Error('The node says that there is none.');
  return value;
}

function knownChainSteps(chain: ChainState, known: KnownChain, account: string): Step[] {
  return [
    [
      'auction contract',
      async () => `named keys: ${(await present(chain.contract(known.auctionContract))).namedKeys.size}`,
    ],
    [
      'auction package',
      async () => {
        const { packageHash } = await present(chain.contract(known.auctionContract));
        return `versions: ${(await present(chain.package(packageHash))).versions.length}`;
      },
    ],
    [
      'account info registry',
      async () => {
        const registry = await present(chain.contract(known.accountInfoRegistry));
        if (!registry.namedKeys.has(REGISTRY_DICTIONARY))
          throw new Error(`It has no ${REGISTRY_DICTIONARY} dictionary.`);
        return (await registeredBase(account, known.accountInfoRegistry, chain)) ?? `no entry for ${account}`;
      },
    ],
    [
      'account',
      async () =>
        `${account}, associated keys: ${(await present(chain.account(account))).keys.weights.length}`,
    ],
    ['balance', async () => formatCspr(BigInt(await present(chain.balance(account))))],
  ];
}

/** Puts each kind of question that look-ups ask to a node, and reads the answers as they do. Never rejects. */
export async function checkNode(url: string, environment: LookupEnvironment): Promise<NodeCheck> {
  const steps: NodeCheck['steps'] = [];
  const attempt = async ([name, run]: Step): Promise<void> => {
    steps.push(
      await run().then(
        (detail) => ({ name, ok: true, detail }),
        (error: unknown) => ({ name, ok: false, detail: errorMessage(error) }),
      ),
    );
  };
  const later: Step[] = [];
  await attempt([
    'status',
    async () => {
      const chain = new ChainState(
        nodeAddress(url),
        new FetchPool(environment).fetcher(new AbortController().signal, MAX_FETCHES),
      );
      const { apiVersion, chainName, proposer } = await chain.status();
      const known = KNOWN_CHAINS.get(chainName);
      later.push(['state root', () => chain.stateRoot()]);
      // Whoever proposed the last block is sure to have an account.
      if (known && !proposer) throw new Error('The node reports no latest block: it may still be starting.');
      if (known && proposer) later.push(...knownChainSteps(chain, known, accountHashOf(proposer)));
      return `chain ${quoted(chainName)}, API ${apiVersion}${known ? '' : '; no contract is known on this chain to try'}`;
    },
  ]);
  for (const step of later) await attempt(step);
  return { ok: steps.every((step) => step.ok), steps };
}
