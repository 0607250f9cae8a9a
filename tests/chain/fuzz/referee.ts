// Runs programs on the engine and on the node, many to a block, and notes where the two differ.
import { isDeepStrictEqual } from 'node:util';
import { readTransaction } from '../../../src/casper/read-transaction.ts';
import { execute } from '../../../src/dry-run/engine/execute.ts';
import { WasmMachine } from '../../../src/dry-run/host/machine.ts';
import { fromRunner } from '../../../src/dry-run/protocol.ts';
import { Failure, Unavailable, Unknown } from '../../../src/dry-run/stops.ts';
import { makeJob } from '../../../src/dry-run/trusted/make-job.ts';
import { StateReader } from '../../../src/dry-run/trusted/state-reader.ts';
import { storedFromJson } from '../../../src/dry-run/values/from-json.ts';
import { NodeClient } from '../../../src/node/index.ts';
import { session } from '../../support/requests.ts';
import { engineWrites, errorOf, nodeWrites } from '../dry-run/writes.ts';
import { cspr, signed } from '../support/accounts.ts';
import { answersIn, programOf, STEP_ADDRESS } from './script.ts';

/** Notes each host call. While it plans, a call that would end the run is noted and passed over. */
class WatchedMachine extends WasmMachine {
  calls = [];
  stops = new Map();
  isPlanning = false;

  callHost(host, called, parameters) {
    const step = Buffer.from(host.bytes(STEP_ADDRESS, 4)).readInt32LE();
    const call = { step, name: called.name, gasBefore: host.run.gas.used };
    this.calls.push(call);
    try {
      call.status = super.callHost(host, called, parameters) ?? 0;
      return call.status;
    } catch (stop) {
      if (!this.isPlanning || step < 0 || !(stop instanceof Failure || stop instanceof Unknown)) throw stop;
      if (!this.stops.has(step)) this.stops.set(step, stop);
      host.run.gas.used = call.gasBefore;
      host.buffer = undefined;
      return 0;
    }
  }
}

async function post({ url, body }) {
  const reply = await fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body });
  return new Uint8Array(await reply.arrayBuffer());
}

const describe = (step) => (step ? `${step.tags.join(' ')} ${JSON.stringify(step.calls).slice(0, 600)}` : '');

export class Referee {
  /** Where the engine and the node disagree. */
  differences = [];
  /** Each step that ran on both, and each that the engine calls unknown, which is not sent: some would crash a node. */
  compared = [];
  unknown = [];
  calls = [];
  transactions = { succeeded: 0, failed: 0 };
  #machine = new WatchedMachine();
  /** Global state as it was before the transactions that are under way. */
  #state = new Map();
  #blocks = new Map();
  #height;

  /** `shared` matches the keys whose values follow from the other transactions of a block. */
  constructor(chain, rules, shared) {
    Object.assign(this, { chain, rules, shared });
  }

  /** After transactions that it did not send. */
  async catchUp() {
    this.#state.clear();
    this.#height = await this.chain.height();
  }

  /** By the product's own reader. */
  async #fetch(key) {
    const { header } = await this.#block(this.#height);
    const node = new NodeClient(new URL(this.chain.url), post);
    const [{ value, failure }] = await new StateReader(node, header.state_root_hash).read([key]);
    if (failure || !fromRunner.safeParse({ type: 'read', keys: [key] }).success)
      throw new Error(`${key} cannot be read: ${failure}`);
    return value ?? undefined;
  }

  #entry(key) {
    if (!this.#state.has(key)) {
      const entry = {};
      entry.arrival = this.#fetch(key).then((json) => {
        Object.assign(entry, { json, value: json && storedFromJson(json), isHere: true });
        return json;
      });
      this.#state.set(key, entry);
    }
    return this.#state.get(key);
  }

  read(key) {
    return this.#entry(key).arrival;
  }

  #block(height) {
    if (!this.#blocks.has(height)) {
      const reply = this.chain.rpc('chain_get_block', { block_identifier: { Height: height } });
      this.#blocks.set(
        height,
        reply.then((found) => found.block_with_signatures.block.Version2),
      );
    }
    return this.#blocks.get(height);
  }

  /** In the block of that height, which need not exist yet. */
  async #execute(request, { height = this.#height + 1, time = Date.now(), isPlanning = false }) {
    const { hash, header } = await this.#block(height - 1);
    const { state_root_hash: stateRootHash, protocol_version: protocolVersion } = header;
    const parent = { hash, height: height - 1, stateRootHash, protocolVersion, gasPrice: 1 };
    const job = {
      ...makeJob(readTransaction(request), { parent, timestamp: 0, now: 0, rules: this.rules }),
      time,
    };
    for (;;) {
      const awaited = [];
      const read = (key) => {
        const entry = this.#entry(key);
        if (!entry.isHere) awaited.push(entry.arrival);
        return entry.value;
      };
      const watched = { calls: [], stops: new Map(), isPlanning };
      try {
        const execution = execute(
          job,
          { read, readOr: read, peek: read },
          Object.assign(this.#machine, watched),
        );
        if (awaited.length === 0) return { ...execution, ...watched };
      } catch (error) {
        if (awaited.length === 0) throw new Error(`The engine threw ${error.stack ?? error.reason}`);
      }
      await Promise.all(awaited);
    }
  }

  /** `code` is a whole module, in place of steps. */
  #build({ player, steps, context, code: given, args = player.args, fee = 3000 }) {
    const { account, contract } = player;
    const { code, logs } = given ? { code: given, logs: [] } : programOf(steps, { context, contract, args });
    return { request: this.chain.deploy(account, session.wasm(code, args), { fee: cspr(fee) }), logs };
  }

  #noteUnknown(step, stop) {
    if (stop instanceof Unavailable)
      this.differences.push(`The node gets the blame: ${stop.reason} ${describe(step)}`);
    this.unknown.push({ step, reason: stop.reason });
  }

  /** Takes out the steps that would end a program, so that the rest are all reached. Gives those that fail. */
  async plan(program) {
    const failing = [];
    for (;;) {
      const { stops, stop } = await this.#execute(this.#build(program).request, { isPlanning: true });
      if (stops.size === 0 && stop) throw new Error(`A program stops outside its steps: ${stop.reason}`);
      if (stops.size === 0) return failing;
      for (const [index, cause] of stops) {
        const step = program.steps[index];
        if (cause instanceof Unknown) this.#noteUnknown(step, cause);
        else failing.push({ ...program, steps: [step], error: cause.error });
      }
      program.steps = program.steps.filter((_, index) => !stops.has(index));
    }
  }

  /** How the engine ends a program: `succeeds`, `fails` or `unknown`. */
  async ending(program) {
    const { stop } = await this.#execute(this.#build(program).request, {});
    if (stop instanceof Unknown) this.#noteUnknown(program.steps[0], stop);
    return stop instanceof Unknown ? 'unknown' : stop ? 'fails' : 'succeeds';
  }

  async #compare(program, { request, logs }, result) {
    const time = Date.parse((await this.#block(result.height)).header.timestamp);
    const execution = await this.#execute(request, { height: result.height, time });
    const { steps, context = 'session' } = program;
    const { stop, run, calls } = execution;
    const own = (writes) => new Map([...writes].filter(([key]) => !this.shared.test(key)));
    const theirs = own(await nodeWrites(result.effects, (key) => this.read(key)));
    // The effects give a 64-bit addend as a JSON number, which loses its last digits.
    for (const { key } of result.effects.filter(({ kind }) => kind.AddUInt64)) {
      const { cl_type, bytes } = (await this.chain.read(key, result.height)).CLValue;
      theirs.set(key, { CLValue: { cl_type, bytes } });
    }
    const ours = own(engineWrites(execution));
    const answers = answersIn(theirs, logs);
    const differ = (what, step, engine, node) =>
      this.differences.push(
        `${what} in ${context}: ${describe(steps[step])}\n  engine ${engine}\n  node   ${node}`,
      );

    const [error, nodeError] = [stop && errorOf(stop.error ?? stop.reason), errorOf(result.error_message)];
    const ourAnswers = answersIn(ours, logs);
    const wrong = ourAnswers.findIndex(({ answer }, index) => answer !== answers[index]?.answer);
    const key = [...ours.keys(), ...theirs.keys()].find(
      (at) => !isDeepStrictEqual(ours.get(at), theirs.get(at)),
    );
    // Of several faults in a module that never starts, each may name another.
    const neverStarted = error && nodeError && program.code && result.consumed === '0';
    if (!neverStarted && (error ?? null) !== nodeError) {
      const last = calls.findLast(({ gasBefore }) => gasBefore <= Number(result.consumed));
      differ('The ending', steps.length > 1 ? last?.step : 0, error, result.error_message);
    } else if (wrong >= 0)
      differ(
        ourAnswers[wrong].name,
        ourAnswers[wrong].step,
        ourAnswers[wrong].answer,
        answers[wrong]?.answer,
      );
    else if (key) differ(key, -1, JSON.stringify(ours.get(key)), JSON.stringify(theirs.get(key)));
    else if (String(run.gas.used) !== result.consumed)
      differ('The gas', steps.length > 1 ? -1 : 0, run.gas.used, result.consumed);

    this.transactions[nodeError ? 'failed' : 'succeeded']++;
    for (const step of steps) this.compared.push({ step, context });
    for (const call of calls) if (call.step >= 0 && logs.length > 0) this.calls.push(call);
    return { error: nodeError, answers };
  }

  /** Programs that cannot affect each other: each has a player of its own, or fails. Gives the node's answers. */
  async round(programs) {
    const built = programs.map((program) => this.#build(program));
    for (const [index, { request }] of built.entries()) {
      const refusal = await this.chain.refusalOf(signed(request, programs[index].player.account));
      if (refusal) throw new Error(`The node refused: ${refusal}`);
    }
    const [results, verdicts] = [[], []];
    for (const [index, made] of built.entries()) {
      results.push(await this.chain.resultOf(made.request));
      verdicts.push(await this.#compare(programs[index], made, results[index]));
    }
    for (const { effects, height } of results) {
      for (const { key, kind } of effects) if (kind !== 'Identity') this.#state.delete(key);
      this.#height = Math.max(this.#height, height);
    }
    return verdicts;
  }
}
