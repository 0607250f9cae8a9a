import type { GrantState, StoredGrant } from '../../model/grants.ts';
import type { GrantWords } from '../../model/permissions.ts';
import { inQuotes } from '../../text/in-quotes.ts';
import { shorten } from '../../text/shorten.ts';
import { UNLIMITED } from '../calls/allowance.ts';
import { type Asset, tokenAsset } from '../calls/assets.ts';
import { collectionWords, itemWords } from '../calls/items.ts';
import { contractAddress, parseAddress } from '../scene/address.ts';
import type { Scene } from '../scene/scene.ts';
import { tokenAt } from '../scene/token.ts';
import { addressWords, namesOf, outsideName } from '../words/names.ts';
import { capitalised, counted } from '../words/wording.ts';

export interface GrantReading {
  /** Absent where it has not been read, or could not be. */
  state?: GrantState;
  /** What the spender calls itself. */
  spenderName?: string;
}

interface Exposure {
  /** What follows "may". */
  power: string;
  stake?: string;
  /** Of what the owner holds, from 0 to 1. What is not known counts as all. */
  share: number;
  /** It covers what the owner gets later, too. */
  isBoundless: boolean;
}

/** One item is less than a whole collection, however dear. */
const SHARE_OF_AN_ITEM = 0.5;

function spenderWords({ spender }: StoredGrant, { spenderName }: GrantReading, scene: Scene): string {
  const address = parseAddress(spender);
  const ownWord = Object.keys(namesOf(address, scene)).length === 0 && outsideName(spenderName);
  return ownWord ? `${ownWord} (${shorten(address.hash)})` : addressWords(address, scene);
}

function tokenName({ token, isAlias }: StoredGrant, scene: Scene): string {
  return isAlias ? `the contract saved as ${inQuotes(token)}` : addressWords(contractAddress(token), scene);
}

function stakeOf(limit: bigint, held: bigint, asset: Asset): Pick<Exposure, 'stake' | 'share'> {
  if (held === 0n) return { stake: 'You hold none now. It covers what you receive later.', share: 0 };
  if (limit >= held) return { stake: `At stake: all of your ${asset.words(held)}.`, share: 1 };
  const percent = Number((limit * 100n) / held);
  return { stake: `At stake: ${percent || 'under 1'}% of your ${asset.words(held)}.`, share: percent / 100 };
}

function allowance(grant: StoredGrant, state: GrantState | undefined, scene: Scene): Exposure {
  const asset = tokenAsset([grant.token], scene);
  const name = asset.unit ?? `the tokens of ${tokenName(grant, scene)}`;
  const figure = state && !state.isPermitOpen ? state.left : grant.amount;
  const limit = figure === undefined ? UNLIMITED : BigInt(figure);
  const isBoundless = limit >= UNLIMITED;
  const amount = grant.isAlias
    ? `${counted(limit, 'base unit')} of ${tokenName(grant, scene)}`
    : asset.words(limit);
  const what = isBoundless ? `an unlimited amount of ${name}` : `up to ${amount}`;
  return {
    power: `spend ${figure === undefined || limit === 0n ? name : what}`,
    isBoundless,
    ...(state?.held === undefined ? { share: 1 } : stakeOf(limit, BigInt(state.held), asset)),
  };
}

function items(grant: StoredGrant, state: GrantState | undefined, scene: Scene): Exposure {
  const collection = collectionWords(tokenAt([grant.token], scene)).trim() || tokenName(grant, scene);
  if (grant.kind === 'item') {
    const power = `take ${itemWords('NFT', grant.id ?? '')} of ${collection}`;
    return { power, share: SHARE_OF_AN_ITEM, isBoundless: false };
  }
  const held = state?.held === undefined ? undefined : BigInt(state.held);
  const stake =
    held === 0n
      ? 'You hold none now. It covers what you receive later.'
      : held && `At stake: your ${counted(held, 'item')}.`;
  return {
    power: `take every item you own in ${collection}`,
    stake: stake || undefined,
    share: held === 0n ? 0 : 1,
    isBoundless: true,
  };
}

/** What was signed is said in the past tense. Only what a node has confirmed is said in the present. */
export function grantWords(grant: StoredGrant, reading: GrantReading, scene: Scene): GrantWords {
  const { state } = reading;
  const { power, stake, share, isBoundless } = (grant.kind === 'allowance' ? allowance : items)(
    grant,
    state,
    scene,
  );
  const spender = spenderWords(grant, reading, scene);
  const isStranger = parseAddress(grant.spender).kind !== 'contract';
  const risk = 0.8 * share + 0.1 * Number(isBoundless) + 0.1 * Number(isStranger);
  if (!state) {
    const headline = grant.origin ? `You let ${spender} ${power}` : `Whether ${spender} may ${power}`;
    return { headline, risk };
  }
  if (state.isPermitOpen) return { headline: `A permit lets ${spender} ${power}`, stake, risk };
  if (state.left === '0') return { headline: capitalised(`${spender} can no longer ${power}`), risk: 0 };
  return { headline: capitalised(`${spender} may ${power}`), stake, risk };
}
