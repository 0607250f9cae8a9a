import type { AccountHash } from 'casper-js-sdk';
import type * as z from 'zod';
import type { ClValue } from '../../casper/cl-value.ts';
import type { Sdk } from '../../casper/sdk.ts';
import { line } from '../bounded-text.ts';
import type { Fetcher } from '../net/fetch-pool.ts';
import type * as Replies from './replies.ts';
import { callNode, NodeError, type RpcCall } from './rpc.ts';

/** No such value, account, main purse, entity or purse: an answer, not an outage. */
const NOT_FOUND = [-32003, -32009, -32013, -32020, -32026];
const ACCOUNT_IS_AN_ENTITY = -32021;
const UREF = /^uref-[0-9a-f]{64}-\d{3}$/;
const MAX_DICTIONARY_KEY_LENGTH = 128;

const accountHashFor = (sdk: Sdk, hash: string): AccountHash =>
  sdk.AccountHash.fromString(`account-hash-${hash}`);

/** Reads one node. Global state is read at one state root, so that the facts agree with each other. */
export class ChainState {
  readonly url: URL;
  readonly #fetcher: Fetcher;

  /** The fetcher must remember its answers: they are asked for again, not kept here. */
  constructor(url: URL, fetcher: Fetcher) {
    this.url = url;
    this.#fetcher = fetcher;
  }

  async #find<Value>(call: RpcCall<Value>): Promise<Value | undefined> {
    try {
      return await callNode(this.url, this.#fetcher, call);
    } catch (error) {
      if (error instanceof NodeError && NOT_FOUND.includes(error.code)) return undefined;
      throw error;
    }
  }

  async status(): Promise<{ apiVersion: string; chainName: string; proposer?: string }> {
    const status = await callNode(this.url, this.#fetcher, {
      ask: (client) => client.getStatus(),
      reply: (replies) => replies.status,
    });
    return {
      apiVersion: line(status.api_version, 32),
      chainName: status.chainspec_name,
      proposer: status.last_added_block_info?.creator,
    };
  }

  async stateRoot(): Promise<string> {
    const root = await callNode(this.url, this.#fetcher, {
      ask: (client) => client.getStateRootHashLatest(),
      reply: (replies) => replies.stateRoot,
    });
    return root.state_root_hash;
  }

  async #query(key: string): Promise<z.output<typeof Replies.storedValue> | undefined> {
    return this.#find({
      ask: (client) => client.queryLatestGlobalState(key, []),
      reply: (replies) => replies.storedValue,
      stateRoot: await this.stateRoot(),
    });
  }

  /** A 2.0 network may keep accounts, contracts and packages as entities, under keys that 1.x does not know. */
  async #mayHoldEntities(): Promise<boolean> {
    return !(await this.status()).apiVersion.startsWith('1.');
  }

  #entity(address: string): Promise<z.output<typeof Replies.entity>> {
    return this.#find({
      ask: (client, sdk) =>
        client.getLatestEntity(
          sdk.EntityIdentifier.fromEntityAddr(sdk.EntityAddr.fromPrefixedString(address)),
        ),
      reply: (replies) => replies.entity,
    });
  }

  async account(hash: string): Promise<Replies.StoredAccount | undefined> {
    try {
      const info = await this.#find({
        ask: (client, sdk) =>
          client.getAccountInfo(null, new sdk.AccountIdentifier(accountHashFor(sdk, hash))),
        reply: (replies) => replies.accountInfo,
      });
      return info?.account;
    } catch (error) {
      if (!(error instanceof NodeError && error.code === ACCOUNT_IS_AN_ENTITY)) throw error;
      return this.#entity(`entity-account-${hash}`);
    }
  }

  /** In motes. */
  async balance(hash: string): Promise<string | undefined> {
    const found = await this.#find({
      ask: (client, sdk) =>
        client.queryLatestBalance(sdk.PurseIdentifier.fromAccountHash(accountHashFor(sdk, hash))),
      reply: (replies) => replies.balance,
      stateRoot: await this.stateRoot(),
    });
    return found?.balance;
  }

  async contract(hash: string): Promise<Replies.StoredContract | undefined> {
    const { contract } = (await this.#query(`hash-${hash}`)) ?? {};
    return contract || !(await this.#mayHoldEntities()) ? contract : this.#entity(`entity-contract-${hash}`);
  }

  async package(hash: string): Promise<Replies.StoredPackage | undefined> {
    const found = (await this.#query(`hash-${hash}`))?.package;
    return found || !(await this.#mayHoldEntities())
      ? found
      : (await this.#query(`package-${hash}`))?.package;
  }

  async value({ namedKeys }: Replies.StoredContract, name: string): Promise<ClValue | undefined> {
    const uref = namedKeys.get(name) ?? '';
    return UREF.test(uref) ? (await this.#query(uref))?.value : undefined;
  }

  async dictionaryItem(
    { namedKeys }: Replies.StoredContract,
    name: string,
    key: string,
  ): Promise<ClValue | undefined> {
    const uref = namedKeys.get(name) ?? '';
    if (!UREF.test(uref) || key.length > MAX_DICTIONARY_KEY_LENGTH) return undefined;
    const root = await this.stateRoot();
    const found = await this.#find({
      ask: (client) => client.getDictionaryItem(root, uref, key),
      reply: (replies) => replies.storedValue,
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
