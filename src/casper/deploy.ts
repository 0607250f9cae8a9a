import { bytesToHex } from '@noble/hashes/utils.js';
import * as z from 'zod';
import { argumentsJson, decodeArguments, writeArguments } from './arguments.ts';
import { ByteWriter } from './byte-writer.ts';
import { newValueBudget } from './cl-value.ts';
import { approvalsJson, timestampJson, ttlJson, verifyHash, versionJson } from './common-members.ts';
import { blake2b256 } from './hash.ts';
import {
  boundedList,
  hash32,
  hexBytes,
  parseOrRefuse,
  publicKeyHex,
  unsigned,
  variants,
  wellFormedText,
} from './json-schema.ts';
import { accountHashOf } from './keys.ts';
import { MAX_DEPENDENCIES } from './limits.ts';
import type { Call, ContractRef, Pricing, RawArgument, Transaction } from './transaction.ts';

type RawCall = Call<RawArgument>;

const storedMembers = { entry_point: wellFormedText, args: argumentsJson };

function storedCall(contract: ContractRef, json: { entry_point: string; args: RawArgument[] }): RawCall {
  return {
    target: { kind: 'stored', contract },
    entryPoint: { kind: 'custom', name: json.entry_point },
    args: json.args,
  };
}

const callJson = variants<RawCall>({
  ModuleBytes: z.object({ module_bytes: hexBytes, args: argumentsJson }).transform(
    ({ module_bytes, args }): RawCall => ({
      target: { kind: 'wasm', code: module_bytes },
      entryPoint: { kind: 'built-in', name: 'Call' },
      args,
    }),
  ),
  StoredContractByHash: z
    .object({ hash: hash32, ...storedMembers })
    .transform((json) => storedCall({ kind: 'contract-hash', hash: json.hash }, json)),
  StoredContractByName: z
    .object({ name: wellFormedText, ...storedMembers })
    .transform((json) => storedCall({ kind: 'contract-name', name: json.name }, json)),
  StoredVersionedContractByHash: z
    .object({ hash: hash32, version: versionJson, ...storedMembers })
    .transform(({ hash, version, ...json }) =>
      storedCall({ kind: 'package-hash', hash, version, protocolMajor: null }, json),
    ),
  StoredVersionedContractByName: z
    .object({ name: wellFormedText, version: versionJson, ...storedMembers })
    .transform(({ name, version, ...json }) =>
      storedCall({ kind: 'package-name', name, version, protocolMajor: null }, json),
    ),
  Transfer: z.object({ args: argumentsJson }).transform(
    ({ args }): RawCall => ({
      target: { kind: 'native' },
      entryPoint: { kind: 'built-in', name: 'Transfer' },
      args,
    }),
  ),
});

const deployJson = z.object({
  hash: hash32,
  header: z.object({
    account: publicKeyHex,
    timestamp: timestampJson,
    ttl: ttlJson,
    gas_price: unsigned(),
    body_hash: hash32,
    dependencies: boundedList(hash32, MAX_DEPENDENCIES, 'dependencies'),
    chain_name: wellFormedText,
  }),
  payment: callJson,
  session: callJson,
  approvals: approvalsJson,
});

const CONTRACT_TAGS = { 'contract-hash': 1, 'contract-name': 2, 'package-hash': 3, 'package-name': 4 };

function writeCall(writer: ByteWriter, { target, entryPoint, args }: RawCall): ByteWriter {
  if (target.kind === 'wasm') writer.u8(0).bytes(target.code);
  else if (target.kind === 'native') writer.u8(5);
  else {
    const { contract } = target;
    writer.u8(CONTRACT_TAGS[contract.kind]);
    if ('hash' in contract) writer.hex(contract.hash);
    else writer.string(contract.name);
    if ('version' in contract) writer.optionalU32(contract.version);
    writer.string(entryPoint.name);
  }
  return writeArguments(writer, args);
}

function headerBytes(header: z.output<typeof deployJson>['header']): Uint8Array {
  const writer = new ByteWriter()
    .hex(header.account)
    .u64(header.timestamp)
    .u64(header.ttl)
    .u64(header.gas_price);
  writer.hex(header.body_hash).u32(header.dependencies.length);
  for (const dependency of header.dependencies) writer.hex(dependency);
  return writer.string(header.chain_name).finish();
}

/** A Deploy as a node serialises it, up to its approvals: header, hash, payment and session. */
export function deployBytes(
  deploy: Transaction,
  { gasPrice, payment }: Extract<Pricing, { kind: 'deploy' }>,
): { bytes: Uint8Array; bodyHash: string } {
  const body = writeCall(writeCall(new ByteWriter(), payment), deploy.session).finish();
  const bodyHash = bytesToHex(blake2b256(body));
  const header = headerBytes({
    account: deploy.payer.publicKey ?? '',
    timestamp: deploy.timestamp,
    ttl: deploy.ttl,
    gas_price: gasPrice,
    body_hash: bodyHash,
    dependencies: deploy.dependencies,
    chain_name: deploy.chainName,
  });
  return { bytes: new ByteWriter().raw(header).hex(deploy.hash).raw(body).finish(), bodyHash };
}

export function readDeploy(json: unknown): Transaction {
  const { hash, header, payment, session, approvals } = parseOrRefuse(deployJson, json, 'The deploy');
  const [head, body] = [
    headerBytes(header),
    writeCall(writeCall(new ByteWriter(), payment), session).finish(),
  ];
  verifyHash('body hash', header.body_hash, body);
  verifyHash('deploy hash', hash, head);
  const budget = newValueBudget();
  const decoded = (call: RawCall): Call => ({ ...call, args: decodeArguments(call.args, budget) });
  return {
    format: 'Deploy',
    hash,
    payer: { publicKey: header.account, accountHash: accountHashOf(header.account) },
    chainName: header.chain_name,
    timestamp: header.timestamp,
    ttl: header.ttl,
    session: decoded(session),
    pricing: { kind: 'deploy', gasPrice: header.gas_price, payment: decoded(payment) },
    dependencies: header.dependencies,
    approvals,
    unsignedSize: head.length + hash.length / 2 + body.length,
  };
}
