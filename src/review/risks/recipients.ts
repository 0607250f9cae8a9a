import { accountHashOf } from '../../casper/keys.ts';
import { type Clue, cluesOf } from '../draft/clue.ts';
import type { Address } from '../scene/address.ts';
import type { Scene } from '../scene/scene.ts';
import { isPayer, isUsers, trustedWords } from '../words/names.ts';
import { findWrongKind } from './address-kind.ts';
import { findLookalike } from './lookalike.ts';
import { each, type Finding, type Rule } from './rule.ts';

/** The accounts of the system's key, and of the all-zero key on each curve. */
const KEYLESS = ['00', '01'.padEnd(66, '0'), '02'.padEnd(68, '0')].map(accountHashOf);

function isZero({ hash }: Address): boolean {
  return /^0+$/.test(hash) || KEYLESS.includes(hash);
}

/** Some contracts take an account as its bare hash. */
function isStranger(to: Address, scene: Scene): boolean {
  return !isUsers(to.text === to.hash ? { ...to, kind: 'account' } : to, scene);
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
    message:
      'The recipient is all zeros, or the account of such a key. Nobody has a key for it, so what is sent there is lost for good.',
    rows: lost.flatMap(({ rows }) => rows),
  };
}

/** It never says that nothing moves: a batch, another reading of the call or a program may still take something. */
function findSelfPayment(clues: Clue[], scene: Scene): Finding | undefined {
  const paysOthers = cluesOf(clues, 'payment').some(({ to }) => !isPayer(to, scene));
  return each('payment', ({ asset, to, from }) => {
    if (from === null || !isPayer(to, scene) || (from && !isPayer(from, scene))) return undefined;
    if (paysOthers) return 'One recipient is the account that pays. The request names another too.';
    const result =
      asset === 'cspr' ? 'The network fails such a transfer, and charges the fee.' : 'That may be a mistake.';
    return `The recipient is the account that pays. ${result}`;
  })(clues, scene);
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
        isStranger(to, scene) &&
        `You pay, but what you get for it goes to ${trustedWords(to, scene)}, which is not one of your accounts.`,
    ),
  },
  { id: 'wrong-address-kind', severity: 'warning', title: 'Wrong kind of address', check: findWrongKind },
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
    check: findSelfPayment,
  },
];
