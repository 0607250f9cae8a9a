import { MAX_CHANGES, type Outcome, type OutcomeChange } from '../../model/outcome.ts';
import type { Run } from '../engine/run.ts';
import { addressOf } from '../values/keys.ts';
import { findControl } from './account.ts';
import { findCspr } from './cspr.ts';
import type { Findings } from './findings.ts';
import { findGrants } from './grants.ts';
import { guessHashInputs } from './items.ts';
import { findItems, ownersSeed } from './nfts.ts';
import { findStakes } from './stake.ts';
import { findTokens } from './tokens.ts';
import { bytesOf, writtenContracts } from './writes.ts';

export type Explanation = Pick<Outcome, 'changes' | 'omittedChanges' | 'unexplained'>;

/** Events are only claims, and a supply follows the balances. */
const BOOKKEEPING = /^(__events(_length|_schema|_ces_version)?|total_supply)$/;

function findInstalls({ run, changes, explained }: Findings): void {
  const { state, trace } = run;
  for (const { previous, ...install } of trace.installs) {
    changes.push({ kind: 'install', ...install, isUpgrade: previous !== undefined });
    explained.add(`hash-${install.package}`);
  }
  if (trace.installs.length === 0) return;
  for (const [key, { item }] of state.writes)
    if (trace.fresh.has(item?.seed ?? addressOf(key))) explained.add(key);
}

function unexplainedWrites({ run: { state }, explained }: Findings): Outcome['unexplained'] {
  const counts = new Map<string | undefined, number>();
  for (const [key, { value, author }] of state.writes) {
    const bytes = bytesOf(value);
    const isUnchanged = bytes !== undefined && bytes === bytesOf(state.before.peek(key));
    if (explained.has(key) || isUnchanged || /^(block-)?message-/.test(key)) continue;
    counts.set(author, (counts.get(author) ?? 0) + 1);
  }
  return [...counts].slice(0, MAX_CHANGES).map(([contract, writes]) => ({ contract, writes }));
}

/** Lower is kept longer, so that a flood of one kind of change cannot push another out of the list. */
function rank(change: OutcomeChange): number {
  if (change.kind === 'cspr' || change.kind === 'threshold' || change.kind === 'associated-key') return 0;
  if (change.kind === 'named-key' || change.kind === 'install') return 3;
  return change.kind === 'nft' ? (change.amount === '-1' ? 2 : 3) : 1;
}

/** Turns a run's writes into what they mean for the paying account. */
export function explain(run: Run): Explanation {
  const findings: Findings = { run, changes: [], explained: new Set() };
  findCspr(findings, findStakes(findings));
  guessHashInputs(run);
  for (const written of writtenContracts(run)) {
    const seed = ownersSeed(written.contract);
    if (seed) findItems(findings, written, seed);
    findGrants(findings, written, seed ? undefined : findTokens(findings, written));
    for (const { key, name } of written.writes) if (BOOKKEEPING.test(name)) findings.explained.add(key);
  }
  findControl(findings);
  findInstalls(findings);
  // A burn lowers the mint's record of the supply.
  for (const [key, { author }] of run.state.writes)
    if (author === run.system.get('mint')) findings.explained.add(key);

  const kept = new Set(
    findings.changes.toSorted((one, other) => rank(one) - rank(other)).slice(0, MAX_CHANGES),
  );
  const omittedChanges = findings.changes.length - kept.size;
  return {
    changes: findings.changes.filter((change) => kept.has(change)),
    ...(omittedChanges > 0 && { omittedChanges }),
    unexplained: unexplainedWrites(findings),
  };
}
