import { passesChecksum } from '../casper/checksum.ts';
import { accountHashOf, isPublicKey } from '../casper/keys.ts';

/** The user's own name for an address. */
export interface AddressName {
  /** What every spelling of the address shares, in lower-case hex: for an account, its account hash. */
  hash: string;
  /** The address as it was given. A public key is preferred, since the account hash follows from it. */
  address: string;
  name: string;
}

/** A contract or a purse with an account's hash is another holder, and what is sent to it does not reach that account. */
export interface Holder {
  kind: 'account' | 'contract' | 'purse';
  hash: string;
}

/** A bare hash is an account's wherever it is paid. */
const SPELLINGS: [Holder['kind'], RegExp][] = [
  ['account', /^(?:account-hash-|entity-account-)?([0-9a-f]{64})$/],
  ['account', /^([0-9a-f]{40})$/],
  ['contract', /^(?:hash|contract|package|contract-package|entity-contract)-([0-9a-f]{64})$/],
  ['purse', /^uref-([0-9a-f]{64})-00[0-7]$/],
];

/** The account, contract or purse that the text names in any of its spellings; undefined for other text. */
export function holderOf(address: string): Holder | undefined {
  const text = address.trim().toLowerCase();
  if (isPublicKey(text)) return { kind: 'account', hash: accountHashOf(text) };
  for (const [kind, spelling] of SPELLINGS) {
    const hash = spelling.exec(text)?.[1];
    if (hash) return { kind, hash };
  }
  return undefined;
}

/** As `holderOf`, for what a person typed or pasted. Its errors are sentences for them. */
export function typedHolder(address: string): Holder {
  const holder = holderOf(address);
  if (!holder)
    throw new Error(
      'That is not an address. Enter a whole public key, account hash, contract hash or purse.',
    );
  // The checksum covers neither a prefix nor a key's tag.
  const [, hex = ''] = /(?:^0[12]|^|-)([0-9a-f]{64})(?:-00\d)?$/i.exec(address.trim()) ?? [];
  if (passesChecksum(/^02[0-9a-f]{66}$/i.test(address.trim()) ? address.trim().slice(2) : hex)) return holder;
  throw new Error(
    'That address fails its checksum: its capital letters do not fit its digits, so a character is probably mistyped. Copy it again from its owner.',
  );
}

export function savedName(names: readonly AddressName[], address: string): AddressName | undefined {
  const { kind, hash } = holderOf(address) ?? {};
  return names.find((saved) => saved.hash === hash && holderOf(saved.address)?.kind === kind);
}

/** The one of these accounts that the address names. */
export function accountAt<Account extends { publicKey: string }>(
  accounts: readonly Account[],
  address: string,
): Account | undefined {
  const holder = holderOf(address);
  if (holder?.kind !== 'account') return undefined;
  return accounts.find(({ publicKey }) => accountHashOf(publicKey) === holder.hash);
}
