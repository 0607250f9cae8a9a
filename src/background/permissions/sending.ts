import { callKey, grantKey, isUnderWay, type Revocation, revocationOf } from '../../model/grants.ts';
import type { Delivery } from '../../model/permissions.ts';
import { errorMessage } from '../../text/error-message.ts';
import { ifPossible } from '../../wallet/stored/store.ts';
import { notifyPages } from '../notify-pages.ts';
import { storedBody } from '../queue/signable.ts';
import type { Entry } from '../queue/state.ts';
import { wallet } from '../wallet/the-wallet.ts';
import { loadSending, nodeFor } from './node.ts';
import { keepRefusal, storedGrant } from './stored.ts';

// Everything that sends passes through here, each time on the user's click. Nothing is sent again by itself, not even
// by a worker that was stopped halfway.

export const ALREADY_REVOKING =
  'A revocation of this is signed already, and a second would pay the fee twice.';

/** By hash, so that a row does not call one unsent while it is on its way. */
const leaving = new Set<string>();

export const isLeaving = ({ hash }: Revocation): boolean => leaving.has(hash);

export function send(chainName: string, text: string): Promise<Delivery> {
  return nodeFor(chainName).then(
    async (chain) => (await loadSending()).sendTransaction(chain, text),
    (error: unknown) => ({ status: 'unanswered', reason: errorMessage(error) }),
  );
}

/** Stores a revocation that has just been signed. This is the one step that keeps a call from being paid twice. */
export async function keepRevocation(key: string, entry: Entry, signature: string): Promise<void> {
  const { mergeCopies } = await import('../../casper/merge-copies.ts');
  const approval = { signer: entry.publicKey, signature: entry.publicKey.slice(0, 2) + signature };
  const { hash, text, expiresAt } = mergeCopies([await storedBody(entry)], approval);
  const time = Date.now();
  const revocation = { hash, text: JSON.stringify(JSON.parse(text)), time, expiresAt };
  await wallet.editGrants((grants) => {
    const grant = grants.find((each) => grantKey(each) === key);
    if (!grant)
      throw new Error('That permission is no longer listed. Cancel, and revoke it from the list again.');
    const present = revocationOf(grant, grants, time);
    if (isUnderWay(present, time) && present?.hash !== hash) throw new Error(ALREADY_REVOKING);
    return grants.map((each) => (callKey(each) === callKey(grant) ? { ...each, revocation } : each));
  });
}

export async function sendRevocation(key: string): Promise<Delivery> {
  const { grant, revocation } = await storedGrant(key);
  if (!revocation || !isUnderWay(revocation, Date.now()))
    throw new Error('No signed revocation of this is waiting to be sent.');
  leaving.add(revocation.hash);
  try {
    const delivery = await send(grant.chainName, revocation.text);
    await ifPossible(
      keepRefusal(revocation.hash, delivery.status === 'refused' ? delivery.reason : undefined),
    );
    return delivery;
  } finally {
    leaving.delete(revocation.hash);
    notifyPages();
  }
}
