import { bytesToHex, concatBytes, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { type ByteReader, Undecodable } from '../../casper/byte-reader.ts';
import { ByteWriter } from '../../casper/byte-writer.ts';
import { blake2b256 } from '../../casper/hash.ts';
import { Unknown } from '../stops.ts';

// Keys and URefs are kept as a node writes them: `hash-…`, `uref-…-007`.

export const READ = 1;
export const WRITE = 2;
export const ADD = 4;
export const ALL_RIGHTS = 7;

const LAST_TAG = 24;
/** The bytes that begin a key, in hex, and its prefix. 32 bytes follow, and a URef's rights. */
// biome-ignore format: a table
const KINDS = Object.entries({
  '00': 'account-hash', '01': 'hash', '02': 'uref', '03': 'transfer', '04': 'deploy', '06': 'balance', '07': 'bid',
  '08': 'withdraw', '09': 'dictionary', '0a': 'system-entity-registry', '0b': 'era-summary', '0c': 'unbond',
  '0d': 'chainspec-registry', '0e': 'checksum-registry', '10': 'package', '1100': 'entity-system',
  '1101': 'entity-account', '1102': 'entity-contract',
});
const RARE_KEY = new Unknown('The code handles a kind of key that a dry run does not follow.');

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
  const tag = reader.hex(1);
  if (tag === '02') return readURef(reader);
  const head = tag === '11' ? tag + reader.hex(1) : tag;
  const prefix = KINDS.find(([bytes]) => bytes === head)?.[1];
  if (prefix) return `${prefix}-${reader.hex(32)}`;
  throw Number.parseInt(head, 16) > LAST_TAG ? new Undecodable('the kind of key is unknown') : RARE_KEY;
}

export function urefBytes(uref: string): Uint8Array {
  return new ByteWriter().hex(addressOf(uref)).u8(rightsOf(uref)).finish();
}

export function keyBytes(key: string): Uint8Array {
  if (isURef(key)) return concatBytes(Uint8Array.of(2), urefBytes(key));
  const head = KINDS.find(([, prefix]) => prefix === key.slice(0, -65))?.[0];
  if (!head) throw RARE_KEY;
  return hexToBytes(head + addressOf(key));
}
