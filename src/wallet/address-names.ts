import { isPublicKey } from '../casper/keys.ts';
import { accountAt, savedName, typedHolder } from '../model/address-names.ts';
import { WalletError } from './error.ts';
import { freeName } from './names.ts';
import type { Contents } from './stored/contents.ts';

export function forgetAddress(contents: Contents, address: string): Contents {
  const saved = savedName(contents.addressNames, address);
  return { ...contents, addressNames: contents.addressNames.filter((other) => other !== saved) };
}

/** Names an address, or names it anew, whichever way it is spelt. */
export function nameAddress(contents: Contents, given: string, name: string): Contents {
  const { hash } = typedHolder(given);
  const own = accountAt(contents.accounts, given);
  if (own) throw new WalletError(`That is your own account, "${own.name}". Rename it under Accounts.`);
  const known = savedName(contents.addressNames, given)?.address;
  const address = known && isPublicKey(known) ? known : given.trim().toLowerCase();
  const rest = forgetAddress(contents, given);
  return { ...rest, addressNames: [...rest.addressNames, { hash, address, name: freeName(rest, name) }] };
}
