import { hexToBytes } from '@noble/hashes/utils.js';
import type { CLValue } from 'casper-js-sdk';
import { accountHashOf } from '../../casper/keys.ts';
import type { SampleContract } from '../world.ts';
import { sdk } from './sdk.ts';

export type Values = Record<string, CLValue>;

export const MOTES_PER_CSPR = 1_000_000_000;
export const MAX_U256: bigint = 2n ** 256n - 1n;

export const u8 = (value: number): CLValue => sdk.CLValue.newCLUint8(value);
export const u64 = (value: number): CLValue => sdk.CLValue.newCLUint64(value);
export const u256 = (value: number | bigint): CLValue => sdk.CLValue.newCLUInt256(String(value));
export const cspr = (amount: number): CLValue => sdk.CLValue.newCLUInt512(String(amount * MOTES_PER_CSPR));
export const text = (value: string): CLValue => sdk.CLValue.newCLString(value);
export const bool = (value: boolean): CLValue => sdk.CLValue.newCLValueBool(value);
export const publicKey = (hex: string): CLValue => sdk.CLValue.newCLPublicKey(sdk.PublicKey.fromHex(hex));
export const byteArray = (hex: string): CLValue => sdk.CLValue.newCLByteArray(hexToBytes(hex));
export const list = (first: CLValue, ...rest: CLValue[]): CLValue =>
  sdk.CLValue.newCLList(first.type, [first, ...rest]);
export const bytes = (content: Uint8Array): CLValue =>
  sdk.CLValue.newCLList(sdk.CLTypeUInt8, Array.from(content, u8));

export function accountKey(owner: string): CLValue {
  return sdk.CLValue.newCLKey(sdk.Key.newKey(`account-hash-${accountHashOf(owner)}`));
}

export function packageKey({ packageHash }: SampleContract): CLValue {
  return sdk.CLValue.newCLKey(sdk.Key.newKey(`hash-${packageHash}`));
}
