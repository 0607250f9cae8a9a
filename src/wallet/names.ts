import { MAX_NAME_LENGTH } from '../model/wallet.ts';
import { visible } from '../text/visible.ts';
import { WalletError } from './error.ts';

/** A name that the user gives to an account or a network, tidied. */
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
