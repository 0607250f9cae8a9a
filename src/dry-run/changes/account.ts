import { expectKind } from '../engine/failures.ts';
import type { Run } from '../engine/run.ts';
import { totalBalance } from '../system/mint.ts';
import { addressOf, balanceKey, isURef, rightsOf, WRITE } from '../values/keys.ts';
import type { Account } from '../values/stored.ts';
import { bounded, type Findings } from './findings.ts';
import { valueBefore } from './writes.ts';

export function accountAfter({ state, account }: Run): Account {
  const key = `account-hash-${account.hash}`;
  return expectKind(state.read(key), 'Account', key);
}

/** By address, with their names. */
export function writableURefs({ namedKeys }: Account): Map<string, string> {
  const writable = [...namedKeys].filter(([, key]) => isURef(key) && rightsOf(key) & WRITE);
  return new Map(writable.map(([name, key]) => [addressOf(key), name]));
}

function keyChanges({ changes }: Findings, before: Account, after: Account): void {
  for (const account of new Set([...before.weights.keys(), ...after.weights.keys()])) {
    const weights = {
      before: before.weights.get(account) ?? null,
      after: after.weights.get(account) ?? null,
    };
    if (weights.before !== weights.after) changes.push({ kind: 'associated-key', account, ...weights });
  }
  for (const [action, member] of [
    ['deployment', 'deployment'],
    ['key-management', 'keyManagement'],
  ] as const) {
    if (before[member] === after[member]) continue;
    changes.push({ kind: 'threshold', action, before: before[member], after: after[member] });
  }
}

/** Who controls the account, what it names, and what it hands out. `accessKeys` are addresses that have their own change. */
export function findControl(findings: Findings, accessKeys: Set<string>): void {
  const { run, changes, explained } = findings;
  const [before, after] = [run.account, accountAfter(run)];
  explained.add(`account-hash-${before.hash}`);
  keyChanges(findings, before, after);
  for (const name of new Set([...before.namedKeys.keys(), ...after.namedKeys.keys()])) {
    const [old, key] = [before.namedKeys.get(name), after.namedKeys.get(name)];
    if (old === key || (old && accessKeys.has(addressOf(old)))) continue;
    changes.push({
      kind: 'named-key',
      name: bounded(name),
      action: old && key ? 'replaced' : key ? 'added' : 'removed',
    });
  }
  const held = writableURefs(before);
  for (const [address, contract] of run.trace.shared) {
    const isMain = address === addressOf(before.mainPurse);
    const name = isMain ? undefined : held.get(address);
    if ((!isMain && name === undefined) || accessKeys.has(address)) continue;
    const isPurse = isMain || valueBefore(run, balanceKey(address)) !== undefined;
    const isEmpty = isPurse && totalBalance(run.state, address) === 0n;
    changes.push({
      kind: 'shared-access',
      name: name && bounded(name),
      isPurse,
      ...(isEmpty && { isEmpty }),
      contract,
    });
  }
}
