import { keccak_256 } from '@noble/hashes/sha3.js';
import { bytesToHex, concatBytes } from '@noble/hashes/utils.js';
import * as z from 'zod';
import { errorMessage } from '../../text/error-message.ts';
import { quoted } from '../../text/visible.ts';
import { boundedList, isRecord, parseOrRefuse } from '../json-schema.ts';
import { refuseIfTooHidden } from '../limits.ts';
import { invalid, TypedDataError } from './error.ts';
import type { HashArtifacts } from './hash-artifacts.ts';
import { hashStruct, type Member } from './hash-struct.ts';
import type { Declaration } from './structs.ts';

export { TypedDataError, type TypedDataErrorCode } from './error.ts';
export type { Member } from './hash-struct.ts';

/** EIP-712 data as Casper hashes it. `domain` and `message` hold what the digest covers, and nothing else. */
export interface TypedData {
  /** Lower-case hex, without `0x`. */
  digest: string;
  primaryType: string;
  typeString: string;
  domain: Member[];
  message: Member[];
  hashArtifacts?: HashArtifacts;
}

const DOMAIN = 'EIP712Domain';
const MAX_STRUCTS = 64;
const MAX_DECLARED_MEMBERS = 256;

const CASPER_DOMAIN: Declaration[] = [
  { name: 'name', type: 'string' },
  { name: 'version', type: 'string' },
  { name: 'chain_name', type: 'string' },
  { name: 'contract_package_hash', type: 'bytes32' },
];

const object = z.custom<Record<string, unknown>>(isRecord, 'must be an object');

const declarations = boundedList(
  z.object({ name: z.string(), type: z.string() }),
  MAX_DECLARED_MEMBERS,
  'members',
);

const paramsJson = z.object({
  typedData: z.object({
    domain: object,
    types: object
      .refine((types) => Object.keys(types).length <= MAX_STRUCTS, {
        message: `has more than the limit of ${MAX_STRUCTS} structs`,
        abort: true,
      })
      .pipe(z.record(z.string(), declarations)),
    primaryType: z.string(),
    message: object,
  }),
  options: z
    .object({
      domainTypes: declarations.nullish(),
      returnHashArtifacts: z.boolean().nullish(),
      rejectUnknownFields: z.boolean().nullish(),
    })
    .nullish(),
});

/** Gives the codec's refusals the code that `signTypedData` has for them. */
function orInvalid<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw invalid(errorMessage(error));
  }
}

function inferDomainType(domain: Record<string, unknown>): Declaration[] {
  const given = Object.keys(domain).filter((name) => domain[name] !== null && domain[name] !== undefined);
  const other = given.find((name) => !CASPER_DOMAIN.some((member) => member.name === name));
  if (other === undefined) return CASPER_DOMAIN.filter(({ name }) => given.includes(name));
  throw new TypedDataError(
    'DOMAIN_TYPES_REQUIRED',
    `The domain has the member ${quoted(other)}: declare its type in types.${DOMAIN} or options.domainTypes.`,
  );
}

function prefixedHex(bytes: Uint8Array): string {
  return `0x${bytesToHex(bytes)}`;
}

/** Reads and hashes the `{ typedData, options }` of `signTypedData`. Throws a `TypedDataError` otherwise. */
export function readTypedData(params: unknown): TypedData {
  const { typedData, options } = orInvalid(() => parseOrRefuse(paramsJson, params, 'The typed data'));
  const { primaryType } = typedData;
  const structs = new Map(Object.entries(typedData.types));
  if (!structs.has(primaryType))
    throw invalid(`The primary type ${quoted(primaryType)} is not among the types.`);
  structs.set(DOMAIN, structs.get(DOMAIN) ?? options?.domainTypes ?? inferDomainType(typedData.domain));
  const domain = hashStruct(DOMAIN, typedData.domain, structs);
  const message = hashStruct(primaryType, typedData.message, structs, options?.rejectUnknownFields ?? false);
  const texts = [...domain.members, ...message.members].flatMap(({ value }) =>
    value.kind === 'string' ? value.value : [],
  );
  orInvalid(() => refuseIfTooHidden(texts, 'The typed data'));
  const hashArtifacts: HashArtifacts = {
    domainTypeString: domain.typeString,
    domain: domain.hashedJson(),
    domainSeparator: prefixedHex(domain.hash),
    canonicalTypeString: message.typeString,
    typeHash: prefixedHex(message.typeHash),
    structHash: prefixedHex(message.hash),
  };
  return {
    digest: bytesToHex(keccak_256(concatBytes(Uint8Array.of(0x19, 0x01), domain.hash, message.hash))),
    primaryType,
    typeString: message.typeString,
    domain: domain.members,
    message: message.members,
    ...(options?.returnHashArtifacts && { hashArtifacts }),
  };
}
