import type { Field } from '../../model/review.ts';
import { formatCspr } from '../../text/amount.ts';
import { tokenSpend } from '../draft/clue.ts';
import type { Draft, Part } from '../draft/draft.ts';
import { amountFrom, found, type ReviewContext } from '../scene/context.ts';
import { showTokens } from '../words/token-words.ts';
import { counted } from '../words/wording.ts';

/** The payer's motes. An account that the node does not know has none. */
export function csprBalance({ facts }: ReviewContext): bigint | undefined {
  return facts?.balance?.status === 'none' ? 0n : amountFrom(found(facts?.balance)?.value);
}

/** A missing entry is not read as zero: the contract may keep its balances elsewhere. */
export function tokenBalance({ facts }: ReviewContext): bigint | undefined {
  return amountFrom(found(facts?.tokenBalance)?.value);
}

export function balancesOf({ scene, clues }: Draft): Part {
  const { context } = scene;
  const fields: Field[] = [];
  const [motes, units] = [csprBalance(context), tokenBalance(context)];
  if (motes !== undefined && scene.payer) {
    const source = (found(context.facts?.balance) ?? found(context.facts?.node))?.source;
    fields.push({
      section: 'signing',
      label: 'Balance',
      value: formatCspr(motes),
      ...(source && { source }),
    });
  }
  if (units !== undefined) {
    const { holder, asset } = tokenSpend(clues) ?? {};
    const isOwn = !holder || holder.hash === (scene.payer ?? scene.signer)?.hash;
    const label = isOwn ? 'Token balance' : 'Owner’s token balance';
    fields.push({
      section: 'signing',
      label,
      ...(asset === 'item' ? { value: counted(units, 'item') } : showTokens(units, scene)),
      source: found(context.facts?.tokenBalance)?.source,
    });
  }
  return { fields, clues: [] };
}
