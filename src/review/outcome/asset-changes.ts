import type { OutcomeChange, OutcomeParty } from '../../model/outcome.ts';
import type { ReviewedChange } from '../../model/review-outcome.ts';
import { formatCspr, formatUnits } from '../../text/amount.ts';
import { inQuotes } from '../../text/in-quotes.ts';
import { tokenAsset } from '../calls/assets.ts';
import { publicKeyAddress } from '../scene/address.ts';
import type { Scene } from '../scene/scene.ts';
import { addressWords } from '../words/names.ts';
import { validatorWords } from '../words/validator-words.ts';
import type { AssetChange } from './losses.ts';
import { hashesOf, itemsOf, type Naming, partyWords } from './parties.ts';

/** What leaves or arrives, without its sign. */
export function assetWords(change: AssetChange, scene: Scene): string {
  const size = BigInt(change.amount.replace('-', ''));
  if (change.kind === 'cspr') return formatCspr(size);
  if (change.kind === 'nft') return itemsOf(change, scene, 'NFT', change.id);
  if (change.id !== undefined) return `${formatUnits(size)} of ${itemsOf(change, scene, 'item', change.id)}`;
  return tokenAsset(hashesOf(change, scene), scene).words(size);
}

export function signed(
  amount: string,
  words: string,
  detail: string | undefined,
): Omit<ReviewedChange, 'kind'> {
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
function isWorthNaming({ kind, hash }: OutcomeParty, { scene, spellings }: Naming): boolean {
  return spellings.has(hash) || (kind !== 'purse' && !scene.contractHashes.includes(hash));
}

function otherSide({ amount, parties }: AssetChange, naming: Naming): string | undefined {
  const [first] = parties;
  if (!first || !parties.some((party) => isWorthNaming(party, naming))) return undefined;
  const who = `${partyWords(first, naming)}${parties.length > 1 ? ' and others' : ''}`;
  return `${amount.startsWith('-') ? 'to' : 'from'} ${who}`;
}

const savedAs = (purse: string): string => `the purse saved as ${inQuotes(purse)}`;

/** Others may hold a saved purse too, so what reaches one is no gain. */
function savedPurseChange(amount: string, words: string, purse: string): ReviewedChange {
  if (amount.startsWith('-')) return { kind: 'cspr', ...signed(amount, words, `from ${savedAs(purse)}`) };
  return { kind: 'other', text: `${words} go into ${savedAs(purse)}, which others may hold too` };
}

export function assetChange(change: AssetChange, naming: Naming): ReviewedChange {
  if (change.kind === 'cspr' && change.purse !== undefined)
    return savedPurseChange(change.amount, assetWords(change, naming.scene), change.purse);
  return {
    kind: change.kind,
    ...signed(change.amount, assetWords(change, naming.scene), otherSide(change, naming)),
  };
}

export function stakeChange(
  change: Extract<OutcomeChange, { kind: 'stake' }>,
  { scene, validator: named }: Naming,
): ReviewedChange {
  const words = `${formatCspr(BigInt(change.amount.replace('-', '')))} staked`;
  const validator = publicKeyAddress(change.validator);
  if (change.purse !== undefined && !change.amount.startsWith('-')) {
    const text = `${words} with ${validatorWords(validator, scene)} belong to ${savedAs(change.purse)}, which others may hold too`;
    return { kind: 'other', text };
  }
  const next = change.movesTo
    ? `moves to ${addressWords(publicKeyAddress(change.movesTo), scene)}`
    : `comes back${change.purse === undefined ? '' : ` to ${savedAs(change.purse)}`}`;
  const details = [
    validator.hash !== named?.hash && `with ${validatorWords(validator, scene)}`,
    change.amount.startsWith('-') && `(it ${next} after the unbonding delay)`,
  ];
  return { kind: 'stake', ...signed(change.amount, words, details.filter(Boolean).join(' ')) };
}
