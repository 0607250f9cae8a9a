import { found } from '../scene/context.ts';
import { trustedWords } from '../words/names.ts';
import { capitalised } from '../words/wording.ts';
import { each, type Rule } from './rule.ts';

/** Requests that give code or another key power over the account. */
export const CONTROL_RULES: Rule[] = [
  {
    id: 'account-takeover',
    severity: 'danger',
    title: 'Control of the account',
    check: each(
      'key-change',
      () =>
        'This can change which keys control the account. You could be locked out for good, and lose everything in it.',
    ),
  },
  {
    id: 'runs-as-account',
    severity: 'danger',
    title: 'Runs as your account',
    check: each(
      'contract',
      (_, { context, entryPoint }) =>
        entryPoint !== undefined &&
        found(context.facts?.contract)?.value.entryPoint?.runsAs === 'account' &&
        'This call runs the contract’s code as the account itself. Whatever it is named, it could change the account’s keys and take everything in it.',
    ),
  },
  {
    id: 'unreadable-wasm',
    severity: 'danger',
    title: 'Unreadable program',
    check: each(
      'unreadable-code',
      ({ problem }) =>
        `Plainsign cannot tell what this program is able to do, because ${problem}. It could take everything in the account.`,
    ),
  },
  {
    id: 'custom-payment',
    severity: 'danger',
    title: 'A program pays the fee',
    check: each(
      'custom-payment',
      () =>
        'The fee is not paid in the usual way: a program runs as the account to pay it. It could take far more than a fee.',
    ),
  },
  {
    id: 'bid-handover',
    severity: 'danger',
    title: 'Validator changes hands',
    check: each(
      'bid-handover',
      ({ to }, scene) =>
        `${capitalised(trustedWords(to, scene))} would own the validator’s whole stake and take over its delegators. Only the new owner could give it back.`,
    ),
  },
  {
    id: 'contract-handover',
    severity: 'warning',
    title: 'Control of a contract',
    check: each(
      'role-call',
      () => 'This changes who owns, administers or may mint in the contract. You may not be able to undo it.',
    ),
  },
  {
    id: 'wasm',
    severity: 'warning',
    title: 'Runs a program',
    check: each('session-code', ({ knownAs }) =>
      knownAs
        ? {
            message: `This runs ${knownAs}, which Plainsign knows by its hash. It makes the call that is shown.`,
            milder: { severity: 'info', title: 'Runs a known program' },
          }
        : 'This program acts as the account, and may do anything that it is able to. Sign only if you trust where it came from.',
    ),
  },
];
