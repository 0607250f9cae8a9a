import type { Stored } from '../values/stored.ts';
import type { Findings, Found } from './findings.ts';
import { amountIn, content, filedUnder, partyOf, payerKey } from './items.ts';
import { placeOf, valueBefore, type WrittenContract } from './writes.ts';

const isSet = (value: Stored | undefined): boolean => content(value)?.[0] === 1;

/** Allowances and operators, which every standard files under a hash of the owner's key and the other party's. */
export function recordedGrants({ run, explained }: Findings, written: WrittenContract): Found[] {
  const place = placeOf(written);
  return written.writes.flatMap(({ key, name, item, value }): Found[] => {
    if (!item || (name !== 'allowances' && name !== 'operators')) return [];
    const filed = filedUnder(item);
    const other = partyOf(filed.slice(66));
    if (!other || !partyOf(filed.slice(0, 66))) return [];
    if (!filed.startsWith(payerKey(run))) {
      explained.add(key);
      return [];
    }
    const [old, keys] = [valueBefore(run, key), [key]];
    if (name === 'operators') {
      explained.add(key);
      const approved = isSet(value);
      return approved === isSet(old)
        ? []
        : [{ change: { kind: 'operator', operator: other, approved, ...place }, keys }];
    }
    const [before, amount] = [amountIn(old), amountIn(value)];
    if (before === undefined || amount === undefined) return [];
    explained.add(key);
    const amounts = { amount: String(amount), before: String(before) };
    return amount === before
      ? []
      : [{ change: { kind: 'allowance', spender: other, ...amounts, ...place }, keys }];
  });
}
