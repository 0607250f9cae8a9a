import type { Transaction } from '../../casper/transaction.ts';
import { lacksTrust } from '../../model/at-worst.ts';
import type { Field } from '../../model/review.ts';
import { joinParts, type Part, type WholeDraft } from '../draft/draft.ts';
import { validatorFields } from '../network/validator-fields.ts';
import { outcomeClues } from '../outcome/clues.ts';
import { describeOutcome } from '../outcome/index.ts';
import type { ReviewContext } from '../scene/context.ts';
import { approvalsOf } from './approvals.ts';
import { balancesOf } from './balances.ts';
import { feeOf } from './fee.ts';
import { draftSession } from './session.ts';
import { hashPart, partiesOf } from './signing.ts';
import { replacedFields } from './standing-grants.ts';
import { worstCaseOf } from './trust.ts';

const section = 'signing';

function timesOf({ timestamp, ttl }: Transaction): Part {
  const end = timestamp + ttl;
  const created: Field = {
    section,
    label: 'Created',
    value: new Date(timestamp).toISOString(),
    display: 'time',
  };
  const expires: Field = {
    section,
    label: 'Expires',
    value: new Date(end).toISOString(),
    display: 'time',
    countdownTo: end,
  };
  return {
    fields: [created, expires],
    clues: [
      { kind: 'starts', at: timestamp, rows: [created] },
      { kind: 'ends', at: end, rows: [expires] },
    ],
  };
}

function dependenciesOf({ dependencies }: Transaction): Part {
  return {
    fields: dependencies.map((value) => ({ section, label: 'Depends on', value, display: 'identifier' })),
    clues: [],
  };
}

export function draftTransaction(transaction: Transaction, context: ReviewContext): WholeDraft {
  const { hash, format } = transaction;
  const draft = draftSession(transaction, context);
  const fee = feeOf(transaction, draft);
  const whole = joinParts(
    draft,
    replacedFields(draft),
    validatorFields(draft),
    partiesOf(draft.scene),
    fee,
    balancesOf(draft),
    timesOf(transaction),
    hashPart(hash),
    dependenciesOf(transaction),
    approvalsOf(transaction, draft.scene),
  );
  whole.clues.push({
    kind: 'transaction',
    transaction,
    fields: whole.fields,
    outlays: draft.outlays,
    openEnd: draft.openEnd,
    rows: [],
  });
  const { atWorst, reachesAccount } = worstCaseOf(transaction, draft);
  const outcome =
    context.outcome &&
    describeOutcome(context.outcome, { ...draft, clues: whole.clues }, lacksTrust(atWorst));
  const reason = reachesAccount && context.outcome?.defeatedBy;
  if (reason) whole.clues.push({ kind: 'defeated', reason, rows: [] });
  if (context.outcome) whole.clues.push(...outcomeClues(context.outcome, draft));
  return Object.assign(draft, whole, {
    hash,
    format,
    paymentArguments: fee.paymentArguments,
    outcome,
    atWorst,
  });
}
