import { numberToBytesLE } from '@noble/curves/utils.js';
import { bytesToHex, concatBytes, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { type ByteReader, Undecodable } from '../../casper/byte-reader.ts';
import { ByteWriter } from '../../casper/byte-writer.ts';
import { blake2b256 } from '../../casper/hash.ts';
import { formatStateKey, readStateKey } from '../../casper/state-key.ts';
import type { Protocol } from '../../model/protocol.ts';
import { Unknown } from '../stops.ts';

// Keys and URefs are kept as a node writes them: `hash-…`, `uref-…-007`.

export const READ = 1;
export const WRITE = 2;
export const ADD = 4;
export const ALL_RIGHTS = 7;

/** The bytes that begin a key, in hex, by its prefix. A longer prefix comes before one that begins it. */
// biome-ignore format: a table
const HEADS = Object.entries({
  'account-hash': '00', hash: '01', transfer: '03', deploy: '04', 'era-summary': '0b', era: '05', 'balance-hold': '16',
  balance: '06', 'bid-addr': '0f', bid: '07', withdraw: '08', dictionary: '09', 'system-entity-registry': '0a',
  unbond: '0c', 'chainspec-registry': '0d', 'checksum-registry': '0e', package: '10', entity: '11',
  'byte-code-empty': '1200', 'byte-code-v1-wasm': '1201', 'byte-code-v2-wasm': '1202', 'message-topic-entity': '13',
  'message-entity': '13', 'named-key-entity': '14', 'block-time': '1500', 'block-message-count': '1501',
  'block-protocol-version': '1502', 'block-addressable-entity': '1503', 'entry-point-v1-entity': '1700',
  'state-entity': '18', 'rewards-handling': '19',
});
const REWARDS_TAG = 25;
const ENTITY_TAGS: Record<string, string> = { system: '00', account: '01', contract: '02' };
/** There is one key of each of these kinds. A node takes any bytes for its address, and writes zeros. */
const SINGLE = /-registry$|^(era-summary|rewards-handling|block-)/;

export const REGISTRY_KEY = `system-entity-registry-${'0'.repeat(64)}`;
/** The topic of the token standards' events. */
export const USUAL_TOPIC = 'events';

export const isURef = (key: string): boolean => key.startsWith('uref-');
export const urefOf = (address: string, rights: number): string => `uref-${address}-00${rights}`;
export const rightsOf = (uref: string): number => Number(uref.at(-1));
export const addressOf = (key: string): string => (isURef(key) ? key.slice(5, 69) : key.slice(-64));
export const withRights = (uref: string, rights: number): string => urefOf(addressOf(uref), rights);
/** Rights are no part of where a value is kept. */
export const slotOf = (key: string): string => (isURef(key) ? withRights(key, 0) : key);
export const balanceKey = (purse: string): string => `balance-${addressOf(purse)}`;

export function dictionaryKey(seed: string, item: string): string {
  return `dictionary-${bytesToHex(blake2b256(concatBytes(hexToBytes(addressOf(seed)), utf8ToBytes(item))))}`;
}

/** A topic's key, or with an index that of one of its messages. */
export function messageKey(contract: string, topic: string, index?: number): string {
  const place = `entity-contract-${contract}-${bytesToHex(blake2b256(utf8ToBytes(topic)))}`;
  return index === undefined ? `message-topic-${place}` : `message-${place}-${index.toString(16)}`;
}

export function readURef(reader: ByteReader): string {
  const [address, rights] = [reader.hex(32), reader.u8()];
  if (rights > ALL_RIGHTS) throw new Undecodable('the rights are unknown');
  return urefOf(address, rights);
}

export function readKey(reader: ByteReader): string {
  const { prefix, address } = readStateKey(reader);
  return formatStateKey({ prefix, address: SINGLE.test(prefix) ? '0'.repeat(address.length) : address });
}

/** For what code hands over: a node knows only the kinds of its own protocol. */
export function readKeyUnder({ hasRewardsKey }: Protocol): (reader: ByteReader) => string {
  return (reader) => {
    if (!hasRewardsKey && reader.peek() === REWARDS_TAG) throw new Undecodable('the kind of key is unknown');
    return readKey(reader);
  };
}

export function urefBytes(uref: string): Uint8Array {
  return new ByteWriter().hex(addressOf(uref)).u8(rightsOf(uref)).finish();
}

export function keyBytes(key: string): Uint8Array {
  if (isURef(key)) return concatBytes(Uint8Array.of(2), urefBytes(key));
  const [prefix, head] = HEADS.find(([known]) => key.startsWith(`${known}-`)) ?? [];
  if (!prefix || !head) throw new Unknown('The code handles a kind of key that a dry run does not know.');
  const writer = new ByteWriter().hex(head);
  const parts = key.slice(prefix.length + 1).split('-');
  if (prefix === 'era') return writer.raw(numberToBytesLE(BigInt(parts.join('')), 8)).finish();
  if (prefix === 'byte-code-empty') return writer.finish();
  const index = prefix === 'message-entity' ? Number.parseInt(parts.pop() ?? '', 16) : null;
  for (const part of parts) writer.hex(ENTITY_TAGS[part] ?? part);
  return (prefix.startsWith('message') ? writer.optionalU32(index) : writer).finish();
}

/** Text that sorts as a node sorts keys: by their bytes, but a number by its value, and empty code last. */
export function keyOrder(key: string): string {
  const bytes = keyBytes(key);
  const width = /^(era-\d|balance-hold|bid-addr-04)/.test(key) ? 8 : key.startsWith('message-entity') ? 4 : 0;
  bytes.subarray(bytes.length - width).reverse();
  return bytesToHex(bytes).replace(/^1200/, '12ff');
}
