import { KNOWN_CHAINS, type KnownChain } from '../casper/chains.ts';
import { accountHashOf } from '../casper/keys.ts';
import { formatCspr } from '../text/amount.ts';
import { errorMessage } from '../text/error-message.ts';
import { quoted } from '../text/visible.ts';
import type { LookupEnvironment } from './environment.ts';
import { nodeAddress } from './net/address.ts';
import { FetchPool } from './net/fetch-pool.ts';
import { ChainState } from './node/chain-state.ts';
import { REGISTRY_DICTIONARY, registeredBase } from './resolve/account.ts';

export interface NodeCheck {
  ok: boolean;
  steps: { name: string; ok: boolean; detail: string }[];
}

const SYSTEM_KEY = '00';

type Step = [name: string, run: () => Promise<string>];

async function present<Value>(answer: Promise<Value | undefined>): Promise<Value> {
  const value = await answer;
  if (value === undefined) throw new Error('The node says that there is none.');
  return value;
}

function knownChainSteps(chain: ChainState, known: KnownChain, account: string): Step[] {
  const noAccount = `no account ${account}, said in the expected way`;
  return [
    [
      'auction contract',
      async () => `${(await present(chain.contract(known.auctionContract))).namedKeys.size} named keys`,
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
      async () => {
        const found = await chain.account(account);
        return found ? `${account}, associated keys: ${found.keys.weights.length}` : noAccount;
      },
    ],
    [
      'balance',
      async () => {
        const motes = await chain.balance(account);
        return motes === undefined ? noAccount : formatCspr(BigInt(motes));
      },
    ],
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
        new FetchPool(environment).fetcher(new AbortController().signal),
      );
      const { apiVersion, chainName, proposer } = await chain.status();
      const known = KNOWN_CHAINS.get(chainName);
      later.push(['state root', () => chain.stateRoot()]);
      // Whoever proposed the last block is sure to have an account.
      if (known) later.push(...knownChainSteps(chain, known, accountHashOf(proposer ?? SYSTEM_KEY)));
      return `chain ${quoted(chainName)}, API ${apiVersion}${known ? '' : '; no contract is known on this chain to try'}`;
    },
  ]);
  for (const step of later) await attempt(step);
  return { ok: steps.every((step) => step.ok), steps };
}
