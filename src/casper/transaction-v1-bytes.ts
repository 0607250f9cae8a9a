import { writeArguments } from './arguments.ts';
import { ByteWriter } from './byte-writer.ts';
import {
  type AccountRef,
  type Call,
  type ContractRef,
  ENTRY_POINT_TAGS,
  type EntryPoint,
  type RawArgument,
  type Target,
  type Transaction,
  type V1Pricing,
} from './transaction.ts';

type Header = Pick<Transaction, 'payer' | 'chainName' | 'timestamp' | 'ttl'> & { pricing: V1Pricing };

const write = (): ByteWriter => new ByteWriter();
const u8 = (value: number | boolean): ByteWriter => write().u8(Number(value));

/** A call table: the count of fields, each one's index and offset, then the fields as one run of bytes. */
export function table(...writers: ByteWriter[]): ByteWriter {
  const fields = writers.map((field) => field.finish());
  const writer = write().u32(fields.length);
  let offset = 0;
  for (const [index, field] of fields.entries()) {
    writer.u16(index).u32(offset);
    offset += field.length;
  }
  writer.u32(offset);
  for (const field of fields) writer.raw(field);
  return writer;
}

function initiator({ publicKey, accountHash }: AccountRef): ByteWriter {
  return publicKey ? table(u8(0), write().hex(publicKey)) : table(u8(1), write().hex(accountHash));
}

function pricing(mode: V1Pricing): ByteWriter {
  switch (mode.kind) {
    case 'limited':
      return table(u8(0), write().u64(mode.amount), u8(mode.gasPriceTolerance), u8(mode.standardPayment));
    case 'fixed':
      return table(u8(1), u8(mode.gasPriceTolerance), u8(mode.additionalComputationFactor));
    case 'prepaid':
      return table(u8(2), write().hex(mode.receipt));
  }
}

const CONTRACT_TAGS = { 'contract-hash': 0, 'contract-name': 1, 'package-hash': 2, 'package-name': 3 };

function contractId(contract: ContractRef): ByteWriter {
  const id = 'hash' in contract ? write().hex(contract.hash) : write().string(contract.name);
  const fields = [u8(CONTRACT_TAGS[contract.kind]), id];
  if ('version' in contract) {
    fields.push(write().optionalU32(contract.version));
    if (contract.protocolMajor !== null) fields.push(write().u32(contract.protocolMajor));
  }
  return table(...fields);
}

function target(called: Target): ByteWriter {
  if (called.kind === 'native') return table(u8(0));
  const vmCasperV1 = table(u8(0));
  if (called.kind === 'stored') return table(u8(1), contractId(called.contract), vmCasperV1);
  return table(u8(2), u8(called.installsOrUpgrades ?? false), vmCasperV1, write().bytes(called.code));
}

function entryPoint(entry: EntryPoint): ByteWriter {
  if (entry.kind === 'built-in') return table(u8(ENTRY_POINT_TAGS.indexOf(entry.name)));
  return table(u8(ENTRY_POINT_TAGS.indexOf('Custom')), write().string(entry.name));
}

function fieldMap(call: Call<RawArgument>): ByteWriter {
  const namedArguments = writeArguments(u8(0), call.args);
  const standardScheduling = table(u8(0));
  const fields = [namedArguments, target(call.target), entryPoint(call.entryPoint), standardScheduling];
  const writer = write().u32(fields.length);
  for (const [index, field] of fields.entries()) writer.u16(index).bytes(field.finish());
  return writer;
}

/** The bytes that a TransactionV1's hash covers. */
export function payloadBytes(header: Header, call: Call<RawArgument>): Uint8Array {
  return table(
    initiator(header.payer),
    write().u64(header.timestamp),
    write().u64(header.ttl),
    write().string(header.chainName),
    pricing(header.pricing),
    fieldMap(call),
  ).finish();
}
