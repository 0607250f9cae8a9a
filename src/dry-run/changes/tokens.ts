import { hexToBytes } from '@noble/hashes/utils.js';
import type { OutcomeParty } from '../../model/outcome.ts';
import type { Write } from '../engine/state.ts';
import { entryPointOf, idTypeOf } from '../getters/signatures.ts';
import { tryParse } from '../values/bytes.ts';
import { readInteger } from '../values/integers.ts';
import type { Contract } from '../values/stored.ts';
import { type Asked, type Movement, othersMovements, ownMovements } from './answered.ts';
import { bounded, type Findings, type Found, otherSides } from './findings.ts';
import { amountIn, filedUnder, partyOf } from './items.ts';
import { placeOf, valueBefore, type WrittenContract } from './writes.ts';

/** A vault or a game keeps `balances` too, of what it owes and not of what anyone holds. */
function isToken(contract: Contract): boolean {
  return (
    entryPointOf(contract, 'balance') !== undefined ||
    ['symbol', 'decimals'].some((name) => contract.namedKeys.has(name)) ||
    [...contract.entryPoints.keys()].some((name) => /transfer|burn/.test(name) && !/owner|admin/.test(name))
  );
}

/** CEP-18 files a balance under its holder, and a multi-token under the holder and an id, in either order. */
function holdingAt(
  item: NonNullable<Write['item']>,
  mayHaveId: boolean,
): Pick<Movement, 'holder' | 'id'> | undefined {
  const filed = filedUnder(item);
  const plain = [filed, `00${item.key.replace(/^account-hash-/, '')}`].find((key) => partyOf(key));
  if (partyOf(filed) || !mayHaveId || !filed) return plain ? { holder: plain } : undefined;
  for (const [holder = '', rest = ''] of [
    [filed.slice(0, 66), filed.slice(66)],
    [filed.slice(-66), filed.slice(0, -66)],
  ]) {
    const id = partyOf(holder) && tryParse(hexToBytes(rest), readInteger('U256'));
    if (id !== undefined) return { holder, id: String(id) };
  }
  return undefined;
}

function recordedMovements({ run, explained }: Findings, { contract, writes }: WrittenContract): Movement[] {
  const mayHaveId = !entryPointOf(contract, 'balance') || idTypeOf(contract, 'balance') !== undefined;
  return (isToken(contract) ? writes : []).flatMap(({ key, name, item, value }) => {
    const holding = item && name === 'balances' && holdingAt(item, mayHaveId);
    if (!holding) return [];
    const [before, after] = [amountIn(valueBefore(run, key)), amountIn(value)];
    if (before === undefined || after === undefined) return [];
    explained.add(key);
    return [{ ...holding, before, after, keys: [key] }];
  });
}

function changeOf(
  { id, before, after, keys }: Movement,
  others: Movement[],
  written: WrittenContract,
): Found {
  const moves = others
    .filter((other) => other.id === id)
    .map((other): [string, bigint] => [other.holder, other.after - other.before]);
  const parties = otherSides(moves, after - before).map(([holder, share]) => ({
    ...(partyOf(holder) as OutcomeParty),
    share,
  }));
  const amounts = { amount: String(after - before), held: String(before) };
  return { change: { kind: 'token', ...amounts, id: id && bounded(id), parties, ...placeOf(written) }, keys };
}

/** The payer's balances, by the contract's records and by its `balance_of`. */
export function findBalances(findings: Findings, asked: Asked): { recorded: Found[]; answered: Found[] } {
  const { run, explained } = findings;
  const { written } = asked;
  const all = recordedMovements(findings, written);
  const own = all.filter(({ holder }) => partyOf(holder)?.hash === run.account.hash);
  const answered = ownMovements(run, asked).map((moved) => {
    // Where the payer's own record is not among them, the records are not filed under their holders.
    if (own.length > 0) return changeOf(moved, all, written);
    const others = othersMovements(run, asked, moved.id);
    for (const key of others.flatMap(({ keys }) => keys)) explained.add(key);
    return changeOf(moved, others, written);
  });
  const moved = own.filter(({ before, after }) => before !== after);
  return { recorded: moved.map((each) => changeOf(each, all, written)), answered };
}
