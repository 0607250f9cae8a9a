import type { LedgerTask } from '../../model/ledger.ts';
import type { UnlockedWallet } from '../../model/wallet.ts';
import { isOnLedger } from '../pages/permissions.ts';
import { storedSignable } from '../queue/signable.ts';
import type { Entry } from '../queue/state.ts';
import { knownState, wallet } from '../wallet/the-wallet.ts';

// The window talks to the device, since the worker may stop while the user reads it. The worker says what to send,
// and trusts nothing that comes back.

const loadLedger = (): Promise<typeof import('../../ledger/index.ts')> => import('../../ledger/index.ts');

export async function ledgerTask(entry: Entry): Promise<LedgerTask> {
  const { publicKey } = entry;
  const state = await knownState();
  if (state.status !== 'unlocked') throw new Error('The wallet is locked.');
  const index = state.accounts.find((account) => account.publicKey === publicKey)?.ledgerIndex;
  const [{ request }, ledger] = await Promise.all([storedSignable(entry), loadLedger()]);
  if (index === undefined || request.kind === 'typed-data')
    throw new Error('This request is not for a Ledger.');
  const prepared =
    request.kind === 'message'
      ? ledger.messageForLedger(request.text)
      : ledger.transactionForLedger(request.transaction, state.settings.networks);
  return { key: { index, publicKey }, ...prepared };
}

/** The account's signature of the stored request: made here, or made by its Ledger and verified here. */
export async function signatureFor(entry: Entry, state: UnlockedWallet, fromLedger = ''): Promise<string> {
  const { bytesToSign } = await storedSignable(entry);
  if (!isOnLedger(state, entry.publicKey)) return wallet.sign(entry.publicKey, bytesToSign);
  const signature = (await loadLedger()).verifiedSignature(entry.publicKey, bytesToSign, fromLedger);
  if (signature) return signature;
  throw new Error(
    'The Ledger’s signature is not this account’s signature of this request, so it was thrown away. Reopen the Casper app, and try again.',
  );
}
