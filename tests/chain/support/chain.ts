// What a scenario does with a network: build requests, send them, and read what changed.
import { setTimeout as sleep } from 'node:timers/promises';
import { deploy, transactionV1 } from '../../support/requests.ts';
import { cspr, FAUCET, newAccount, signed } from './accounts.ts';
import { transferSession } from './native.ts';
import { callNode, ifAbsent } from './rpc.ts';

const tagged = (request, value) => ({ [request.header ? 'Deploy' : 'Version1']: value });
const at = (height) => (height === undefined ? undefined : { BlockHeight: height });

let lastTimestamp = 0;

/** No two requests share a timestamp, so that none is taken for a repeat. */
function freshTimestamp() {
  lastTimestamp = Math.max(lastTimestamp + 1, Date.now() - 1000);
  return lastTimestamp;
}

export class Chain {
  constructor(url, name) {
    this.url = url;
    this.name = name;
  }

  /** By default, the network of this run. */
  static async connect(url = process.env.PLAINSIGN_CHAIN) {
    if (!url)
      throw new Error('Run `npm run test:chain`, or set PLAINSIGN_CHAIN to the URL of `npm run chain`.');
    if (new URL(url).hostname !== '127.0.0.1') throw new Error(`${url} is not a local network.`);
    return new Chain(url, (await callNode(url, 'info_get_status')).chainspec_name);
  }

  rpc(method, params?) {
    return callNode(this.url, method, params);
  }

  #header(payer, { fee = cspr(2.5), ...options }) {
    return {
      account: payer.publicKey,
      chain: this.name,
      timestamp: freshTimestamp(),
      fee: Number(fee),
      ...options,
    };
  }

  /** An unsigned Deploy. `fee` is in motes. */
  deploy(payer, call, options = {}) {
    return deploy(call, this.#header(payer, options));
  }

  transactionV1(payer, called, entryPoint, args = {}, options = {}) {
    return transactionV1(called, entryPoint, args, this.#header(payer, options));
  }

  /** Why the node refuses a signed request, or undefined once it has taken it. */
  async refusalOf(request) {
    try {
      await this.rpc('account_put_transaction', { transaction: tagged(request, request) });
    } catch (error) {
      if (![-32016, -32602].includes(error.code)) throw error;
      return error.data;
    }
  }

  /** Waits for the execution result, and adds its block's `height`. `error_message` is null on success. */
  async resultOf(request) {
    const params = { transaction_hash: tagged(request, request.hash) };
    for (const deadline = Date.now() + 90_000; Date.now() < deadline; await sleep(150)) {
      const { execution_info: info } = await this.rpc('info_get_transaction', params);
      // The result is stored a moment before its block becomes the latest.
      if (info?.execution_result && (await this.height()) >= info.block_height) {
        return { ...info.execution_result.Version2, height: info.block_height };
      }
    }
    throw new Error(`${request.hash} was accepted and never executed.`);
  }

  /** Signs, sends and waits. A refusal throws; a failed execution is returned. */
  async send(request, ...signers) {
    const refusal = await this.refusalOf(signed(request, ...signers));
    if (refusal) throw new Error(`The node refused: ${refusal}`);
    return this.resultOf(request);
  }

  /** As `send`, for set-up: a failed execution throws too. */
  async run(request, ...signers) {
    const result = await this.send(request, ...signers);
    if (result.error_message) throw new Error(`Execution failed: ${result.error_message}`);
    return result;
  }

  fund(account, motes) {
    return this.run(this.deploy(FAUCET, transferSession(account, motes)), FAUCET);
  }

  async fundedAccount(motes = cspr(100_000), curve = 'ed25519') {
    const account = newAccount(curve);
    await this.fund(account, motes);
    return account;
  }

  async height() {
    return (await this.rpc('chain_get_block')).block_with_signatures.block.Version2.header.height;
  }

  /** The stored value, or undefined. This and the readers below take a block's height, by default the latest. */
  async read(key, height?) {
    const reply = await this.rpc('query_global_state', { state_identifier: at(height), key }).catch(
      ifAbsent({}),
    );
    return reply.stored_value;
  }

  async account({ accountHash }, height?) {
    return (await this.read(`account-hash-${accountHash}`, height))?.Account;
  }

  async namedKey(owner, name) {
    return (await this.account(owner)).named_keys.find((entry) => entry.name === name)?.key;
  }

  /** Of an account, or of a purse given as `uref-…`. */
  async balance(holder, height?) {
    const purse_identifier = holder.accountHash
      ? { main_purse_under_account_hash: `account-hash-${holder.accountHash}` }
      : { purse_uref: holder };
    const params = { state_identifier: at(height), purse_identifier };
    return BigInt((await this.rpc('query_balance', params).catch(ifAbsent({ balance: 0 }))).balance);
  }

  /** What a holder gained in the block of a result. */
  async gain(holder, { height }) {
    return (await this.balance(holder, height)) - (await this.balance(holder, height - 1));
  }

  /** The validator's own stake, or with `delegator` (an account, or a purse as `uref-…`) that one's. */
  async stake(validator, delegator?, height?) {
    const { accountHash } = validator;
    let address = `01${accountHash}`;
    if (delegator?.accountHash) address = `02${accountHash}${delegator.accountHash}`;
    else if (delegator) address = `03${accountHash}${delegator.slice(5, 69)}`;
    const bid = (await this.read(`bid-addr-${address}`, height))?.BidKind;
    return BigInt((bid?.Validator ?? bid?.Delegator)?.staked_amount ?? 0);
  }

  /** The hashes of `mint`, `auction` and `handle payment`. */
  async systemContracts() {
    const { CLValue } = await this.read(`system-entity-registry-${'0'.repeat(64)}`);
    return Object.fromEntries(CLValue.parsed.map(({ key, value }) => [key, value]));
  }
}

/** What a result cost its payer, in motes. */
export const feeOf = ({ cost, refund }) => BigInt(cost) - BigInt(refund);
