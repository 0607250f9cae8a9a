import { DEFAULT_SETTINGS } from '../model/defaults.ts';
import type { DerivedKey, Secret } from '../model/wallet.ts';
import { addAccount, editAccount, findAccount, withActiveKey } from './accounts.ts';
import { WalletError } from './error.ts';
import { loadKeys } from './load-keys.ts';
import type { Contents } from './stored/contents.ts';
import { newHistoryKey } from './stored/history.ts';

// How a phrase, a key or a Ledger becomes accounts.

/** A key that was imported before is marked as the phrase's. One that is on a Ledger stays there. */
async function addDerived(contents: Contents, phraseIndex: number, name?: string): Promise<Contents> {
  if (!contents.phrase) throw new WalletError('This wallet has no recovery phrase to derive accounts from.');
  const key = await (await loadKeys()).deriveKeyPair(contents.phrase, phraseIndex);
  const present = findAccount(contents, key.publicKey);
  if (!present) return addAccount(contents, { ...key, phraseIndex }, name);
  return 'secret' in present ? editAccount(contents, key.publicKey, { phraseIndex }) : contents;
}

/** Takes the lowest free index, so that an account which was removed can be had again. */
export async function deriveAccount(contents: Contents, name?: string): Promise<Contents> {
  const used = new Set(contents.accounts.map((account) => 'secret' in account && account.phraseIndex));
  let next = contents;
  for (let index = 0; next.accounts.length === contents.accounts.length; index++) {
    if (!used.has(index)) next = await addDerived(next, index, name);
  }
  return next;
}

/** Keys that the wallet has are passed over, so that the same list can be sent twice. */
function addLedgerKeys(contents: Contents, keys: DerivedKey[]): Contents {
  let next = contents;
  for (const { publicKey, index } of keys) {
    if (!publicKey.startsWith('02')) throw new WalletError('A Ledger has secp256k1 accounts only.');
    if (!findAccount(next, publicKey)) next = addAccount(next, { publicKey, ledgerIndex: index });
  }
  return next;
}

export async function addSecret(contents: Contents, secret: Secret, name?: string): Promise<Contents> {
  if (secret.kind === 'ledger') return addLedgerKeys(contents, secret.keys);
  const { readKey, readPhrase } = await loadKeys();
  if (secret.kind === 'key') return addAccount(contents, await readKey(secret.text, secret.curve), name);
  if (contents.phrase) throw new WalletError('This wallet already has a recovery phrase.');
  let next: Contents = { ...contents, phrase: readPhrase(secret.phrase) };
  if (!secret.indexes) return deriveAccount(next, name);
  for (const index of secret.indexes.toSorted((a, b) => a - b)) next = await addDerived(next, index);
  return next;
}

export async function firstContents(secret: Secret): Promise<Contents> {
  const lists = { accounts: [], sites: [], blockedSites: [], addressNames: [], trusted: [] };
  const blank = { ...lists, activeKey: '', settings: DEFAULT_SETTINGS, historyKey: newHistoryKey() };
  return withActiveKey(await addSecret(blank, secret));
}
