import type { Address } from '../address.ts';
import { type Clue, cluesOf } from '../clue.ts';
import { isPayer, isUsers, trustedWords } from '../names.ts';
import { findLookalike } from './lookalike.ts';
import { each, type Finding, type Rule } from './rule.ts';

/** The key `00` is the system's. */
function isZero({ hash, publicKey }: Address): boolean {
  return /^0+$/.test(hash) || (publicKey !== undefined && /^0[0-2]0*$/.test(publicKey));
}

function findUnspendable(clues: Clue[]): Finding | undefined {
  const gifts = [
    ...cluesOf(clues, 'payment'),
    ...cluesOf(clues, 'proceeds'),
    ...cluesOf(clues, 'bid-handover'),
  ];
  const lost = gifts.filter(({ to }) => isZero(to));
  if (lost.length === 0) return undefined;
  return {
    message: 'The recipient is all zeros. Nobody has a key for it, so what is sent there is lost for good.',
    rows: lost.flatMap(({ rows }) => rows),
  };
}

/** Doubts about where something goes. */
export const RECIPIENT_RULES: Rule[] = [
  { id: 'lookalike-recipient', severity: 'danger', title: 'Lookalike address', check: findLookalike },
  { id: 'unspendable-recipient', severity: 'danger', title: 'Sent to nobody', check: findUnspendable },
  {
    id: 'proceeds-elsewhere',
    severity: 'danger',
    title: 'Someone else gets the proceeds',
    check: each(
      'proceeds',
      ({ to }, scene) =>
        !isUsers(to, scene) &&
        `You pay, but what you get for it goes to ${trustedWords(to, scene)}, which is not one of your accounts.`,
    ),
  },
  {
    id: 'token-to-contract',
    severity: 'warning',
    title: 'Sent to the token itself',
    check: each(
      'payment',
      ({ asset, to }, { contractHashes }) =>
        asset === 'token' &&
        contractHashes.includes(to.hash) &&
        'The recipient is the token’s own contract. What is sent there usually cannot be recovered.',
    ),
  },
  {
    id: 'to-self',
    severity: 'info',
    title: 'Sent to the same account',
    check: each('payment', ({ asset, to, from }, scene) => {
      if (from === null || !isPayer(to, scene) || (from && !isPayer(from, scene))) return undefined;
      const result =
        asset === 'cspr' ? 'The network fails such a transfer, and charges the fee.' : 'Nothing would move.';
      return `The recipient is the account that pays. ${result}`;
    }),
  },
];
