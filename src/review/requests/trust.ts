import type { Transaction } from '../../casper/transaction.ts';
import type { AtWorst, TrustStanding } from '../../model/at-worst.ts';
import { type Trust, trustKey } from '../../model/trust.ts';
import { formatCspr } from '../../text/amount.ts';
import type { Draft } from '../draft/draft.ts';
import { keptInTrial } from '../outcome/round-trip.ts';
import { type Ground, groundOf, motesHandedOver, REACHES } from '../reach/reach.ts';
import { reachWords, restsOnProgram } from '../reach/reach-words.ts';
import { amountFrom, found, type ReviewContext } from '../scene/context.ts';
import type { Scene } from '../scene/scene.ts';

/** Less than this may be handed over without trust. */
const FREE_MOTES = 100_000_000_000n;

type Trustee = Omit<Trust, 'time'>;

export interface WorstCase {
  atWorst: AtWorst;
  /** The reach is `account`, and no look-up that is under way will narrow it. */
  reachesAccount: boolean;
  /** What a signature would have the wallet remember. */
  toRemember: Trustee[];
}

function isLookingUp({ plans, facts }: ReviewContext): boolean {
  if (!facts) return plans?.lookups === true;
  return [facts.contract, facts.system, facts.isNameTaken, facts.savedMotes].some(
    (fact) => fact?.status === 'pending',
  );
}

/** No `amount` caps what a program pays from a saved purse. Purses that could not be read count as full. */
function couldEmptySavings(ground: Ground, { facts, plans }: ReviewContext): boolean {
  if (ground !== 'program-only-pays') return false;
  const isUnread = plans?.lookups === false || facts?.savedMotes?.status === 'unavailable';
  return isUnread || (amountFrom(found(facts?.savedMotes)?.value) ?? 0n) > FREE_MOTES;
}

/** Whom trust would be given to. `undefined` where the request fixes no one. */
function trusteeOf(ground: Ground, { program, scene }: Draft): Trustee | undefined {
  const { chainName = '', contract, context } = scene;
  const named = contract && 'hash' in contract ? contract.hash : undefined;
  if (ground === 'payment-code' || program?.hasUnclearTarget) return undefined;
  if (program && restsOnProgram(ground))
    return {
      chainName,
      kind: 'program',
      hash: program.hash,
      origin: context.origin,
      target: named ?? program.target,
    };
  const packageHash =
    contract?.kind === 'package-hash' ? named : found(context.facts?.contract)?.value.packageHash;
  if (packageHash) return { chainName, kind: 'package', hash: packageHash };
  return named === undefined ? undefined : { chainName, kind: 'contract', hash: named };
}

/** Whatever is absent now can be anyone's code later. With look-ups turned off, the user goes by the hash alone. */
function canRemember({ contract, context: { plans, facts } }: Scene): boolean {
  const target = found(facts?.contract)?.value;
  return !contract || !plans?.lookups || (target !== undefined && target.entryPoint !== null);
}

/** The contract that a call of a package's latest version leads to now. */
function latestContract({ contract, context }: Scene): string | undefined {
  const isLatest = contract && 'version' in contract && contract.version === null;
  return isLatest ? found(context.facts?.contract)?.value.contractHash : undefined;
}

/** The operator's own code names the package, and the request hands it nothing but its arguments. */
function isBuiltIn(ground: Ground, { dapp }: Scene): boolean {
  return Boolean(dapp?.name) && !restsOnProgram(ground) && ground !== 'passes-uref';
}

function questionOf(ground: Ground, { context }: Scene, motes?: bigint): string {
  const program = context.origin ? 'this site’s program' : 'this program';
  const whom = restsOnProgram(ground) ? program : 'this contract’s owner';
  return `I trust ${whom}${motes === undefined ? '' : ` with ${formatCspr(motes)}`}`;
}

/** The reach, and whether it takes the user's trust: for the whole account, or for CSPR that a trial pays back. */
export function worstCaseOf(transaction: Transaction, draft: Draft): WorstCase {
  const { scene, program } = draft;
  const { context } = scene;
  const { trusted, outcome, plans } = context;
  const ground = groundOf(transaction, program, scene);
  const motes = motesHandedOver(ground, program);
  const isWhole = REACHES[ground] === 'account';
  const withAccount = isWhole ? !isBuiltIn(ground, scene) : couldEmptySavings(ground, context);
  const withMotes = motes > FREE_MOTES && keptInTrial(outcome) * 2n < motes;
  const atWorst: AtWorst = { ...reachWords(ground, motes, scene), needsTrust: withAccount || withMotes };
  const mayNarrow = isWhole && isLookingUp(context) && !['program', 'payment-code'].includes(ground);
  const worst: WorstCase = { atWorst, reachesAccount: isWhole && !mayNarrow, toRemember: [] };
  if (!trusted) return worst;

  const trustee = trusteeOf(ground, draft);
  const recordOf = (asked: Trustee | undefined): Trust | undefined =>
    asked && trusted.find((record) => trustKey(record) === trustKey(asked));
  const forMotes = trustee && { ...trustee, motes: String(motes) };
  const owner = recordOf(trustee);
  const isAccountDue = withAccount && !owner;
  const areMotesDue = withMotes && BigInt(recordOf(forMotes)?.motes ?? 0) < motes;
  const mayWiden = ground === 'program-only-pays' && isLookingUp(context) && !owner;
  const isChecking = mayWiden || (mayNarrow && (isAccountDue || outcome?.defeatedBy !== undefined));
  const awaitsTrial = areMotesDue && !isAccountDue && plans?.dryRun === true && !outcome;
  const due = isAccountDue || areMotesDue ? 'due' : 'given';
  const contractHash = latestContract(scene);
  const isUpgraded = owner?.contractHash && contractHash && owner.contractHash !== contractHash;
  const trust: TrustStanding = {
    status: isChecking || awaitsTrial ? 'checking' : due,
    question: questionOf(ground, scene, isAccountDue || !areMotesDue ? undefined : motes),
    ...(isUpgraded && { note: 'This contract has been upgraded since you last signed for it.' }),
  };
  if (atWorst.needsTrust || trust.status === 'checking') atWorst.trust = trust;
  if (!trustee || !forMotes || !canRemember(scene)) return worst;
  if (withAccount) worst.toRemember.push({ ...trustee, contractHash: contractHash ?? owner?.contractHash });
  if (withMotes) worst.toRemember.push(forMotes);
  return worst;
}
