import type { Screen, SignScreen } from '../../model/approval.ts';
import type { Risk, Severity } from '../../model/review.ts';
import type { UnlockedWallet } from '../../model/wallet.ts';
import type { ReviewContext } from '../../review/index.ts';
import { errorMessage } from '../../text/error-message.ts';
import { visible } from '../../text/visible.ts';
import { connectedAccounts, isOnLedger, stateFor } from '../pages/permissions.ts';
import { type Entry, type Turn, updateEntry } from '../queue/state.ts';
import { knownState } from '../wallet/the-wallet.ts';
import { dryRunPlan } from './dry-runs.ts';
import { keptReviewer } from './kept-review.ts';
import { loadReview } from './load-review.ts';
import { factsOf, lookupPlan } from './lookups.ts';
import { hasSandbox, mayRunCode } from './may-run-code.ts';
import { outcomeOf } from './outcomes.ts';
import { reviewContext } from './review-context.ts';

const WORST_FIRST: Severity[] = ['danger', 'warning', 'info'];

const [offlineReview, informedReview] = [keptReviewer(), keptReviewer()];

function notAmong(risks: Risk[], others: Risk[]): Risk[] {
  return risks.filter(({ id }) => !others.some((other) => other.id === id));
}

/** The screen, and all that went into its review. */
export async function signScreen(
  turn: Turn,
  entry: Entry,
  state: UnlockedWallet,
): Promise<[SignScreen, ReviewContext]> {
  const [facts, outcome, plan, lookups] = await Promise.all([
    factsOf(entry),
    outcomeOf(entry),
    dryRunPlan(entry, state),
    lookupPlan(entry, state),
  ]);
  const plans = { lookups: Boolean(lookups), dryRun: Boolean(plan) };
  const context = { ...(await reviewContext(entry, state)), plans };
  const whole = { ...context, facts, outcome };
  const offline = await offlineReview(entry, context);
  const informed = facts || outcome ? await informedReview(entry, whole) : offline;

  const earlier = entry.foundRisks ?? [];
  const newlyFound = notAmong(informed.risks, [...offline.risks, ...earlier]);
  if (newlyFound.length > 0) await updateEntry(turn, entry.id, { foundRisks: [...earlier, ...newlyFound] });
  const all = [...informed.risks, ...notAmong([...offline.risks, ...earlier], informed.risks)];
  const risks = WORST_FIRST.flatMap((severity) => all.filter((risk) => risk.severity === severity));

  const screen: SignScreen = {
    kind: 'sign',
    review: { ...informed, risks },
    facts,
    canLookUp: plans.lookups,
    onLedger: isOnLedger(state, entry.publicKey),
    sends: entry.revokes !== undefined,
    asksTokens: informed.undescribedTokens && !outcome && mayRunCode(state),
    outcomeAt: informed.outcome && entry.outcomeAt,
    awaitsOutcome:
      plan && !outcome
        ? { runsCode: hasSandbox() && plan.transaction.session.target.kind !== 'native' }
        : undefined,
  };
  return [screen, whole];
}

async function unlockedScreen(turn: Turn, entry: Entry, state: UnlockedWallet): Promise<Screen> {
  const { kind, caller } = entry;
  const { originRisks } = await loadReview();
  if (kind === 'connect' || kind === 'switch') {
    const connected = connectedAccounts(state, caller.origin);
    return {
      kind,
      accounts: state.accounts,
      activeKey: state.activeKey,
      connected,
      refusal: entry.refusal && visible(entry.refusal),
      risks: originRisks(caller),
    };
  }
  if (kind !== 'decryption') return (await signScreen(turn, entry, state))[0];
  const account = state.accounts.find(({ publicKey }) => publicKey === entry.publicKey);
  if (!account) throw new Error('That account is no longer in the wallet.');
  return { kind: 'decrypt', account, risks: originRisks(caller) };
}

/** Never throws: a request that cannot be shown still gets a screen on which to cancel it. */
export async function screenFor(turn: Turn, entry: Entry): Promise<Screen> {
  try {
    const state = await stateFor(await knownState(), entry.caller);
    return state.status === 'unlocked'
      ? await unlockedScreen(turn, entry, state)
      : { kind: 'wallet', wallet: state };
  } catch (error) {
    return { kind: 'failed', reason: errorMessage(error) };
  }
}
