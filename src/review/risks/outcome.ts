import { type Clue, cluesOf, type Outlay } from '../clue.ts';
import { assetWords } from '../outcome/asset-changes.ts';
import { reasonWords } from '../outcome/index.ts';
import { type AssetChange, drains, lossesBeyond, lossesIn } from '../outcome/losses.ts';
import type { Scene } from '../scene.ts';
import { listed } from '../wording.ts';
import type { Finding, Rule } from './rule.ts';

const MAX_LOSSES_NAMED = 3;

function lossWords(losses: AssetChange[], scene: Scene): string {
  const words = losses.slice(0, MAX_LOSSES_NAMED).map((loss) => assetWords(loss, scene));
  return listed(losses.length > MAX_LOSSES_NAMED ? [...words, 'more'] : words);
}

/** Burning from the main purse destroys the stated payment with it, as the `burn` risk says. */
function burntPayment(clues: Clue[]): Outlay[] {
  if (!cluesOf(clues, 'burn').some(({ what }) => what === 'CSPR')) return [];
  return cluesOf(clues, 'fee').map(({ motes }) => ({ asset: 'cspr', amount: motes }));
}

function findUnexpectedLoss(clues: Clue[], scene: Scene): Finding | undefined {
  const { outcome } = scene.context;
  const [sentence] = cluesOf(clues, 'transaction');
  if (!outcome || !sentence) return undefined;
  const { outlays } = sentence;
  const losses = outlays
    ? lossesBeyond([...outlays, ...burntPayment(clues)], outcome.changes, scene)
    : drains(outcome.changes);
  if (losses.length === 0) return undefined;
  const when =
    outcome.status === 'succeeds' ? 'In a dry run this takes' : 'Before its dry run stopped, this took';
  const why = outlays ? 'That is not what the request says.' : 'It gives nothing back.';
  return { message: `${when} ${lossWords(losses, scene)} from the account. ${why}` };
}

/** What a dry run found. None of these can take another risk away. */
export const OUTCOME_RULES: Rule[] = [
  { id: 'unexpected-loss', severity: 'danger', title: 'Takes more than it says', check: findUnexpectedLoss },
  {
    id: 'outcome-varies',
    severity: 'warning',
    title: 'Could cost more later',
    check(clues, scene): Finding | undefined {
      const later = scene.context.outcome?.atExpiry?.changes;
      if (!later || cluesOf(clues, 'transaction').length === 0) return undefined;
      const losses = lossesIn(later);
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
    check(clues, { context: { outcome } }): Finding | undefined {
      if (outcome?.status !== 'fails' || cluesOf(clues, 'transaction').length === 0) return undefined;
      const fee = outcome.cost && outcome.cost !== '0' ? 'You would still pay the fee, and it' : 'It';
      return {
        message: `${reasonWords(outcome) ?? 'It fails in a dry run.'} ${fee} could yet succeed if the chain changes.`,
      };
    },
  },
];
