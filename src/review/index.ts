import { accountHashOf, isPublicKey } from '../casper/keys.ts';
import type { Transaction } from '../casper/transaction.ts';
import type { Subjects } from '../model/facts.ts';
import type { Outcome } from '../model/outcome.ts';
import type { Review, Risk } from '../model/review.ts';
import type { Trust } from '../model/trust.ts';
import type { Acquaintances } from '../model/wallet.ts';
import { transferTarget } from './calls/system/native.ts';
import type { Draft, WholeDraft } from './draft/draft.ts';
import { finish } from './finish.ts';
import { risksOfNewChanges, withLaterRisks } from './later-risks.ts';
import { isNativeTransfer } from './network/reason.ts';
import { draftMessage } from './requests/message.ts';
import { draftSession } from './requests/session.ts';
import { acquaintancesIn, subjectsIn } from './requests/subjects.ts';
import { draftTransaction } from './requests/transaction.ts';
import { worstCaseOf } from './requests/trust.ts';
import { draftTypedData } from './requests/typed-data.ts';
import { ORIGIN_RULES } from './risks/origin.ts';
import { applyRules } from './risks/rule.ts';
import { publicKeyAddress } from './scene/address.ts';
import type { Reviewable, ReviewContext } from './scene/context.ts';
import { sceneOf } from './scene/make-scene.ts';

export { describeGrant, grantsOf } from './grants.ts';
export type { Reviewable, ReviewContext } from './scene/context.ts';

function wholeDraft(request: Reviewable, context: ReviewContext): WholeDraft {
  if (request.kind === 'transaction') return draftTransaction(request.transaction, context);
  return request.kind === 'message'
    ? draftMessage(request.text, context)
    : draftTypedData(request.typedData, context);
}

/** Spares a transaction the signature checks of its signing section. */
function callDraft(request: Reviewable, context: ReviewContext): Draft {
  return request.kind === 'transaction'
    ? draftSession(request.transaction, context)
    : wholeDraft(request, context);
}

/** What a request asks for and what it risks. A message past its limits throws a `Refusal`. */
export function review(request: Reviewable, context: ReviewContext): Review {
  const now = finish(wholeDraft(request, context));
  const later = context.outcome?.atExpiry;
  if (!later) return now;
  const outcome: Outcome = {
    status: 'succeeds',
    changes: later.changes,
    unexplained: later.unexplained ?? [],
    tokens: context.outcome?.tokens,
  };
  const then = { ...context, outcome };
  // Drafted apart: the whole draft holds the run's grants too, which would then pass as stated.
  const ofNewChanges = risksOfNewChanges(context.outcome?.changes ?? [], outcome, callDraft(request, then));
  return { ...now, risks: withLaterRisks(now.risks, finish(wholeDraft(request, then)).risks, ofNewChanges) };
}

/** What the wallet should remember when the user trusts a transaction's code, or signs again for trusted code. */
export function trustFrom(transaction: Transaction, context: ReviewContext): Trust[] {
  const { toRemember } = worstCaseOf(transaction, draftSession(transaction, context));
  return toRemember.map((trustee) => ({ ...trustee, time: context.now }));
}

/** What to look up; `undefined` when the request names no chain. */
export function subjectsOf(request: Reviewable, context: ReviewContext): Subjects | undefined {
  if (request.kind === 'message') return undefined;
  const approvals = request.kind === 'transaction' ? request.transaction.approvals : [];
  return subjectsIn(
    callDraft(request, context),
    approvals.map(({ signer }) => publicKeyAddress(signer)),
  );
}

/** What signing a request should teach the wallet. */
export function acquaintancesOf(request: Reviewable, context: ReviewContext): Acquaintances {
  return acquaintancesIn(callDraft(request, context));
}

/** The risks of the asking page alone, for prompts that sign nothing. */
export function originRisks({ origin, topOrigin }: { origin: string; topOrigin?: string }): Risk[] {
  return applyRules(ORIGIN_RULES, [], sceneOf({ now: 0, origin, topOrigin }));
}

/** Whether a native transfer goes to that key's account; `undefined` for any other transaction. */
export function paysTo({ session }: Transaction, publicKey: string): boolean | undefined {
  if (!isNativeTransfer(session)) return undefined;
  const argument = session.args.find(({ name }) => name === 'target');
  const recipient = argument && transferTarget.read(argument.value);
  const key = publicKey.toLowerCase();
  return recipient?.kind === 'account' && isPublicKey(key) && recipient.hash === accountHashOf(key);
}
