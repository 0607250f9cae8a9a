import { bytesToHex, randomBytes } from '@noble/hashes/utils.js';
import { accountHashOf } from '../casper/keys.ts';
import { DEFAULT_SETTINGS } from '../model/defaults.ts';
import type { Account, Secret } from '../model/wallet.ts';
import { WalletError } from './error.ts';
import type { KeyPair } from './keys/key-pair.ts';
import { loadKeys } from './load-keys.ts';
import { checkName } from './names.ts';
import type { Contents, StoredAccount } from './stored/contents.ts';

// Each edit returns new contents, and throws before anything is stored.

export function describeAccount({ publicKey, name, curve, phraseIndex }: StoredAccount): Account {
  const source = phraseIndex === undefined ? 'imported' : 'phrase';
  return { publicKey, accountHash: accountHashOf(publicKey), name, curve, source };
}

export function findAccount(contents: Contents, publicKey: string): StoredAccount | undefined {
  return contents.accounts.find((account) => account.publicKey === publicKey.toLowerCase());
}

export function accountOf(contents: Contents, publicKey: string): StoredAccount {
  const account = findAccount(contents, publicKey);
  if (!account) throw new WalletError('That account is not in this wallet.');
  return account;
}

export function isNameTaken({ accounts }: Contents, name: string): boolean {
  return accounts.some((account) => account.name.toLowerCase() === name.toLowerCase());
}

/** Names are distinct, because the signing screen tells accounts apart by them. */
function freeName(contents: Contents, wanted: string): string {
  const name = checkName(wanted);
  if (isNameTaken(contents, name)) throw new WalletError(`Another account is already named "${name}".`);
  return name;
}

function defaultName(contents: Contents): string {
  let number = contents.accounts.length + 1;
  while (isNameTaken(contents, `Account ${number}`)) number += 1;
  return `Account ${number}`;
}

export function addAccount(
  contents: Contents,
  key: KeyPair & { phraseIndex?: number },
  name?: string,
): Contents {
  const present = findAccount(contents, key.publicKey);
  if (present) throw new WalletError(`Already imported: this key is "${present.name}".`);
  const account = { ...key, name: name?.trim() ? freeName(contents, name) : defaultName(contents) };
  return { ...contents, accounts: [...contents.accounts, account] };
}

export function editAccount(contents: Contents, publicKey: string, edit: Partial<StoredAccount>): Contents {
  const edited = accountOf(contents, publicKey);
  const accounts = contents.accounts.map((account) =>
    account === edited ? { ...account, ...edit } : account,
  );
  return { ...contents, accounts };
}

/** Takes the lowest free index, so that an account which was removed can be had again. */
export async function deriveAccount(contents: Contents, name?: string): Promise<Contents> {
  if (!contents.phrase) throw new WalletError('This wallet has no recovery phrase to derive accounts from.');
  const used = new Set(contents.accounts.map((account) => account.phraseIndex));
  let phraseIndex = 0;
  while (used.has(phraseIndex)) phraseIndex += 1;
  const { deriveKeyPair } = await loadKeys();
  const key = await deriveKeyPair(contents.phrase, phraseIndex);
  return findAccount(contents, key.publicKey)
    ? deriveAccount(editAccount(contents, key.publicKey, { phraseIndex }), name)
    : addAccount(contents, { ...key, phraseIndex }, name);
}

export async function addSecret(contents: Contents, secret: Secret, name?: string): Promise<Contents> {
  const { readKey, readPhrase } = await loadKeys();
  if (secret.kind === 'key') return addAccount(contents, await readKey(secret.text, secret.curve), name);
  if (contents.phrase) throw new WalletError('This wallet already has a recovery phrase.');
  return deriveAccount({ ...contents, phrase: readPhrase(secret.phrase) }, name);
}

export async function firstContents(secret: Secret): Promise<Contents> {
  const historyKey = bytesToHex(randomBytes(32));
  const blank = { accounts: [], activeKey: '', sites: [], settings: DEFAULT_SETTINGS, historyKey };
  return withActiveKey(await addSecret(blank, secret));
}

/** Falls back to the first account when the active one is not there. */
function withActiveKey(contents: Contents): Contents {
  const active = findAccount(contents, contents.activeKey) ?? contents.accounts[0];
  if (!active) throw new WalletError('The only account cannot be removed. Reset the wallet instead.');
  return { ...contents, activeKey: active.publicKey };
}

export function setActive(contents: Contents, publicKey: string): Contents {
  return { ...contents, activeKey: accountOf(contents, publicKey).publicKey };
}

export function renameAccount(contents: Contents, publicKey: string, name: string): Contents {
  return editAccount(contents, publicKey, {
    name: freeName(editAccount(contents, publicKey, { name: '' }), name),
  });
}

export function removeAccount(contents: Contents, publicKey: string): Contents {
  const removed = accountOf(contents, publicKey).publicKey;
  return withActiveKey({
    ...contents,
    accounts: contents.accounts.filter((account) => account.publicKey !== removed),
    sites: contents.sites.map((site) => ({
      ...site,
      accounts: site.accounts.filter((key) => key !== removed),
    })),
  });
}
