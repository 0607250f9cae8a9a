import type { Stored } from '../values/stored.ts';
import type { Findings } from './findings.ts';
import { amountIn, content, filedUnder, partyOf, payerKey } from './items.ts';
import { valueBefore, type WrittenContract } from './writes.ts';

const isSet = (value: Stored | undefined): boolean => content(value)?.[0] === 1;

/** Allowances and operators, which every standard files under a hash of the owner's key and the other party's. */
export function findGrants(
  { run, changes, explained }: Findings,
  { hash, contract, writes }: WrittenContract,
  held: bigint | undefined,
): void {
  const place = { contract: hash, package: contract.package };
  const inOdraState = contract.entryPoints.has('allowance')
    ? 'allowances'
    : contract.entryPoints.has('is_approved_for_all') && 'operators';
  for (const { key, name, item, value } of writes) {
    const role = name === 'state' ? inOdraState : name;
    if (!item || (role !== 'allowances' && role !== 'operators')) continue;
    const filed = filedUnder(run, item.key).slice(name === 'state' ? 8 : 0);
    const other = partyOf(filed.slice(66));
    if (!other || !partyOf(filed.slice(0, 66))) continue;
    if (!filed.startsWith(payerKey(run))) {
      explained.add(key);
      continue;
    }
    const old = valueBefore(run, key);
    if (role === 'operators') {
      const approved = isSet(value);
      if (approved !== isSet(old)) changes.push({ kind: 'operator', operator: other, approved, ...place });
    } else {
      const [before, amount] = [amountIn(old), amountIn(value)];
      if (before === undefined || amount === undefined) continue;
      const amounts = {
        amount: String(amount),
        before: String(before),
        ...(held !== undefined && { held: String(held) }),
      };
      if (amount !== before) changes.push({ kind: 'allowance', spender: other, ...amounts, ...place });
    }
    explained.add(key);
  }
}
