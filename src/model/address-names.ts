import { accountHashOf, isPublicKey } from '../casper/keys.ts';

/** The user's own name for an address. */
export interface AddressName {
  /** What every spelling of the address shares, in lower-case hex: for an account, its account hash. */
  hash: string;
  /** The address as it was given. A public key is preferred, since the account hash follows from it. */
  address: string;
  name: string;
}

const PREFIXES = 'account-hash|entity-account|hash|contract|package|contract-package|entity-contract';
const HASHED = new RegExp(
  `^(?:(?:(?:${PREFIXES})-)?([0-9a-f]{64})|uref-([0-9a-f]{64})-00[0-7]|([0-9a-f]{40}))$`,
);

/** The `hash` of an account, contract or purse in any of its spellings, and undefined for other text. */
export function addressHash(address: string): string | undefined {
  const text = address.trim().toLowerCase();
  return isPublicKey(text) ? accountHashOf(text) : HASHED.exec(text)?.slice(1).find(Boolean);
}

export function savedName(names: readonly AddressName[], address: string): AddressName | undefined {
  const hash = addressHash(address);
  return names.find((saved) => saved.hash === hash);
}
