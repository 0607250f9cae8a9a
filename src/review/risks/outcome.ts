import { shorten } from '../../text/shorten.ts';
import { visible } from '../../text/visible.ts';
import { CSPR, tokenAsset } from '../calls/assets.ts';
import { itemWords } from '../calls/items.ts';
import { type Clue, cluesOf, type Outlay } from '../draft/clue.ts';
import { assetWords } from '../outcome/asset-changes.ts';
import { missingReturn, strayLoss } from '../outcome/delivery.ts';
import { handoverWords } from '../outcome/handovers.ts';
import { reasonWords } from '../outcome/index.ts';
import { type AssetChange, lossesBeyond, lossesIn } from '../outcome/losses.ts';
import { type JudgedLosses, judgeOpenLosses } from '../outcome/open-losses.ts';
import { hashesOf, itemsOf, partyAddress } from '../outcome/parties.ts';
import type { Scene } from '../scene/scene.ts';
import { trustedWords } from '../words/names.ts';
import { listed } from '../words/wording.ts';
import { findRefusal } from './network.ts';
import { each, type Finding, type Rule } from './rule.ts';

const MAX_NAMED = 3;

function fewOf<Item>(items: Item[], wordsOf: (item: Item) => string): string {
  const words = items.slice(0, MAX_NAMED).map(wordsOf);
  return listed(items.length > MAX_NAMED ? [...words, 'more'] : words);
}

function lossWords(losses: AssetChange[], scene: Scene): string {
  return fewOf(losses, (loss) => assetWords(loss, scene));
}

/** Burning from the main purse destroys the stated payment with it, as the `burn` risk says. */
function burntPayment(clues: Clue[]): Outlay[] {
  if (!cluesOf(clues, 'burn').some(({ what }) => what === 'CSPR')) return [];
  return cluesOf(clues, 'fee').map(({ motes }) => ({ asset: 'cspr', amount: motes }));
}

function judgeLosses(clues: Clue[], scene: Scene): JudgedLosses | undefined {
  const { outcome } = scene.context;
  const [sentence] = cluesOf(clues, 'transaction');
  if (!outcome || !sentence) return undefined;
  const outlays = [...(sentence.outlays ?? []), ...burntPayment(clues)];
  if (sentence.openEnd) return judgeOpenLosses(sentence.openEnd, outlays, outcome, scene);
  return { beyond: lossesBeyond(outlays, outcome.changes, scene), unasked: [], large: [] };
}

function findUnexpectedLoss(clues: Clue[], scene: Scene): Finding | undefined {
  const { beyond = [], unasked = [] } = judgeLosses(clues, scene) ?? {};
  const losses = [...beyond, ...unasked];
  if (losses.length === 0) return undefined;
  const when =
    scene.context.outcome?.status === 'succeeds'
      ? 'In a dry run this takes'
      : 'Before its dry run stopped, this took';
  const why = beyond.length > 0 ? 'That is not what the request says.' : 'It gives nothing back.';
  return { message: `${when} ${lossWords(losses, scene)} from the account. ${why}` };
}

function shareWords(loss: AssetChange, scene: Scene): string {
  if (loss.kind === 'nft' || (loss.kind === 'token' && loss.id !== undefined)) return assetWords(loss, scene);
  const share = loss.amount === `-${loss.held}` ? 'all' : 'nearly all';
  if (loss.kind === 'cspr') return `${share} of ${loss.purse === undefined ? 'your CSPR' : 'a saved purse'}`;
  const { unit, hash = '' } = tokenAsset(hashesOf(loss, scene), scene);
  return `${share} of your ${unit ?? `token ${shorten(hash)}`}`;
}

function findLargeLoss(clues: Clue[], scene: Scene): Finding | undefined {
  const { large = [] } = judgeLosses(clues, scene) ?? {};
  if (large.length === 0) return undefined;
  return {
    message: `This takes ${fewOf(large, (loss) => shareWords(loss, scene))}. Be sure that you mean it to.`,
  };
}

function findStrayLoss(clues: Clue[], scene: Scene): Finding | undefined {
  const stray = strayLoss(clues, scene);
  if (!stray) return undefined;
  const { loss, reached, strangers } = stray;
  const takers = fewOf(strangers, (party) => trustedWords(partyAddress(party), scene));
  const lost = assetWords(loss, scene);
  return {
    title: 'Goes to someone else',
    message:
      reached === 0n || loss.kind === 'nft'
        ? `In a dry run this sends ${lost} to ${takers}. That is not the recipient that the request names.`
        : `In a dry run the recipient gets at most ${assetWords({ ...loss, amount: String(reached) }, scene)} of the ${lost}. The rest goes to ${takers}.`,
  };
}

function returnWords(gain: Outlay, got: bigint, scene: Scene): string {
  if (gain.asset === 'nft') return `does not give ${itemWords('NFT', gain.id)}`;
  const hash = gain.asset === 'token' && (gain.contract ?? scene.contractHashes[0]);
  const { words } = hash ? tokenAsset([hash], scene) : CSPR;
  if (got > 0n) return `gives only ${words(got)} of the ${words(gain.amount)}`;
  return gain.amount > 1n ? `gives none of the ${words(gain.amount)}` : 'gives none of the return';
}

function findMissingReturn(clues: Clue[], scene: Scene): Finding | undefined {
  const missing = missingReturn(clues, scene);
  if (!missing) return undefined;
  const { losses, gain, got } = missing;
  return {
    title: 'Gives less than it says',
    message: `In a dry run this takes ${lossWords(losses, scene)} from the account, and ${returnWords(gain, got, scene)} that the request names.`,
  };
}

const findHiddenGrant = each('hidden-grant', ({ grant }, scene) => {
  const who = grant.spender && trustedWords(partyAddress(grant.spender), scene);
  const what =
    grant.kind === 'allowance'
      ? `up to ${tokenAsset(hashesOf(grant, scene), scene).words(BigInt(grant.amount))}`
      : itemsOf(grant, scene, 'NFT', grant.id);
  return {
    title: 'Allows more than it says',
    message: `In a dry run this lets ${who} take ${what} at any later time. The request does not say so.`,
  };
});

const findDefeat = each(
  'defeated',
  ({ reason }) =>
    `${visible(reason)} Code can do that on purpose, to hide a theft. It could take everything in the account.`,
);

const DEPARTURES = [findUnexpectedLoss, findStrayLoss, findMissingReturn, findHiddenGrant];

/** What a dry run found. None of these can take another risk away. */
export const OUTCOME_RULES: Rule[] = [
  {
    id: 'unexpected-loss',
    severity: 'danger',
    title: 'Takes more than it says',
    check: (clues, scene) => DEPARTURES.map((find) => find(clues, scene)).find(Boolean),
  },
  {
    id: 'hidden-handover',
    severity: 'danger',
    title: 'Gives up control of a contract',
    check: each('hidden-handover', ({ handover }, scene) => {
      const what = handoverWords(handover, (party) => trustedWords(partyAddress(party), scene));
      return `In a dry run ${what}. The request does not say so.`;
    }),
  },
  {
    id: 'defeats-dry-run',
    severity: 'danger',
    title: 'Cannot be tried first',
    // Payment code is a danger of its own, for the same reason.
    check: (clues, scene) =>
      cluesOf(clues, 'custom-payment').length > 0 ? undefined : findDefeat(clues, scene),
  },
  { id: 'large-loss', severity: 'warning', title: 'Takes a lot', check: findLargeLoss },
  {
    id: 'outcome-varies',
    severity: 'warning',
    title: 'Could cost more later',
    check(clues, scene): Finding | undefined {
      const later = scene.context.outcome?.atExpiry;
      if (!later || later.isNoWorse || cluesOf(clues, 'transaction').length === 0) return undefined;
      const losses = lossesIn(later.changes);
      const then = losses.length > 0 ? ` Then it takes ${lossWords(losses, scene)}.` : '';
      return {
        message: `Sent just before it expires, this leaves the account worse off than sent now.${then}`,
      };
    },
  },
  {
    id: 'would-fail',
    severity: 'warning',
    title: 'It would fail',
    check(clues, scene): Finding | undefined {
      const { outcome } = scene.context;
      if (outcome?.status !== 'fails' || cluesOf(clues, 'transaction').length === 0) return undefined;
      const reason = reasonWords(outcome) ?? 'It fails in a dry run.';
      // With no cost, a node would not take it at all, which `would-be-refused` may have said already.
      if (outcome.cost === undefined)
        return findRefusal(clues, scene)
          ? undefined
          : { message: `${reason} The network would refuse it as it is.` };
      const fee = outcome.cost !== '0' ? 'You would still pay the fee, and it' : 'It';
      return { message: `${reason} ${fee} could yet succeed if the chain changes.` };
    },
  },
];
