import type { Outcome, OutcomeParty } from '../../model/outcome.ts';
import { UNLIMITED } from '../calls/allowance.ts';
import { cluesOf, type Grant } from '../draft/clue.ts';
import type { Draft } from '../draft/draft.ts';
import type { Scene } from '../scene/scene.ts';
import { isInToken } from './losses.ts';

type Allowance = Extract<Grant, { kind: 'allowance' }>;
type ItemApproval = Extract<Grant, { kind: 'item-approval' }>;

/** Until a look-up gives the called contract's other hash, any contract may be it. */
function mayBeCalled({ kind, hash }: OutcomeParty, { contract, contractHashes, context }: Scene): boolean {
  if (kind !== 'contract' || !contract) return false;
  const status = context.facts?.contract?.status;
  return contractHashes.includes(hash) || (status !== 'found' && status !== 'none');
}

/** An allowance may rise by what is stated, which serves an increase as well as a new limit. */
function isStated(grant: Grant, { clues, scene }: Draft): boolean {
  return cluesOf(clues, 'allowance').some(({ to, amount, ids, token }) => {
    if (to.hash !== grant.spender?.hash || !isInToken(token, grant, scene)) return false;
    if (grant.kind === 'item-approval') return ids?.includes(grant.id) === true;
    return amount !== undefined && BigInt(grant.amount) - BigInt(grant.before) <= amount;
  });
}

function isHiddenAllowance(grant: Allowance, { outlays, standard, clues, scene }: Draft): boolean {
  const [amount, held] = [BigInt(grant.amount), BigInt(grant.held ?? 0)];
  // An unlimited one is a danger of its own, unless one that the sentence states would stand in for it.
  const isOwnDanger = amount >= UNLIMITED && cluesOf(clues, 'allowance').length === 0;
  if (amount <= BigInt(grant.before) || isOwnDanger) return false;
  const isRestOfPrice = outlays?.some(
    (outlay) =>
      outlay.asset === 'token' && amount <= outlay.amount && isInToken(outlay.contract, grant, scene),
  );
  if (isRestOfPrice && mayBeCalled(grant.spender, scene)) return false;
  // A token call's sentence says all that it does.
  return Boolean(standard && outlays) || (held > 0n && amount * 10n >= held * 9n);
}

/** A listing lets its market take the item that it names. */
function isHiddenApproval(grant: ItemApproval, { unexplained }: Outcome, draft: Draft): boolean {
  const { id, spender } = grant;
  const { outlays = [], scene, innerArguments = [] } = draft;
  if (spender?.kind !== 'contract') return spender !== undefined;
  const values = draft.arguments.concat(innerArguments).map(({ value }) => value);
  const listed = outlays.filter((outlay) => outlay.asset === 'nft');
  const namesItem =
    listed.length > 0
      ? listed.some((outlay) => outlay.id === id && isInToken(outlay.contract, grant, scene))
      : values.some((value) => value === id || value.split(/\W+/).includes(id));
  // A program's call is not known, but a market is among its arguments and records the listing.
  const isMarket = scene.contract
    ? mayBeCalled(spender, scene)
    : values.some((value) => value.includes(spender.hash)) &&
      unexplained.some(({ contract }) => contract && contract !== grant.contract);
  return !namesItem || !isMarket;
}

/** The grants of a run that contradict the sentence, or that it leaves out though they put much at stake. */
export function hiddenGrants(outcome: Outcome, draft: Draft): Grant[] {
  return outcome.changes
    .filter((change) => change.kind === 'allowance' || change.kind === 'item-approval')
    .filter((grant) =>
      grant.kind === 'allowance' ? isHiddenAllowance(grant, draft) : isHiddenApproval(grant, outcome, draft),
    )
    .filter((grant) => !isStated(grant, draft));
}
