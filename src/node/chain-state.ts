import { bytesToHex } from '@noble/hashes/utils.js';
import type * as z from 'zod';
import type { ClValue } from '../casper/cl-value.ts';
import type { SystemContracts } from '../model/chain-facts.ts';
import { line } from '../text/bounded-text.ts';
import { quoted } from '../text/visible.ts';
import { NodeClient, NodeError } from './client.ts';
import type { Fetcher } from './fetch-pool.ts';
import { latestBlock } from './latest-block.ts';
import * as replies from './replies.ts';

const ACCOUNT_IS_AN_ENTITY = -32021;
const UREF = /^uref-[0-9a-f]{64}-\d{3}$/;
const MAX_DICTIONARY_KEY_LENGTH = 128;

export interface NodeStatus {
  apiVersion: string;
  protocolVersion: string;
  chainName: string;
  proposer?: string;
}

/** Reads one node. Global state is read at one state root, so that the facts agree with each other. */
export class ChainState {
  readonly url: URL;
  readonly client: NodeClient;
  readonly #followsBlock: boolean;
  #root?: Promise<string>;

  /**
   * The fetcher must remember its answers: they are asked for again, not kept here. With `followsBlock` the root is
   * taken from the latest block, as a dry run takes it.
   */
  constructor(url: URL, fetcher: Fetcher, { followsBlock } = { followsBlock: false }) {
    this.url = url;
    this.client = new NodeClient(url, fetcher);
    this.#followsBlock = followsBlock;
  }

  async status(): Promise<NodeStatus> {
    const status = await this.client.call({ method: 'info_get_status', reply: replies.status });
    return {
      apiVersion: line(status.api_version, 32),
      protocolVersion: line(status.protocol_version ?? status.api_version, 32),
      chainName: status.chainspec_name,
      proposer: status.last_added_block_info?.creator,
    };
  }

  /** Nothing about the user is asked of a node before it has passed this. */
  async confirmChain(wanted: string): Promise<NodeStatus> {
    const asked = this.status();
    this.stateRoot().catch(() => {});
    const status = await asked;
    if (status.chainName === wanted) return status;
    throw new Error(`${this.url.host} serves the chain ${quoted(status.chainName)}, not ${quoted(wanted)}.`);
  }

  async isProtocol1(): Promise<boolean> {
    return (await this.status()).apiVersion.startsWith('1.');
  }

  stateRoot(): Promise<string> {
    this.#root ??= this.#readRoot();
    return this.#root;
  }

  async #readRoot(): Promise<string> {
    const block = this.#followsBlock && (await latestBlock(this.client).catch(() => undefined));
    if (block) return block.parent.stateRootHash;
    const root = await this.client.call({ method: 'chain_get_state_root_hash', reply: replies.stateRoot });
    return root.state_root_hash;
  }

  /** What is stored under a formatted key. */
  async query<Value>(key: string, value: z.ZodType<Value>): Promise<Value | undefined> {
    return this.client.find({
      method: 'query_global_state',
      params: { state_identifier: { StateRootHash: await this.stateRoot() }, key, path: [] },
      reply: replies.holding(value),
    });
  }

  #query(key: string): Promise<z.output<typeof replies.storedValue> | undefined> {
    return this.query(key, replies.storedValue);
  }

  #entity(address: string): Promise<z.output<typeof replies.entity>> {
    const params = { entity_identifier: { EntityAddr: address } };
    return this.client.find({ method: 'state_get_entity', params, reply: replies.entity });
  }

  async account(hash: string): Promise<replies.StoredAccount | undefined> {
    try {
      const params = { account_identifier: `account-hash-${hash}` };
      const info = await this.client.find({
        method: 'state_get_account_info',
        params,
        reply: replies.accountInfo,
      });
      return info?.account;
    } catch (error) {
      if (!(error instanceof NodeError && error.code === ACCOUNT_IS_AN_ENTITY)) throw error;
      return this.#entity(`entity-account-${hash}`);
    }
  }

  /** In motes. */
  async balance(hash: string): Promise<string | undefined> {
    const found = await this.client.find({
      method: 'query_balance',
      params: {
        state_identifier: { StateRootHash: await this.stateRoot() },
        purse_identifier: { main_purse_under_account_hash: `account-hash-${hash}` },
      },
      reply: replies.balance,
    });
    return found?.balance;
  }

  /** A 2.0 network may keep contracts and packages as entities, under keys that 1.x does not know. */
  async #atHash(hash: string): Promise<Partial<z.output<typeof replies.storedValue>> | 'try entities'> {
    const stored = (await this.#query(`hash-${hash}`)) ?? { contract: undefined, package: undefined };
    return stored.contract || stored.package || (await this.isProtocol1()) ? stored : 'try entities';
  }

  async contract(hash: string): Promise<replies.StoredContract | undefined> {
    const stored = await this.#atHash(hash);
    return stored === 'try entities' ? this.#entity(`entity-contract-${hash}`) : stored.contract;
  }

  /** As an entity, a system contract is of a kind of its own, which no transaction can call by its hash. */
  async systemContract(hash: string): Promise<replies.StoredContract | undefined> {
    const stored = await this.#atHash(hash);
    return stored === 'try entities' ? this.#entity(`entity-system-${hash}`) : stored.contract;
  }

  async package(hash: string): Promise<replies.StoredPackage | undefined> {
    const stored = await this.#atHash(hash);
    return (stored === 'try entities' ? await this.#query(`package-${hash}`) : stored)?.package;
  }

  async systemContracts(): Promise<SystemContracts | undefined> {
    const prefix = (await this.isProtocol1()) ? 'system-contract-registry' : 'system-entity-registry';
    const registry = (await this.#query(`${prefix}-${'0'.repeat(64)}`))?.value;
    if (registry?.kind !== 'map') return undefined;
    const [mint, auction] = ['mint', 'auction'].map((name) => {
      const hash = registry.entries.find(([key]) => textOf(key) === name)?.[1];
      return hash?.kind === 'bytes' && hash.value.length === 32 ? bytesToHex(hash.value) : undefined;
    });
    return mint && auction ? { mint, auction } : undefined;
  }

  async value({ namedKeys }: replies.StoredContract, name: string): Promise<ClValue | undefined> {
    const uref = namedKeys.get(name) ?? '';
    return UREF.test(uref) ? (await this.#query(uref))?.value : undefined;
  }

  async dictionaryItem(
    { namedKeys }: replies.StoredContract,
    name: string,
    key: string,
  ): Promise<ClValue | undefined> {
    const uref = namedKeys.get(name) ?? '';
    if (!UREF.test(uref) || key.length > MAX_DICTIONARY_KEY_LENGTH) return undefined;
    const found = await this.client.find({
      method: 'state_get_dictionary_item',
      params: {
        state_root_hash: await this.stateRoot(),
        dictionary_identifier: { URef: { seed_uref: uref, dictionary_item_key: key } },
      },
      reply: replies.holding(replies.storedValue),
    });
    return found?.value;
  }
}

/** A String value that is not blank. */
export function textOf(value: ClValue | undefined): string | undefined {
  return value?.kind === 'string' && value.value.trim() ? value.value : undefined;
}

export function integerOf(value: ClValue | undefined): bigint | undefined {
  return value?.kind === 'integer' && value.value >= 0n ? value.value : undefined;
}
