import { type ByteReader, Undecodable } from './byte-reader.ts';

/** A key into global state, such as an account or a contract. */
export interface StateKey {
  /** `account-hash`, `hash`, `uref`, `package`, `entity-account`, `entity-contract`, … */
  prefix: string;
  /** What follows the prefix; for most kinds, 32 bytes in hex. */
  address: string;
}

type KeyReader = (reader: ByteReader) => StateKey;

const ALL_ACCESS_RIGHTS = 7;

export function readURef(reader: ByteReader): StateKey {
  const address = reader.hex(32);
  const rights = reader.u8();
  if (rights > ALL_ACCESS_RIGHTS) throw new Undecodable(`${rights} is not a set of access rights`);
  return { prefix: 'uref', address: `${address}-00${rights}` };
}

function plain(prefix: string, size = 32): KeyReader {
  return (reader) => ({ prefix, address: reader.hex(size) });
}

/** A tag picks the reader of what follows it. */
function byTag(what: string, readers: KeyReader[]): KeyReader {
  return (reader) => {
    const tag = reader.u8();
    const read = readers[tag];
    if (!read) throw new Undecodable(`${tag} is not the tag of ${what}`);
    return read(reader);
  };
}

/** Kinds that differ only in size, and whose tag is written as a part of the address. */
function sizedByTag(prefix: string, sizes: number[]): KeyReader {
  return byTag(
    `a ${prefix} key`,
    sizes.map((size, tag) => (reader) => ({ prefix, address: `0${tag}${reader.hex(size)}` })),
  );
}

const readEntity = byTag('a kind of entity', [
  plain('entity-system'),
  plain('entity-account'),
  plain('entity-contract'),
]);

/** Something that an entity holds under a hash. */
function ofEntity(prefix: string): KeyReader {
  return (reader) => ({ prefix, address: `${formatStateKey(readEntity(reader))}-${reader.hex(32)}` });
}

function readMessage(reader: ByteReader): StateKey {
  const topic = ofEntity('message-topic')(reader);
  if (!reader.flag('an Option tag')) return topic;
  return { prefix: 'message', address: `${topic.address}-${reader.u32().toString(16)}` };
}

const BLOCK_GLOBALS = ['time', 'message-count', 'protocol-version', 'addressable-entity'];

/** Each is spelt as the node spells it. */
export const readStateKey: KeyReader = byTag('a Key', [
  plain('account-hash'),
  plain('hash'),
  readURef,
  plain('transfer'),
  plain('deploy'),
  (reader) => ({ prefix: 'era', address: reader.unsigned(8).toString() }),
  plain('balance'),
  plain('bid'),
  plain('withdraw'),
  plain('dictionary'),
  plain('system-entity-registry'),
  plain('era-summary'),
  plain('unbond'),
  plain('chainspec-registry'),
  plain('checksum-registry'),
  sizedByTag('bid-addr', [32, 32, 64, 64, 40, 64, 64, 64, 64, 32]),
  plain('package'),
  readEntity,
  byTag('a kind of code', [
    () => ({ prefix: 'byte-code-empty', address: '00'.repeat(32) }),
    plain('byte-code-v1-wasm'),
    plain('byte-code-v2-wasm'),
  ]),
  readMessage,
  ofEntity('named-key'),
  byTag(
    'a value of the block',
    BLOCK_GLOBALS.map((name) => plain(`block-${name}`, 31)),
  ),
  sizedByTag('balance-hold', [40, 40]),
  byTag('a kind of entry point', [ofEntity('entry-point-v1')]),
  (reader) => ({ prefix: 'state', address: formatStateKey(readEntity(reader)) }),
  plain('rewards-handling'),
]);

export function formatStateKey(key: StateKey): string {
  return `${key.prefix}-${key.address}`;
}
