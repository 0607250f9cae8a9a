import { quoted } from '../text/visible.ts';
import { LEAST_VERSION } from './limits.ts';

const ADVICE = {
  'no-webhid':
    'This browser cannot reach a Ledger, because it has no WebHID. Use Plainsign in Chrome or Edge.',
  'not-found': 'No Ledger was found. Plug it in, unlock it, and try again.',
  'in-use':
    'The Ledger could not be opened. Close Ledger Live and any other wallet that uses it, and try again.',
  silent:
    'The Ledger does not answer. If it still shows an earlier request, reject that. Otherwise plug it in again.',
  unplugged: 'The Ledger was unplugged, or it switched apps. Plug it in, open the Casper app, and try again.',
  locked: 'The Ledger is locked. Enter its PIN, and try again.',
  'wrong-app': 'Open the Casper app on the Ledger, and try again.',
  'old-app': `Update the Casper app to ${LEAST_VERSION.join('.')} or later in Ledger Live, and try again.`,
  'wrong-device':
    'This Ledger does not hold that account. Plug in the one that does, with the same passphrase if you use one.',
  rejected: 'It was rejected on the Ledger. If you did not reject it, unlock the Ledger and try again.',
  'blind-signing':
    'The Ledger cannot show what this program does. To sign it, turn on blind signing in the Casper app’s settings, and try again.',
  'too-large':
    'The Casper app cannot take this request: it is too large, or holds a program that the app cannot read. Ask for a smaller one, or use an account that is not on a Ledger.',
  unreadable:
    'The Casper app cannot read this request. Update the app, or use an account that is not on a Ledger.',
  other: 'The Ledger gave an answer that Plainsign does not know. Reopen the Casper app, and try again.',
};

export type LedgerProblem = keyof typeof ADVICE;

/** Its message says what to do. */
export class LedgerFailure extends Error {
  readonly problem: LedgerProblem;

  constructor(problem: LedgerProblem, detail?: string) {
    super(detail ? `${ADVICE[problem]} ${detail}` : ADVICE[problem]);
    this.problem = problem;
  }
}

const BY_STATUS: ReadonlyMap<number, LedgerProblem> = new Map([
  [0x6986, 'rejected'],
  [0x5515, 'locked'],
  [0x6e00, 'wrong-app'],
  [0x6e01, 'wrong-app'],
  [0x6d02, 'wrong-app'],
  [0x6d00, 'old-app'],
  [0x6400, 'too-large'],
  [0x6983, 'too-large'],
  [0x6984, 'unreadable'],
]);

/** `data` is what came before the status word: the app's own reason, if it gives one. */
export function failureOf(status: number, data: Uint8Array): LedgerFailure {
  const text = new TextDecoder().decode(data).replace(/\0+$/, '');
  if (text === 'Blind sign required') return new LedgerFailure('blind-signing');
  const problem = BY_STATUS.get(status);
  if (!problem)
    return new LedgerFailure('other', `Its code was ${status.toString(16).toUpperCase().padStart(4, '0')}.`);
  const hasReason = text !== '' && (problem === 'unreadable' || problem === 'too-large');
  return new LedgerFailure(problem, hasReason ? `It says ${quoted(text)}.` : undefined);
}
