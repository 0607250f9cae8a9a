import { MAX_NAME_LENGTH } from '../model/wallet.ts';
import { visible } from '../text/visible.ts';
import { WalletError } from './error.ts';
import type { Contents } from './stored/contents.ts';

/** A name that the user gives to an account, an address or a network, tidied. */
export function checkName(text: string, subject = 'name'): string {
  const name = text.normalize().replace(/\s+/g, ' ').trim();
  if (!name) throw new WalletError(`Enter a ${subject}.`);
  if (name.length > MAX_NAME_LENGTH) {
    throw new WalletError(`A ${subject} can have at most ${MAX_NAME_LENGTH} characters.`);
  }
  if (visible(name) !== name)
    throw new WalletError(`The ${subject} has a hidden character: ${visible(name)}`);
  return name;
}

function bearerOf({ accounts, addressNames }: Contents, name: string): 'account' | 'address' | undefined {
  const bears = (other: { name: string }): boolean => other.name.toLowerCase() === name.toLowerCase();
  if (accounts.some(bears)) return 'account';
  return addressNames.some(bears) ? 'address' : undefined;
}

export function isNameTaken(contents: Contents, name: string): boolean {
  return bearerOf(contents, name) !== undefined;
}

/** Names are distinct, because the signing screen tells accounts and addresses apart by them. */
export function freeName(contents: Contents, wanted: string): string {
  const name = checkName(wanted);
  const bearer = bearerOf(contents, name);
  if (bearer) throw new WalletError(`Another ${bearer} is already named "${name}".`);
  return name;
}
