import type { Outcome } from '../../model/outcome.ts';
import type { ReviewedChange, ReviewedOutcome } from '../../model/review-outcome.ts';
import { formatCspr, formatUnits } from '../../text/amount.ts';
import { shorten } from '../../text/shorten.ts';
import { visible } from '../../text/visible.ts';
import type { Address } from '../address.ts';
import { cluesOf } from '../clue.ts';
import type { Draft } from '../draft.ts';
import { counted, listed } from '../wording.ts';
import { describeChange } from './change-words.ts';
import { nearMisses } from './near-misses.ts';

const MAX_CONTRACTS_NAMED = 3;
const INPUTS = { time: 'the time', block: 'the block', signers: 'who signs', randomness: 'chance' };

/** The run's own reason, and the fee that would be enough where gas ran out. */
export function reasonWords({ reason, feeNeeded }: Outcome): string | undefined {
  if (reason === undefined) return undefined;
  const needed = feeNeeded && formatCspr(BigInt(feeNeeded));
  return visible(needed && !reason.includes(needed) ? `${reason} It needs a fee of ${needed}.` : reason);
}

function csprWords(motes: string, { gasIsEstimate }: Outcome): string {
  return `${gasIsEstimate ? 'about ' : ''}${formatCspr(BigInt(motes))}`;
}

function costText(outcome: Outcome): string | undefined {
  const { cost, offered = cost } = outcome;
  if (cost === undefined || offered === undefined) return undefined;
  const whole = `The fee is ${csprWords(cost, outcome)}`;
  return cost === offered ? whole : whole.replace(/CSPR$/, `of the ${formatCspr(BigInt(offered))} offered`);
}

function unexplainedWrites({ unexplained }: Outcome): number {
  return unexplained.reduce((sum, { writes }) => sum + writes, 0);
}

function sentences(candidates: unknown[]): string[] {
  return candidates.filter((candidate) => typeof candidate === 'string');
}

function notesOn(outcome: Outcome): string[] {
  const { omittedChanges, assumesCosigners } = outcome;
  const writes = unexplainedWrites(outcome);
  return sentences([
    omittedChanges && `${counted(omittedChanges, 'more change')} did not fit this list.`,
    writes && `${counted(writes, 'other write')} could not be explained.`,
    assumesCosigners && 'This assumes that the account’s other keys will sign.',
  ]);
}

function basisOf(outcome: Outcome): string[] {
  const { unexplained, dependsOn = [], block, gas, cost } = outcome;
  const writers = unexplained.map(({ contract }) =>
    contract ? `contract ${shorten(contract)}` : 'the program',
  );
  const by = writers.length > MAX_CONTRACTS_NAMED ? counted(writers.length, 'contract') : listed(writers);
  const inputs = listed(dependsOn.map((input) => INPUTS[input]));
  return sentences([
    block && `Tried on block ${formatUnits(BigInt(block.height))}. The chain can change before this is sent.`,
    gas &&
      cost &&
      gas !== cost &&
      `It uses ${csprWords(gas, outcome)} of gas. The network keeps some or all of what is offered beyond that.`,
    dependsOn.length && `The code reads ${inputs}, so it may act differently when sent.`,
    writers.length && `The writes that could not be explained were made by ${by}.`,
  ]);
}

function summaryOf(outcome: Outcome, changes: ReviewedChange[]): string | undefined {
  if (outcome.status === 'fails') return 'It would fail';
  if (outcome.status === 'unknown') {
    return changes.length > 0 ? 'The result is unknown. Before the run stopped:' : 'The result is unknown';
  }
  return changes.some(({ isMinor }) => !isMinor) ? undefined : 'No change to your balances was found';
}

function rank({ kind, direction, isMinor }: ReviewedChange): number {
  if (isMinor) return 5;
  if (kind === 'control') return 0;
  if (direction === 'out') return 1;
  // Before gains, of which any contract can make up as many as it likes.
  if (kind === 'allowance') return 2;
  return direction === 'in' ? 3 : 4;
}

export function describeOutcome(outcome: Outcome, draft: Draft): ReviewedOutcome {
  const { scene, clues } = draft;
  const named = clues.flatMap((clue): Address[] => ('to' in clue && clue.rows.length > 0 ? [clue.to] : []));
  const spellings = new Map(
    [scene.payer, scene.signer, ...named].flatMap((address) =>
      address ? [[address.hash, address] as const] : [],
    ),
  );
  const changes = outcome.changes
    .map((change) =>
      describeChange(change, { scene, spellings, validator: cluesOf(clues, 'stake')[0]?.validator }),
    )
    .sort((first, second) => rank(first) - rank(second));
  const { status, block, gas, cost } = outcome;
  const optional = {
    reason: reasonWords(outcome),
    block,
    gas,
    cost,
    summary: summaryOf(outcome, changes),
    costText: costText(outcome),
  };
  const given = Object.entries(optional).filter(([, value]) => value !== undefined);
  const notes = [...nearMisses(outcome, draft), ...notesOn(outcome)];
  return { status, ...Object.fromEntries(given), changes, notes, basis: basisOf(outcome) };
}
