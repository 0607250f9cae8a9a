import type { OutcomeParty } from '../../model/outcome.ts';
import type { Run } from '../engine/run.ts';
import { entryPointOf, idTypeOf } from '../getters/signatures.ts';
import { holdersOf, idsOf } from './candidates.ts';
import { bounded, type Findings, type Found } from './findings.ts';
import type { Interview } from './interview.ts';
import { partyOf, payerKey } from './items.ts';
import { placeOf, type WrittenContract } from './writes.ts';

// The changes that a token's own getters own up to.

export interface Asked {
  interview: Interview;
  written: WrittenContract;
}

/** How a holder's balance moved. */
export interface Movement {
  /** The holder's key. */
  holder: string;
  id?: string;
  before: bigint;
  after: bigint;
  keys: string[];
}

function movementOf(compare: Interview['difference'], holder: string, id: string | undefined): Movement[] {
  const moved = compare({ getter: 'balance', owner: holder, id });
  if (!moved) return [];
  const [before, after] = [moved.before, moved.after].map((amount) => BigInt(amount ?? 0)) as [
    bigint,
    bigint,
  ];
  return [{ holder, id, before, after, keys: moved.keys }];
}

export function ownMovements(run: Run, { interview, written }: Asked): Movement[] {
  if (!entryPointOf(written.contract, 'balance')) return [];
  const type = idTypeOf(written.contract, 'balance');
  const ids = type ? idsOf(written, type) : [undefined];
  return ids.flatMap((id) => movementOf((topic) => interview.difference(topic), payerKey(run), id));
}

export function othersMovements(run: Run, { interview, written }: Asked, id: string | undefined): Movement[] {
  return holdersOf(run, written).flatMap((holder) =>
    movementOf((topic) => interview.detail(topic), holder, id),
  );
}

export function answeredGrants({ run }: Findings, { interview, written }: Asked): Found[] {
  const getters = (['allowance', 'operator'] as const).filter((getter) =>
    entryPointOf(written.contract, getter),
  );
  const others = getters.length > 0 ? holdersOf(run, written) : [];
  return getters.flatMap((getter) =>
    others.flatMap((other): Found[] => {
      const granted = interview.difference({ getter, owner: payerKey(run), other });
      if (!granted) return [];
      const { before, after, keys } = granted;
      const party = partyOf(other) as OutcomeParty;
      const change =
        getter === 'operator'
          ? { kind: getter, operator: party, approved: after === true }
          : { kind: getter, spender: party, amount: String(after), before: String(before) };
      return [{ change: { ...change, ...placeOf(written) }, keys }];
    }),
  );
}

const partyIn = (answer: unknown): OutcomeParty | undefined =>
  typeof answer === 'string' ? partyOf(answer) : undefined;

export function answeredItems({ run }: Findings, { interview, written }: Asked): Found[] {
  const type = idTypeOf(written.contract, 'owner');
  const isPayer = (answer: unknown): boolean => partyIn(answer)?.hash === run.account.hash;
  const hasApprovals = entryPointOf(written.contract, 'approved') !== undefined;
  return (type ? idsOf(written, type) : []).flatMap((id): Found[] => {
    const item = { id: bounded(id), ...placeOf(written) };
    const found: Found[] = [];
    const moved = interview.difference({ getter: 'owner', id });
    const gains = isPayer(moved?.after);
    if (moved && gains !== isPayer(moved.before)) {
      const other = partyIn(gains ? moved.before : moved.after);
      const parties = other ? [other] : [];
      found.push({ change: { kind: 'nft', amount: gains ? '1' : '-1', parties, ...item }, keys: moved.keys });
    }
    const approval = hasApprovals && interview.difference({ getter: 'approved', id, owner: payerKey(run) });
    // A transfer clears an item's approval on its way.
    if (!approval || (moved && approval.after === null)) return found;
    const owner = interview.after({ getter: 'owner', id });
    if (!owner || !('value' in owner) || !isPayer(owner.value)) return found;
    const change = { kind: 'item-approval', spender: partyIn(approval.after), ...item } as const;
    return [...found, { change, keys: approval.keys }];
  });
}
