import type { OutcomeChange, OutcomeParty } from '../../model/outcome.ts';
import type { ReviewedChange } from '../../model/review-outcome.ts';
import { formatCspr, formatUnits } from '../../text/amount.ts';
import { inQuotes } from '../../text/in-quotes.ts';
import { shorten } from '../../text/shorten.ts';
import { type Address, accountAddress, contractAddress, publicKeyAddress } from '../address.ts';
import { UNLIMITED } from '../calls/allowance.ts';
import { tokenAsset } from '../calls/assets.ts';
import { collectionWords, itemName, itemWords } from '../calls/items.ts';
import { validatorWords } from '../calls/validator-words.ts';
import { addressWords, contractWords } from '../names.ts';
import type { Scene } from '../scene.ts';
import { tokenAt } from '../token.ts';
import { capitalised } from '../wording.ts';
import type { AssetChange } from './losses.ts';

/** The scene, and the request's own spelling of each address that it names, by hash. */
export interface Cast {
  scene: Scene;
  spellings: ReadonlyMap<string, Address>;
  /** The one that the sentence names already. */
  validator?: Address;
}

type InContract = { contract: string; package: string };

/** Odra's proxies keep these among the account's named keys. */
const PROXY_KEYS = ['__cargo_purse', '__result'];

export function partyAddress({ kind, hash }: OutcomeParty): Address {
  if (kind === 'account') return accountAddress({ accountHash: hash });
  return kind === 'contract' ? contractAddress(hash) : { kind, text: hash, hash };
}

function partyWords(party: OutcomeParty, { scene, spellings }: Cast): string {
  const spelt = spellings.get(party.hash);
  if (spelt?.kind === party.kind) return addressWords(spelt, scene);
  const isCalled = party.kind === 'contract' && scene.contractHashes.includes(party.hash);
  return isCalled ? contractWords(scene) : addressWords(partyAddress(party), scene);
}

/** A token goes by its package's hash, unless the request calls it by the other. */
function hashesOf({ contract, package: packageHash }: InContract, scene: Scene): [string, string] {
  const isCalledByHash = scene.contract?.kind === 'contract-hash' && scene.contract.hash === contract;
  return isCalledByHash ? [contract, packageHash] : [packageHash, contract];
}

/** An allowance that falls in another contract's call has been drawn on, not set. */
function isDrawnOn(
  { amount, before, contract }: Extract<OutcomeChange, { kind: 'allowance' }>,
  scene: Scene,
): boolean {
  return BigInt(amount) < BigInt(before) && !scene.contractHashes.includes(contract);
}

function itemsOf(change: InContract, scene: Scene, noun: string, id: string): string {
  const name = scene.contractHashes.includes(change.contract) ? itemName(id, scene) : undefined;
  const hashes = hashesOf(change, scene);
  const collection = collectionWords(tokenAt(hashes, scene));
  return name ?? `${itemWords(collection + noun, id)}${collection ? '' : ` of ${shorten(hashes[0])}`}`;
}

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
  const who = parties.length === 1 ? partyWords(first, cast) : `${parties.length} addresses`;
  return `${amount.startsWith('-') ? 'to' : 'from'} ${who}`;
}

function stakeChange(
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

function allowanceText(change: Extract<OutcomeChange, { kind: 'allowance' }>, cast: Cast): string {
  const asset = tokenAsset(hashesOf(change, cast.scene), cast.scene);
  const token = asset.unit ?? `token ${shorten(asset.hash ?? change.package)}`;
  const amount = BigInt(change.amount);
  const limit = amount >= UNLIMITED ? `an unlimited amount of ${token}` : `up to ${asset.words(amount)}`;
  const may =
    amount === 0n
      ? `may no longer spend ${token}`
      : `may ${isDrawnOn(change, cast.scene) ? 'still ' : ''}spend ${limit}`;
  return `${capitalised(partyWords(change.spender, cast))} ${may}`;
}

function keyText(
  { account, before, after }: Extract<OutcomeChange, { kind: 'associated-key' }>,
  cast: Cast,
): string {
  const key = capitalised(partyWords({ kind: 'account', hash: account }, cast));
  if (after === null) return `${key} can no longer sign for the account`;
  return before === null
    ? `${key} can sign for the account, with weight ${after}`
    : `${key} signs with weight ${after}, not ${before}`;
}

export function describeChange(change: OutcomeChange, cast: Cast): ReviewedChange {
  const { scene } = cast;
  const where = 'contract' in change && change.contract ? { contract: change.contract } : {};
  switch (change.kind) {
    case 'cspr':
    case 'token':
    case 'nft':
      return {
        kind: change.kind,
        ...signed(change.amount, assetWords(change, scene), otherSide(change, cast)),
        ...where,
      };
    case 'stake':
      return stakeChange(change, cast);
    case 'allowance': {
      const isUsedUp = isDrawnOn(change, scene);
      return {
        kind: 'allowance',
        text: allowanceText(change, cast),
        amount: change.amount,
        ...where,
        ...(isUsedUp && { isMinor: true }),
      };
    }
    case 'item-approval': {
      const who = change.spender ? capitalised(partyWords(change.spender, cast)) : 'Nobody else';
      return {
        kind: 'allowance',
        text: `${who} may take ${itemsOf(change, scene, 'NFT', change.id)}`,
        ...where,
      };
    }
    case 'operator': {
      const collection = collectionWords(tokenAt(hashesOf(change, scene), scene)).trim();
      const may = change.approved ? 'may take every item' : 'may no longer take the items';
      const text = `${capitalised(partyWords(change.operator, cast))} ${may} you own in ${collection || `collection ${shorten(change.package)}`}`;
      return { kind: 'allowance', text, ...where };
    }
    case 'associated-key':
      return { kind: 'control', text: keyText(change, cast) };
    case 'threshold': {
      const what = change.action === 'deployment' ? 'Signing a transaction' : 'Changing the account’s keys';
      return { kind: 'control', text: `${what} takes weight ${change.after}, not ${change.before}` };
    }
    case 'shared-access': {
      const what =
        change.name === undefined
          ? 'the main purse'
          : `${change.isPurse ? 'the purse' : 'the data'} saved as ${inQuotes(change.name)}`;
      const who = change.contract
        ? capitalised(partyWords({ kind: 'contract', hash: change.contract }, cast))
        : 'Others';
      const text = `${who} ${change.contract ? 'gets' : 'get'} the right to ${change.isPurse ? 'spend from' : 'change'} ${what}`;
      // Any code can give a full purse the name that a proxy gives its own.
      return change.isEmpty && PROXY_KEYS.includes(change.name ?? '')
        ? { kind: 'other', text, isMinor: true }
        : { kind: 'control', text };
    }
    case 'named-key': {
      const isMinor = change.action === 'added' || PROXY_KEYS.includes(change.name);
      return {
        kind: 'other',
        text: `The account’s named key ${inQuotes(change.name)} is ${change.action}`,
        ...(isMinor && { isMinor }),
      };
    }
    case 'install': {
      const text = change.isUpgrade
        ? `Package ${shorten(change.package)} is upgraded to version ${change.version}`
        : `A contract is installed, as package ${shorten(change.package)}`;
      return { kind: 'other', text, ...where };
    }
  }
}
