import type { Outcome, OutcomeChange } from '../../model/outcome.ts';
import type { Clue } from '../draft/clue.ts';
import type { Draft } from '../draft/draft.ts';
import { contractAddress, publicKeyAddress } from '../scene/address.ts';
import type { Scene } from '../scene/scene.ts';
import { isPayer } from '../words/names.ts';
import { isProxysPurse } from './change-words.ts';
import { hiddenHandovers } from './handovers.ts';
import { hiddenGrants } from './hidden-grants.ts';
import { partyAddress } from './parties.ts';

/** Stake that reaches a validator. The account's own bid is no delegation. */
function stakeClues(change: Extract<OutcomeChange, { kind: 'stake' }>, scene: Scene): Clue[] {
  const [validator, amount] = [publicKeyAddress(change.validator), BigInt(change.amount)];
  if (change.movesTo) {
    const movesTo = publicKeyAddress(change.movesTo);
    return [{ kind: 'stake', move: 'undelegate', validator, movesTo, amount: -amount, rows: [] }];
  }
  return amount > 0n && !isPayer(validator, scene)
    ? [{ kind: 'stake', move: 'delegate', validator, amount, rows: [] }]
    : [];
}

/** The grants and stakes that a run finds are judged as those that a request states. */
function cluesIn(change: OutcomeChange, scene: Scene): Clue[] {
  if (change.kind === 'stake') return stakeClues(change, scene);
  if (change.kind === 'associated-key' || change.kind === 'threshold')
    return [{ kind: 'key-change', rows: [] }];
  if (change.kind === 'shared-access' && change.isPurse && !isProxysPurse(change)) {
    const holder = change.contract ? contractAddress(change.contract) : undefined;
    return [{ kind: 'shared-purse', holder, name: change.name, rows: [] }];
  }
  if (change.kind === 'operator' && change.approved) {
    return [{ kind: 'operator', to: partyAddress(change.operator), rows: [] }];
  }
  if (change.kind === 'allowance' && BigInt(change.amount) > BigInt(change.before)) {
    const [to, amount] = [partyAddress(change.spender), BigInt(change.amount)];
    return [{ kind: 'allowance', to, amount, token: change.contract, rows: [] }];
  }
  if (change.kind === 'item-approval' && change.spender) {
    return [{ kind: 'allowance', to: partyAddress(change.spender), rows: [] }];
  }
  return change.kind === 'token' || change.kind === 'nft'
    ? [{ kind: 'token', hash: change.contract, rows: [] }]
    : [];
}

export function outcomeClues(outcome: Outcome, draft: Draft): Clue[] {
  const hidden = hiddenGrants(outcome, draft).map(
    (grant): Clue => ({ kind: 'hidden-grant', grant, rows: [] }),
  );
  const handovers = hiddenHandovers(outcome.changes, draft).map(
    (handover): Clue => ({ kind: 'hidden-handover', handover, rows: [] }),
  );
  return outcome.changes.flatMap((change) => cluesIn(change, draft.scene)).concat(hidden, handovers);
}
