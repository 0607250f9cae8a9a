import type { Answers, GrantNames } from '../../metadata/grants/index.ts';
import type { Ending } from '../../model/chain-facts.ts';
import {
  CLOCK_MARGIN_MS,
  type GrantState,
  grantKey,
  type Revocation,
  revocationOf,
  type StoredGrant,
  sendableUntil,
} from '../../model/grants.ts';
import type { ChainState } from '../../node/chain-state.ts';
import { errorMessage } from '../../text/error-message.ts';
import { ifPossible } from '../../wallet/stored/store.ts';
import { wallet } from '../wallet/the-wallet.ts';
import { loadGrants, loadSending } from './node.ts';

/** What a node has said of one grant. */
export interface Reading {
  state?: GrantState;
  /** Why there is no state. */
  problem?: string;
  /** The storage does not settle it or give its units, and the token's getters have yet to be asked. */
  needsGetters?: boolean;
  /** Whether the grant has been in force, where that was learned. */
  hasTakenEffect?: boolean;
  names?: GrantNames;
  /** Of its own record, or of another that the same call revokes. */
  revocation?: Revocation;
  /** Of that revocation. */
  ending?: Ending;
}

export const hasEnded = ({ state }: Reading): boolean => state?.left === '0' && !state.isPermitOpen;

/** `possible` where the token's getters could be asked and have not been. Else their answers, which may be none. */
export type Getters = 'possible' | Answers;

/** Whether it has ever been in force. `undefined` where nothing tells, as when the node has forgotten its transaction. */
async function tookEffect(grant: StoredGrant, chain: ChainState): Promise<boolean | undefined> {
  const ending = grant.transaction && (await (await loadSending()).readEnding(chain, grant.transaction));
  if (ending?.status === 'succeeded') return true;
  // A failure says nothing of the other transactions that granted it.
  return ending?.status === 'failed' && grant.replacedUntil === undefined ? false : grant.hasTakenEffect;
}

/** With no getter's answer, no entry means no grant only if it never took effect, or may not have on a standard token. */
async function stateOf(grant: StoredGrant, chain: ChainState, getters: Getters): Promise<Reading> {
  const { readGrant, stateAnswered, UnknownLayout } = await loadGrants();
  const canAsk = getters === 'possible';
  try {
    const state = await readGrant(
      grant,
      chain,
      Date.now(),
      canAsk ? undefined : stateAnswered(grant, getters),
    );
    if (!state.isUnrecorded) return { state, hasTakenEffect: state.left !== '0' || undefined };
    if (canAsk) throw new UnknownLayout();
    if (state.isPermitOpen) return { state };
    const hasTakenEffect = await tookEffect(grant, chain);
    const isInDoubt = hasTakenEffect ?? !state.isStandard;
    return { hasTakenEffect, ...(isInDoubt ? { problem: new UnknownLayout().message } : { state }) };
  } catch (error) {
    return { problem: errorMessage(error), needsGetters: canAsk && error instanceof UnknownLayout };
  }
}

async function namesOf(grant: StoredGrant, chain: ChainState, getters: Getters): Promise<GrantNames> {
  const { readGrantNames, withAnsweredNames } = await loadGrants();
  const { token, spender } = await readGrantNames(grant, chain);
  if (getters === 'possible' || token.status !== 'found') return { token, spender };
  return { token: { ...token, value: withAnsweredNames(token.value, getters) }, spender };
}

function lacksUnits({ kind }: StoredGrant, { token }: GrantNames): boolean {
  if (kind !== 'allowance' || token.status !== 'found') return false;
  return token.value.symbol === undefined || token.value.decimals === undefined;
}

const withPackage = (grant: StoredGrant, names: GrantNames | undefined): StoredGrant =>
  names?.token.status === 'found' ? { ...grant, packageHash: names.token.value.packageHash } : grant;

/** By the signed terms, whatever a node said before. `grants` is all that are stored. Never rejects. */
export async function read(
  grant: StoredGrant,
  grants: readonly StoredGrant[],
  node: Promise<ChainState>,
  getters: Getters,
): Promise<Reading> {
  try {
    const [chain, { readEnding }] = await Promise.all([node, loadSending()]);
    const [found, names] = await Promise.all([
      stateOf(grant, chain, getters),
      namesOf(grant, chain, getters),
    ]);
    const revocation = revocationOf(withPackage(grant, names), grants, Date.now());
    const ending =
      revocation &&
      (await readEnding(chain, { hash: revocation.hash, format: 'TransactionV1' }).catch(() => undefined));
    const needsUnits = getters === 'possible' && !hasEnded(found) && lacksUnits(grant, names);
    return { ...found, needsGetters: found.needsGetters || needsUnits, names, revocation, ending };
  } catch (error) {
    return { problem: errorMessage(error) };
  }
}

/** The node's latest word stands, unless it is that it does not have the transaction. */
function withEnding(revocation: Revocation, ending: Ending | undefined): Revocation {
  if (!ending || ending.status === 'not-seen') return revocation;
  return {
    ...revocation,
    refusal: undefined,
    failure:
      ending.status === 'failed'
        ? `It ran and failed, which cost its fee. The node said “${ending.error}”.`
        : undefined,
    hasRun: ending.status === 'succeeded' || undefined,
  };
}

/** Whether nothing that was signed can still change it, but for a permit that is known to be open. */
export function isFinal(grant: StoredGrant, now: number): boolean {
  const deadline = grant.permit?.until ?? Infinity;
  return now > Math.max(sendableUntil(grant), deadline < now ? deadline : 0) + CLOCK_MARGIN_MS;
}

/** The grant with the claims of a reading in place of the last one's. */
export function updated(grant: StoredGrant, reading: Reading): StoredGrant {
  const { state, names, revocation, ending, hasTakenEffect = grant.hasTakenEffect } = reading;
  const next = {
    ...withPackage(grant, names),
    hasTakenEffect: hasTakenEffect || undefined,
    revocation: revocation ? withEnding(revocation, ending) : grant.revocation,
  };
  if (!state) return next;
  return {
    ...next,
    isPermitClosed: (grant.permit && !state.isPermitOpen) || undefined,
    isEnded: (hasEnded(reading) && isFinal(grant, Date.now())) || undefined,
  };
}

/** A grant that has changed since it was read is left as it is. One that was only typed in goes once it has ended. */
export function keepUpdates(updates: { before: StoredGrant; after: StoredGrant }[]): Promise<void> {
  const byKey = new Map(updates.map((update) => [grantKey(update.before), update]));
  return ifPossible(
    wallet.editGrants((grants) =>
      grants.flatMap((grant) => {
        const update = byKey.get(grantKey(grant));
        if (!update || JSON.stringify(update.before) !== JSON.stringify(grant)) return grant;
        return update.after.isEnded && !grant.origin && !grant.revocation ? [] : update.after;
      }),
    ),
  );
}
