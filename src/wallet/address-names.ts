import { accountHashOf, isPublicKey } from '../casper/keys.ts';
import { addressHash } from '../model/address-names.ts';
import { WalletError } from './error.ts';
import { freeName } from './names.ts';
import type { Contents, StoredAccount } from './stored/contents.ts';

function hashOf(address: string): string {
  const hash = addressHash(address);
  if (hash) return hash;
  throw new WalletError(
    'That is not an address. Enter a whole public key, account hash, contract hash or purse.',
  );
}

export function ownAccountAt({ accounts }: Contents, hash: string): StoredAccount | undefined {
  return accounts.find(({ publicKey }) => accountHashOf(publicKey) === hash);
}

export function forgetAddress(contents: Contents, address: string): Contents {
  const hash = hashOf(address);
  return { ...contents, addressNames: contents.addressNames.filter((saved) => saved.hash !== hash) };
}

/** Names an address, or names it anew, whichever way it is spelt. */
export function nameAddress(contents: Contents, given: string, name: string): Contents {
  const hash = hashOf(given);
  const own = ownAccountAt(contents, hash);
  if (own) throw new WalletError(`That is your own account, "${own.name}". Rename it under Accounts.`);
  const known = contents.addressNames.find((saved) => saved.hash === hash)?.address;
  const address = known && isPublicKey(known) ? known : given.trim().toLowerCase();
  const rest = forgetAddress(contents, given);
  return { ...rest, addressNames: [...rest.addressNames, { hash, address, name: freeName(rest, name) }] };
}
