import type { Outcome, OutcomeParty } from '../../model/outcome.ts';
import type { Run } from '../engine/run.ts';
import { integerIn } from '../values/integers.ts';
import { addressOf, balanceKey, urefOf } from '../values/keys.ts';
import type { Stored } from '../values/stored.ts';
import { accountAfter, writableURefs } from './account.ts';
import { bounded, type Findings, otherSides } from './findings.ts';
import { valueBefore } from './writes.ts';

const motesIn = (value: Stored | undefined): bigint => (value?.kind === 'CLValue' && integerIn(value)) || 0n;

/** The purses that the account saves, before the run or after it: their names, by address. */
export function savedPurses(run: Run): Map<string, string> {
  const saved = new Map([...writableURefs(accountAfter(run)), ...writableURefs(run.account)]);
  saved.delete(addressOf(run.account.mainPurse));
  return saved;
}

function ownerOf({ state, trace, account }: Run, purse: string): OutcomeParty {
  if (purse === addressOf(account.mainPurse)) return { kind: 'account', hash: account.hash };
  const payee = trace.payees.get(purse);
  if (payee) return { kind: 'account', hash: payee };
  const holder = trace.calls.find(({ contract }) => {
    const found = state.peek(`hash-${contract}`);
    return (
      found?.kind === 'Contract' && [...found.namedKeys.values()].some((key) => addressOf(key) === purse)
    );
  });
  return holder ? { kind: 'contract', hash: holder.contract } : { kind: 'purse', hash: purse };
}

/** Each purse stands apart: a saved one may be anyone's too, so what reaches it makes up for nothing. */
export function findCspr(
  { run, changes, explained }: Findings,
  bondingPurses: Set<string>,
): Pick<Outcome, 'paidOut'> {
  const { state, trace } = run;
  const main = addressOf(run.account.mainPurse);
  const [saved, kept] = [savedPurses(run), writableURefs(accountAfter(run))];
  const written = [...state.writes.keys()].filter((key) => key.startsWith('balance-')).map(addressOf);
  const dropped = [...saved.keys()].filter((purse) => !kept.has(purse));
  const balances = [...new Set([main, ...written, ...dropped])].map((purse) => {
    const key = balanceKey(purse);
    const before = motesIn(valueBefore(run, key));
    explained.add(key);
    if (trace.fresh.has(purse)) explained.add(urefOf(purse, 0));
    return { purse, before, moved: state.writes.has(key) ? motesIn(state.peek(key)) - before : 0n };
  });
  for (const payee of trace.payees.values()) explained.add(`account-hash-${payee}`);
  const moves = balances
    .filter(({ purse }) => !bondingPurses.has(purse))
    .map(({ purse, moved }): [string, bigint] => [purse, moved]);
  for (const { purse, before, moved } of balances) {
    const name = saved.get(purse);
    const amount = dropped.includes(purse) ? -before : moved;
    if (amount === 0n || (purse !== main && name === undefined)) continue;
    const parties = otherSides(moves, amount).map(([other, share]) => ({ ...ownerOf(run, other), share }));
    const named = name !== undefined && { purse: bounded(name) };
    changes.push({ kind: 'cspr', amount: String(amount), held: String(before), parties, ...named });
  }
  const cameBack = trace.paidOut + (balances[0]?.moved ?? 0n);
  return trace.paidOut > 0n && cameBack > 0n ? { paidOut: String(trace.paidOut) } : {};
}
