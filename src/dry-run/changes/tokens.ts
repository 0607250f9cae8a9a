import { hexToBytes } from '@noble/hashes/utils.js';
import type { OutcomeParty } from '../../model/outcome.ts';
import { Addresses } from '../engine/addresses.ts';
import { callContract } from '../engine/call.ts';
import { accountFrame } from '../engine/execute.ts';
import { Gas } from '../engine/gas.ts';
import type { Run } from '../engine/run.ts';
import { type Source, State } from '../engine/state.ts';
import { Trace } from '../engine/trace.ts';
import { MAX_EXTRA_STEPS } from '../limits.ts';
import { Failure, MISS, Unknown, Unread } from '../stops.ts';
import { tryParse } from '../values/bytes.ts';
import { integerIn, readInteger } from '../values/integers.ts';
import { type Findings, otherSides } from './findings.ts';
import { amountIn, filedUnder, partyOf, payerKey } from './items.ts';
import { valueBefore, type WrittenContract } from './writes.ts';

interface Movement {
  /** The holder's key. */
  holder: string;
  id?: string;
  before: bigint;
  after: bigint;
}

/** What the token itself says that the payer holds. */
function askBalance(run: Run, source: Source, contract: string, parameter: string): bigint | undefined {
  const trace = new Trace();
  for (const address of run.trace.fresh) trace.fresh.add(address);
  const gas = new Gas(run.rules.mostGas, MAX_EXTRA_STEPS / 10);
  const aside = {
    ...run,
    state: new State(source),
    trace,
    gas,
    addresses: new Addresses(run.job.parent.hash),
  };
  const owner = { name: parameter, type: { name: 'Key' }, bytes: hexToBytes(payerKey(run)) } as const;
  try {
    const balance = integerIn(callContract(accountFrame(aside), { contract }, 'balance_of', [owner]));
    return balance !== undefined && balance >= 0n ? balance : undefined;
  } catch (stop) {
    if (stop instanceof Unread) throw stop;
    // The source has noted a miss, so the other tokens can find theirs in the same attempt.
    if (stop === MISS || stop instanceof Failure || stop instanceof Unknown) return undefined;
    throw stop;
  }
}

/** CEP-18 files a balance under its holder, and CEP-85 under the holder and an id. Odra puts a 4-byte index first. */
function movements({ run, explained }: Findings, { writes }: WrittenContract, hasIds: boolean): Movement[] {
  return writes.flatMap(({ key, name, item, value }) => {
    if (!item || (name !== 'balances' && (name !== 'state' || hasIds))) return [];
    const filed = filedUnder(run, item.key).slice(name === 'state' ? 8 : 0);
    const holder = hasIds ? filed.slice(0, 66) : filed || `00${item.key}`;
    const id = hasIds ? tryParse(hexToBytes(filed.slice(66)), readInteger('U256')) : undefined;
    if (!partyOf(holder) || (hasIds && id === undefined)) return [];
    const [before, after] = [amountIn(valueBefore(run, key)), amountIn(value)];
    if (before === undefined || after === undefined) return [];
    if (name === 'balances') explained.add(key);
    return [{ holder, id: id?.toString(), before, after }];
  });
}

function askedMovement(run: Run, { hash }: WrittenContract, parameter: string): Movement | undefined {
  const install = run.trace.installs.find(({ contract }) => contract === hash);
  const earlier = install ? install.previous : hash;
  const isNew = earlier === undefined || run.trace.fresh.has(earlier);
  const before = isNew ? 0n : askBalance(run, run.state.before, earlier, parameter);
  const after = askBalance(run, run.state, hash, parameter);
  return before === undefined || after === undefined ? undefined : { holder: payerKey(run), before, after };
}

/** A balance that falls in the contract's records is reported even if its `balance_of` denies it. Gives what the payer held. */
export function findTokens(findings: Findings, written: WrittenContract): bigint | undefined {
  const { run, changes } = findings;
  const parameters = written.contract.entryPoints.get('balance_of')?.args;
  if (!parameters) return undefined;
  const hasIds = parameters.length === 2;
  const all = movements(findings, written, hasIds);
  const recorded = all.filter(({ holder }) => partyOf(holder)?.hash === run.account.hash);
  const asked = hasIds ? undefined : askedMovement(run, written, parameters[0]?.name ?? 'address');
  const isPlain = written.contract.namedKeys.has('balances');
  const own = asked && (asked.before !== asked.after || !isPlain) ? [asked] : recorded;
  for (const { id, before, after } of own.filter((moved) => moved.before !== moved.after)) {
    // Where the payer's own record is not among them, the records are not filed under their holders.
    const moves = (recorded.length > 0 ? all : [])
      .filter((other) => other.id === id)
      .map((other): [string, bigint] => [other.holder, other.after - other.before]);
    const parties = otherSides(moves, after - before).map(([holder, share]) => ({
      ...(partyOf(holder) as OutcomeParty),
      share,
    }));
    changes.push({
      kind: 'token',
      amount: String(after - before),
      held: String(before),
      id,
      parties,
      contract: written.hash,
      package: written.contract.package,
    });
  }
  return asked?.before;
}
