import type { OutcomeChange } from '../../model/outcome.ts';
import type { ReviewedChange } from '../../model/review-outcome.ts';
import { inQuotes } from '../../text/in-quotes.ts';
import { shorten } from '../../text/shorten.ts';
import { UNLIMITED } from '../calls/allowance.ts';
import { tokenAsset } from '../calls/assets.ts';
import { collectionWords } from '../calls/items.ts';
import type { Scene } from '../scene/scene.ts';
import { tokenAt } from '../scene/token.ts';
import { capitalised } from '../words/wording.ts';
import { assetChange, stakeChange } from './asset-changes.ts';
import { handoverWords } from './handovers.ts';
import { hashesOf, itemsOf, type Naming, partyWords } from './parties.ts';

/** Odra's proxies keep these among the account's named keys. */
const PROXY_KEYS = ['__cargo_purse', '__result'];

/** Any code can give a full purse the name that a proxy gives its own. */
export function isProxysPurse({
  isEmpty,
  name = '',
}: Extract<OutcomeChange, { kind: 'shared-access' }>): boolean {
  return isEmpty === true && PROXY_KEYS.includes(name);
}

/** An allowance that falls in another contract's call has been drawn on, not set. */
function isDrawnOn(
  { amount, before, contract }: Extract<OutcomeChange, { kind: 'allowance' }>,
  scene: Scene,
): boolean {
  return BigInt(amount) < BigInt(before) && !scene.contractHashes.includes(contract);
}

function allowanceText(change: Extract<OutcomeChange, { kind: 'allowance' }>, naming: Naming): string {
  const asset = tokenAsset(hashesOf(change, naming.scene), naming.scene);
  const token = asset.unit ?? `token ${shorten(asset.hash ?? change.package)}`;
  const amount = BigInt(change.amount);
  const limit = amount >= UNLIMITED ? `an unlimited amount of ${token}` : `up to ${asset.words(amount)}`;
  const may =
    amount === 0n
      ? `may no longer spend ${token}`
      : `may ${isDrawnOn(change, naming.scene) ? 'still ' : ''}spend ${limit}`;
  return `${capitalised(partyWords(change.spender, naming))} ${may}`;
}

function keyText(
  { account, before, after }: Extract<OutcomeChange, { kind: 'associated-key' }>,
  naming: Naming,
): string {
  const key = capitalised(partyWords({ kind: 'account', hash: account }, naming));
  if (after === null) return `${key} can no longer sign for the account`;
  return before === null
    ? `${key} can sign for the account, with weight ${after}`
    : `${key} signs with weight ${after}, not ${before}`;
}

export function describeChange(change: OutcomeChange, naming: Naming): ReviewedChange {
  const { scene } = naming;
  const where = 'contract' in change && change.contract ? { contract: change.contract } : {};
  switch (change.kind) {
    case 'cspr':
    case 'token':
    case 'nft':
      return { ...assetChange(change, naming), ...where };
    case 'stake':
      return stakeChange(change, naming);
    case 'allowance': {
      const isUsedUp = isDrawnOn(change, scene);
      return {
        kind: 'allowance',
        text: allowanceText(change, naming),
        amount: change.amount,
        ...where,
        ...(isUsedUp && { isMinor: true }),
      };
    }
    case 'item-approval': {
      const who = change.spender ? capitalised(partyWords(change.spender, naming)) : 'Nobody else';
      return {
        kind: 'allowance',
        text: `${who} may take ${itemsOf(change, scene, 'NFT', change.id)}`,
        ...where,
      };
    }
    case 'operator': {
      const collection = collectionWords(tokenAt(hashesOf(change, scene), scene)).trim();
      const may = change.approved ? 'may take every item' : 'may no longer take the items';
      const text = `${capitalised(partyWords(change.operator, naming))} ${may} you own in ${collection || `collection ${shorten(change.package)}`}`;
      return { kind: 'allowance', text, ...where };
    }
    case 'associated-key':
      return { kind: 'control', text: keyText(change, naming) };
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
        ? capitalised(partyWords({ kind: 'contract', hash: change.contract }, naming))
        : 'Others';
      const text = `${who} ${change.contract ? 'gets' : 'get'} the right to ${change.isPurse ? 'spend from' : 'change'} ${what}`;
      return isProxysPurse(change) ? { kind: 'other', text, isMinor: true } : { kind: 'control', text };
    }
    case 'access-key':
    case 'package-edit':
    case 'role-change':
      return {
        kind: 'control',
        text: capitalised(handoverWords(change, (party) => partyWords(party, naming))),
        ...where,
      };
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
