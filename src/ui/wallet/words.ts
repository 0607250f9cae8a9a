import { accountAt, savedName } from '../../model/address-names.ts';
import type { Account, UnlockedWallet } from '../../model/wallet.ts';

export const CURVE_NAMES: Record<Account['curve'], string> = { ed25519: 'Ed25519', secp256k1: 'secp256k1' };

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function duration(minutes: number): string {
  return minutes % 60 === 0 ? counted(minutes / 60, 'hour') : counted(minutes, 'minute');
}

/** The name of the user's own account at an address, or else the one that they saved for it. */
export function nameAt({ accounts, addressNames }: UnlockedWallet, address: string): string | undefined {
  return (accountAt(accounts, address) ?? savedName(addressNames, address))?.name;
}
