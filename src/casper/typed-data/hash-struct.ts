import { keccak_256 } from '@noble/hashes/sha3.js';
import { utf8ToBytes } from '@noble/hashes/utils.js';
import { quoted } from '../../text/visible.ts';
import type { ClValue } from '../cl-value.ts';
import { isRecord } from '../json-schema.ts';
import { MAX_MESSAGE_BYTES, MIB } from '../limits.ts';
import { atomReader } from './atoms.ts';
import { invalid } from './error.ts';
import { itemTypeOf, type Structs, typeStringOf } from './structs.ts';

const MAX_DEPTH = 16;
const MAX_VALUES = 10_000;

/** A value that the digest covers. */
export interface Member {
  /** Such as `order.items[0].price`. */
  path: string;
  type: string;
  value: ClValue;
}

export interface HashedStruct {
  typeString: string;
  typeHash: Uint8Array;
  hash: Uint8Array;
  members: Member[];
  /** The struct as it was given, less every member that its type does not declare. */
  hashedJson(): Record<string, unknown>;
}

function hashWords(words: Uint8Array[]): Uint8Array {
  const hash = keccak_256.create();
  for (const word of words) hash.update(word);
  return hash.digest();
}

/** For content that `hashStruct` has accepted. */
function declaredPart(type: string, json: unknown, structs: Structs): unknown {
  const itemType = itemTypeOf(type);
  if (itemType) return (json as unknown[]).map((item) => declaredPart(itemType, item, structs));
  const declared = structs.get(type);
  if (!declared || !isRecord(json)) return json;
  return Object.fromEntries(
    declared.map(({ name, type }) => [name, declaredPart(type, json[name], structs)]),
  );
}

/** Hashes a struct and lists its members in one walk, so that the two cannot differ. */
export function hashStruct(
  root: string,
  content: unknown,
  structs: Structs,
  rejectUnknownFields = false,
): HashedStruct {
  const typeString = typeStringOf(root, structs);
  const typeHashes = new Map<string, Uint8Array>();
  const members: Member[] = [];
  const left = { values: MAX_VALUES, characters: MAX_MESSAGE_BYTES };

  function typeHashOf(name: string): Uint8Array {
    const hash = typeHashes.get(name) ?? keccak_256(utf8ToBytes(typeStringOf(name, structs)));
    typeHashes.set(name, hash);
    return hash;
  }

  function structWord(type: string, json: unknown, path: string, depth: number): Uint8Array {
    if (!isRecord(json)) throw invalid(`${path || type} must be an object.`);
    const declared = structs.get(type) ?? [];
    if (rejectUnknownFields) {
      const names = new Set(declared.map(({ name }) => name));
      const unknown = Object.keys(json).find((name) => !names.has(name));
      if (unknown !== undefined) throw invalid(`${quoted(unknown)} is not a member of ${type}.`);
    }
    if (path && declared.length === 0) members.push({ path, type, value: { kind: 'map', entries: [] } });
    const words = declared.map((member) => {
      const inner = path ? `${path}.${member.name}` : member.name;
      if (!Object.hasOwn(json, member.name)) throw invalid(`${inner} is missing from ${root}.`);
      return wordOf(member.type, json[member.name], inner, depth + 1);
    });
    return hashWords([typeHashOf(type), ...words]);
  }

  function wordOf(type: string, json: unknown, path: string, depth: number): Uint8Array {
    if (depth > MAX_DEPTH) throw invalid(`${root} is nested deeper than the limit of ${MAX_DEPTH}.`);
    if (--left.values < 0) throw invalid(`${root} holds more than the limit of ${MAX_VALUES} values.`);
    left.characters -= path.length + (typeof json === 'string' ? json.length : 0);
    if (left.characters < 0) {
      throw invalid(`${root} is larger than the limit of ${MAX_MESSAGE_BYTES / MIB} MiB.`);
    }
    const itemType = itemTypeOf(type);
    if (itemType) {
      if (!Array.isArray(json)) throw invalid(`${path} must be an array.`);
      if (json.length === 0) members.push({ path, type, value: { kind: 'list', items: [] } });
      return hashWords(Array.from(json, (item, index) => wordOf(itemType, item, `${path}[${index}]`, depth)));
    }
    const atom = atomReader(type)?.(json, path);
    if (!atom) return structWord(type, json, path, depth);
    members.push({ path, type, value: atom.value });
    return atom.word;
  }

  return {
    typeString,
    typeHash: typeHashOf(root),
    hash: structWord(root, content, '', 0),
    members,
    hashedJson: () => declaredPart(root, content, structs) as Record<string, unknown>,
  };
}
