import { accountHashOf } from '../casper/keys.ts';
import { savedName } from '../model/address-names.ts';
import type { Account } from '../model/wallet.ts';
import { WalletError } from './error.ts';
import { freeName, isNameTaken } from './names.ts';
import type { Contents, KeyAccount, LedgerAccount, StoredAccount } from './stored/contents.ts';

type NewAccount = Omit<KeyAccount, 'name'> | Omit<LedgerAccount, 'name'>;

// Each edit returns new contents, and throws before anything is stored.

export function describeAccount(account: StoredAccount): Account {
  const { publicKey, name } = account;
  const common = { publicKey, accountHash: accountHashOf(publicKey), name };
  return 'secret' in account
    ? { ...common, curve: account.curve, source: account.phraseIndex === undefined ? 'imported' : 'phrase' }
    : { ...common, curve: 'secp256k1', source: 'ledger', ledgerIndex: account.ledgerIndex };
}

export function findAccount(contents: Contents, publicKey: string): StoredAccount | undefined {
  return contents.accounts.find((account) => account.publicKey === publicKey.toLowerCase());
}

export function accountOf(contents: Contents, publicKey: string): StoredAccount {
  const account = findAccount(contents, publicKey);
  if (!account) throw new WalletError('That account is not in this wallet.');
  return account;
}

export function keyOf(contents: Contents, publicKey: string): KeyAccount {
  const account = accountOf(contents, publicKey);
  if (!('secret' in account)) throw new WalletError(`The key of "${account.name}" never leaves its Ledger.`);
  return account;
}

/** Numbered by its path where it has one, as the lists of a phrase's and a Ledger's accounts are. */
function defaultName(contents: Contents, key: NewAccount): string {
  const [word, first] =
    'secret' in key ? ['Account', key.phraseIndex ?? contents.accounts.length] : ['Ledger', key.ledgerIndex];
  let number = first + 1;
  while (isNameTaken(contents, `${word} ${number}`)) number += 1;
  return `${word} ${number}`;
}

/** An account's name takes the place of one that was saved for its address. */
export function addAccount(contents: Contents, key: NewAccount, name?: string): Contents {
  const present = findAccount(contents, key.publicKey);
  if (present) throw new WalletError(`Already imported: this key is "${present.name}".`);
  const saved = savedName(contents.addressNames, key.publicKey);
  const rest = { ...contents, addressNames: contents.addressNames.filter((other) => other !== saved) };
  const account = {
    ...key,
    name: name?.trim() ? freeName(rest, name) : (saved?.name ?? defaultName(rest, key)),
  };
  return { ...rest, accounts: [...rest.accounts, account] };
}

export function editAccount(
  contents: Contents,
  publicKey: string,
  edit: Partial<Pick<KeyAccount, 'name' | 'phraseIndex'>>,
): Contents {
  const edited = accountOf(contents, publicKey);
  const accounts = contents.accounts.map((account) =>
    account === edited ? { ...account, ...edit } : account,
  );
  return { ...contents, accounts };
}

/** Falls back to the first account when the active one is not there. */
export function withActiveKey(contents: Contents): Contents {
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
