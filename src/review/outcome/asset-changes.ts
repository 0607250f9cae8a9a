import type { OutcomeChange, OutcomeParty } from '../../model/outcome.ts';
import type { ReviewedChange } from '../../model/review-outcome.ts';
import { formatCspr, formatUnits } from '../../text/amount.ts';
import { publicKeyAddress } from '../address.ts';
import { tokenAsset } from '../calls/assets.ts';
import { validatorWords } from '../calls/validator-words.ts';
import { addressWords } from '../names.ts';
import type { Scene } from '../scene.ts';
import { type Cast, hashesOf, itemsOf, partyWords } from './cast.ts';
import type { AssetChange } from './losses.ts';

/** What leaves or arrives, without its sign. */
export function assetWords(change: AssetChange, scene: Scene): string {
  const size = BigInt(change.amount.replace('-', ''));
  if (change.kind === 'cspr') return formatCspr(size);
  if (change.kind === 'nft') return itemsOf(change, scene, 'NFT', change.id);
  if (change.id !== undefined) return `${formatUnits(size)} of ${itemsOf(change, scene, 'item', change.id)}`;
  return tokenAsset(hashesOf(change, scene), scene).words(size);
}

function signed(amount: string, words: string, detail: string | undefined): Omit<ReviewedChange, 'kind'> {
  const isLoss = amount.startsWith('-');
  const figure = `${isLoss ? '−' : '+'} ${words}`;
  const direction = isLoss ? 'out' : 'in';
  return {
    text: detail ? `${figure} ${detail}` : figure,
    amount,
    direction,
    figure,
    ...(detail && { detail }),
  };
}

/** A contract's own purse says nothing to a reader, and the called contract goes without saying. */
function isWorthNaming({ kind, hash }: OutcomeParty, { scene, spellings }: Cast): boolean {
  return spellings.has(hash) || (kind !== 'purse' && !scene.contractHashes.includes(hash));
}

function otherSide({ amount, parties }: AssetChange, cast: Cast): string | undefined {
  const [first] = parties;
  if (!first || !parties.some((party) => isWorthNaming(party, cast))) return undefined;
  const who = `${partyWords(first, cast)}${parties.length > 1 ? ' and others' : ''}`;
  return `${amount.startsWith('-') ? 'to' : 'from'} ${who}`;
}

export function assetChange(change: AssetChange, cast: Cast): ReviewedChange {
  return {
    kind: change.kind,
    ...signed(change.amount, assetWords(change, cast.scene), otherSide(change, cast)),
  };
}

export function stakeChange(
  change: Extract<OutcomeChange, { kind: 'stake' }>,
  { scene, validator: named }: Cast,
): ReviewedChange {
  const words = `${formatCspr(BigInt(change.amount.replace('-', '')))} staked`;
  const validator = publicKeyAddress(change.validator);
  const next = change.movesTo
    ? `moves to ${addressWords(publicKeyAddress(change.movesTo), scene)}`
    : 'comes back';
  const details = [
    validator.hash !== named?.hash && `with ${validatorWords(validator, scene)}`,
    change.amount.startsWith('-') && `(it ${next} after the unbonding delay)`,
  ];
  return { kind: 'stake', ...signed(change.amount, words, details.filter(Boolean).join(' ')) };
}
