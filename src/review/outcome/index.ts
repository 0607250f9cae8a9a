import { gravestFirst, isLossOrGrant, type Outcome, type OutcomeChange } from '../../model/outcome.ts';
import type { ReviewedChange, ReviewedOutcome } from '../../model/review-outcome.ts';
import { formatCspr, formatUnits } from '../../text/amount.ts';
import { shorten } from '../../text/shorten.ts';
import { visible } from '../../text/visible.ts';
import { cluesOf } from '../draft/clue.ts';
import type { Draft } from '../draft/draft.ts';
import type { Address } from '../scene/address.ts';
import { counted, listed } from '../words/wording.ts';
import { describeChange } from './change-words.ts';
import { costBasis, costText } from './cost-words.ts';
import { missingReturn } from './delivery.ts';
import { eventLines } from './events.ts';
import { isAssetChange } from './losses.ts';
import { isOfMainPurse, roundTripOf } from './round-trip.ts';

const MAX_LISTED = 200;
const NO_CHANGE = 'No change to your balances was found';
const MAX_CONTRACTS_NAMED = 3;
const INPUTS = { time: 'the time', block: 'the block', signers: 'who signs', randomness: 'chance' };

/** The run's own reason, and the fee that would be enough where gas ran out. */
export function reasonWords({ reason, feeNeeded }: Outcome): string | undefined {
  if (reason === undefined) return undefined;
  const needed = feeNeeded && formatCspr(BigInt(feeNeeded));
  return visible(needed && !reason.includes(needed) ? `${reason} It needs a fee of ${needed}.` : reason);
}

function sentences(candidates: unknown[]): string[] {
  return candidates.filter((candidate) => typeof candidate === 'string');
}

function inputsNote({ dependsOn = [] }: Outcome): string | undefined {
  const inputs = listed(dependsOn.map((input) => INPUTS[input]));
  return inputs ? `It reads ${inputs}, so it may act differently when sent.` : undefined;
}

/** Nearly every contract keeps records that only it can read. Its events, where it has any, say more of them. */
function recordsNote({ unexplained, events }: Outcome, { program }: Draft): string | undefined {
  const contracts = unexplained.filter(({ contract }) => contract).length;
  if (events || (contracts === 0 && (unexplained.length === 0 || program?.isKnown))) return undefined;
  if (contracts > 1) return 'The contracts also update their own records.';
  return `The ${contracts === 1 ? 'contract' : 'program'} also updates its own records.`;
}

function notesOn(outcome: Outcome, draft: Draft, omittedChanges: number): string[] {
  const { clues, scene } = draft;
  const { assumesCosigners, uncheckedProtocol } = outcome;
  const isShort = missingReturn(clues, scene, 100n) && !missingReturn(clues, scene);
  return sentences([
    uncheckedProtocol &&
      `The network runs protocol ${uncheckedProtocol}, which is newer than any that Plainsign was checked on. This result may be wrong.`,
    isShort && 'Less comes back than the request promises. The token may take a fee on transfers.',
    omittedChanges && `${counted(omittedChanges, 'more change')} did not fit this list.`,
    recordsNote(outcome, draft),
    assumesCosigners && 'This assumes that the account’s other keys will sign.',
  ]);
}

function basisOf(outcome: Outcome, isUntrusted: boolean): string[] {
  const { unexplained, block } = outcome;
  const writes = unexplained.reduce((sum, each) => sum + each.writes, 0);
  const writers = unexplained.map(({ contract }) =>
    contract ? `contract ${shorten(contract)}` : 'the program',
  );
  const by = writers.length > MAX_CONTRACTS_NAMED ? counted(writers.length, 'contract') : listed(writers);
  return sentences([
    block && `Tried on block ${formatUnits(BigInt(block.height))}. The chain can change before this is sent.`,
    costBasis(outcome),
    !isUntrusted && inputsNote(outcome),
    writers.length && `Plainsign cannot tell the meaning of ${counted(writes, 'write')} by ${by}.`,
  ]);
}

function summaryOf(outcome: Outcome, changes: ReviewedChange[]): string | undefined {
  if (outcome.status === 'fails') return 'It would fail';
  if (outcome.status === 'unknown') {
    return changes.length > 0 ? 'The result is unknown. Before the run stopped:' : 'The result is unknown';
  }
  if (outcome.defeatedBy) return 'The result is incomplete';
  return changes.some(({ isMinor }) => !isMinor) ? undefined : NO_CHANGE;
}

function rank({ kind, direction, isMinor }: ReviewedChange): number {
  if (isMinor) return 5;
  if (kind === 'control') return 0;
  if (direction === 'out') return 1;
  // Gains come last, since any contract can make up as many as it likes.
  return direction === 'in' ? 4 : kind === 'allowance' ? 2 : 3;
}

const isGain = (change: OutcomeChange): boolean =>
  (isAssetChange(change) || change.kind === 'stake') && !isLossOrGrant(change);

/** Code that is not trusted chose what its run shows, so no word of the wallet's may vouch for that. */
export function describeOutcome(outcome: Outcome, draft: Draft, isUntrusted: boolean): ReviewedOutcome {
  const { scene, clues } = draft;
  const named = clues.flatMap((clue): Address[] => ('to' in clue && clue.rows.length > 0 ? [clue.to] : []));
  const spellings = new Map(
    [scene.payer, scene.signer, ...named].flatMap((address) =>
      address ? [[address.hash, address] as const] : [],
    ),
  );
  const naming = { scene, spellings, validator: cluesOf(clues, 'stake')[0]?.validator };
  const { status, block, gas, cost } = outcome;
  const isWhole = status === 'succeeds' && !outcome.defeatedBy;
  const roundTrip = isWhole ? roundTripOf(outcome) : undefined;
  const all = outcome.changes.filter((change) => isWhole || !isGain(change));
  const changes = (all.length > MAX_LISTED ? gravestFirst(all).slice(0, MAX_LISTED) : all)
    .map(
      (change): ReviewedChange => ({
        ...describeChange(change, naming),
        ...(roundTrip && isOfMainPurse(change) && { isRoundTrip: true }),
      }),
    )
    .sort((first, second) => rank(first) - rank(second));
  const summary = summaryOf(outcome, roundTrip ?? changes);
  const isBait = isUntrusted && summary === NO_CHANGE;
  const optional = {
    reason: reasonWords(outcome),
    block,
    gas,
    cost,
    isRefunded: (cost !== undefined && cost !== (outcome.offered ?? cost)) || undefined,
    roundTrip,
    isUntrusted: isUntrusted || undefined,
    summary: isBait ? undefined : summary,
    costText: costText(outcome),
    events: isWhole && outcome.events ? eventLines(outcome, scene) : undefined,
  };
  const given = Object.entries(optional).filter(([, value]) => value !== undefined);
  const notes = sentences([
    isBait && 'This trial moved none of your balances.',
    isUntrusted && inputsNote(outcome),
    ...notesOn(outcome, draft, (outcome.omittedChanges ?? 0) + all.length - changes.length),
  ]);
  return { status, ...Object.fromEntries(given), changes, notes, basis: basisOf(outcome, isUntrusted) };
}
