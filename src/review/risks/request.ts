import { inQuotes } from '../../text/in-quotes.ts';
import type { Clue } from '../draft/clue.ts';
import { networkOf, type ReviewContext } from '../scene/context.ts';
import { shortAddress } from '../words/names.ts';
import { capitalised } from '../words/wording.ts';
import { each, type Rule } from './rule.ts';

const CLOCK_DRIFT = 5_000;

/** The first moment at which a start no longer lies ahead, or an end has passed. */
function turningPoint({ kind, at }: Clue & { kind: 'starts' | 'ends' }): number {
  return kind === 'starts' ? at - CLOCK_DRIFT : at + CLOCK_DRIFT + 1;
}

export function nextTurningPoint(clues: Clue[], now: number): number | undefined {
  const ahead = clues
    .filter((clue) => 'at' in clue)
    .map(turningPoint)
    .filter((at) => at > now && Number.isSafeInteger(at));
  return ahead.length > 0 ? Math.min(...ahead) : undefined;
}

function networkWords(chainName: string, context: ReviewContext): string {
  return inQuotes(networkOf(chainName, context)?.label ?? chainName);
}

/** Faults in the request itself. */
export const REQUEST_RULES: Rule[] = [
  {
    id: 'expired',
    severity: 'warning',
    title: 'Expired',
    check: each(
      'ends',
      (clue, { context }) =>
        context.now >= turningPoint(clue) &&
        'By this computer’s clock the request has expired, so it is likely to be refused. Ask for a new one.',
    ),
  },
  {
    id: 'future-dated',
    severity: 'warning',
    title: 'Dated in the future',
    check: each(
      'starts',
      (clue, { context }) =>
        context.now < turningPoint(clue) &&
        'By this computer’s clock the request is not valid yet. Whoever holds it could use it later, when you no longer expect it.',
    ),
  },
  {
    id: 'unknown-network',
    severity: 'warning',
    title: 'Unknown network',
    check: each(
      'network',
      ({ chainName }, { context }) =>
        !networkOf(chainName, context) &&
        `The request is for ${inQuotes(chainName)}, which is not one of your networks.`,
    ),
  },
  {
    id: 'network-mismatch',
    severity: 'warning',
    title: 'Another network',
    check: each('network', ({ chainName }, { context }) => {
      const { selectedChain = chainName } = context;
      if (selectedChain === chainName || !networkOf(chainName, context)) return undefined;
      const stakes = chainName === 'casper' ? ' It uses real funds.' : '';
      return `The request is for ${networkWords(chainName, context)}, but your wallet is set to ${networkWords(selectedChain, context)}.${stakes}`;
    }),
  },
  {
    id: 'missing-argument',
    severity: 'warning',
    title: 'Incomplete request',
    check: each(
      'missing',
      ({ problem }) => `${capitalised(problem)}. The request is likely to fail, and may still cost the fee.`,
    ),
  },
  {
    id: 'duplicate-argument',
    severity: 'warning',
    title: 'Repeated detail',
    check: each(
      'duplicate',
      ({ name }) =>
        `${inQuotes(name)} is given more than once. Only the first counts: a later one may be there to mislead you.`,
    ),
  },
  {
    id: 'undecodable-argument',
    severity: 'warning',
    title: 'Unreadable detail',
    check: each(
      'undecodable',
      ({ problem }) => `${problem}. You would be signing a value that you cannot check.`,
    ),
  },
  {
    id: 'hidden-characters',
    severity: 'warning',
    title: 'Hidden characters',
    check: each(
      'hidden-text',
      () =>
        'The request has characters that are invisible or reorder text, so elsewhere it may read differently. They are spelt out here as codes in ⟨angle brackets⟩.',
    ),
  },
  {
    id: 'opaque-message',
    severity: 'warning',
    title: 'A code, not words',
    check: each(
      'opaque-message',
      () =>
        'This message does not say what it stands for. Some sites take a signature of such a code as your approval of a payment or an order.',
    ),
  },
  {
    id: 'invalid-approval',
    severity: 'warning',
    title: 'False signature',
    check: each(
      'invalid-approval',
      ({ account }) =>
        `The signature said to be from ${shortAddress(account)} is not valid for this request. Do not take it as their agreement.`,
    ),
  },
  {
    id: 'other-account',
    severity: 'info',
    title: 'For another account',
    check: each(
      'acts-for',
      ({ account, isSignIn }, { signer }) =>
        signer &&
        signer.hash !== account.hash &&
        (isSignIn
          ? `The message signs in ${shortAddress(account)}, which is not the account that would sign it.`
          : `You are signing on behalf of ${shortAddress(account)}: the request acts on that account and uses its funds.`),
    ),
  },
];
