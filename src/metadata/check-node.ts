import { KNOWN_CHAINS } from '../casper/chains.ts';
import { accountHashOf } from '../casper/keys.ts';
import { LATEST_PROTOCOL, protocolOf, TESTED_PROTOCOLS } from '../model/protocol.ts';
import { nodeAddress } from '../node/address.ts';
import { readBid } from '../node/auction.ts';
import { rulesOf } from '../node/chain-rules.ts';
import { ChainState, type NodeStatus } from '../node/chain-state.ts';
import { Chainspecs } from '../node/chainspec.ts';
import { readEnding } from '../node/endings.ts';
import { findEntryPoint } from '../node/entry-points.ts';
import { FetchPool } from '../node/fetch-pool.ts';
import type { StoredContract } from '../node/replies.ts';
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

const PROTOCOL_2_STEPS = ['chainspec', 'bid'];

async function present<Value>(answer: Promise<Value | undefined>): Promise<Value> {
  const value = await answer;
  if (value === undefined) throw new Error('The node says that there is none.');
  return value;
}

/** Look-ups work on any of these, so none fails the check. */
function protocolWords(version: string): string {
  if (protocolOf(version).isNewerThanChecked)
    return `${version}, which Plainsign was NOT checked on: its rules are known up to ${LATEST_PROTOCOL}`;
  if (!version.startsWith('2.')) return `${version}, which Plainsign was NOT checked on: it has no dry runs`;
  if (TESTED_PROTOCOLS.includes(version)) return `${version}, which Plainsign was checked on`;
  return `${version}, whose rules Plainsign knows from the source; it was run on ${TESTED_PROTOCOLS.join(' and ')}`;
}

/** What every chain has: its rules, its system contracts, and the account and bid of whoever proposed a block. */
function commonSteps(chain: ChainState, status: NodeStatus, environment: LookupEnvironment): Step[] {
  const { proposer = '', protocolVersion, chainName } = status;
  const account = accountHashOf(proposer);
  const auction = async (): Promise<StoredContract> => {
    const hash =
      KNOWN_CHAINS.get(chainName)?.auctionContract ?? (await present(chain.systemContracts())).auction;
    return present(chain.systemContract(hash));
  };
  const steps: Record<string, Step[1]> = {
    protocol: async () => protocolWords(protocolVersion),
    'state root': () => chain.stateRoot(),
    async chainspec(): Promise<string> {
      const rules = rulesOf(await new Chainspecs(environment).get(chain.client, protocolVersion));
      return `least transfer ${formatCspr(BigInt(rules.minTransfer))}`;
    },
    'system contracts': async () => `mint ${(await present(chain.systemContracts())).mint}`,
    async 'auction contract'(): Promise<string> {
      const { namedKeys, entryPoints } = await auction();
      if (findEntryPoint(entryPoints, 'delegate') === null)
        throw new Error('It has no entry point "delegate".');
      return `named keys: ${namedKeys.size}`;
    },
    'auction package': async () =>
      `versions: ${(await present(chain.package((await auction()).packageHash))).versions.length}`,
    account: async () =>
      `${account}, associated keys: ${(await present(chain.account(account))).keys.weights.length}`,
    balance: async () => formatCspr(BigInt(await present(chain.balance(account)))),
    async bid(): Promise<string> {
      const { active, commission } = await present(readBid(chain, proposer));
      return `${active ? 'active' : 'inactive'}, commission ${commission}%`;
    },
    async transactions(): Promise<string> {
      const { status } = await readEnding(chain, { hash: '0'.repeat(64) });
      if (status !== 'not-seen') throw new Error('The node claims to know a transaction that cannot exist.');
      return 'one that was never sent is not seen';
    },
  };
  const isProtocol1 = status.apiVersion.startsWith('1.');
  return Object.entries(steps).filter(([name]) => !(isProtocol1 && PROTOCOL_2_STEPS.includes(name)));
}

function registryStep(chain: ChainState, registry: string, proposer: string): Step {
  const account = accountHashOf(proposer);
  const run = async (): Promise<string> => {
    const { namedKeys } = await present(chain.contract(registry));
    if (!namedKeys.has(REGISTRY_DICTIONARY)) throw new Error(`It has no ${REGISTRY_DICTIONARY} dictionary.`);
    return (await registeredBase(account, registry, chain)) ?? `no entry for ${account}`;
  };
  return ['account info registry', run];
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
      const fetcher = new FetchPool(environment).fetcher(new AbortController().signal, MAX_FETCHES);
      const chain = new ChainState(nodeAddress(url), fetcher);
      const status = await chain.status();
      if (!status.proposer) throw new Error('The node reports no latest block: it may still be starting.');
      // The system makes the first block and each upgrade's, and has no bid.
      if (status.proposer === '00') throw new Error('No validator has made a block yet: try again shortly.');
      later.push(...commonSteps(chain, status, environment));
      const registry = KNOWN_CHAINS.get(status.chainName)?.accountInfoRegistry;
      if (registry) later.push(registryStep(chain, registry, status.proposer));
      return `chain ${quoted(status.chainName)}, API ${status.apiVersion}`;
    },
  ]);
  for (const step of later) await attempt(step);
  return { ok: steps.every((step) => step.ok), steps };
}
