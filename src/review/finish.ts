import type { ArgumentRow, Field, Review } from '../model/review.ts';
import { inQuotes } from '../text/in-quotes.ts';
import { excerpt } from '../text/visible.ts';
import type { Clue } from './draft/clue.ts';
import type { DraftField, WholeDraft } from './draft/draft.ts';
import { hiddenTextIn } from './draft/hidden-text.ts';
import { noteFirstPayments } from './requests/first-payment.ts';
import { RULES } from './risks/index.ts';
import { nextTurningPoint } from './risks/request.ts';
import { applyRules } from './risks/rule.ts';
import { networkOf } from './scene/context.ts';

/** The field `Network` has the whole name. */
const MAX_CHAIN_NAME_LENGTH = 64;
const MAX_LABEL_LENGTH = 20;

/** Clues that lie in the rows themselves, whatever the kind of request. */
function rowClues({
  fields,
  arguments: args,
  innerArguments = [],
  paymentArguments = [],
}: WholeDraft): Clue[] {
  const hidden = hiddenTextIn(fields, args.concat(innerArguments, paymentArguments));
  const contract: Clue = {
    kind: 'contract',
    rows: fields.filter(({ subject }) => subject?.kind === 'contract'),
  };
  return hidden.length > 0 ? [contract, { kind: 'hidden-text', rows: hidden }] : [contract];
}

/** A reader of the flat list of fields must not take a claimed or a payment call for the session's own. */
function labelOf({ section, label }: Field): string {
  if (section !== 'inner' && section !== 'payment') return label;
  if (label === 'It can') return 'Payment program can';
  const words = label.replace(/\b[A-Z](?=[a-z])/g, (capital) => capital.toLowerCase());
  return `${section === 'inner' ? 'Claimed' : 'Payment'} ${words}`;
}

function finishField(draftField: DraftField, { isInnerCertain }: WholeDraft): Field {
  if (isInnerCertain && draftField.section === 'inner') draftField.caption = draftField.label;
  draftField.label = labelOf(draftField);
  if (!draftField.from) return draftField;
  const { from, ...field } = draftField;
  if (from.risks) field.risks = [...new Set([...(field.risks ?? []), ...from.risks])];
  return field;
}

function unfoldRisky(rows: ArgumentRow[] = []): void {
  for (const row of rows) if (row.risks) delete row.isWorded;
}

/** Judges a draft's clues, and leaves plain data. */
export function finish(draft: WholeDraft): Review {
  const { hash, format, headline, scene, innerArguments, paymentArguments } = draft;
  const { chainName, context } = scene;
  const risks = applyRules(RULES, draft.clues.concat(rowClues(draft)), scene);
  for (const rows of [draft.arguments, innerArguments, paymentArguments]) unfoldRisky(rows);
  noteFirstPayments(draft);
  const review: Review = {
    hash,
    format,
    headline,
    fields: draft.fields.map((field) => finishField(field, draft)),
    arguments: draft.arguments,
    risks,
  };
  if (chainName !== undefined) {
    const label = networkOf(chainName, context)?.label;
    review.network = {
      chainName: excerpt(chainName, MAX_CHAIN_NAME_LENGTH),
      label: label === undefined ? inQuotes(chainName, MAX_LABEL_LENGTH) : excerpt(label),
    };
  }
  if (innerArguments) review.innerArguments = innerArguments;
  if (paymentArguments) review.paymentArguments = paymentArguments;
  if (draft.atWorst) review.atWorst = draft.atWorst;
  if (draft.outcome) review.outcome = draft.outcome;
  if (draft.undescribedTokens?.length) review.undescribedTokens = draft.undescribedTokens;
  const recheckAt = nextTurningPoint(draft.clues, context.now);
  if (recheckAt !== undefined) review.recheckAt = recheckAt;
  return review;
}
