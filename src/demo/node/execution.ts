import { parse } from 'smol-toml';
import { readTransaction } from '../../casper/read-transaction.ts';
import { isValidApproval } from '../../casper/signature.ts';
import type { Transaction } from '../../casper/transaction.ts';
import { type Execution, execute } from '../../dry-run/engine/execute.ts';
import { WasmMachine } from '../../dry-run/host/machine.ts';
import { Failure, Unknown } from '../../dry-run/stops.ts';
import { rulesOf } from '../../dry-run/trusted/chain-rules.ts';
import { makeJob } from '../../dry-run/trusted/make-job.ts';
import { storedFromJson } from '../../dry-run/values/from-json.ts';
import { integerIn } from '../../dry-run/values/integers.ts';
import type { Stored } from '../../dry-run/values/stored.ts';
import { storedToJson } from '../../dry-run/values/to-json.ts';
import { errorMessage } from '../../text/error-message.ts';
import { CHAINSPEC, PARENT } from './blocks.ts';
import { mainPurseOf, type SampleChain } from './chain.ts';
import { balanceKey } from './state.ts';

// The sample node runs what it is sent with the dry run's engine, and keeps the writes.

/** In motes, from the state, which a transaction may have changed. */
export function balanceOf(accountHash: string, chain: SampleChain): bigint {
  const balance = storedFromJson(chain.state.get(balanceKey(mainPurseOf(accountHash))));
  return (balance.kind === 'CLValue' && integerIn(balance)) || 0n;
}

function run(transaction: Transaction, chain: SampleChain): Execution {
  function read(key: string): Stored | undefined {
    const json = chain.state.get(key);
    return json && storedFromJson(json);
  }
  const rules = rulesOf(parse(CHAINSPEC, { integersAsBigInt: true }));
  const job = makeJob(transaction, { parent: PARENT, timestamp: 0, rules, now: Date.now() });
  return execute(job, { read, readOr: read, peek: read }, new WasmMachine());
}

function commit({ hash, format, payer }: Transaction, { run, stop }: Execution, chain: SampleChain): void {
  if (!stop)
    for (const [key, { value }] of run.state.writes) chain.state.set(key, value && storedToJson(value));
  const [part, whole] = run.rules.refund;
  const refund = stop ? 0n : (BigInt(run.gas.limit - run.gas.used) * BigInt(part)) / BigInt(whole);
  chain.setAccount(payer.accountHash, { motes: balanceOf(payer.accountHash, chain) - run.held + refund });
  const error = stop instanceof Failure ? stop.error : stop?.reason;
  chain.endings.set(hash, { format, error, cost: String(run.held - refund) });
}

/** Runs a signed transaction at once, and only once. Gives the reason if it is refused. */
export function acceptTransaction(json: unknown, chain: SampleChain): string | undefined {
  try {
    const transaction = readTransaction(JSON.stringify(json));
    const { hash, approvals, timestamp, ttl } = transaction;
    if (chain.endings.has(hash)) return undefined;
    if (Date.now() > timestamp + ttl) return 'The transaction has expired';
    if (approvals.length === 0 || !approvals.every((approval) => isValidApproval(approval, hash)))
      return 'Invalid approval';
    chain.account(transaction.payer.accountHash);
    const execution = run(transaction, chain);
    if (execution.assumesCosigners) return 'Insufficient signature weight';
    commit(transaction, execution, chain);
    return undefined;
  } catch (stop) {
    return stop instanceof Failure ? stop.error : stop instanceof Unknown ? stop.reason : errorMessage(stop);
  }
}
