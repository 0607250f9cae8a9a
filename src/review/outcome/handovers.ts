import type { OutcomeChange, OutcomeParty } from '../../model/outcome.ts';
import { argumentsDigest } from '../../model/role-calls.ts';
import { inQuotes } from '../../text/in-quotes.ts';
import { shorten } from '../../text/shorten.ts';
import type { Handover } from '../draft/clue.ts';
import type { Draft } from '../draft/draft.ts';
import { isInToken } from './losses.ts';

/** A clause, starting in lower case. */
export function handoverWords(handover: Handover, wordsFor: (party: OutcomeParty) => string): string {
  if (handover.kind === 'package-edit') {
    const what = handover.action === 'disabled' ? 'a version is disabled' : 'a user group gains a member';
    return `${what} in your package ${shorten(handover.hash)}`;
  }
  if (handover.kind === 'role-change') {
    const [first, ...others] = handover.named;
    const naming = first ? `, naming ${wordsFor(first)}${others.length > 0 ? ' and others' : ''}` : '';
    return `the call ${inQuotes(handover.entryPoint)} changes who controls ${wordsFor({ kind: 'contract', hash: handover.package })}${naming}`;
  }
  const key = `the key that upgrades your contract, saved as ${inQuotes(handover.name)}`;
  if (handover.action === 'lost') return `the account loses ${key}`;
  return handover.holder
    ? `${wordsFor({ kind: 'contract', hash: handover.holder })} gets ${key}`
    : `others get ${key}`;
}

function isStated(handover: Handover, { statedCall, scene }: Draft): boolean {
  if (handover.kind !== 'role-change' || statedCall?.entryPoint.name !== handover.entryPoint) return false;
  return (
    isInToken(undefined, handover, scene) && handover.argumentsDigest === argumentsDigest(statedCall.args)
  );
}

export function hiddenHandovers(changes: OutcomeChange[], draft: Draft): Handover[] {
  return changes
    .filter(
      (change) =>
        change.kind === 'access-key' || change.kind === 'package-edit' || change.kind === 'role-change',
    )
    .filter((handover) => !isStated(handover, draft));
}
