import { isLossOrGrant, type OutcomeChange } from '../../model/outcome.ts';
import { entryPointOf, idTypeOf } from '../getters/signatures.ts';
import type { Contract } from '../values/stored.ts';
import { type Asked, answeredGrants, answeredItems, ownMovements } from './answered.ts';
import type { Findings, Found } from './findings.ts';
import { recordedGrants } from './grants.ts';
import { Interview } from './interview.ts';
import { payerKey } from './items.ts';
import { ownersSeed, recordedItems } from './nfts.ts';
import { findBalances } from './tokens.ts';
import { placeOf, type WrittenContract } from './writes.ts';

// What the payer holds in one token or collection, and has let others take. It is read twice: from the getters, which
// know any layout, and from the standards' records, which a getter cannot deny.

function subjectOf(change: OutcomeChange): string {
  const party = change.kind === 'allowance' ? change.spender : change.kind === 'operator' && change.operator;
  return [
    change.kind,
    'id' in change ? change.id : undefined,
    party ? party.kind + party.hash : undefined,
  ].join(' ');
}

/** An answer takes the place of a record of the same thing, unless only the record shows a loss or a grant. */
function merged(recorded: Found[], answered: Found[]): Found[] {
  const marksOf = ({ change, keys }: Found): string[] => [subjectOf(change), ...keys];
  const told = new Set(answered.flatMap(marksOf));
  const admitted = new Set(answered.filter(({ change }) => isLossOrGrant(change)).flatMap(marksOf));
  const standing = recorded.filter(
    (found) => !marksOf(found).some((mark) => (isLossOrGrant(found.change) ? admitted : told).has(mark)),
  );
  const denied = new Set(standing.map(({ change }) => subjectOf(change)));
  // A token may take two spellings of a key for one holder.
  const distinct = new Map(answered.map((found) => [JSON.stringify(found.change), found]));
  return [...[...distinct.values()].filter(({ change }) => !denied.has(subjectOf(change))), ...standing];
}

/** Its `balance_of` counts items. */
function isCollection(contract: Contract): boolean {
  const isDivisible = entryPointOf(contract, 'decimals') || idTypeOf(contract, 'balance');
  return (
    ownersSeed(contract) !== undefined || (entryPointOf(contract, 'owner') !== undefined && !isDivisible)
  );
}

/** Items that the collection counts, and whose ids were not found. */
function unnamedItems(findings: Findings, asked: Asked, items: Found[]): Found[] {
  if (idTypeOf(asked.written.contract, 'balance')) return findBalances(findings, asked).answered;
  return ownMovements(findings.run, asked).flatMap(({ before, after, keys }): Found[] => {
    for (const key of keys) findings.explained.add(key);
    const rest = items.reduce(
      (left, { change }) => (change.kind === 'nft' ? left - BigInt(change.amount) : left),
      after - before,
    );
    if (rest * (after - before) <= 0n) return [];
    const amounts = { amount: String(rest), held: String(before) };
    return [{ change: { kind: 'token', ...amounts, parties: [], ...placeOf(asked.written) }, keys }];
  });
}

function changesIn(findings: Findings, asked: Asked): Found[] {
  const { written } = asked;
  const items = merged(recordedItems(findings, written), answeredItems(findings, asked));
  const grants = merged(recordedGrants(findings, written), answeredGrants(findings, asked));
  if (isCollection(written.contract)) return [...items, ...unnamedItems(findings, asked, items), ...grants];
  const { recorded, answered } = findBalances(findings, asked);
  return [...merged(recorded, answered), ...items, ...grants];
}

/** Gives whether the token answered all that it had to. */
export function findHoldings(findings: Findings, written: WrittenContract): boolean {
  const { run, machine, changes, explained } = findings;
  const interview = new Interview(run, machine, written);
  const found = changesIn(findings, { interview, written });
  const isGranted = found.some(({ change }) => change.kind === 'allowance');
  const held = isGranted ? interview.before({ getter: 'balance', owner: payerKey(run) }) : undefined;
  for (const { change, keys } of found) {
    const atStake = change.kind === 'allowance' && held && 'value' in held && { held: String(held.value) };
    changes.push({ ...change, ...atStake });
    for (const key of keys) explained.add(key);
  }
  return !interview.isIncomplete;
}
