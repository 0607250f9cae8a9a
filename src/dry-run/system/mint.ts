import { MINT } from '../engine/codes.ts';
import { expectKind } from '../engine/failures.ts';
import type { Frame } from '../engine/frame.ts';
import type { Run } from '../engine/run.ts';
import type { Source } from '../engine/state.ts';
import { stopIfUntested } from '../engine/untested.ts';
import { Unavailable, Unknown } from '../stops.ts';
import { UNIT, type Value } from '../values/bytes.ts';
import { integerIn, integerValue } from '../values/integers.ts';
import { ADD, ALL_RIGHTS, addressOf, balanceKey, rightsOf, urefOf, WRITE } from '../values/keys.ts';
import { stored } from '../values/stored.ts';

const PAST_AMOUNT = 'With its stakes and burns, it spends more than its “amount” argument';

const motes = (amount: bigint): Value => integerValue('U512', amount);
/** While a balance is on its way, the guess that lets an attempt go furthest. */
const PLENTY = stored(motes(10n ** 19n));

/** `undefined` where the URef is no purse. */
export function totalBalance(source: Source, purse: string): bigint | undefined {
  const value = source.readOr(balanceKey(purse), PLENTY);
  return value?.kind === 'CLValue' ? integerIn(value) : undefined;
}

export const isMainPurse = ({ account }: Run, purse: string): boolean =>
  addressOf(purse) === addressOf(account.mainPurse);

export function availableBalance(run: Run, purse: string): bigint | undefined {
  const total = totalBalance(run.state, purse);
  if (total === undefined || !isMainPurse(run, purse)) return total;
  if (run.uncounted.hasBurnt) stopIfUntested(run, 'It uses the main purse after burning from it');
  return total > run.held ? total - run.held : 0n;
}

function systemWrite(run: Run, key: string, value: Value): void {
  run.state.write(key, { value: stored(value), author: run.system.get('mint') });
}

export function createPurse(run: Run): string {
  const purse = urefOf(run.addresses.address(), ALL_RIGHTS);
  run.trace.fresh.add(addressOf(purse));
  systemWrite(run, purse, UNIT);
  systemWrite(run, balanceKey(purse), motes(0n));
  return purse;
}

function existing(balance: bigint | undefined): bigint {
  if (balance === undefined) throw new Unknown('It moves CSPR to or from something that is not a purse.');
  return balance;
}

/** The mint's error, if there is one. What leaves the main purse comes off the spender's limit. */
export function transfer(
  spender: Pick<Frame, 'run' | 'spendingLimit'>,
  source: string,
  target: string,
  amount: bigint,
): number | undefined {
  const { run } = spender;
  if (!(rightsOf(source) & WRITE && rightsOf(target) & ADD)) return MINT.invalidAccessRights;
  if (amount > existing(availableBalance(run, source))) return MINT.insufficientFunds;
  existing(totalBalance(run.state, target));
  if (isMainPurse(run, source)) {
    if (amount > spender.spendingLimit) return MINT.overSpendingLimit;
    if (amount > 0n && amount + run.uncounted.staked > spender.spendingLimit)
      stopIfUntested(run, PAST_AMOUNT);
    spender.spendingLimit -= amount;
    run.trace.paidOut += amount;
  }
  systemWrite(run, balanceKey(source), motes(existing(totalBalance(run.state, source)) - amount));
  systemWrite(run, balanceKey(target), motes(existing(totalBalance(run.state, target)) + amount));
  return undefined;
}

/** A value among a system contract's named keys. */
export function systemNumber(run: Run, contract: string, name: string): { key: string; value: bigint } {
  const contractKey = `hash-${run.system.get(contract)}`;
  const key = expectKind(run.state.read(contractKey), 'Contract', contractKey).namedKeys.get(name);
  const found = key === undefined ? undefined : run.state.read(key);
  const value = found?.kind === 'CLValue' ? integerIn(found) : undefined;
  if (key === undefined || value === undefined)
    throw new Unavailable(`The node does not have the ${contract}’s ${name}.`);
  return { key, value };
}

/** It burns what there is, and no spending limit stops it. */
export function burn(run: Run, purse: string, amount: bigint): number | undefined {
  if (!(rightsOf(purse) & WRITE)) return MINT.invalidAccessRights;
  const available = existing(availableBalance(run, purse));
  const burnt = amount < available ? amount : available;
  // A node writes back the available balance, so the payment that is held on a main purse is lost as well.
  systemWrite(run, balanceKey(purse), motes(available - burnt));
  const supply = systemNumber(run, 'mint', 'total_supply');
  systemWrite(run, supply.key, motes(supply.value - burnt));
  if (!isMainPurse(run, purse)) return undefined;
  // After the writes, so that a run which stops here lists the loss.
  if (run.trace.paidOut + burnt > run.uncounted.amount) stopIfUntested(run, PAST_AMOUNT);
  run.uncounted.hasBurnt = true;
  return undefined;
}
