import { quoted } from '../../text/visible.ts';
import { atomReader } from './atoms.ts';
import { invalid, TypedDataError } from './error.ts';

export interface Declaration {
  name: string;
  type: string;
}

export type Structs = ReadonlyMap<string, Declaration[]>;

/** With no space, comma or bracket in a name, a type string has one reading. */
const IDENTIFIER = /^[A-Za-z_$][\w$]{0,63}$/;
/** A struct of such a name would be spelt like a built-in type, and hashed unlike it. */
const RESERVED = /^(address|bool|string|bytes\d*|u?int\d*)$/;

/** Each struct hashes its own type string, so this bounds that work. */
const MAX_TYPE_STRING_LENGTH = 16_384;

/** The item type of a one-dimensional array. */
export function itemTypeOf(type: string): string | undefined {
  return type.endsWith('[]') ? type.slice(0, -2) : undefined;
}

function spell(name: string, members: Declaration[]): string {
  if (!IDENTIFIER.test(name) || RESERVED.test(name)) throw invalid(`${quoted(name)} cannot name a struct.`);
  const seen = new Set<string>();
  for (const member of members) {
    if (!IDENTIFIER.test(member.name))
      throw invalid(`${quoted(member.name)} cannot name a member of ${name}.`);
    if (seen.has(member.name)) throw invalid(`${name} declares ${member.name} twice.`);
    seen.add(member.name);
  }
  return `${name}(${members.map((member) => `${member.type} ${member.name}`).join(',')})`;
}

/** The struct, then those that it refers to, by name. Checks every name and type on the way. */
export function typeStringOf(root: string, structs: Structs): string {
  const reached = new Set([root]);
  for (const name of reached) {
    for (const { type } of structs.get(name) ?? []) {
      const base = itemTypeOf(type) ?? type;
      if (structs.has(base)) reached.add(base);
      else if (!atomReader(base)) {
        throw new TypedDataError('UNSUPPORTED_TYPE', `The type ${quoted(type)} is not supported.`);
      }
    }
  }
  const names = [root, ...[...reached].slice(1).sort()];
  const typeString = names.map((name) => spell(name, structs.get(name) ?? [])).join('');
  if (typeString.length <= MAX_TYPE_STRING_LENGTH) return typeString;
  throw invalid(`The type of ${root} is longer than the limit of ${MAX_TYPE_STRING_LENGTH} characters.`);
}
