// A chain that is the engine alone, with the interface of the real node's scenarios.

import assert from 'node:assert/strict';
import { parse, stringify } from 'smol-toml';
import { readTransaction } from '../../../src/casper/read-transaction.ts';
import { mainnetRules } from '../../../src/demo/node/chainspec.ts';
import { execute } from '../../../src/dry-run/engine/execute.ts';
import { WasmMachine } from '../../../src/dry-run/host/machine.ts';
import { RemoteState } from '../../../src/dry-run/remote-state.ts';
import { simulate, stoppedOutcome } from '../../../src/dry-run/simulate.ts';
import { rulesOf } from '../../../src/dry-run/trusted/chain-rules.ts';
import { makeJob } from '../../../src/dry-run/trusted/make-job.ts';
import { storedToJson } from '../../../src/dry-run/values/to-json.ts';
import { outcomeSchema } from '../../../src/model/outcome-schema.ts';
import { SeededChain } from '../../chain/dry-run/seeded-chain.ts';
import { cspr, FAUCET, signed } from '../../chain/support/accounts.ts';
import { cl, hashHex, le, NOW } from '../../support/requests.ts';

export const CHAIN_NAME = 'plainsign-local';
export const chainspecText = (core = {}) => stringify(mainnetRules(CHAIN_NAME, core));
export const rulesWith = (core = {}) => rulesOf(parse(chainspecText(core), { integersAsBigInt: true }));
const RULES = rulesWith();
const PARENT = {
  hash: '0b'.repeat(32),
  height: 7,
  stateRootHash: '0c'.repeat(32),
  protocolVersion: '2.2.0',
  gasPrice: 1,
};
const OWN_SYSTEM = { auction: '01'.repeat(32), 'handle payment': '02'.repeat(32), mint: '03'.repeat(32) };
const ENTRY_POINTS = {
  mint: 'transfer burn create balance mint',
  auction: 'delegate undelegate redelegate add_bid withdraw_bid',
};

const slot = (byte) => `uref-${byte.repeat(32)}-000`;
const motesIn = ({ CLValue }) =>
  BigInt(`0x0${Buffer.from(CLValue.bytes.slice(2), 'hex').reverse().toString('hex')}`);

function genesis(system, supply) {
  const entries = Object.entries(system).map(([name, hash]) => cl.string(name).bytes + hash);
  const registry = cl.raw(
    { Map: { key: 'String', value: { ByteArray: 32 } } },
    le(entries.length, 4) + entries.join(''),
  );
  const account_hash = `account-hash-${FAUCET.accountHash}`;
  const thresholds = { deployment: 1, key_management: 1 };
  const faucet = {
    account_hash,
    named_keys: [],
    main_purse: slot('fa').replace(/0$/, '7'),
    associated_keys: [{ account_hash, weight: 1 }],
    action_thresholds: thresholds,
  };
  const state = new Map([
    [`system-entity-registry-${'0'.repeat(64)}`, { CLValue: registry }],
    [account_hash, { Account: faucet }],
    [`balance-${'fa'.repeat(32)}`, { CLValue: cl.u512(cspr(1e9)) }],
    [supply, { CLValue: cl.u512(cspr(1e10)) }],
    [slot('e1'), { CLValue: cl.u64(1) }],
  ]);
  for (const [name, key, value] of [
    ['mint', 'total_supply', supply],
    ['auction', 'era_id', slot('e1')],
  ]) {
    const [hash, packageHash] = [system[name], hashHex(system[name])];
    const entry_points = ENTRY_POINTS[name]
      .split(' ')
      .map((entry) => ({ name: entry, args: [], ret: 'Unit', access: 'Public', entry_point_type: 'Called' }));
    const hashes = { contract_package_hash: packageHash, contract_wasm_hash: hash };
    state.set(`hash-${hash}`, {
      Contract: {
        ...hashes,
        named_keys: [{ name: key, key: value }],
        entry_points,
        protocol_version: PARENT.protocolVersion,
      },
    });
    const rest = { versions: [], disabled_versions: [], groups: [], lock_status: 'Locked' };
    state.set(`hash-${packageHash}`, { ContractPackage: { access_key: slot('ac'), ...rest } });
  }
  return state;
}

export class MemoryChain extends SeededChain {
  #requests = 0;
  protocol = PARENT.protocolVersion;
  rules = RULES;

  constructor(scenario = 'unit', { system = OWN_SYSTEM, supply = slot('5a') } = {}) {
    super('http://127.0.0.1:1/rpc', CHAIN_NAME, scenario);
    this.state = genesis(system, supply);
    this.systemContracts = async () => system;
  }

  /** The timestamp of the next request, and the time of its block. */
  clock() {
    return [NOW + this.#requests++, NOW + 60_000];
  }

  deploy(payer, call, options = {}) {
    return super.deploy(payer, call, { timestamp: this.clock()[0], ...options });
  }

  transactionV1(payer, called, entryPoint, args = {}, options = {}) {
    return super.transactionV1(payer, called, entryPoint, args, { timestamp: this.clock()[0], ...options });
  }

  async read(key) {
    return this.state.get(key);
  }

  #fetchValues = async (keys) => keys.map((key) => ({ key, value: this.state.get(key) ?? null }));

  jobOf(request, signer) {
    const setting = {
      parent: { ...PARENT, protocolVersion: this.protocol },
      timestamp: 0,
      now: this.clock()[1],
      rules: this.rules,
      signer: signer?.publicKey,
    };
    return makeJob(readTransaction(request), setting);
  }

  async dryRun(request, signer, machine = new WasmMachine()) {
    const run = async () =>
      simulate(this.jobOf(request, signer), new RemoteState(this.#fetchValues), machine);
    return outcomeSchema.parse(await run().catch(stoppedOutcome));
  }

  async send(unsigned, ...signers) {
    const [request, machine] = [signed(unsigned, ...signers), new WasmMachine()];
    const outcome = await this.dryRun(request, signers[0], machine);
    const [job, source] = [this.jobOf(request, signers[0]), new RemoteState(this.#fetchValues)];
    const execution = await source.settle(() => execute(job, source, machine));
    for (const [key, { value }] of execution.stop ? [] : execution.run.state.writes) {
      if (value) this.state.set(key, storedToJson(value));
      else this.state.delete(key);
    }
    const purse = `balance-${execution.run.account.mainPurse.slice(5, 69)}`;
    this.state.set(purse, {
      CLValue: cl.u512(motesIn(this.state.get(purse)) - BigInt(outcome.cost ?? execution.run.held)),
    });
    return { error_message: outcome.error ?? null, outcome, execution };
  }

  async refuses(request, signer) {
    const outcome = await this.dryRun(request, signer);
    assert.deepEqual([outcome.status, outcome.cost], ['fails', undefined]);
    return outcome;
  }

  /** As a node's JSON-RPC answers. */
  answer({ method, params }, toml = chainspecText()) {
    if (method === 'info_get_chainspec')
      return { result: { chainspec_bytes: { chainspec_bytes: Buffer.from(toml).toString('hex') } } };
    if (method === 'chain_get_block') {
      const header = {
        height: PARENT.height,
        state_root_hash: PARENT.stateRootHash,
        timestamp: new Date(NOW).toISOString(),
        protocol_version: this.protocol,
        current_gas_price: 1,
      };
      return { result: { block_with_signatures: { block: { Version2: { hash: PARENT.hash, header } } } } };
    }
    const stored_value =
      params?.state_identifier?.StateRootHash === PARENT.stateRootHash && this.state.get(params.key);
    return stored_value ? { result: { stored_value } } : { error: { code: -32003, message: 'Query failed' } };
  }
}
