import { bytesToHex } from '@noble/hashes/utils.js';
import type { DecodedValue } from '../../casper/cl-value.ts';
import { accountHashOf, isPublicKey } from '../../casper/keys.ts';
import { formatStateKey, type StateKey } from '../../casper/state-key.ts';
import type { AccountRef } from '../../casper/transaction.ts';

/** Whatever can hold or spend an asset. */
export interface Address {
  kind: 'account' | 'contract' | 'purse' | 'other';
  /** As the request spells it. */
  text: string;
  /** The same for every spelling: for an account, its account hash. */
  hash: string;
  publicKey?: string;
}

const KINDS = new Map<string, Address['kind']>([
  ['account-hash', 'account'],
  ['entity-account', 'account'],
  ['hash', 'contract'],
  ['package', 'contract'],
  ['contract', 'contract'],
  ['contract-package', 'contract'],
  ['entity-contract', 'contract'],
  ['uref', 'purse'],
]);

export function accountAddress({ accountHash, publicKey }: AccountRef): Address {
  return { kind: 'account', text: publicKey ?? `account-hash-${accountHash}`, hash: accountHash, publicKey };
}

export function publicKeyAddress(publicKey: string): Address {
  return accountAddress({ publicKey, accountHash: accountHashOf(publicKey) });
}

function keyAddress(key: StateKey): Address {
  return {
    kind: KINDS.get(key.prefix) ?? 'other',
    text: formatStateKey(key),
    hash: key.address.slice(0, 64),
  };
}

/** A key is read for its row, its sentence and its field, and each reading would hash it. */
const keyAddresses = new WeakMap<DecodedValue, Address>();

/** An address inside an `Option` counts as any other. */
export function addressOf(value: DecodedValue): Address | undefined {
  if (value.kind === 'option') return value.value ? addressOf(value.value) : undefined;
  if (value.kind === 'public-key') {
    const address = keyAddresses.get(value) ?? publicKeyAddress(value.value);
    keyAddresses.set(value, address);
    return address;
  }
  if (value.kind === 'key') return keyAddress(value.value);
  if (value.kind !== 'bytes' || (value.value.length !== 20 && value.value.length !== 32)) return undefined;
  const hash = bytesToHex(value.value);
  return { kind: 'other', text: hash, hash };
}

export function contractAddress(hash: string): Address {
  return { kind: 'contract', text: `hash-${hash}`, hash };
}

/** A spelling that says what kind of holder it is, as a bare hash does not. */
export function fullSpelling({ kind, hash, publicKey }: Address): string | undefined {
  const prefix = { account: 'account-hash', contract: 'hash', purse: 'uref', other: undefined }[kind];
  return publicKey ?? (prefix && `${prefix}-${hash}${kind === 'purse' ? '-000' : ''}`);
}

/** Reads back an address that a row showed, far enough to compare it. */
export function parseAddress(text: string): Address {
  if (isPublicKey(text)) return publicKeyAddress(text);
  const [, prefix = '', hash = text] = /^(?:(.*?)-)?([0-9a-f]{40,64})/.exec(text) ?? [];
  return { kind: KINDS.get(prefix) ?? 'other', text, hash };
}
