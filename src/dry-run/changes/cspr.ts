import type { OutcomeParty } from '../../model/outcome.ts';
import type { Run } from '../engine/run.ts';
import { integerIn } from '../values/integers.ts';
import { addressOf, balanceKey, urefOf } from '../values/keys.ts';
import type { Stored } from '../values/stored.ts';
import { accountAfter, writableURefs } from './account.ts';
import { type Findings, otherSides } from './findings.ts';
import { valueBefore } from './writes.ts';

const motesIn = (value: Stored | undefined): bigint => (value?.kind === 'CLValue' && integerIn(value)) || 0n;

/** The addresses of what may be the account's purses. A name alone does not make a new one its own. */
export function ownPurses(run: Run): { before: Set<string>; after: Set<string> } {
  const { account, trace } = run;
  const main = addressOf(account.mainPurse);
  const before = new Set([main, ...writableURefs(account).keys()]);
  const isOwn = (address: string): boolean =>
    before.has(address) || (trace.ownNewPurses.has(address) && !trace.shared.has(address));
  return { before, after: new Set([main, ...writableURefs(accountAfter(run)).keys()].filter(isOwn)) };
}

function ownerOf({ state, trace }: Run, purse: string): OutcomeParty {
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

export function findCspr({ run, changes, explained }: Findings, bondingPurses: Set<string>): void {
  const { state, trace } = run;
  const own = ownPurses(run);
  const written = [...state.writes.keys()].filter((key) => key.startsWith('balance-')).map(addressOf);
  const dropped = [...own.before].filter((purse) => !own.after.has(purse));
  let [held, left] = [0n, 0n];
  const others: [string, bigint][] = [];
  for (const purse of new Set([addressOf(run.account.mainPurse), ...written, ...dropped])) {
    const key = balanceKey(purse);
    const before = motesIn(valueBefore(run, key));
    const after = state.writes.has(key) ? motesIn(state.peek(key)) : before;
    if (own.before.has(purse)) held += before;
    if (own.after.has(purse)) left += after;
    else if (!bondingPurses.has(purse)) others.push([purse, after - before]);
    explained.add(key);
    if (trace.fresh.has(purse)) explained.add(urefOf(purse, 0));
  }
  for (const payee of trace.payees.values()) explained.add(`account-hash-${payee}`);
  if (left === held) return;
  const parties = otherSides(others, left - held).map(([purse, share]) => ({
    ...ownerOf(run, purse),
    share,
  }));
  changes.push({ kind: 'cspr', amount: String(left - held), held: String(held), parties });
}
