import type { Account } from '../../model/wallet.ts';

export const CURVE_NAMES: Record<Account['curve'], string> = { ed25519: 'Ed25519', secp256k1: 'secp256k1' };

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function duration(minutes: number): string {
  return minutes % 60 === 0 ? counted(minutes / 60, 'hour') : counted(minutes, 'minute');
}
