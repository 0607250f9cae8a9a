import { gravestFirst, MAX_CHANGES, type Outcome } from '../../model/outcome.ts';
import type { Machine } from '../engine/frame.ts';
import type { Run } from '../engine/run.ts';
import { addressOf } from '../values/keys.ts';
import { findControl } from './account.ts';
import { findCspr } from './cspr.ts';
import type { Findings } from './findings.ts';
import { findHandovers, findRoleChanges } from './handovers.ts';
import { findHoldings } from './holdings.ts';
import { findStakes } from './stake.ts';
import { bytesOf, calledContracts } from './writes.ts';

export type Explanation = Pick<
  Outcome,
  'changes' | 'omittedChanges' | 'unexplained' | 'defeatedBy' | 'paidOut'
>;

/** Events are only claims, and a supply follows the balances. */
const BOOKKEEPING = /^(__events(_length|_schema|_ces_version)?|total_supply)$/;

const UNANSWERED = 'The code keeps a token from telling what the account holds in it, or has allowed.';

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

/** Turns a run's writes into what they mean for the paying account. */
export function explain(run: Run, machine: Machine): Explanation {
  const findings: Findings = { run, machine, changes: [], explained: new Set() };
  const roundTrip = findCspr(findings, findStakes(findings));
  const authors = new Set([...run.state.writes.values()].map(({ author }) => author));
  let isAnswered = true;
  for (const written of calledContracts(run)) {
    if (!findHoldings(findings, written)) isAnswered = false;
    if (written.writes.length > 0 || authors.has(written.hash)) findRoleChanges(findings, written);
    for (const { key, name } of written.writes) if (BOOKKEEPING.test(name)) findings.explained.add(key);
  }
  findControl(findings, findHandovers(findings));
  findInstalls(findings);
  // A burn lowers the mint's record of the supply.
  for (const [key, { author }] of run.state.writes)
    if (author === run.system.get('mint')) findings.explained.add(key);

  const { changes } = findings;
  const explanation = {
    changes,
    unexplained: unexplainedWrites(findings),
    ...roundTrip,
    ...(!isAnswered && { defeatedBy: UNANSWERED }),
  };
  if (changes.length <= MAX_CHANGES) return explanation;
  return {
    ...explanation,
    changes: gravestFirst(changes).slice(0, MAX_CHANGES),
    omittedChanges: changes.length - MAX_CHANGES,
    defeatedBy: 'The code makes more changes than a dry run lists.',
  };
}
