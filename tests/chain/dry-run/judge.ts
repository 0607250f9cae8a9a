import { expect } from 'vitest';
import { readTransaction } from '../../../src/casper/read-transaction.ts';
import { execute } from '../../../src/dry-run/engine/execute.ts';
import { WasmMachine } from '../../../src/dry-run/host/machine.ts';
import { DryRuns, drive } from '../../../src/dry-run/index.ts';
import { RemoteState } from '../../../src/dry-run/remote-state.ts';
import { createRunner } from '../../../src/dry-run/runner.ts';
import { rulesOf } from '../../../src/dry-run/trusted/chain-rules.ts';
import { makeJob } from '../../../src/dry-run/trusted/make-job.ts';
import { FAUCET, signed } from '../support/accounts.ts';
import { feeOf } from '../support/chain.ts';
import { SeededChain } from './seeded-chain.ts';
import { digestOf, engineWrites, errorOf, nodeWrites } from './writes.ts';

export const machine = new WasmMachine();

/** Dry-runs each request as the product does, then has the node execute it, and compares the two. */
export class JudgedChain extends SeededChain {
  /** For each transaction: its timestamp, its block's time, the error, the gas, and a digest of the writes. */
  rows = [];
  /** For each, the engine's account and the node's. They are compared afterwards, so that one run shows every difference. */
  verdicts = [];
  #runs = new DryRuns({ fetch, now: Date.now });

  async #block(height) {
    const reply = await this.rpc('chain_get_block', { block_identifier: { Height: height } });
    return reply.block_with_signatures.block.Version2;
  }

  /** Writes may hold the block's time, which is known only now. */
  async #executeInItsBlock(transaction, height) {
    const [{ hash, header }, own] = await Promise.all([this.#block(height - 1), this.#block(height)]);
    const { state_root_hash: stateRootHash, protocol_version: protocolVersion } = header;
    const parent = { hash, height: height - 1, stateRootHash, protocolVersion, gasPrice: 1 };
    const made = makeJob(transaction, { parent, timestamp: 0, now: 0, rules: rulesOf(this.chainspec) });
    const job = { ...made, time: Date.parse(own.header.timestamp) };
    const answer = async (key) => ({ key, value: (await this.read(key, height - 1)) ?? null });
    const state = new RemoteState((keys) => Promise.all(keys.map(answer)));
    return state.settle(() => execute(job, state, machine));
  }

  /** Every fee is burnt, so the supply also follows from the other transactions of the block. */
  #comparable(writes) {
    return Object.fromEntries(
      [...writes].map(([key, value]) => [key, this.outside?.includes(key) ? 'written' : value]),
    );
  }

  async send(request, ...signers) {
    const transaction = readTransaction(signed(request, ...signers));
    if (signers[0] === FAUCET) {
      this.rows.push([transaction.timestamp]);
      return super.send(request, ...signers);
    }
    const run = this.#runs.begin(transaction, { nodeUrl: this.url, signer: signers[0].publicKey });
    const outcome = await drive(run, (onMessage) => ({ post: createRunner(onMessage), end() {} }));
    const result = await super.send(request, ...signers);
    const label = `${this.scenario}, transaction ${this.rows.length}: ${outcome.reason ?? ''} / ${result.error_message}`;
    const execution = await this.#executeInItsBlock(transaction, result.height);
    const writes = await nodeWrites(result.effects, (key) => this.read(key, result.height - 1));
    const error = errorOf(result.error_message);
    const digest = execution.run.trace.dependsOn.has('block') ? null : digestOf(writes, this.outside);
    this.rows.push([transaction.timestamp, execution.run.job.time, error, result.consumed, digest]);
    if (this.expectsUnknown) return { ...result, outcome };
    const ours = {
      status: outcome.status,
      error: errorOf(outcome.error),
      gas: outcome.gas,
      cost: outcome.cost,
    };
    const theirs = {
      status: error ? 'fails' : 'succeeds',
      error,
      gas: result.consumed,
      cost: String(feeOf(result)),
    };
    const pair = [
      {
        ...ours,
        gasInItsBlock: String(execution.run.gas.used),
        writes: this.#comparable(engineWrites(execution)),
      },
      { ...theirs, gasInItsBlock: result.consumed, writes: this.#comparable(writes) },
    ];
    this.verdicts.push({ label, pair });
    return { ...result, outcome };
  }

  /** For what a node does not even take. */
  async refuses(request, signer) {
    const run = this.#runs.begin(readTransaction(request), { nodeUrl: this.url, signer: signer.publicKey });
    const outcome = await drive(run, (onMessage) => ({ post: createRunner(onMessage), end() {} }));
    this.rows.push([readTransaction(request).timestamp]);
    expect(await this.refusalOf(signed(request, signer))).toBeDefined();
    expect([outcome.status, outcome.cost]).toEqual(['fails', undefined]);
    return outcome;
  }
}
