import { readHex } from '../../casper/hex.ts';
import type { ContractRef } from '../../casper/transaction.ts';
import { protocolOf } from '../../model/protocol.ts';
import type { Job } from '../job.ts';
import { Failure, Refused, Unknown } from '../stops.ts';
import { totalBalance } from '../system/mint.ts';
import { runNative } from '../system/native.ts';
import { argument, type NamedValue, parse, readArguments } from '../values/bytes.ts';
import { integerIn } from '../values/integers.ts';
import { addressOf } from '../values/keys.ts';
import type { Account } from '../values/stored.ts';
import { Addresses } from './addresses.ts';
import { checkPayment, checkTargetExists, payingAccount, signersOf } from './admission.ts';
import { type CallTarget, callContract, withoutSpendingRight } from './call.ts';
import { describeKey } from './failures.ts';
import { Frame, type Machine } from './frame.ts';
import { Gas } from './gas.ts';
import { type Run, systemContracts } from './run.ts';
import { type Source, State } from './state.ts';
import { Trace } from './trace.ts';
import { unlessNewer } from './untested.ts';

export interface Execution {
  run: Run;
  /** What ended it, unless it succeeded. */
  stop?: Failure | Unknown;
  assumesCosigners: boolean;
}

export function targetOf(contract: ContractRef, account: Account): CallTarget {
  const isPackage = 'version' in contract;
  let hash = 'hash' in contract ? contract.hash : undefined;
  if ('name' in contract) {
    const key = account.namedKeys.get(contract.name);
    const reason = `The account has no contract under the name “${contract.name}”.`;
    if (!key) throw new Failure(`Named key ${contract.name} not found`, reason);
    if (!(isPackage ? /^(hash|package)-/ : /^(hash|entity)-/).test(key)) {
      throw new Failure(`Unsupported key type: ${describeKey(key)}`, reason);
    }
    hash = addressOf(key);
  }
  if (!isPackage) return { contract: hash as string };
  return { package: hash as string, major: contract.protocolMajor, version: contract.version };
}

export function accountFrame(run: Run, machine: Machine, args: NamedValue[] = []): Frame {
  const amount = argument(args, 'amount');
  const isLimit = amount?.type.name === 'U512' || amount?.type.name === 'U64';
  const spendingLimit = (isLimit && integerIn(amount)) || 0n;
  return new Frame(run, {
    machine,
    namedKeys: run.account.namedKeys,
    args,
    urefs: [],
    stack: [],
    spendingLimit,
  });
}

function runTarget(run: Run, machine: Machine): void {
  const { target } = run.job;
  const frame = accountFrame(run, machine, parse(readHex(run.job.args), readArguments));
  run.uncounted.amount = frame.spendingLimit;
  if (target.kind === 'native') runNative(frame, target.entryPoint);
  else if (target.kind === 'stored') {
    checkTargetExists(target, run.state);
    callContract(frame, targetOf(target.contract, run.account), target.entryPoint, frame.args);
  } else {
    frame.args = withoutSpendingRight(run, frame.args);
    machine.runSession(frame, target.code);
  }
  if (run.gas.used === 0)
    throw new Failure('Wasm consumed 0 gas', 'The code does nothing, which the network counts as an error.');
}

/** Only a burn can take the payment that is held. */
function checkFeeIsLeft({ state, account, held }: Run): void {
  if ((totalBalance(state, account.mainPurse) ?? 0n) >= held) return;
  throw new Unknown(
    'It burns the CSPR for its own fee. A node may report that as a failure, and still keep its changes.',
  );
}

/** One attempt. It throws `MISS`, `Refused`, or an `Unknown` that comes before anything ran. */
export function execute(job: Job, source: Source, machine: Machine, gas = new Gas(job.gasLimit)): Execution {
  const account = payingAccount(job, source);
  const { signers, assumesCosigners } = signersOf(job, account);
  const held = BigInt(job.gasLimit) * BigInt(job.parent.gasPrice);
  const run: Run = {
    job,
    rules: job.rules,
    protocol: protocolOf(job.parent.protocolVersion),
    state: new State(source),
    gas,
    addresses: new Addresses(job.hash),
    trace: new Trace(),
    account,
    signers,
    held,
    uncounted: { amount: 0n, staked: 0n, hasBurnt: false },
    system: systemContracts(source),
    messages: 0,
  };
  checkPayment(job, held, account, source);
  try {
    runTarget(run, machine);
    checkFeeIsLeft(run);
    return { run, assumesCosigners };
  } catch (stop) {
    if (stop instanceof Refused || !(stop instanceof Failure || stop instanceof Unknown)) throw stop;
    return { run, stop: stop instanceof Failure ? unlessNewer(run, stop) : stop, assumesCosigners };
  }
}
