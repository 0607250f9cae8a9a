import { ByteWriter } from '../../casper/byte-writer.ts';
import { type NamedKeys, type Value, writeNamedKeys, writeValue } from './bytes.ts';
import { type EntryPoint, writeEntryPoint } from './entry-points.ts';

// What global state holds. A value is never changed in place, since attempts share what was read.

export interface Account {
  kind: 'Account';
  hash: string;
  namedKeys: NamedKeys;
  mainPurse: string;
  weights: Map<string, number>;
  deployment: number;
  keyManagement: number;
}

export interface Contract {
  kind: 'Contract';
  package: string;
  code: string;
  namedKeys: NamedKeys;
  entryPoints: Map<string, EntryPoint>;
  protocolVersion: string;
}

export interface Version {
  major: number;
  version: number;
  contract: string;
  isDisabled: boolean;
}

export interface Package {
  kind: 'ContractPackage';
  accessKey: string;
  /** Oldest first. */
  versions: Version[];
  groups: Map<string, string[]>;
  isLocked: boolean;
}

/** The auction's records stay as a node writes them: nothing is charged for storing them. */
export interface Bid {
  kind: 'BidKind';
  variant: string;
  record: Record<string, unknown>;
}

export type Stored =
  | ({ kind: 'CLValue' } & Value)
  | Account
  | Contract
  | Package
  | Bid
  | { kind: 'ContractWasm'; bytes: Uint8Array }
  | { kind: 'MessageTopic'; name: string; count: number; time: number }
  | { kind: 'Message'; checksum: string }
  | { kind: 'Other' };

export const stored = ({ type, bytes }: Value): Stored => ({ kind: 'CLValue', type, bytes });

export function newAccount(hash: string, mainPurse: string): Account {
  const weights = new Map([[hash, 1]]);
  return { kind: 'Account', hash, namedKeys: new Map(), mainPurse, weights, deployment: 1, keyManagement: 1 };
}

/** Weights add up to 255 at most. */
export function weightOf({ weights }: Account, keys: Iterable<string> = weights.keys()): number {
  return Math.min(
    [...keys].reduce((sum, key) => sum + (weights.get(key) ?? 0), 0),
    255,
  );
}

export function currentVersion({ versions }: Package): Version | undefined {
  return versions.findLast(({ isDisabled }) => !isDisabled);
}

/** The bytes that a write is charged for: the value's own, and its tag. */
export function storedSize(value: Stored): number {
  const writer = new ByteWriter().u8(0);
  const plus = (fixed: number): number => writer.finish().length + fixed;
  switch (value.kind) {
    case 'CLValue':
      writeValue(writer, value);
      return plus(0);
    case 'Account':
      writeNamedKeys(writer, value.namedKeys);
      return plus(71 + 33 * value.weights.size);
    case 'Contract':
      writeNamedKeys(writer, value.namedKeys);
      for (const entryPoint of value.entryPoints.values()) writeEntryPoint(writer, entryPoint);
      return plus(80);
    case 'ContractPackage': {
      for (const [name, urefs] of value.groups)
        writer.string(name).raw(new Uint8Array(4 + 33 * urefs.length));
      return plus(value.versions.reduce((sum, { isDisabled }) => sum + (isDisabled ? 48 : 40), 46));
    }
    case 'ContractWasm':
      return plus(4 + value.bytes.length);
    case 'MessageTopic':
      writer.string(value.name);
      return plus(12);
    case 'Message':
      return plus(32);
    case 'BidKind':
    case 'Other':
      return 0;
  }
}
