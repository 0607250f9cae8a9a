import { type ByteReader, Undecodable } from './byte-reader.ts';

/** A key into global state, such as an account or a contract. */
export interface StateKey {
  /** `account-hash`, `hash`, `uref`, `package`, `entity-account`, `entity-contract`, … */
  prefix: string;
  /** What follows the prefix; for most kinds, 32 bytes in hex. */
  address: string;
}

// biome-ignore format: a table, by tag
const PREFIXES = [
  'account-hash', 'hash', 'uref', 'transfer', 'deploy', 'era', 'balance', 'bid', 'withdraw', 'dictionary',
  'system-entity-registry', 'era-summary', 'unbond', 'chainspec-registry', 'checksum-registry', 'bid-addr',
  'package', 'entity', 'byte-code', 'message', 'named-key', 'block-global', 'balance-hold', 'entry-point', 'state',
];
const ENTITY_KINDS = ['system', 'account', 'contract'];
const ALL_ACCESS_RIGHTS = 7;

export function readURef(reader: ByteReader): StateKey {
  const address = reader.hex(32);
  const rights = reader.u8();
  if (rights > ALL_ACCESS_RIGHTS) throw new Undecodable(`${rights} is not a set of access rights`);
  return { prefix: 'uref', address: `${address}-00${rights}` };
}

export function readStateKey(reader: ByteReader): StateKey {
  const tag = reader.u8();
  const prefix = PREFIXES[tag];
  if (!prefix) throw new Undecodable(`${tag} is not the tag of a Key`);
  if (prefix === 'uref') return readURef(reader);
  if (prefix === 'era') return { prefix, address: reader.unsigned(8).toString() };
  if (prefix === 'entity') {
    const kind = ENTITY_KINDS[reader.u8()];
    if (!kind) throw new Undecodable('the kind of entity is unknown');
    return { prefix: `entity-${kind}`, address: reader.hex(32) };
  }
  // These kinds vary in length, so one can be read only where nothing follows it.
  const variesInLength = tag === 15 || tag >= 18;
  return { prefix, address: reader.hex(variesInLength ? Math.max(reader.remaining, 1) : 32) };
}

export function formatStateKey(key: StateKey): string {
  return `${key.prefix}-${key.address}`;
}
